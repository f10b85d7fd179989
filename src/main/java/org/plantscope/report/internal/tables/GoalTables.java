package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.plantscope.efficiency.Peer;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.words.GoalWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Reference;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;

/** How a plan fares on its goals and thresholds, on the scenario's sheet. */
public final class GoalTables {
    public static final String GOAL_MISS = "Goal miss adds up each goal's miss times its weights, so it can pass 100%.";

    /** A part of the goal miss, at each priority. */
    private record MissShare(String name, TableCell weight, IntToDoubleFunction miss, Tone tone) {}

    private GoalTables() {}

    public static void addTo(Section section, ScenarioResult result, Plan plan, Study study) {
        if (!plan.goals().isEmpty()) {
            goals(section, result, plan, new GoalWords(study));
        }
        if (!plan.blend().isEmpty()) {
            blend(section, plan, study.settings().reference());
        }
        if (!missable(result).isEmpty()) {
            aspects(section, result, plan);
        }
        if (!plan.thresholds().isEmpty()) {
            thresholds(section, plan);
        }
    }

    /** A goal without a target has its priority to itself, and a miss of 0 there would read as a success. */
    static List<LeastMiss> missable(ScenarioResult result) {
        boolean haulage = result.plan().flatMap(Plan::haulage).isPresent();
        return result.goalMiss().stream()
                .filter(miss -> (haulage && miss.priority() == 1)
                        || result.scenario().goals().stream()
                                .noneMatch(goal -> goal.priority() == miss.priority()
                                        && !goal.aim().hasTarget()))
                .toList();
    }

    /** A column of goal miss for each priority that occurs. */
    public static <T> List<TableColumn<T>> missColumns(List<LeastMiss> all, Function<T, List<LeastMiss>> misses) {
        List<Integer> priorities =
                all.stream().map(LeastMiss::priority).distinct().sorted().toList();
        return priorities.stream()
                .map(priority -> TableColumn.<T>figures(
                        missHeader(priority, priorities.size()),
                        row -> NumberStyle.PERCENT.of(misses.apply(row).stream()
                                .filter(miss -> miss.priority() == priority)
                                .mapToDouble(LeastMiss::miss)
                                .findAny())))
                .toList();
    }

    private static String missHeader(int priority, int priorities) {
        return priorities == 1 ? "Goal miss" : "Goal miss, priority " + priority;
    }

    private static void goals(Section section, ScenarioResult result, Plan plan, GoalWords words) {
        section.heading("Goals");
        section.table(
                plan.goals(),
                List.of(
                        TableColumn.names("Goal", reached -> reached.goal().name()),
                        TableColumn.figures("Met?", reached -> verdict(result, reached)),
                        TableColumn.figures("Target", reached -> target(plan, reached)),
                        TableColumn.figures(
                                "Result", reached -> figures(reached).of(reached.result())),
                        TableColumn.figures(
                                "Miss",
                                reached -> reached.goal().aim().hasTarget()
                                        ? NumberStyle.PERCENT.of(reached.miss())
                                        : TableCell.EMPTY),
                        TableColumn.sentences(
                                "What it asks", reached -> TableCell.text(asks(result, reached.goal(), words)))));
        if (plan.goals().stream().anyMatch(reached -> reached.goal().target() == 0 && !reached.isMet())) {
            section.note("Where the target is 0, the miss is measured against the average plant's figure.");
        }
        if (plan.years().size() > 1 && !missable(result).isEmpty()) {
            section.note(
                    "Where there is a target, the result and the miss are means over the years, and a good year does"
                            + " not make up for a bad one.");
        }
    }

    private static TableCell verdict(ScenarioResult result, GoalResult reached) {
        if (!reached.goal().aim().hasTarget()) {
            return GoalWords.isProven(result, reached.goal())
                    ? TableCell.text("proven best").in(Tone.GOOD)
                    : TableCell.text("best found").in(Tone.WARNING);
        }
        return reached.isMet()
                ? TableCell.text("met").in(Tone.GOOD)
                : TableCell.text("missed").in(Tone.WARNING);
    }

    private static TableCell target(Plan plan, GoalResult reached) {
        if (!reached.goal().aim().hasTarget()) {
            return TableCell.text(reached.goal().aim().label());
        }
        double[] targets = targets(plan, reached.goal());
        return targets.length > 1 ? TableCell.text("by year") : figures(reached).of(targets[0]);
    }

    /** Those that differ, over the years. */
    private static double[] targets(Plan plan, Goal goal) {
        return plan.rows().stream()
                .flatMap(row -> row.goals().stream())
                .map(GoalResult::goal)
                .filter(each -> each.name().equals(goal.name()))
                .mapToDouble(Goal::target)
                .distinct()
                .toArray();
    }

    private static NumberStyle figures(GoalResult result) {
        return NumberStyle.comparing(result.goal().target(), result.result());
    }

    private static String asks(ScenarioResult result, Goal goal, GoalWords words) {
        boolean benchmark = goal.appliesTo() == Goal.Scope.BENCHMARK;
        String priority = result.goalMiss().size() > 1 ? "priority " + goal.priority() : "";
        if (!goal.aim().hasTarget()) {
            return "The " + goal.aim().label() + " " + Phrases.labelled(goal.measure())
                    + (benchmark ? " in the benchmark blend" : "") + words.period(result.scenario(), goal.measure())
                    + (priority.isEmpty() ? "" : ", at " + priority);
        }
        double[] targets = targets(result.plan().orElseThrow(), goal);
        return (benchmark ? "The benchmark blend's " : "Total ")
                + goal.measure().name() + " " + goal.aim().label() + " "
                + (targets.length > 1 ? "each year's target" : Words.withUnit(Words.exact(targets[0]), goal.measure()))
                + " (" + goal.aspect().label() + (goal.weight() == 1 ? "" : ", weight " + Words.exact(goal.weight()))
                + (priority.isEmpty() ? "" : ", " + priority) + ")";
    }

    /** " in 2035", for what describes only the last row. */
    private static String lastYear(Plan plan) {
        return plan.years().isEmpty()
                ? ""
                : " in " + plan.years().get(plan.years().size() - 1).year().label();
    }

    private static void blend(Section section, Plan plan, Reference reference) {
        section.heading("The benchmark blend" + lastYear(plan));
        section.caution(PlanWords.BENCHMARK_CAUTION.then(Sentence.of("For that, see the fleet's totals below.")));
        if (!reference.equals(Reference.NONE)) {
            section.note("The blend uses no more of any input than "
                    + (reference.equals(Reference.AVERAGE) ? "the average existing plant" : reference.label()) + ".");
        }
        section.table(
                plan.blend(),
                List.of(
                        TableColumn.names("Plant", Peer::name),
                        TableColumn.figures("Share", peer -> NumberStyle.PERCENT.of(peer.weight()))));
    }

    private static void aspects(Section section, ScenarioResult result, Plan plan) {
        List<MissShare> parts = new ArrayList<>();
        for (Aspect aspect : Aspect.values()) {
            boolean budgets = aspect == Aspect.FINANCIAL && plan.haulage().isPresent();
            if (budgets
                    || plan.goals().stream()
                            .map(GoalResult::goal)
                            .anyMatch(goal ->
                                    goal.aspect() == aspect && goal.aim().hasTarget())) {
                parts.add(new MissShare(
                        Phrases.capitalised(aspect.label()) + (budgets ? ", with haulage over budget" : ""),
                        NumberStyle.FRACTION.of(result.scenario().weights().of(aspect)),
                        priority -> plan.miss(priority, aspect),
                        Tone.PLAIN));
            }
        }
        plan.haulage()
                .ifPresent(haulage -> parts.add(new MissShare(
                        "Demand not met",
                        TableCell.EMPTY,
                        priority -> priority == 1 ? haulage.shortfallMiss() : 0,
                        Tone.PLAIN)));
        if (parts.size() > 1) {
            parts.add(new MissShare("In all", TableCell.EMPTY, plan::miss, Tone.PLAIN.inBold()));
        }
        List<TableColumn<MissShare>> columns = new ArrayList<>(List.of(
                TableColumn.labels("Aspect", part -> TableCell.text(part.name()).in(part.tone())),
                TableColumn.figures("Weight", MissShare::weight)));
        for (LeastMiss miss : missable(result)) {
            columns.add(TableColumn.figures(
                    missHeader(miss.priority(), missable(result).size()),
                    part -> NumberStyle.PERCENT
                            .of(part.miss().applyAsDouble(miss.priority()))
                            .in(part.tone())));
        }
        section.heading("Goal miss by aspect");
        section.note(GOAL_MISS);
        section.table(parts, columns);
    }

    private static void thresholds(Section section, Plan plan) {
        section.heading("Thresholds" + lastYear(plan));
        section.table(
                plan.thresholds(),
                List.of(
                        TableColumn.names(
                                "Threshold", result -> result.threshold().name()),
                        TableColumn.figures("Holds?", result -> holds(plan, result)),
                        TableColumn.figures(
                                "Limit",
                                result -> figures(result).of(result.threshold().value())),
                        TableColumn.figures("Result", result -> figures(result).of(result.result())),
                        TableColumn.figures(
                                "Applies to",
                                result -> TableCell.text(
                                        result.threshold().appliesTo().label())),
                        TableColumn.sentences("What it asks", result -> TableCell.text(asks(result.threshold())))));
        if (plan.thresholds().stream().anyMatch(result -> !result.holds() && isCovered(plan, result))) {
            section.note("Only one threshold of an either-or group has to hold.");
        }
    }

    private static TableCell holds(Plan plan, ThresholdResult result) {
        if (result.holds()) {
            return TableCell.text("holds").in(Tone.GOOD);
        }
        return isCovered(plan, result)
                ? TableCell.text("does not").in(Tone.QUIET)
                : TableCell.text("broken").in(Tone.WARNING);
    }

    /** Whether a threshold of its either-or group holds. */
    private static boolean isCovered(Plan plan, ThresholdResult result) {
        return result.threshold().group().isPresent()
                && plan.thresholds().stream()
                        .anyMatch(other -> other.holds()
                                && other.threshold()
                                        .group()
                                        .equals(result.threshold().group()));
    }

    private static NumberStyle figures(ThresholdResult result) {
        return NumberStyle.comparing(result.threshold().value(), result.result());
    }

    private static String asks(Threshold threshold) {
        String limit = threshold.measure().name() + " " + threshold.rule().label() + " "
                + Words.withUnit(Words.exact(threshold.value()), threshold.measure());
        String asks = threshold.appliesTo() == Threshold.Scope.EACH
                ? "Each open plant's " + limit + "; the result is the worst plant's"
                : Phrases.capitalised(threshold.appliesTo().label()) + " " + limit;
        return asks
                + threshold
                        .group()
                        .map(group -> " (either-or group " + Phrases.quoted(group) + ")")
                        .orElse("");
    }
}
