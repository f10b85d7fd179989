package org.plantscope.solver.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A box's program with a price on every row that is not a site's, in place of the row itself (a Lagrangian relaxation). Each
 * site can then be settled alone, and whatever the prices, no solution of the box is better than the sum. That
 * holds only for a program without an {@link Obstacle}, and for prices within their limits, which always include 0.
 */
final class LagrangianBound {
    /** A site's free modes and inflows. Its columns here are the inflows, then each mode's switch and load. */
    private record FreeSite(int firstInflow, int firstMode, List<Mode> modes, boolean mustRun) {}

    private record Mode(double least, double capacity) {}

    final SparseProgram program;

    /** The program's column for each column here. */
    final int[] columns;

    /** The limits of each row's price, outside which the bound would be false. */
    final double[] lowestPrice;

    final double[] highestPrice;

    /** Each row's sum, at the last prices. */
    final double[] sums;

    /** The columns that are not 0 at the last prices, and their values. */
    final int[] used;

    final double[] usedValues;
    int usedCount;

    /** By column here, for yes-or-no columns: what choosing 1 adds to the bound, or minus what choosing 0 does. */
    final double[] penalty;

    /** By column here; for an inflow, a unit's worth. */
    final double[] reducedCost;

    private final VariableBounds box;
    private final List<FreeSite> blocks = new ArrayList<>();
    private final double[] most;
    private final double[] cost;

    private final int[] termStart;
    private final int[] termRow;
    private final double[] termCoefficient;
    private final ContinuousKnapsack knapsack;
    private final double[] modeCosts;
    private int count;
    private final int firstLoose;

    LagrangianBound(SparseProgram program, VariableBounds box) {
        this.program = program;
        this.box = box;
        int[] order = new int[program.width()];
        double[] sizes = new double[program.width()];
        BitSet ofSite = new BitSet();
        program.sites.forEach(site -> addBlock(site, order, sizes, ofSite));
        firstLoose = count;
        for (int column = ofSite.nextClearBit(0); column < program.width(); column = ofSite.nextClearBit(column + 1)) {
            order[count++] = column;
        }
        columns = Arrays.copyOf(order, count);
        most = Arrays.copyOf(sizes, count);
        cost = new double[count];

        termStart = new int[count + 1];
        int terms = Arrays.stream(columns)
                .map(column -> program.rowsOf[column].length)
                .sum();
        termRow = new int[terms];
        termCoefficient = new double[terms];
        int rows = program.rows.size();
        lowestPrice = new double[rows];
        highestPrice = new double[rows];
        Arrays.setAll(lowestPrice, row -> Double.isFinite(program.rows.get(row).upper) ? Double.NEGATIVE_INFINITY : 0);
        Arrays.setAll(highestPrice, row -> Double.isFinite(program.rows.get(row).lower) ? Double.POSITIVE_INFINITY : 0);
        for (int column = 0; column < count; column++) {
            copyColumn(column);
        }
        sums = new double[rows];
        used = new int[count];
        usedValues = new double[count];
        penalty = new double[count];
        reducedCost = new double[count];
        knapsack = new ContinuousKnapsack(
                reducedCost,
                most,
                program.sites.stream()
                        .mapToInt(site -> site.inflows.length)
                        .max()
                        .orElse(0));
        modeCosts = new double
                [program.sites.stream().mapToInt(site -> site.runs.length).max().orElse(0)];
    }

    /** No solution in the box is better than this. */
    double bound(double[] prices) {
        double bound = program.constant;
        for (int row : program.pricedRows) {
            bound += prices[row] * program.rows.get(row).limitAt(prices[row]);
            sums[row] = 0;
        }
        for (int column = 0; column < count; column++) {
            double reduced = cost[column];
            for (int term = termStart[column]; term < termStart[column + 1]; term++) {
                reduced -= prices[termRow[term]] * termCoefficient[term];
            }
            reducedCost[column] = reduced;
        }
        usedCount = 0;
        for (FreeSite block : blocks) {
            bound += settle(block);
        }
        for (int column = firstLoose; column < count; column++) {
            penalty[column] = reducedCost[column];
            double value = cheapestValue(column);
            bound += reducedCost[column] * value;
            use(column, value);
        }
        return bound;
    }

    /** Fixes, in the box, each yes-or-no column whose other value would add more than this to the last bound. False if that leaves nothing. */
    boolean fixWhatCannotBeat(double room) {
        for (int column = 0; column < count; column++) {
            int own = columns[column];
            if (program.binary[own] && box.isFree(own) && Math.abs(penalty[column]) > room) {
                box.fix(own, penalty[column] > 0 ? 0 : 1);
            }
        }
        return box.tighten(program);
    }

    /** What the mode's load and inflows cost at the last prices, if it runs. Infinite if it cannot. */
    void forEachMode(BiConsumer<Integer, Double> costOfLoad) {
        for (FreeSite block : blocks) {
            for (int mode = 0; mode < block.modes.size(); mode++) {
                int runs = block.firstMode + 2 * mode;
                costOfLoad.accept(columns[runs], fill(block, mode) - reducedCost[runs]);
            }
        }
    }

    /** What each column that is neither a site's nor yes-or-no costs at the last prices. */
    void forEachOtherFlow(BiConsumer<Integer, Double> leastCost) {
        for (int column = firstLoose; column < count; column++) {
            if (!program.binary[columns[column]]) {
                leastCost.accept(columns[column], reducedCost[column] * cheapestValue(column));
            }
        }
    }

    /** By the program's columns: how much dearer each inflow is than the last that its site would take. */
    double[] penaltiesOfInflows() {
        double[] penalties = new double[program.width()];
        for (FreeSite block : blocks) {
            fill(block, 0);
            double last = knapsack.part > 0
                    ? reducedCost[knapsack.order[knapsack.whole]]
                    : -reducedCost[block.firstMode + 1] / block.modes.get(0).capacity;
            for (int inflow = block.firstInflow; inflow < block.firstMode; inflow++) {
                penalties[columns[inflow]] = (reducedCost[inflow] - last) * most[inflow];
            }
        }
        return penalties;
    }

    private double cheapestValue(int column) {
        return box.cheapest(columns[column], reducedCost[column]);
    }

    private double settle(FreeSite block) {
        double best = block.mustRun ? Double.POSITIVE_INFINITY : 0;
        double second = Double.POSITIVE_INFINITY;
        int chosen = -1;
        int modes = block.modes.size();
        for (int mode = 0; mode < modes; mode++) {
            double cost = fill(block, mode);
            modeCosts[mode] = cost;
            second = Math.min(second, Math.max(best, cost));
            if (cost < best) {
                best = cost;
                chosen = mode;
            }
        }
        for (int mode = 0; mode < modes; mode++) {
            penalty[block.firstMode + 2 * mode] = mode == chosen ? best - second : modeCosts[mode] - best;
        }
        if (chosen >= 0) {
            if (chosen < modes - 1) {
                fill(block, chosen);
            }
            use(block.firstMode + 2 * chosen, 1);
            use(block.firstMode + 2 * chosen + 1, knapsack.amount / block.modes.get(chosen).capacity);
            for (int index = 0; index < knapsack.whole; index++) {
                use(knapsack.order[index], 1);
            }
            if (knapsack.part > 0) {
                use(knapsack.order[knapsack.whole], knapsack.part);
            }
        }
        return best;
    }

    private double fill(FreeSite block, int index) {
        Mode mode = block.modes.get(index);
        int runs = block.firstMode + 2 * index;
        return reducedCost[runs]
                + knapsack.cheapest(
                        block.firstInflow,
                        block.firstMode,
                        reducedCost[runs + 1] / mode.capacity,
                        mode.least,
                        mode.capacity);
    }

    private void use(int column, double value) {
        if (value != 0) {
            used[usedCount] = column;
            usedValues[usedCount++] = value;
            double scaled = most[column] > 0 ? value * most[column] : value;
            for (int term = termStart[column]; term < termStart[column + 1]; term++) {
                sums[termRow[term]] += scaled * termCoefficient[term];
            }
        }
    }

    private void addBlock(SiteColumns site, int[] order, double[] sizes, BitSet ofSite) {
        int firstInflow = count;
        for (int inflow = 0; inflow < site.inflows.length; inflow++) {
            ofSite.set(site.inflows[inflow]);
            if (box.upper[site.inflows[inflow]] > 0) {
                sizes[count] = site.most[inflow];
                order[count++] = site.inflows[inflow];
            }
        }
        int firstMode = count;
        List<Mode> modes = new ArrayList<>();
        for (int mode = 0; mode < site.runs.length; mode++) {
            ofSite.set(site.runs[mode]);
            ofSite.set(site.loads[mode]);
            if (box.upper[site.runs[mode]] > 0) {
                order[count++] = site.runs[mode];
                order[count++] = site.loads[mode];
                modes.add(new Mode(site.least[mode], site.capacity[mode]));
            }
        }
        if (!modes.isEmpty()) {
            blocks.add(new FreeSite(firstInflow, firstMode, modes, site.running(box.lower) > 0));
        }
    }

    /** An inflow's figures are kept for a unit of flow, which is how a site compares them. */
    private void copyColumn(int column) {
        int own = columns[column];
        double unit = most[column] > 0 ? 1 / most[column] : 1;
        int term = termStart[column];
        for (int index = 0; index < program.rowsOf[own].length; index++) {
            int row = program.rowsOf[own][index];
            if (program.rows.get(row).kind != SparseRow.Kind.SITE) {
                termRow[term] = row;
                termCoefficient[term++] = unit * program.coefficientsOf[own][index];
            }
        }
        termStart[column + 1] = term;
        cost[column] = unit * program.cost[own];

        if (Double.isInfinite(box.upper[own]) && term > termStart[column]) {
            // Such a column is in one row only, whose price must not make it pay to raise it without end.
            double limit = cost[column] / termCoefficient[term - 1];
            int row = termRow[term - 1];
            if (termCoefficient[term - 1] > 0) {
                highestPrice[row] = Math.min(highestPrice[row], limit);
            } else {
                lowestPrice[row] = Math.max(lowestPrice[row], limit);
            }
        }
    }
}
