package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/** One figure of Your plan beside the same of the leading plan. */
public record SideBySide(String label, double yours, double recommended) {
    /** Solved quantities differ by this share for no reason. */
    private static final double NOISE = 1e-7;

    public double difference() {
        return Math.abs(yours - recommended) <= NOISE * Math.abs(recommended) ? 0 : yours - recommended;
    }

    /** Plants, money, goal misses, and then the measures. Waste left untreated would pass for a saving in most of them. */
    public static List<SideBySide> of(Study study, Totals totals, YourPlan plan) {
        String when = plan.plan().years().isEmpty() ? "" : ", in the last year";
        List<SideBySide> rows = new ArrayList<>();
        rows.add(of(
                "Plants open" + when + (plan.futures().isEmpty() ? "" : " (weighted mean)"),
                plan,
                result -> result.plan().orElseThrow().open().size()));
        if (plan.leavesWaste()) {
            Flows flows = study.flows().orElseThrow();
            Stream.of(flows.capacity(), flows.treated()).forEach(measure -> rows.add(measure(totals, plan, measure)));
            return rows;
        }
        netCost(totals, plan).ifPresent(rows::add);
        plan.plan()
                .haulage()
                .filter(any -> !skipsDeliveries(study, plan))
                .ifPresent(haulage -> rows.add(new SideBySide(
                        "Haulage cost",
                        haulage.cost(),
                        plan.recommendedPlan().haulage().orElseThrow().cost())));
        missPriorities(plan).forEach(priority -> rows.add(goalMiss(plan, priority)));
        Stream.concat(study.measures().stream(), totals.builtInAmounts().stream())
                .forEach(measure -> rows.add(measure(totals, plan, measure)));
        return rows;
    }

    /** Haulage that is worked out without some plant's Waste demand is the cheaper for it. */
    private static boolean skipsDeliveries(Study study, YourPlan plan) {
        return study.transport().orElseThrow().shortfallPenalty().isEmpty()
                && plan.plan().haulage().orElseThrow().deliveries().stream()
                        .anyMatch(delivery -> delivery.shortfall() > 0);
    }

    static Optional<SideBySide> netCost(Totals totals, YourPlan plan) {
        return totals.outcome(plan.result())
                .map(outcome -> of(
                        Phrases.labelled(outcome.flows().measure(BuiltIn.NET_COST))
                                + (outcome.isDated() ? ", all years, discounted" : ""),
                        plan,
                        result -> totals.outcome(result).orElseThrow().netCost()))
                .filter(cost -> cost.yours != 0 || cost.recommended != 0);
    }

    /** Those at which something can be missed. */
    static List<Integer> missPriorities(YourPlan plan) {
        return Stream.concat(
                        plan.result().scenario().goals().stream()
                                .filter(goal -> goal.aim().hasTarget())
                                .map(Goal::priority),
                        plan.plan().haulage().map(any -> 1).stream())
                .distinct()
                .sorted()
                .toList();
    }

    static SideBySide goalMiss(YourPlan plan, int priority) {
        boolean several = plan.result().goalMiss().size() > 1;
        return of(
                "Goal miss" + (several ? " at priority " + priority : "") + " (%)",
                plan,
                result -> 100 * result.plan().orElseThrow().miss(priority));
    }

    static SideBySide measure(Totals totals, YourPlan plan, Measure measure) {
        ToDoubleFunction<ScenarioResult> figure = result -> totals.outcome(result)
                .map(outcome ->
                        outcome.mean(treatment -> totals.in(treatment, measure).orElse(0)))
                .orElseGet(
                        () -> totals.under(result.plan().orElseThrow(), measure).orElse(0));
        return of(
                Phrases.labelled(totals.title(measure), measure)
                        + (plan.plan().years().isEmpty() ? "" : ", in an average year"),
                plan,
                figure);
    }

    private static SideBySide of(String label, YourPlan plan, ToDoubleFunction<ScenarioResult> figure) {
        return new SideBySide(label, plan.mean(figure), plan.startMean(figure));
    }
}
