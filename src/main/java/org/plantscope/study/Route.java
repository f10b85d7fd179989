package org.plantscope.study;

import java.util.OptionalDouble;

/** A way from a source to a plant. If it is used at all, it carries between min and max. No figure is negative. */
public record Route(String source, String plant, double costPerUnit, double fixedCost, double min, OptionalDouble max) {
    public double cost(double quantity) {
        return quantity > 0 ? fixedCost + costPerUnit * quantity : 0;
    }
}
