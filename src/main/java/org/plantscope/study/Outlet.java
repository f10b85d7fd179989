package org.plantscope.study;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * Somewhere other than a plant that takes waste from any source, such as landfill or export.
 *
 * @param perUnit what a unit of waste adds to the total of a measure, by measure name
 */
public record Outlet(String name, OptionalDouble most, double costPerUnit, Map<String, Double> perUnit) {
    public Outlet {
        perUnit = Map.copyOf(perUnit);
    }

    public double perUnit(Measure measure) {
        return perUnit.getOrDefault(measure.name(), 0.0);
    }
}
