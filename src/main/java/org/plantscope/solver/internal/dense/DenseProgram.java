package org.plantscope.solver.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Row;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.solver.Variable;

/** The least cost over variables of zero or more, each given as a column with an entry for every row. */
public final class DenseProgram {
    private static final double TOLERANCE = 1e-10;

    /** How a row's sum compares with its limit. */
    public enum Sense {
        AT_MOST(1),
        AT_LEAST(-1),
        EQUAL(0);

        /** The entry of the slack that makes the row an equation. */
        final int slack;

        Sense(int slack) {
            this.slack = slack;
        }
    }

    final int rows;
    final int[] slacks;
    final double[] limits;
    double[][] entries = new double[16][];
    double[] costs = new double[16];
    int columns;

    /** Each row equals zero until it is required to do otherwise. */
    public DenseProgram(int rows) {
        this.rows = rows;
        slacks = new int[rows];
        limits = new double[rows];
    }

    public void require(int row, Sense sense, double limit) {
        slacks[row] = sense.slack;
        limits[row] = limit;
    }

    /** Adds a variable, and gives its entries to be filled in. */
    public double[] column(double cost) {
        if (columns == costs.length) {
            entries = Arrays.copyOf(entries, 2 * columns);
            costs = Arrays.copyOf(costs, 2 * columns);
        }
        double[] column = new double[rows];
        costs[columns] = cost;
        entries[columns++] = column;
        return column;
    }

    public int columns() {
        return columns;
    }

    public double entry(int row, int column) {
        return entries[column][row];
    }

    /** By a library's solver, which must give prices. */
    public DenseAnswer solveBy(Solver solver, Deadline deadline) {
        Model model = new Model();
        List<Integer> all = IntStream.range(0, columns).boxed().toList();
        List<Variable> variables =
                all.stream().map(column -> model.nonNegative("column")).toList();
        model.minimise(Expression.sum(all, column -> variables.get(column).times(costs[column])));
        List<Row> written = new ArrayList<>();
        for (int index = 0; index < rows; index++) {
            int row = index;
            Expression sum = Expression.sum(all, column -> variables.get(column).times(entries[column][row]));
            written.add(model.require(
                    "row",
                    slacks[row] == 0
                            ? sum.equalTo(limits[row])
                            : slacks[row] > 0 ? sum.atMost(limits[row]) : sum.atLeast(limits[row])));
        }
        Solution solution = solver.solve(model, deadline);
        return solution.outcome() == Outcome.OPTIMAL
                ? new DenseAnswer(
                        solution.bound(),
                        variables.stream().mapToDouble(solution::value).toArray(),
                        written.stream().mapToDouble(solution::price).toArray())
                : new DenseAnswer(solution.outcome());
    }

    double cost(double[] values) {
        return dot(values, costs);
    }

    /** Proof in plain arithmetic, for values of zero or more: they and the prices are feasible, and cost the same. */
    boolean isOptimal(double[] values, double[] prices) {
        double cost = cost(values);
        boolean holds = Math.abs(cost - dot(prices, limits)) <= TOLERANCE * Math.max(1, Math.abs(cost));
        for (int row = 0; row < rows; row++) {
            double excess = -limits[row];
            for (int column = 0; column < columns; column++) {
                excess += entries[column][row] * values[column];
            }
            holds &= (slacks[row] == 0 ? Math.abs(excess) : slacks[row] * excess) <= TOLERANCE
                    && slacks[row] * prices[row] <= TOLERANCE;
        }
        for (int column = 0; column < columns; column++) {
            holds &= dot(prices, entries[column]) - costs[column] <= TOLERANCE;
        }
        return holds;
    }

    static double dot(double[] shorter, double[] other) {
        double sum = 0;
        for (int index = 0; index < shorter.length; index++) {
            sum += shorter[index] * other[index];
        }
        return sum;
    }
}
