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
 * @param changes existing plants closed plus candidates built
 */
public record Plan(
        Set<String> open,
        List<Peer> blend,
        List<GoalResult> goals,
        List<ThresholdResult> thresholds,
        Optional<Haulage> haulage,
        int changes,
        long meritCost) {
    public Plan {
        open = Collections.unmodifiableSet(new TreeSet<>(open));
        blend = List.copyOf(blend);
        goals = List.copyOf(goals);
        thresholds = List.copyOf(thresholds);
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
