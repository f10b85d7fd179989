package org.plantscope.study;

import java.util.Comparator;
import java.util.Map;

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

    /** False for a candidate, which is not built yet. */
    public boolean exists() {
        return status != Status.CANDIDATE;
    }
}
