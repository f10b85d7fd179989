package org.plantscope.study;

import java.util.OptionalDouble;

/**
 * A way from a source to a plant. If it is used at all, it carries between min and max. No figure is negative.
 *
 * @param distance in road kilometres; empty when neither given nor known from coordinates
 */
public record Route(
        String source,
        String plant,
        double costPerUnit,
        double fixedCost,
        double min,
        OptionalDouble max,
        OptionalDouble distance) {
    public Route(String source, String plant, double costPerUnit, double fixedCost, double min, OptionalDouble max) {
        this(source, plant, costPerUnit, fixedCost, min, max, OptionalDouble.empty());
    }

    public double cost(double quantity) {
        return quantity > 0 ? fixedCost + costPerUnit * quantity : 0;
    }
}
