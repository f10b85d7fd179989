package org.plantscope.selection;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.plantscope.efficiency.Peer;
import org.plantscope.study.Aspect;
import org.plantscope.study.Plant;

/**
 * A choice of open plants and all that follows from it, worked out in plain arithmetic.
 *
 * @param open the names of the open plants, built candidates included
 * @param blend the benchmark, heaviest first, adding up to 1; empty without a benchmark goal
 * @param goals in the scenario's order
 * @param thresholds in the scenario's order
 * @param changes plants closed, candidates built and upgrades made
 * @param treatment present in a study with flows
 * @param steps the changes, by year and then by plant name
 * @param years one for each row of a dated scenario. Then open, blend, thresholds and treatment describe the last row,
 *     and the goals all of them: a result and a miss are the mean over the calendar years, except that a {@code least} or
 *     {@code most} goal adds them up, Net cost discounted
 */
public record Plan(
        Set<String> open,
        List<Peer> blend,
        List<GoalResult> goals,
        List<ThresholdResult> thresholds,
        Optional<Haulage> haulage,
        int changes,
        long meritCost,
        Optional<Treatment> treatment,
        List<Step> steps,
        List<PlanYear> years) {
    public Plan {
        open = Collections.unmodifiableSet(new TreeSet<>(open));
        blend = List.copyOf(blend);
        goals = List.copyOf(goals);
        thresholds = List.copyOf(thresholds);
        steps = List.copyOf(steps);
        years = List.copyOf(years);
    }

    public Plan(
            Set<String> open,
            List<Peer> blend,
            List<GoalResult> goals,
            List<ThresholdResult> thresholds,
            Optional<Haulage> haulage,
            int changes,
            long meritCost) {
        this(open, blend, goals, thresholds, haulage, changes, meritCost, Optional.empty(), List.of(), List.of());
    }

    /** The plan of each row in turn; without Years, this one alone. */
    public List<Plan> rows() {
        return years.isEmpty()
                ? List.of(this)
                : years.stream().map(PlanYear::plan).toList();
    }

    public boolean isOpen(Plant plant) {
        return open.contains(plant.name());
    }

    /** The goal miss at one priority: its three aspects, and at priority 1 any demand not met. */
    public double miss(int priority) {
        return Arrays.stream(Aspect.values())
                        .mapToDouble(aspect -> miss(priority, aspect))
                        .sum()
                + (priority == 1 ? haulage.map(Haulage::shortfallMiss).orElse(0.0) : 0);
    }

    /** One aspect's part of the goal miss at one priority. Spending over budget is financial. */
    public double miss(int priority, Aspect aspect) {
        double overBudget = priority == 1 && aspect == Aspect.FINANCIAL
                ? haulage.map(Haulage::overBudgetMiss).orElse(0.0)
                : 0;
        return overBudget
                + goals.stream()
                        .filter(result -> result.goal().priority() == priority
                                && result.goal().aspect() == aspect)
                        .mapToDouble(GoalResult::weightedMiss)
                        .sum();
    }
}
