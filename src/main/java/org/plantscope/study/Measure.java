package org.plantscope.study;

import java.util.Optional;

/**
 * A column of plant figures.
 *
 * @param unit empty when none was given
 * @param combinedAs what the planner chose; without a choice, the unit and the name decide
 * @param fixed whether it is outside a plant's control, so that no score asks for more or less of it
 */
public record Measure(String name, Role role, String unit, Optional<CombinedAs> combinedAs, boolean fixed) {
    /** How the plants' figures make one figure for the fleet. */
    public enum CombinedAs implements Choice {
        TOTAL("total"),
        AVERAGE("average");

        private final String label;

        CombinedAs(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public Measure(String name, Role role, String unit) {
        this(name, role, unit, Optional.empty());
    }

    public Measure(String name, Role role, String unit, Optional<CombinedAs> combinedAs) {
        this(name, role, unit, combinedAs, false);
    }

    /** Whether it is averaged over plants, as kg/t and % are. An amount, even one per period, is added up. */
    public boolean isRate() {
        return combinedAs
                .map(chosen -> chosen == CombinedAs.AVERAGE)
                .orElseGet(() -> Rates.judge(name, unit).isRate());
    }

    /** Whether {@link #isRate} is a guess: the planner has not chosen, and the unit leaves room for doubt. */
    public boolean isRateGuessed() {
        return combinedAs.isEmpty() && !Rates.judge(name, unit).isSure();
    }
}
