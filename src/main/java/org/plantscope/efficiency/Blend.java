package org.plantscope.efficiency;

import java.util.SortedMap;
import java.util.TreeMap;
import org.plantscope.solver.Outcome;

/**
 * The best blend that a scoring model found for a plant.
 *
 * @param objective the model's minimum; meaningless unless solved
 * @param weights by position in the fleet, for the plants that take part
 * @param prices what the model pays for one unit of each row: by these, no plant is worth more than nothing
 */
record Blend(Outcome outcome, double objective, SortedMap<Integer, Double> weights, Prices prices) {
    static Blend none(Outcome outcome) {
        return new Blend(outcome, Double.NaN, new TreeMap<>(), new Prices(new double[0]));
    }

    boolean isSolved() {
        return outcome == Outcome.OPTIMAL;
    }

    double figure(Fleet fleet, int row) {
        return weights.entrySet().stream()
                .mapToDouble(peer -> peer.getValue() * fleet.figure(peer.getKey(), row))
                .sum();
    }

    /** A price for each row, in the planner's own units. */
    static final class Prices {
        private final double[] perUnit;

        Prices(double[] perUnit) {
            this.perUnit = perUnit;
        }

        double of(int row) {
            return perUnit[row];
        }

        /** Above zero for a plant that would improve the blend. */
        double worth(Fleet fleet, int plant) {
            return fleet.weigh(plant, perUnit);
        }

        double[] worthOfEach(Fleet fleet) {
            return fleet.weighAll(perUnit);
        }
    }
}
