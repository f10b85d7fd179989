package org.plantscope.report.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.plantscope.efficiency.Peer;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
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
import org.plantscope.workbook.Look.Style;

/** How a plan fares on its goals and thresholds, on the scenario's sheet. */
final class GoalTables {
    static final String GOAL_MISS = "Goal miss adds up each goal's miss times its weights, so it can pass 100%.";

    /** A part of the goal miss, at each priority. */
    private record Part(String name, Cell weight, IntToDoubleFunction miss, Style style) {}

    private GoalTables() {}

    static void addTo(Page page, ScenarioResult result, Plan plan, Study study) {
        if (!plan.goals().isEmpty()) {
            goals(page, plan, result.goalMiss().size() > 1);
        }
        if (!plan.blend().isEmpty()) {
            blend(page, plan, study.settings().reference());
        }
        if (!result.goalMiss().isEmpty()) {
            aspects(page, result, plan);
        }
        if (!plan.thresholds().isEmpty()) {
            thresholds(page, plan);
        }
    }

    /** A column of goal miss for each priority that occurs. */
    static <T> List<Column<T>> missColumns(List<LeastMiss> all, Function<T, List<LeastMiss>> misses) {
        List<Integer> priorities =
                all.stream().map(LeastMiss::priority).distinct().sorted().toList();
        return priorities.stream()
                .map(priority -> Column.<T>figures(
                        missHeader(priority, priorities.size()),
                        row -> Figures.PERCENT.of(misses.apply(row).stream()
                                .filter(miss -> miss.priority() == priority)
                                .mapToDouble(LeastMiss::miss)
                                .findAny())))
                .toList();
    }

    private static String missHeader(int priority, int priorities) {
        return priorities == 1 ? "Goal miss" : "Goal miss, priority " + priority;
    }

    private static void goals(Page page, Plan plan, boolean hasPriorities) {
        page.heading("Goals");
        page.table(
                plan.goals(),
                List.of(
                        Column.names("Goal", result -> result.goal().name()),
                        Column.figures(
                                "Met?",
                                result -> result.isMet()
                                        ? Cell.text("met").in(Style.GOOD)
                                        : Cell.text("missed").in(Style.WARNING)),
                        Column.figures(
                                "Target",
                                result -> figures(result).of(result.goal().target())),
                        Column.figures("Result", result -> figures(result).of(result.result())),
                        Column.figures("Miss", result -> Figures.PERCENT.of(result.miss())),
                        Column.sentences("What it asks", result -> Cell.text(asks(result.goal(), hasPriorities)))));
        if (plan.goals().stream().anyMatch(result -> result.goal().target() == 0 && !result.isMet())) {
            page.note("Where the target is 0, the miss is measured against the average plant's figure.");
        }
    }

    private static Figures figures(GoalResult result) {
        return Figures.comparing(result.goal().target(), result.result());
    }

    private static String asks(Goal goal, boolean hasPriorities) {
        String subject = goal.appliesTo() == Goal.Scope.BENCHMARK ? "The benchmark blend's " : "Total ";
        return subject + goal.measure().name() + " " + goal.aim().label() + " "
                + Words.withUnit(Words.exact(goal.target()), goal.measure())
                + " (" + goal.aspect().label() + (goal.weight() == 1 ? "" : ", weight " + Words.exact(goal.weight()))
                + (hasPriorities ? ", priority " + goal.priority() : "") + ")";
    }

    private static void blend(Page page, Plan plan, Reference reference) {
        page.heading("The benchmark blend");
        page.caution(PlanWords.BENCHMARK_CAUTION + " For that, see the fleet's totals below.");
        if (!reference.equals(Reference.NONE)) {
            page.note("The blend uses no more of any input than "
                    + (reference.equals(Reference.AVERAGE) ? "the average existing plant" : reference.label()) + ".");
        }
        page.table(
                plan.blend(),
                List.of(
                        Column.names("Plant", Peer::name),
                        Column.figures("Share", peer -> Figures.PERCENT.of(peer.weight()))));
    }

    private static void aspects(Page page, ScenarioResult result, Plan plan) {
        List<Part> parts = new ArrayList<>();
        for (Aspect aspect : Aspect.values()) {
            boolean budgets = aspect == Aspect.FINANCIAL && plan.haulage().isPresent();
            if (budgets || plan.goals().stream().anyMatch(goal -> goal.goal().aspect() == aspect)) {
                parts.add(new Part(
                        Phrases.capitalised(aspect.label()) + (budgets ? ", with haulage over budget" : ""),
                        Figures.FRACTION.of(result.scenario().weights().of(aspect)),
                        priority -> plan.miss(priority, aspect),
                        Style.CELL));
            }
        }
        plan.haulage()
                .ifPresent(haulage -> parts.add(new Part(
                        "Demand not met",
                        Cell.EMPTY,
                        priority -> priority == 1 ? haulage.shortfallMiss() : 0,
                        Style.CELL)));
        if (parts.size() > 1) {
            parts.add(new Part("In all", Cell.EMPTY, plan::miss, Style.CELL.inBold()));
        }
        List<Column<Part>> columns = new ArrayList<>(List.of(
                Column.labels("Aspect", part -> Cell.text(part.name()).in(part.style())),
                Column.figures("Weight", Part::weight)));
        for (LeastMiss miss : result.goalMiss()) {
            columns.add(Column.figures(
                    missHeader(miss.priority(), result.goalMiss().size()),
                    part -> Figures.PERCENT
                            .of(part.miss().applyAsDouble(miss.priority()))
                            .in(part.style())));
        }
        page.heading("Goal miss by aspect");
        page.note(GOAL_MISS);
        page.table(parts, columns);
    }

    private static void thresholds(Page page, Plan plan) {
        page.heading("Thresholds");
        page.table(
                plan.thresholds(),
                List.of(
                        Column.names("Threshold", result -> result.threshold().name()),
                        Column.figures(
                                "Holds?",
                                result -> result.holds()
                                        ? Cell.text("holds").in(Style.GOOD)
                                        : Cell.text("does not").in(ScenarioSheet.QUIET)),
                        Column.figures(
                                "Limit",
                                result -> figures(result).of(result.threshold().value())),
                        Column.figures("Result", result -> figures(result).of(result.result())),
                        Column.figures(
                                "Applies to",
                                result ->
                                        Cell.text(result.threshold().appliesTo().label())),
                        Column.sentences("What it asks", result -> Cell.text(asks(result.threshold())))));
        if (plan.thresholds().stream().anyMatch(result -> !result.holds())) {
            page.note("Only one threshold of an either-or group has to hold, so this plan is within the rules.");
        }
    }

    private static Figures figures(ThresholdResult result) {
        return Figures.comparing(result.threshold().value(), result.result());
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
