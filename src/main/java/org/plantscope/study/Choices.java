package org.plantscope.study;

import java.util.Map;
import java.util.OptionalInt;

/**
 * What the planner has done on the Try it sheet. Names are those of the study's plants.
 *
 * @param open whether each plant is to be open; empty unless one was switched. A plant that is left out follows the
 *     recommended plan
 * @param loads those that were typed in, which count on that sheet alone
 * @param year the one that the sheet showed
 */
public record Choices(Map<String, Boolean> open, Map<String, Double> loads, OptionalInt year) {
    public static final Choices NONE = new Choices(Map.of(), Map.of(), OptionalInt.empty());

    public Choices {
        open = Map.copyOf(open);
        loads = Map.copyOf(loads);
    }

    public boolean asksForAPlan() {
        return !open.isEmpty();
    }

    public boolean opens(Plant plant, boolean recommended) {
        return open.getOrDefault(plant.name(), recommended);
    }
}
