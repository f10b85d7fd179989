package org.plantscope.solver.internal.decomposition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Row;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;

/** The free columns of a box as a small model of their own, for a solver to finish. */
final class Subproblem {
    /** A price or reduced cost below this is rounding. */
    private static final double NO_PRICE = 1e-9;

    private final SparseProgram program;
    private final VariableBounds box;
    private final Model model = new Model();
    private final int[] free;
    private final @Nullable Variable[] variables;
    private final Map<Integer, Row> copied = new LinkedHashMap<>();
    private boolean possible = true;

    /** The box has to be tight. */
    Subproblem(SparseProgram program, VariableBounds box) {
        this.program = program;
        this.box = box;
        free = program.columns().filter(box::isFree).toArray();
        variables = new Variable[program.width()];
        List<Expression> costs = new ArrayList<>(List.of(Expression.constant(program.constant)));
        for (int column = 0; column < program.width(); column++) {
            if (box.isFree(column)) {
                variables[column] = program.binary[column]
                        ? model.binary("")
                        : model.between("", box.lower[column], box.upper[column]);
            }
            if (program.cost[column] != 0 && (box.isFree(column) || box.lower[column] != 0)) {
                costs.add(term(column).times(program.cost[column]));
            }
        }
        model.minimise(Expression.sum(costs));
        for (int row = 0; row < program.rows.size(); row++) {
            copy(row);
        }
    }

    private boolean isLinear() {
        return Arrays.stream(free).noneMatch(column -> program.binary[column]);
    }

    /** Ties the chosen inflows to their site's running. Each makes the bound stronger and the solve of a node slower. */
    void link(IntPredicate chosen) {
        for (SiteColumns site : program.sites) {
            if (site.running(box.lower) == 0) {
                Expression running = Expression.sum(
                        Arrays.stream(site.runs).mapToObj(this::term).toList());
                Arrays.stream(site.inflows)
                        .filter(inflow -> box.isFree(inflow) && chosen.test(inflow))
                        .forEach(inflow -> model.require("", term(inflow).atMost(running)));
            }
        }
    }

    SearchResult solve(
            Subsolvers subsolvers, Optional<FeasiblePoint> start, double cutoff, Effort effort, Deadline deadline) {
        if (!possible) {
            return SearchResult.NONE;
        }
        Optional<double[]> values = start.filter(box::contains)
                .map(point -> Arrays.stream(free)
                        .mapToDouble(column -> point.values[column])
                        .toArray());
        Solution solution = isLinear()
                ? subsolvers.linear(model, deadline)
                : subsolvers.integer(model, values, cutoff, effort, deadline);
        if (!solution.outcome().hasValues()) {
            // A solver that finds nothing, though it was handed a solution, has proven nothing.
            return solution.outcome() == Outcome.INFEASIBLE && values.isEmpty()
                    ? SearchResult.NONE
                    : SearchResult.UNKNOWN;
        }
        double[] all = box.lower.clone();
        for (int column : free) {
            all[column] = solution.value(requireNonNull(variables[column]));
        }
        return new SearchResult(
                Optional.of(new FeasiblePoint(program, all)),
                solution.bound(),
                solution.outcome() == Outcome.OPTIMAL,
                solution.hasPrices() ? Optional.of(heldByPrices(solution)) : Optional.empty());
    }

    private SearchResult.Held heldByPrices(Solution solution) {
        SearchResult.Held held = new SearchResult.Held(new BitSet(), new BitSet());
        double[] reduced = program.cost.clone();
        double[] size = Arrays.stream(program.cost).map(Math::abs).toArray();
        copied.forEach((index, copy) -> {
            SparseRow row = program.rows.get(index);
            double price = solution.price(copy);
            double largest = 0;
            for (int term = 0; term < row.columns.length; term++) {
                double part = price * row.coefficients[term];
                reduced[row.columns[term]] -= part;
                size[row.columns[term]] += Math.abs(part);
                largest = Math.max(largest, Math.abs(part));
            }
            held.rows().set(index, largest > NO_PRICE && row.lower < row.upper);
        });
        for (int column : free) {
            held.columns().set(column, Math.abs(reduced[column]) > NO_PRICE * Math.max(1, size[column]));
        }
        return held;
    }

    private void copy(int index) {
        SparseRow row = program.rows.get(index);
        List<Expression> terms = new ArrayList<>();
        double fixed = 0;

        for (int term = 0; term < row.columns.length; term++) {
            int column = row.columns[term];
            double coefficient = row.coefficients[term];
            if (box.isFree(column)) {
                terms.add(term(column).times(coefficient));

            } else {
                fixed += coefficient * box.lower[column];
            }
        }
        if (terms.isEmpty()) {
            possible &= row.allows(fixed);
        } else if (box.least(row) < row.lower || box.most(row) > row.upper) {
            copied.put(index, model.require("", row.on(Expression.sum(terms), fixed)));
        }
    }

    private Expression term(int column) {
        Variable variable = variables[column];
        return variable != null ? variable : Expression.constant(box.lower[column]);
    }
}
