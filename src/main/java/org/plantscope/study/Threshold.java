package org.plantscope.study;

import java.util.Locale;
import java.util.Optional;

/** A hard limit. Of the thresholds that share an either-or group, at least one must hold. */
public record Threshold(String name, Measure measure, Scope appliesTo, Aim rule, double value, Optional<String> group) {
    /** What a threshold is measured on, over the open plants. */
    public enum Scope implements Choice {
        TOTAL,
        AVERAGE,
        EACH;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Threshold {
        if (rule != Aim.AT_LEAST && rule != Aim.AT_MOST) {
            throw new IllegalArgumentException("A threshold is either at least or at most: " + name);
        }
    }

    public Threshold withValue(double newValue) {
        return new Threshold(name, measure, appliesTo, rule, newValue, group);
    }
}
