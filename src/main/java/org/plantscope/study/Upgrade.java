package org.plantscope.study;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Work that one plant may have done. A plant takes at most one upgrade, for good; the names of its upgrades differ.
 *
 * @param lastYear replaces the plant's, and is not earlier
 * @param changes by measure name; never Waste treated
 * @param writeOffYears in place of the study's
 */
public record Upgrade(
        String name,
        String plant,
        double cost,
        OptionalInt lastYear,
        boolean needsPause,
        Map<String, Change> changes,
        OptionalDouble writeOffYears) {
    public Upgrade {
        changes = Map.copyOf(changes);
    }

    public Upgrade(
            String name,
            String plant,
            double cost,
            OptionalInt lastYear,
            boolean needsPause,
            Map<String, Change> changes) {
        this(name, plant, cost, lastYear, needsPause, changes, OptionalDouble.empty());
    }

    /** A share of the figure, such as -0.65, or an amount to add to it. */
    public record Change(double amount, boolean isShare) {
        public double appliedTo(double figure) {
            return isShare ? figure * (1 + amount) : figure + amount;
        }
    }

    /** The plant's figures after the work. They still describe a year of treating what it treats today. */
    public Plant appliedTo(Plant before) {
        Map<String, Double> figures = new HashMap<>(before.values());
        changes.forEach((measure, change) -> figures.computeIfPresent(measure, (name, now) -> change.appliedTo(now)));
        return new Plant(before.name(), before.status(), figures);
    }
}
