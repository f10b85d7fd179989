package org.plantscope.study;

import java.util.Locale;

/** A soft target; 0 where the aim has none. The weight is zero or more; priority 1 is served first. */
public record Goal(
        String name,
        Measure measure,
        Aim aim,
        double target,
        Scope appliesTo,
        double weight,
        Aspect aspect,
        int priority) {
    /** What a goal is measured on. */
    public enum Scope implements Choice {
        /** The best blend of open plants, not what the fleet emits. */
        BENCHMARK,
        /** The sum over the open plants. */
        TOTAL;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Goal withTarget(double newTarget) {
        return new Goal(name, measure, aim, newTarget, appliesTo, weight, aspect, priority);
    }
}
