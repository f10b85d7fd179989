package org.plantscope.solver;

import java.util.LinkedHashMap;
import java.util.Map;

/** An expression multiplied out: a constant, and one coefficient for each variable in order of appearance. */
final class Terms {
    private final Map<Variable, Double> coefficients = new LinkedHashMap<>();
    private double constant;

    private Terms() {}

    static Terms of(Expression expression) {
        Terms terms = new Terms();
        expression.addTo(terms, 1);
        return terms;
    }

    void add(Variable variable, double coefficient) {
        if (finite(coefficient) != 0) {
            // Terms that cancel leave no entry.
            coefficients.merge(variable, coefficient, (sum, more) -> sum + more == 0 ? null : sum + more);
        }
    }

    void addConstant(double value) {
        constant += finite(value);
    }

    Map<Variable, Double> coefficients() {
        return coefficients;
    }

    Expression asExpression() {
        return Expression.sum(coefficients.entrySet(), term -> term.getKey().times(term.getValue()))
                .plus(Expression.constant(constant));
    }

    double constant() {
        return constant;
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A model cannot hold " + value);
        }
        return value;
    }
}
