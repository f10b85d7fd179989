package org.plantscope.selection.internal.arithmetic;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.efficiency.Peer;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Step;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;

/** Works out what follows from a choice of plants and quantities, from the planner's figures and with no solver. */
public final class PlanArithmetic {
    private PlanArithmetic() {}

    /** For a study with neither flows nor years. */
    public static Plan plan(Question question, List<Plant> open, Map<Plant, Double> blend, List<Shipment> shipments) {
        Set<Plant> isOpen = Set.copyOf(open);
        return plan(
                question,
                new Courses(question, plant -> Course.plain(plant, isOpen.contains(plant))),
                List.of(new Quantities(blend, shipments)));
    }

    /** Takes the quantities of each row in turn. */
    public static Plan plan(Question question, Courses courses, List<Quantities> quantities) {
        List<Step> steps = courses.steps();
        List<Plan> rows = question.cases.stream()
                .map(during -> during(question, during, courses, steps, quantities.get(during.index())))
                .toList();
        Plan last = rows.get(rows.size() - 1);
        if (!question.isDated()) {
            return last;
        }
        return new Plan(
                last.open(),
                last.blend(),
                IntStream.range(0, last.goals().size())
                        .mapToObj(goal -> overTheYears(question, rows, goal))
                        .toList(),
                last.thresholds(),
                last.haulage(),
                last.changes(),
                last.meritCost(),
                last.treatment(),
                steps,
                question.cases.stream()
                        .map(during -> new PlanYear(during.year().orElseThrow(), rows.get(during.index())))
                        .toList());
    }

    public static List<Peer> peers(Map<Plant, Double> blend) {
        return blend.entrySet().stream()
                .map(share -> new Peer(share.getKey().name(), share.getValue()))
                .sorted(Peer.HEAVIEST_FIRST)
                .toList();
    }

    /** A goal measured on a blend, at today's figures. */
    public static GoalResult result(Question question, Goal goal, Map<Plant, Double> blend) {
        double result = blend.entrySet().stream()
                .mapToDouble(share -> share.getValue() * share.getKey().value(goal.measure()))
                .sum();
        return judged(question, goal, result, Tolerance.NOISE);
    }

    /** Whether one plant's own figure meets a threshold. */
    public static boolean allows(Threshold threshold, double figure) {
        return threshold.rule().miss(figure, threshold.value()) <= Tolerance.ARITHMETIC * Math.abs(figure);
    }

    /** A measure's total in the plan of one row. */
    public static double total(Question question, Plan row, Measure measure) {
        return total(row.treatment(), open(question, row), measure);
    }

    /** How the plan of one row fares on any threshold. */
    public static ThresholdResult result(Question question, Threshold threshold, Plan row) {
        return result(question, threshold, row.treatment(), open(question, row));
    }

    private static List<Plant> open(Question question, Plan row) {
        return question.plants.stream().filter(row::isOpen).toList();
    }

    /** Its steps, changes and merit cost are those so far. */
    private static Plan during(
            Question question, OperatingCase during, Courses courses, List<Step> steps, Quantities quantities) {
        List<Plant> open = courses.open(during.epoch());
        Optional<Treatment> treatment =
                question.study.flows().map(flows -> FlowArithmetic.treatment(question, during, courses, quantities));
        List<Step> soFar = steps.stream()
                .filter(step ->
                        step.year().orElse(0) <= during.epoch().firstYear().orElse(0))
                .toList();
        return new Plan(
                open.stream().map(Plant::name).collect(Collectors.toSet()),
                peers(quantities.blend()),
                during.terms().goals().stream()
                        .map(goal -> goal.appliesTo() == Goal.Scope.BENCHMARK
                                ? result(question, goal, quantities.blend())
                                : judged(
                                        question,
                                        goal,
                                        total(treatment, open, goal.measure()),
                                        question.followsQuantities(goal.measure())
                                                ? Tolerance.NOISE
                                                : Tolerance.ARITHMETIC))
                        .toList(),
                during.terms().thresholds().stream()
                        .map(threshold -> result(question, threshold, treatment, open))
                        .toList(),
                question.study
                        .transport()
                        .map(transport -> HaulageArithmetic.haulage(question, transport, open, quantities.shipments())),
                soFar.size(),
                soFar.stream().mapToLong(step -> meritCost(question, step)).sum(),
                treatment,
                soFar,
                List.of());
    }

    private static int meritCost(Question question, Step step) {
        Plant plant = question.plant(step.plant());
        return (plant.exists() ? step.kind().closes() : step.kind() == Step.Kind.BUILD) ? question.merit(plant) : 0;
    }

    private static double total(Optional<Treatment> treatment, List<Plant> open, Measure measure) {
        return treatment.isPresent()
                ? treatment.get().total(measure)
                : open.stream().mapToDouble(plant -> plant.value(measure)).sum();
    }

    private static GoalResult judged(Question question, Goal goal, double result, double rounding) {
        double miss = goal.aim().miss(result, goal.target()) / question.yardstick(goal.target(), goal.measure());
        boolean met = miss <= rounding;
        return new GoalResult(goal, result, met ? 0 : miss, met ? 0 : miss * question.weight(goal));
    }

    /** The goal's Target is a mean over the years too, so that it can stand beside the result. */
    private static GoalResult overTheYears(Question question, List<Plan> rows, int index) {
        Goal goal = question.scenario.goals().get(index);
        ToDoubleFunction<ToDoubleFunction<GoalResult>> combined = figure -> question.cases.stream()
                .mapToDouble(during ->
                        figure.applyAsDouble(rows.get(during.index()).goals().get(index))
                                * (goal.aim().hasTarget()
                                        ? during.epoch().shareOfYears()
                                        : question.yearsCounted(during.epoch(), goal.measure())))
                .sum();
        List<Goal> targets = rows.stream()
                .map(row -> row.goals().get(index).goal())
                .distinct()
                .toList();
        return new GoalResult(
                targets.size() == 1
                        ? targets.get(0)
                        : goal.withTarget(
                                combined.applyAsDouble(result -> result.goal().target())),
                combined.applyAsDouble(GoalResult::result),
                combined.applyAsDouble(GoalResult::miss),
                combined.applyAsDouble(GoalResult::weightedMiss));
    }

    private static ThresholdResult result(
            Question question, Threshold threshold, Optional<Treatment> treatment, List<Plant> open) {
        Measure measure = threshold.measure();
        if (question.study.builtIn(measure).isPresent()) {
            double total = treatment.orElseThrow().total(measure);
            return judged(question, threshold, total, Math.max(Math.abs(total), question.meanSize(measure)));
        }
        DoubleSummaryStatistics values = treatment
                .map(some -> some.loads().stream().mapToDouble(load -> load.figure(measure)))
                .orElseGet(() -> open.stream().mapToDouble(plant -> plant.value(measure)))
                .summaryStatistics();
        if (open.isEmpty() && threshold.appliesTo() != Threshold.Scope.TOTAL) {
            return new ThresholdResult(threshold, 0, true);
        }
        double result = switch (threshold.appliesTo()) {
            case TOTAL -> total(treatment, open, measure);
            case AVERAGE -> values.getAverage();
            case EACH -> threshold.rule() == Aim.AT_MOST ? values.getMax() : values.getMin();
        };
        // Figures of both signs can cancel, and leave a rounding error of their own size.
        double size = values.getMin() < 0 && threshold.appliesTo() != Threshold.Scope.EACH
                ? Math.max(Math.abs(result), -values.getMin())
                : Math.abs(result);
        return judged(question, threshold, result, size);
    }

    private static ThresholdResult judged(Question question, Threshold threshold, double result, double size) {
        double rounding = question.followsQuantities(threshold.measure())
                ? Tolerance.LOADS * Math.max(size, question.meanSize(threshold.measure()))
                : Tolerance.ARITHMETIC * size;
        return new ThresholdResult(threshold, result, threshold.rule().miss(result, threshold.value()) <= rounding);
    }
}
