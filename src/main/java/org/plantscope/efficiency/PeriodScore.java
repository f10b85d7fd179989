package org.plantscope.efficiency;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One plant in one period, scored against that period's plants.
 *
 * @param change since the period before; empty when the plant was absent or had no score in either
 */
public record PeriodScore(
        String plant,
        String period,
        OptionalDouble efficiency,
        OptionalDouble strictEfficiency,
        Optional<Change> change) {
    /**
     * The global Malmquist–Luenberger index and its two factors. Above 1 is better.
     *
     * @param catchUp the part that comes from nearing the best plants of the period
     * @param strict the index on the strict model, which never falls for more output or less emission
     */
    public record Change(double productivity, double catchUp, double strict) {
        /** The part that comes from the best plants themselves getting better. */
        public double frontierShift() {
            return productivity / catchUp;
        }
    }
}
