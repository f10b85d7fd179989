package org.plantscope.selection;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.plantscope.study.Plant;

/**
 * The plants that the planner chose, solved under the terms of the recommended plan's scenario. It is never a
 * recommendation, and counts in no figure across scenarios.
 *
 * @param result has a plan, which is the best under the rules that are not broken
 * @param switched the plants whose yes or no is not the recommended plan's, in the study's order
 * @param brokenRules their names, as in {@link Conflict#rules}
 * @param breaches how they are broken, in plain sentences
 * @param leavesWaste whether some waste has nowhere to go, and so is in no cost or emission
 * @param futures where it starts from the one plan, how it turns out in each future, of which the result is the likeliest
 * @param startFutures how the one plan turns out in each of those
 */
public record YourPlan(
        ScenarioResult result,
        ScenarioResult recommended,
        List<Plant> switched,
        List<String> brokenRules,
        List<String> breaches,
        boolean leavesWaste,
        List<ScenarioResult> futures,
        List<ScenarioResult> startFutures) {
    public static final String NAME = "Your plan";

    public YourPlan {
        switched = List.copyOf(switched);
        brokenRules = List.copyOf(brokenRules);
        breaches = List.copyOf(breaches);
        futures = List.copyOf(futures);
        startFutures = List.copyOf(startFutures);
    }

    public YourPlan(
            ScenarioResult result,
            ScenarioResult recommended,
            List<Plant> switched,
            List<String> brokenRules,
            List<String> breaches,
            boolean leavesWaste) {
        this(result, recommended, switched, brokenRules, breaches, leavesWaste, List.of(), List.of());
    }

    /** With its result, and that in each future, so changed. */
    public YourPlan with(UnaryOperator<ScenarioResult> change) {
        return new YourPlan(
                change.apply(result),
                recommended,
                switched,
                brokenRules,
                breaches,
                leavesWaste,
                futures.stream().map(change).toList(),
                startFutures);
    }

    /** Of the plan on which the switches were made. */
    public String startName() {
        return futures.isEmpty() ? recommended.scenario().name() : OnePlan.NAME;
    }

    /** A figure of this plan; with futures, its weighted mean. */
    public double mean(ToDoubleFunction<ScenarioResult> figure) {
        return futures.isEmpty() ? figure.applyAsDouble(result) : OnePlan.mean(futures, figure);
    }

    /** The same of the plan on which the switches were made. */
    public double startMean(ToDoubleFunction<ScenarioResult> figure) {
        return futures.isEmpty() ? figure.applyAsDouble(recommended) : OnePlan.mean(startFutures, figure);
    }

    public Plan plan() {
        return result.plan().orElseThrow();
    }

    public Plan recommendedPlan() {
        return recommended.plan().orElseThrow();
    }
}
