package org.plantscope.solver;

import java.util.Optional;

/** The end of a solve. Asking for a number that the outcome does not give is an error, never a zero. */
public final class Solution {
    private static final double[] NONE = {};

    final Optional<Optima> optima;

    private final Outcome outcome;
    private final double bound;
    private final double[] values;
    private final double[] prices;

    private Solution(Outcome outcome, double bound, double[] values, double[] prices) {
        this(outcome, bound, values, prices, Optional.empty());
    }

    private Solution(Outcome outcome, double bound, double[] values, double[] prices, Optional<Optima> optima) {
        this.optima = optima;
        this.outcome = outcome;
        this.bound = bound;
        this.values = values;
        this.prices = prices;
    }

    static Solution without(Outcome outcome) {
        return new Solution(outcome, Double.NaN, NONE, NONE);
    }

    static Solution of(Outcome outcome, double bound, double[] values) {
        return new Solution(outcome, bound, values, NONE);
    }

    static Solution priced(double objective, double[] values, double[] prices) {
        return new Solution(Outcome.OPTIMAL, objective, values, prices);
    }

    Solution withBound(double newBound) {
        return new Solution(outcome, newBound, values, prices);
    }

    Solution unproven(double knownBound) {
        return of(Outcome.FEASIBLE, knownBound, values);
    }

    Solution withEveryOptimum(Optional<Optima> known) {
        return new Solution(outcome, bound, values, prices, known);
    }

    public Outcome outcome() {
        return outcome;
    }

    /** No values give an objective below this. At an optimum it is the objective. */
    public double bound() {
        requireValues();
        return bound;
    }

    public double value(Variable variable) {
        requireValues();
        double value = values[variable.index];
        return variable.binary ? Math.rint(value) : Math.max(variable.lower, Math.min(variable.upper, value));
    }

    public double value(Expression expression) {
        Terms terms = Terms.of(expression);
        return terms.constant()
                + terms.coefficients().entrySet().stream()
                        .mapToDouble(term -> term.getValue() * value(term.getKey()))
                        .sum();
    }

    public boolean isChosen(Variable binary) {
        return value(binary) == 1;
    }

    /** How fast the objective rises with the row's limit. Only {@link Solvers#linear()} gives prices. */
    public double price(Row row) {
        if (!hasPrices()) {
            throw new IllegalStateException("This solve gave no prices");
        }
        return prices[row.index];
    }

    /** Whether {@link Model#keepOptimal} can use this solution. */
    public boolean knowsEveryOptimum() {
        return optima.isPresent();
    }

    public boolean hasPrices() {
        return prices.length > 0;
    }

    /** Whether this can be the starting point for a solve of the model. */
    boolean covers(Model model) {
        return values.length == model.variables.size();
    }

    private void requireValues() {
        if (!outcome.hasValues()) {
            throw new IllegalStateException("A solve that ends " + outcome + " has no values");
        }
    }
}
