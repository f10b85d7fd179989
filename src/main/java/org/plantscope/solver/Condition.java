package org.plantscope.solver;

import java.util.Map;

/** A linear equation or inequality. */
public final class Condition {
    /** How the two sides compare. */
    enum Sense {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    final Map<Variable, Double> coefficients;
    final Sense sense;
    final double limit;

    private Condition(Map<Variable, Double> coefficients, Sense sense, double limit) {
        this.coefficients = coefficients;
        this.sense = sense;
        this.limit = limit;
    }

    static Condition of(Expression left, Sense sense, double right) {
        Terms terms = Terms.of(left);
        return new Condition(terms.coefficients(), sense, Terms.finite(right) - terms.constant());
    }

    Condition asEquation() {
        return new Condition(coefficients, Sense.EQUAL, limit);
    }

    double lower() {
        return sense == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : limit;
    }

    double upper() {
        return sense == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : limit;
    }
}
