package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** The limits on each column in a part of the search: its box. */
public final class VariableBounds {
    static final double TOLERANCE = 1e-7;

    final double[] lower;
    final double[] upper;

    public VariableBounds(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    VariableBounds copy() {
        return new VariableBounds(lower.clone(), upper.clone());
    }

    VariableBounds part(int[] columns) {
        return new VariableBounds(
                Arrays.stream(columns).mapToDouble(column -> lower[column]).toArray(),
                Arrays.stream(columns).mapToDouble(column -> upper[column]).toArray());
    }

    boolean isFree(int column) {
        return lower[column] < upper[column];
    }

    void fix(int column, double value) {
        lower[column] = value;
        upper[column] = value;
    }

    boolean contains(FeasiblePoint point) {
        return IntStream.range(0, lower.length)
                .allMatch(column -> point.values[column] >= lower[column] - TOLERANCE
                        && point.values[column] <= upper[column] + TOLERANCE);
    }

    /** The highest objective that the limits allow. */
    double dearest(SparseProgram program) {
        return program.constant
                + IntStream.range(0, lower.length)
                        .filter(column -> program.cost[column] != 0)
                        .mapToDouble(
                                column -> program.cost[column] * (program.cost[column] > 0 ? upper : lower)[column])
                        .sum();
    }

    /** Where a column adds least at this cost. Prices are limited so that only rounding can favour a limit that is missing. */
    double cheapest(int column, double cost) {
        return cost < 0 && Double.isFinite(upper[column]) ? upper[column] : lower[column];
    }

    double least(SparseRow row) {
        return sum(row, lower, upper);
    }

    double most(SparseRow row) {
        return sum(row, upper, lower);
    }

    private static double sum(SparseRow row, double[] ifPositive, double[] ifNegative) {
        double sum = 0;
        for (int term = 0; term < row.columns.length; term++) {
            double coefficient = row.coefficients[term];
            sum += coefficient * (coefficient > 0 ? ifPositive : ifNegative)[row.columns[term]];
        }
        return sum;
    }

    long freeColumns() {
        return IntStream.range(0, lower.length).filter(this::isFree).count();
    }

    int[] freeBinaries(SparseProgram program) {
        return Arrays.stream(program.binaries).filter(this::isFree).toArray();
    }

    /** Fixes the yes-or-no columns that the rows leave no choice, and empties the sites that cannot run. False if a row cannot hold. */
    boolean tighten(SparseProgram program) {
        BitSet waiting = new BitSet();
        waiting.set(0, program.rows.size());
        return tighten(program, waiting);
    }

    /** This tight box with one more column fixed, and whatever follows from that; empty if a row then cannot hold. */
    Optional<VariableBounds> with(SparseProgram program, int column, double value) {
        VariableBounds narrower = copy();
        BitSet waiting = new BitSet();
        narrower.fix(program, column, value, waiting);
        return Optional.of(narrower).filter(box -> box.tighten(program, waiting));
    }

    /** A column may go without an upper limit only as the slack of one row, at a cost of 0 or more. */
    boolean lacksUpperLimit(SparseProgram program, int column) {
        return Double.isInfinite(upper[column]) && (program.rowsOf[column].length > 1 || program.cost[column] < 0);
    }

    /** Gives each column that lacks an upper limit the one that a row implies, if any does. Lower limits must be finite. */
    void implyUpperLimits(SparseProgram program) {
        for (SparseRow row : program.rows) {
            double room = Math.max(0, row.upper - least(row));
            for (int term = 0; term < row.columns.length; term++) {
                int column = row.columns[term];
                if (row.coefficients[term] > 0 && lacksUpperLimit(program, column)) {
                    upper[column] = lower[column] + room / row.coefficients[term];
                }
            }
        }
    }

    private boolean tighten(SparseProgram program, BitSet waiting) {
        do {
            for (int row = waiting.nextSetBit(0); row >= 0; row = waiting.nextSetBit(row + 1)) {
                waiting.clear(row);
                if (!tighten(program, program.rows.get(row), waiting)) {
                    return false;
                }
            }
            for (SiteColumns site : program.sites) {
                if (!emptyIfStopped(program, site, waiting)) {
                    return false;
                }
            }
        } while (!waiting.isEmpty());
        return true;
    }

    private boolean tighten(SparseProgram program, SparseRow row, BitSet waiting) {
        double size = 1;
        for (int term = 0; term < row.columns.length; term++) {
            size = Math.max(size, Math.abs(row.coefficients[term] * lower[row.columns[term]]));
        }
        double roomAbove = row.upper - least(row) + TOLERANCE * size;
        double roomBelow = most(row) - row.lower + TOLERANCE * size;
        if (roomAbove < 0 || roomBelow < 0) {
            return false;
        }
        for (int term = 0; term < row.columns.length; term++) {
            int column = row.columns[term];
            double coefficient = row.coefficients[term];
            if (program.binary[column] && isFree(column) && Math.abs(coefficient) > Math.min(roomAbove, roomBelow)) {
                fix(program, column, (coefficient > 0) == (Math.abs(coefficient) > roomAbove) ? 0 : 1, waiting);
            }
        }
        return true;
    }

    private boolean emptyIfStopped(SparseProgram program, SiteColumns site, BitSet waiting) {
        for (int mode = 0; mode < site.runs.length; mode++) {
            if (upper[site.runs[mode]] == 0 && !empty(program, site.loads[mode], waiting)) {
                return false;
            }
        }
        if (site.running(upper) == 0) {
            for (int inflow : site.inflows) {
                if (!empty(program, inflow, waiting)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean empty(SparseProgram program, int column, BitSet waiting) {
        if (lower[column] > TOLERANCE) {
            return false;
        }
        if (upper[column] > 0) {
            fix(program, column, 0, waiting);
        }
        return true;
    }

    private void fix(SparseProgram program, int column, double value, BitSet waiting) {
        fix(column, value);
        for (int row : program.rowsOf[column]) {
            waiting.set(row);
        }
    }
}
