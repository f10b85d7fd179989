package org.plantscope.solver;

import java.util.ArrayList;
import java.util.List;

/** Variables, conditions and something to minimise. Names are for people who read an exported model. */
public final class Model {
    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    Terms objective = Terms.of(Expression.constant(0));
    double acceptedGap;
    boolean fine;

    public Variable binary(String name) {
        return add(name, 0, 1, true);
    }

    public Variable nonNegative(String name) {
        return between(name, 0, Double.POSITIVE_INFINITY);
    }

    public Variable free(String name) {
        return between(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Variable between(String name, double lower, double upper) {
        return add(name, lower, upper, false);
    }

    public Row require(String name, Condition condition) {
        Row row = new Row(rows.size(), name, condition);
        rows.add(row);
        return row;
    }

    public void minimise(Expression expression) {
        objective = Terms.of(expression);
    }

    /** Lets a solve count as optimal once it is within this share of the best, where any good answer will do. */
    public void acceptGap(double share) {
        acceptedGap = share;
    }

    /** Asks for the solver's finest tolerance, which is slower and less steady than its usual one. */
    public void useFinestTolerance() {
        fine = true;
    }

    /** A model over the same variables that can be added to without changing this one. */
    public Model copy() {
        Model copy = new Model();
        copy.variables.addAll(variables);
        copy.rows.addAll(rows);
        copy.objective = objective;
        copy.acceptedGap = acceptedGap;
        copy.fine = fine;
        return copy;
    }

    private Variable add(String name, double lower, double upper, boolean binary) {
        Variable variable = new Variable(variables.size(), name, lower, upper, binary);
        variables.add(variable);
        return variable;
    }
}
