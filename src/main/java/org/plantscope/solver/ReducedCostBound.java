package org.plantscope.solver;

import java.util.Map;
import java.util.Optional;

/**
 * The least that a sum can be in a model, and what each yes-or-no choice adds to that by going against its price. It is
 * worked out in plain arithmetic, and holds for any prices of the rows: poor ones only make it weak.
 */
final class ReducedCostBound {
    /** A price this small beside its parts is rounding. */
    private static final double NO_PRICE = 1e-11;

    /** The bound is lowered by this share of the parts that it was added up from, far more than they can be off. */
    private static final double SAFETY = 1e-11;

    private final Shortlist list;
    private final double[] reducedCosts;
    private final double least;

    private ReducedCostBound(Shortlist list, double[] reducedCosts, double least) {
        this.list = list;
        this.reducedCosts = reducedCosts;
        this.least = least;
    }

    /** Empty where the prices give no bound. There is one for each row of the model. */
    static Optional<ReducedCostBound> of(
            Shortlist list, Map<Variable, Double> costs, double constant, double[] prices) {
        double[] reduced = new double[list.whole.variables.size()];
        double[] sizes = new double[reduced.length];
        costs.forEach((variable, cost) -> {
            reduced[variable.index] = cost;
            sizes[variable.index] = Math.abs(cost);
        });
        double least = constant;
        double size = Math.abs(constant);
        for (Row row : list.whole.rows) {
            double price = prices[row.index];
            if (price != 0 && Double.isFinite(price > 0 ? row.condition.lower() : row.condition.upper())) {
                least += price * row.condition.limit;
                size += Math.abs(price * row.condition.limit);
                row.condition.coefficients.forEach((variable, coefficient) -> {
                    reduced[variable.index] -= price * coefficient;
                    sizes[variable.index] += Math.abs(price * coefficient);
                });
            }
        }
        for (Variable variable : list.whole.variables) {
            double cost = reduced[variable.index];
            double cheapest = cost > 0 ? list.lower(variable) : list.upper(variable);
            if (Double.isFinite(cheapest)) {
                least += cost * cheapest;
                size += sizes[variable.index] * Math.max(1, Math.abs(cheapest));
            } else if (Math.abs(cost) > NO_PRICE * sizes[variable.index]) {
                return Optional.empty();
            }
        }
        return Optional.of(new ReducedCostBound(list, reduced, least - SAFETY * size));
    }

    double least() {
        return least;
    }

    /** The least that the sum can be if this choice goes against its price. */
    double against(Variable choice) {
        return least + Math.abs(reducedCosts[choice.index]);
    }

    /** Every solution with a sum of at most the limit is within this list. */
    Shortlist within(double limit) {
        return list.settling(choice -> against(choice) > limit, choice -> reducedCosts[choice.index] > 0 ? 0 : 1);
    }
}
