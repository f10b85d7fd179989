package org.plantscope.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * One question to answer, complete in itself: its goals, thresholds and weights already carry its overrides. The two
 * lists hold exact plant names, share none, and override those plants' Status.
 */
public record Scenario(
        String name,
        int minPlants,
        OptionalInt maxPlants,
        Set<String> keepOpen,
        Set<String> close,
        AspectWeights weights,
        List<Goal> goals,
        List<Threshold> thresholds) {
    public Scenario {
        keepOpen = Set.copyOf(keepOpen);
        close = Set.copyOf(close);
        goals = List.copyOf(goals);
        thresholds = List.copyOf(thresholds);
    }

    public boolean mustOpen(Plant plant) {
        return keepOpen.contains(plant.name()) || (plant.status() == Status.KEEP_OPEN && !close.contains(plant.name()));
    }

    public boolean mustClose(Plant plant) {
        return close.contains(plant.name()) || (plant.status() == Status.CLOSE && !keepOpen.contains(plant.name()));
    }

    public boolean hasBenchmarkGoal() {
        return goals.stream().anyMatch(goal -> goal.appliesTo() == Goal.Scope.BENCHMARK);
    }
}
