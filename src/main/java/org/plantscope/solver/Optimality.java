package org.plantscope.solver;

import java.util.Map;

/** Proves a linear optimum in plain arithmetic: values and prices are both feasible, and give the same objective. */
final class Optimality {
    private static final double TOLERANCE = 1e-8;

    private Optimality() {}

    static boolean holds(Model model, double[] values, double[] prices) {
        double[] reducedCosts = new double[values.length];
        double[] costSizes = new double[values.length];
        model.objective.coefficients().forEach((variable, cost) -> reducedCosts[variable.index] = cost);
        for (Row row : model.rows) {
            double activity = 0;
            double size = 1;
            double price = prices[row.index];
            for (Map.Entry<Variable, Double> term : row.condition.coefficients.entrySet()) {
                int index = term.getKey().index;
                activity += term.getValue() * values[index];
                size = Math.max(size, Math.abs(term.getValue() * values[index]));
                reducedCosts[index] -= price * term.getValue();
                costSizes[index] = Math.max(costSizes[index], Math.abs(price * term.getValue()));
            }
            if (!complementary(activity, row.condition.lower(), row.condition.upper(), size, price)) {
                return false;
            }
        }
        for (Variable variable : model.variables) {
            int index = variable.index;
            double reducedCost = reducedCosts[index] / Math.max(1, costSizes[index]);
            if (!complementary(values[index], variable.lower, variable.upper, 1, reducedCost)) {
                return false;
            }
        }
        return true;
    }

    /** The value lies within its limits, and has a price only where it touches the limit of that sign. */
    private static boolean complementary(double value, double lower, double upper, double size, double price) {
        double aboveLower = (value - lower) / size;
        double belowUpper = (upper - value) / size;
        return aboveLower >= -TOLERANCE
                && belowUpper >= -TOLERANCE
                && (price <= TOLERANCE || aboveLower <= TOLERANCE)
                && (price >= -TOLERANCE || belowUpper <= TOLERANCE);
    }
}
