package org.plantscope.study;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the planner has done on the Try it sheet. Names are those of the study's plants.
 *
 * @param open whether each plant is to be open; empty unless one was switched. A plant that is left out follows the
 *     leading plan
 * @param loads those that were typed in, which count on that sheet alone
 * @param year the one that the sheet showed
 * @param start whether each plant was open in the plan that the sheet started from; empty unless one was switched
 * @param scenario the one to start from, if the page chose another than the one that leads. It counts for one run
 */
public record Choices(
        Map<String, Boolean> open,
        Map<String, Double> loads,
        OptionalInt year,
        Map<String, Boolean> start,
        Optional<String> scenario) {
    public static final Choices NONE = new Choices(Map.of(), Map.of(), OptionalInt.empty());

    public Choices {
        open = Map.copyOf(open);
        loads = Map.copyOf(loads);
        start = Map.copyOf(start);
    }

    public Choices(Map<String, Boolean> open, Map<String, Double> loads, OptionalInt year) {
        this(open, loads, year, Map.of(), Optional.empty());
    }

    /** Whether the switches may have been made on a plan with these open plants. */
    public boolean startedFrom(Set<String> openPlants) {
        return start.entrySet().stream().allMatch(plant -> openPlants.contains(plant.getKey()) == plant.getValue());
    }

    public boolean asksForAPlan() {
        return !open.isEmpty();
    }

    public boolean opens(Plant plant, boolean recommended) {
        return open.getOrDefault(plant.name(), recommended);
    }
}
