package org.plantscope.efficiency;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plantscope.solver.Outcome;

/** The best blend that a scoring model found for a plant. Its prices and figures are in the planner's own units. */
final class Blend {
    private static final double[] NONE = {};

    private final Outcome outcome;
    private final double objective;
    private final SortedMap<Integer, Double> weights;
    private final double[] prices;
    private final double[] swapped;

    /** What is swapped is what the limits on Worth add to each row of the blend, or take from it. */
    Blend(double objective, SortedMap<Integer, Double> weights, double[] prices, double[] swapped) {
        outcome = Outcome.OPTIMAL;
        this.objective = objective;
        this.weights = weights;
        this.prices = prices;
        this.swapped = swapped;
    }

    /** For a model that has no optimum. */
    Blend(Outcome outcome) {
        this.outcome = outcome;
        objective = Double.NaN;
        weights = Collections.emptySortedMap();
        prices = NONE;
        swapped = NONE;
    }

    /** The plant as it is, at the same prices. */
    Blend ofOnly(int plant) {
        SortedMap<Integer, Double> itself = new TreeMap<>();
        itself.put(plant, 1.0);
        return new Blend(0, itself, prices, new double[swapped.length]);
    }

    Outcome outcome() {
        return outcome;
    }

    boolean isSolved() {
        return outcome == Outcome.OPTIMAL;
    }

    /** The model's minimum; meaningless unless solved. */
    double objective() {
        return objective;
    }

    /** By position in the fleet, for the plants that take part. */
    SortedMap<Integer, Double> weights() {
        return weights;
    }

    /** What the model pays for one unit of each row: by these, no plant that may join is worth more than nothing. */
    double[] prices() {
        return prices;
    }

    double swapped(int row) {
        return swapped[row];
    }

    double figure(Fleet fleet, int row) {
        double blended = weights.entrySet().stream()
                .mapToDouble(peer -> peer.getValue() * fleet.figure(peer.getKey(), row))
                .sum();
        double figure = blended + swapped[row];
        // What rounding leaves of a figure that was swapped away is no target.
        return figure > 1e-9 * blended ? figure : 0;
    }
}
