package org.plantscope.report.internal.figures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.analysis.Results;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** What the one plan comes to in each future, and over all of them. */
public final class AcrossFutures {
    private final Results results;
    private final OnePlan plan;
    private final List<PlanOutcome> outcomes;

    private AcrossFutures(Results results, Totals totals, OnePlan plan) {
        this.results = results;
        this.plan = plan;
        outcomes = plan.futures().stream()
                .map(future -> totals.outcome(future).orElseThrow())
                .toList();
    }

    /** Empty without futures, and where no one plan serves them all. */
    public static Optional<AcrossFutures> of(Results results, Totals totals) {
        return results.onePlan().filter(OnePlan::hasPlan).map(plan -> new AcrossFutures(results, totals, plan));
    }

    public static String nameOf(PlanOutcome future) {
        return future.result().scenario().name();
    }

    public static double likelihood(PlanOutcome future) {
        return future.result().scenario().likelihood().orElseThrow();
    }

    /** Spare capacity in the year that has least. */
    public static double leastRoom(PlanOutcome future) {
        return future.stretches().stream()
                .mapToDouble(row -> row.treatment().total(BuiltIn.SPARE_CAPACITY))
                .min()
                .orElseThrow();
    }

    public Study study() {
        return results.study();
    }

    public OnePlan plan() {
        return plan;
    }

    /** In the study's order. */
    public List<PlanOutcome> outcomes() {
        return outcomes;
    }

    public PlanOutcome likeliest() {
        return least(future -> -likelihood(future));
    }

    public PlanOutcome dearest() {
        return least(future -> -future.netCost());
    }

    public PlanOutcome least(ToDoubleFunction<PlanOutcome> figure) {
        return Collections.min(outcomes, Comparator.comparingDouble(figure));
    }

    public double mean(ToDoubleFunction<PlanOutcome> figure) {
        return outcomes.stream()
                .mapToDouble(future -> likelihood(future) * figure.applyAsDouble(future))
                .sum();
    }

    /** Empty unless every future has the figure, as the mean of the others would pass for that of all. */
    public OptionalDouble meanOfAll(Function<PlanOutcome, OptionalDouble> figure) {
        return outcomes.stream().allMatch(future -> figure.apply(future).isPresent())
                ? OptionalDouble.of(mean(future -> figure.apply(future).orElseThrow()))
                : OptionalDouble.empty();
    }

    public Contrast meanContrast(Function<PlanOutcome, Contrast> figure) {
        return new Contrast(
                meanOfAll(future -> figure.apply(future).yardstick()),
                meanOfAll(future -> figure.apply(future).plan()));
    }

    public boolean isPriced() {
        return outcomes.stream().anyMatch(future -> !future.costs().isEmpty());
    }

    public Yardstick yardstick() {
        return Yardstick.among(outcomes);
    }

    /** The plan that is made for that future alone, if there is one. */
    public Optional<Plan> ownPlan(String future) {
        return results.scenarios().stream()
                .filter(own -> own.scenario().name().equals(future))
                .findAny()
                .flatMap(ScenarioResult::plan);
    }

    /** How many rows of years are the same in every future. Without Years there is one. */
    public int sharedRows() {
        return (int) likeliest().stretches().stream()
                .filter(row -> isShared(row.year().map(Year::first).orElse(0)))
                .count();
    }

    /** Whether that year comes before the futures may part. */
    public boolean isShared(int year) {
        return year < study().settings().decideAgainIn().orElse(Integer.MAX_VALUE);
    }
}
