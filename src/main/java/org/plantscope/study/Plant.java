package org.plantscope.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plant, with a finite figure for every measure of its study, by measure name. */
public record Plant(String name, Status status, Map<String, Double> values) {
    public static final Comparator<Plant> BY_NAME = Comparator.comparing(Plant::name);

    public Plant {
        values = Map.copyOf(values);
    }

    public double value(Measure measure) {
        Double value = values.get(measure.name());
        if (value == null) {
            throw new IllegalArgumentException(name + " has no figure for " + measure.name());
        }
        return value;
    }

    public Plant with(Measure measure, double value) {
        Map<String, Double> changed = new HashMap<>(values);
        changed.put(measure.name(), value);
        return new Plant(name, status, changed);
    }

    /** Names are unique in a study, and hashing every figure would slow each look-up. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plant plant
                && name.equals(plant.name)
                && status == plant.status
                && values.equals(plant.values);
    }

    /** False for a candidate, which is not built yet. */
    public boolean exists() {
        return status != Status.CANDIDATE;
    }
}
