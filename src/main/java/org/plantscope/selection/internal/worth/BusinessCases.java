package org.plantscope.selection.internal.worth;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plantscope.selection.BusinessCase;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Charges;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Epoch;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Upgrade;

/** What each upgrade and build of a plan costs and brings. */
public final class BusinessCases {
    private final Question question;
    private final Flows flows;
    private final Charges charges;
    private final Plan plan;
    private final Courses courses;
    private final Solver solver;
    private final Deadline deadline;
    private @Nullable Placement placement;
    private List<DoingNothing> withEveryStep = List.of();

    private BusinessCases(Question question, Plan plan, Solver solver, Deadline deadline) {
        this.question = question;
        this.plan = plan;
        this.solver = solver;
        this.deadline = deadline;
        flows = question.flows();
        charges = new Charges(question);
        courses = Courses.of(question, plan);
    }

    /** In the order of the plan's steps. */
    public static List<BusinessCase> of(Question question, Plan plan, Solver solver, Deadline deadline) {
        BusinessCases cases = new BusinessCases(question, plan, solver, deadline);
        return plan.steps().stream()
                .filter(step -> !step.kind().closes())
                .map(cases::of)
                .toList();
    }

    private BusinessCase of(Step step) {
        Plant plant = question.plant(step.plant());
        Course course = courses.of(plant);
        if (step.upgrade().isEmpty()) {
            return replaced(step, courses.with(plant, Course.plain(plant, false)));
        }
        Upgrade upgrade = step.upgrade().get();
        int oldEnd = question.endOfLife(plant, Optional.empty());
        boolean movesWaste = course.closes() > oldEnd
                || course.isPaused(question.epochOf(step))
                || flows.capacityOf(upgrade.appliedTo(plant)) != flows.capacityOf(plant);
        if (movesWaste) {
            Course without =
                    new Course(course.opens(), Math.min(course.closes(), oldEnd), Optional.empty(), Course.NEVER);
            return replaced(step, courses.with(plant, without));
        }
        return businessCase(step, true, Optional.of(atSameLoads(step, plant)), false);
    }

    private BusinessCase businessCase(
            Step step, boolean atSameLoads, Optional<BusinessCase.Effect> effect, boolean neededForRoom) {
        List<Charges.OneOff> costs = costsOf(step);
        OptionalInt left = yearsLeft(step);
        ToDoubleFunction<Charges.OneOff> years = cost -> Math.min(cost.years(), left.orElse(Integer.MAX_VALUE));
        BusinessCase.WriteOff writeOff = new BusinessCase.WriteOff(
                costs.stream().mapToDouble(years).max().orElse(flows.money().writeOffYears()),
                costs.stream()
                        .mapToDouble(cost -> cost.cost() * flows.money().yearlyCharge(years.applyAsDouble(cost)))
                        .sum(),
                left);
        return new BusinessCase(
                step,
                costs.stream().mapToDouble(Charges.OneOff::cost).sum(),
                atSameLoads,
                effect,
                neededForRoom,
                Optional.of(writeOff));
    }

    private List<Charges.OneOff> costsOf(Step step) {
        Plant plant = question.plant(step.plant());
        Epoch paid = question.epochOf(step);
        return step.upgrade()
                .map(upgrade -> List.of(charges.upgrading(plant, upgrade, paid)))
                .orElseGet(() -> charges.building(plant, paid));
    }

    /** Until the plan closes the plant, or its life ends after the study. */
    private OptionalInt yearsLeft(Step step) {
        Plant plant = question.plant(step.plant());
        Course course = courses.of(plant);
        IntStream closes = course.closes() == Course.NEVER
                ? question.version(plant, course.upgrade()).life().lastYear().stream()
                        .map(last -> last + 1)
                : question.epochs.get(course.closes()).firstYear().stream();
        return closes.flatMap(end -> step.year().stream().map(start -> end - start))
                .findFirst();
    }

    private BusinessCase.Effect atSameLoads(Step step, Plant before) {
        ToDoubleBiFunction<OperatingCase, Measure> change =
                (during, measure) -> plan.rows().get(during.index()).treatment().orElseThrow().loads().stream()
                        .filter(load -> load.plant().equals(before.name()))
                        .mapToDouble(load -> load.figure(measure) - flows.figureOf(before, measure, load.load()))
                        .sum();
        return effect(
                step,
                during -> during.terms().prices().stream()
                        .filter(price -> price.kind().isYearly())
                        .mapToDouble(price -> (price.kind() == Price.Kind.INCOME ? 1 : -1)
                                * price.perUnit()
                                * change.applyAsDouble(during, price.measure()))
                        .sum(),
                change);
    }

    private BusinessCase replaced(Step step, Courses withoutIt) {
        if (placement == null) {
            placement = new Placement(question, solver);
            withEveryStep = placement.of(courses, deadline);
        }
        List<DoingNothing> without = placement.of(withoutIt, deadline);
        int from = question.epochOf(step).index();
        List<DoingNothing> compared = Stream.concat(
                        withEveryStep.stream().skip(from), without.stream().skip(from))
                .toList();
        if (compared.stream().anyMatch(row -> row.treatment().isEmpty())) {
            return businessCase(step, false, Optional.empty(), without.stream().anyMatch(row -> row.unplaced() > 0));
        }
        ToDoubleBiFunction<OperatingCase, ToDoubleFunction<Treatment>> rise = (during, figure) -> {
            double after = figure.applyAsDouble(
                    withEveryStep.get(during.index()).treatment().orElseThrow());
            double before =
                    figure.applyAsDouble(without.get(during.index()).treatment().orElseThrow());
            return Tolerance.excess(after, before) - Tolerance.excess(before, after);
        };
        Course course = courses.of(question.plant(step.plant()));
        BusinessCase.Effect effect = effect(
                step,
                during -> costsOf(step).stream()
                                .mapToDouble(cost -> charges.in(during.epoch(), cost, course))
                                .sum()
                        - rise.applyAsDouble(during, treatment -> treatment.total(BuiltIn.NET_COST)),
                (during, measure) -> rise.applyAsDouble(during, treatment -> treatment.total(measure)));
        return businessCase(step, false, Optional.of(effect), false);
    }

    private BusinessCase.Effect effect(
            Step step, ToDoubleFunction<OperatingCase> saving, ToDoubleBiFunction<OperatingCase, Measure> change) {
        return new BusinessCase.Effect(
                meanSince(step, saving),
                question.study.measures().stream()
                        .collect(Collectors.toMap(
                                Measure::name,
                                measure -> meanSince(step, during -> change.applyAsDouble(during, measure)))));
    }

    /** For each year in which the plant stands. What follows its closing, such as a later demolition, counts too. */
    private double meanSince(Step step, ToDoubleFunction<OperatingCase> aYear) {
        Course course = courses.of(question.plant(step.plant()));
        List<OperatingCase> since =
                question.cases.subList(question.epochOf(step).index(), question.cases.size());
        return since.stream()
                        .mapToDouble(during ->
                                aYear.applyAsDouble(during) * during.epoch().length())
                        .sum()
                / since.stream()
                        .map(OperatingCase::epoch)
                        .filter(course::stands)
                        .mapToInt(Epoch::length)
                        .sum();
    }
}
