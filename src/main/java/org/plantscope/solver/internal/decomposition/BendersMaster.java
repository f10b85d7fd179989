package org.plantscope.solver.internal.decomposition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;

/**
 * A model of the yes-or-no columns alone. Each block of flows, such as a year's, is replaced by an estimate of its cost that
 * every set of prices pushes up (a Benders cut). No estimate is ever too high, so the model's optimum is a bound.
 */
final class BendersMaster {
    /** In multiples of the largest cost. */
    private static final double DEAREST_PRICE = 20;

    final Model model = new Model();

    /** By column. */
    final Map<Integer, Variable> choices = new LinkedHashMap<>();

    private final SparseProgram program;
    private final VariableBounds box;
    private final LagrangianBound whole;
    private final Map<Integer, Variable> estimates = new LinkedHashMap<>();
    private final DisjointSets blocks;

    /** -1 for a row of yes-or-no columns only. */
    private final int[] blockOfRow;

    private final Map<Integer, Integer> blockOfMode = new HashMap<>();

    BendersMaster(SparseProgram program, VariableBounds box) {
        this.program = program;
        this.box = box;
        whole = new LagrangianBound(program, box);
        blocks = new DisjointSets(program.width());
        program.rows.forEach(row -> blocks.join(flowsIn(row)));
        blockOfRow = program.rows.stream()
                .mapToInt(row -> flowsIn(row).map(blocks::of).findFirst().orElse(-1))
                .toArray();
        for (SiteColumns site : program.sites) {
            Arrays.stream(site.runs).forEach(runs -> blockOfMode.put(runs, blocks.of(site.loads[0])));
        }
        Arrays.stream(box.freeBinaries(program)).forEach(column -> choices.put(column, model.binary("")));
        program.flows().forEach(column -> estimates.computeIfAbsent(blocks.of(column), block -> model.free("")));
        IntStream.range(0, blockOfRow.length)
                .filter(row -> blockOfRow[row] < 0)
                .mapToObj(program.rows::get)
                .forEach(this::copy);

        model.minimise(Expression.sum(estimates.values())
                .plus(Expression.sum(Arrays.stream(program.binaries)
                        .mapToObj(column -> choice(column).times(program.cost[column]))
                        .toList()))
                .plus(Expression.constant(program.constant)));
    }

    /** A solution's choices, with each block's true cost as its estimate. */
    double[] valuesOf(FeasiblePoint point) {
        Map<Integer, Double> costs = new HashMap<>();
        program.flows()
                .forEach(column ->
                        costs.merge(blocks.of(column), program.cost[column] * point.values[column], Double::sum));
        return DoubleStream.concat(
                        choices.keySet().stream().mapToDouble(column -> point.values[column]),
                        estimates.keySet().stream().mapToDouble(block -> costs.getOrDefault(block, 0.0)))
                .toArray();
    }

    /** Any prices give a true cut, so those that would strain SCIP's arithmetic are scaled down. */
    void cut(double[] found) {
        double dearest = Arrays.stream(found).map(Math::abs).max().orElse(0);
        double scale = Math.min(1, DEAREST_PRICE * program.costSize / dearest);
        double[] prices = Arrays.stream(found).map(price -> price * scale).toArray();
        whole.bound(prices);
        Map<Integer, List<Expression>> terms = new HashMap<>();
        BiConsumer<Integer, Expression> add = (block, term) ->
                terms.computeIfAbsent(block, any -> new ArrayList<>()).add(term);
        for (int index : program.pricedRows) {
            SparseRow row = program.rows.get(index);
            if (blockOfRow[index] >= 0 && prices[index] != 0) {
                Expression limit = Expression.constant(row.limitAt(prices[index]));
                add.accept(blockOfRow[index], limit.minus(choicesIn(row)).times(prices[index]));
            }
        }
        whole.forEachMode((runs, cost) -> {
            if (Double.isFinite(cost)) {
                add.accept(requireNonNull(blockOfMode.get(runs)), choice(runs).times(cost));
            } else {
                model.require("", choice(runs).atMost(0));
            }
        });
        whole.forEachOtherFlow((column, cost) -> add.accept(blocks.of(column), Expression.constant(cost)));
        estimates.forEach((block, estimate) ->
                model.require("", estimate.atLeast(Expression.sum(terms.getOrDefault(block, List.of())))));
    }

    private void copy(SparseRow row) {
        if (Arrays.stream(row.columns).anyMatch(box::isFree)) {
            model.require("", row.on(choicesIn(row), 0));
        }
    }

    private IntStream flowsIn(SparseRow row) {
        return Arrays.stream(row.columns).filter(column -> !program.binary[column]);
    }

    private Expression choicesIn(SparseRow row) {
        return Expression.sum(IntStream.range(0, row.columns.length)
                .filter(term -> program.binary[row.columns[term]])
                .mapToObj(term -> choice(row.columns[term]).times(row.coefficients[term]))
                .toList());
    }

    private Expression choice(int column) {
        Variable choice = choices.get(column);
        return choice != null ? choice : Expression.constant(box.lower[column]);
    }
}
