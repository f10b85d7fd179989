package org.plantscope.solver.internal.dense;

import org.plantscope.solver.Outcome;

/** The end of a solve. Only an optimum has values and prices. */
public final class DenseAnswer {
    private final Outcome outcome;
    private final double cost;
    private final double[] values;
    private final double[] prices;

    DenseAnswer(double cost, double[] values, double[] prices) {
        outcome = Outcome.OPTIMAL;
        this.cost = cost;
        this.values = values;
        this.prices = prices;
    }

    DenseAnswer(Outcome outcome) {
        this.outcome = outcome;
        cost = Double.NaN;
        values = new double[0];
        prices = values;
    }

    public Outcome outcome() {
        return outcome;
    }

    public double cost() {
        return cost;
    }

    public double value(int column) {
        return values[column];
    }

    /** How fast the cost rises with each row's limit. */
    public double[] prices() {
        return prices;
    }
}
