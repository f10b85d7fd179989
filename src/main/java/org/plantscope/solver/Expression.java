package org.plantscope.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A linear expression. Combining expressions makes a new one. */
public abstract class Expression {
    Expression() {}

    public static Expression constant(double value) {
        return new Expression() {
            @Override
            void addTo(Terms terms, double factor) {
                terms.addConstant(factor * value);
            }
        };
    }

    public static Expression sum(Collection<? extends Expression> parts) {
        List<Expression> fixedParts = List.copyOf(parts);
        return new Expression() {
            @Override
            void addTo(Terms terms, double factor) {
                for (Expression part : fixedParts) {
                    part.addTo(terms, factor);
                }
            }
        };
    }

    public static <T> Expression sum(Collection<T> items, Function<? super T, Expression> term) {
        List<Expression> parts = new ArrayList<>(items.size());
        for (T item : items) {
            parts.add(term.apply(item));
        }
        return sum(parts);
    }

    public final Expression times(double coefficient) {
        Expression scaled = this;
        return new Expression() {
            @Override
            void addTo(Terms terms, double factor) {
                scaled.addTo(terms, factor * coefficient);
            }
        };
    }

    public final Expression plus(Expression other) {
        return sum(List.of(this, other));
    }

    public final Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    /** One minus this: the opposite of a yes-or-no expression. */
    public final Expression not() {
        return constant(1).minus(this);
    }

    /** The highest value that the variables' own limits allow. */
    public final double most() {
        Terms terms = Terms.of(this);
        double most = terms.constant();
        for (Map.Entry<Variable, Double> term : terms.coefficients().entrySet()) {
            double coefficient = term.getValue();
            most += coefficient * (coefficient > 0 ? term.getKey().upper : term.getKey().lower);
        }
        return most;
    }

    /** The lowest value that the variables' own limits allow. */
    public final double least() {
        return -times(-1).most();
    }

    public final Condition atMost(double limit) {
        return Condition.of(this, Condition.Sense.AT_MOST, limit);
    }

    public final Condition atMost(Expression limit) {
        return minus(limit).atMost(0);
    }

    public final Condition atLeast(double limit) {
        return Condition.of(this, Condition.Sense.AT_LEAST, limit);
    }

    public final Condition atLeast(Expression limit) {
        return minus(limit).atLeast(0);
    }

    public final Condition equalTo(double value) {
        return Condition.of(this, Condition.Sense.EQUAL, value);
    }

    public final Condition equalTo(Expression value) {
        return minus(value).equalTo(0);
    }

    abstract void addTo(Terms terms, double factor);
}
