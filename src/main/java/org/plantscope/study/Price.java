package org.plantscope.study;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Money for each unit of one of the study's own measures.
 *
 * @param writeOffYears for a price that is paid once, in place of the study's
 */
public record Price(String name, Measure measure, Kind kind, double perUnit, OptionalDouble writeOffYears) {
    public Price(String name, Measure measure, Kind kind, double perUnit) {
        this(name, measure, kind, perUnit, OptionalDouble.empty());
    }

    /** When the money changes hands, and in which direction. */
    public enum Kind implements Choice {
        /** Paid each year on the measure's total. */
        COST,
        /** Earned each year on the measure's total. */
        INCOME,
        /** Paid once for a plant that closes, on its figure on Plants. */
        CLOSING,
        /** Paid once for a candidate that is built, on its figure on Plants. */
        BUILDING;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isYearly() {
            return this == COST || this == INCOME;
        }
    }

    public Price withPerUnit(double newPerUnit) {
        return new Price(name, measure, kind, newPerUnit, writeOffYears);
    }
}
