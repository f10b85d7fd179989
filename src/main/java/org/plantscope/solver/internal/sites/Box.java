package org.plantscope.solver.internal.sites;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** The limits on each column in a part of the search. */
public final class Box {
    static final double TOLERANCE = 1e-7;

    final double[] lower;
    final double[] upper;

    public Box(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    Box copy() {
        return new Box(lower.clone(), upper.clone());
    }

    Box part(int[] columns) {
        return new Box(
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

    boolean contains(Point point) {
        return IntStream.range(0, lower.length)
                .allMatch(column -> point.values[column] >= lower[column] - TOLERANCE
                        && point.values[column] <= upper[column] + TOLERANCE);
    }

    /** The highest objective that the limits allow. */
    double dearest(Program program) {
        return program.constant
                + IntStream.range(0, lower.length)
                        .filter(column -> program.cost[column] != 0)
                        .mapToDouble(
                                column -> program.cost[column] * (program.cost[column] > 0 ? upper : lower)[column])
                        .sum();
    }

    long freeColumns() {
        return IntStream.range(0, lower.length).filter(this::isFree).count();
    }

    int[] freeBinaries(Program program) {
        return Arrays.stream(program.binaries).filter(this::isFree).toArray();
    }

    /** Fixes the yes-or-no columns that the rows leave no choice, and empties the sites that cannot run. False if a row cannot hold. */
    boolean tighten(Program program) {
        BitSet waiting = new BitSet();
        waiting.set(0, program.lines.size());
        return tighten(program, waiting);
    }

    /** This tight box with one more column fixed, and whatever follows from that; empty if a row then cannot hold. */
    Optional<Box> with(Program program, int column, double value) {
        Box narrower = copy();
        BitSet waiting = new BitSet();
        narrower.fix(program, column, value, waiting);
        return Optional.of(narrower).filter(box -> box.tighten(program, waiting));
    }

    /** Gives each column with no upper limit the one that its rows imply. True if those left without are in one row each. */
    boolean limitEndlessColumns(Program program) {
        for (Line line : program.lines) {
            double least = IntStream.range(0, line.columns.length)
                    .mapToDouble(term ->
                            line.coefficients[term] * (line.coefficients[term] > 0 ? lower : upper)[line.columns[term]])
                    .sum();
            for (int term = 0; term < line.columns.length; term++) {
                int column = line.columns[term];
                if (line.coefficients[term] > 0
                        && Double.isInfinite(upper[column])
                        && program.linesOf[column].length > 1) {
                    upper[column] = lower[column] + Math.max(0, line.upper - least) / line.coefficients[term];
                }
            }
        }
        return IntStream.range(0, upper.length)
                .allMatch(column -> Double.isFinite(upper[column]) || program.linesOf[column].length == 1);
    }

    private boolean tighten(Program program, BitSet waiting) {
        do {
            for (int line = waiting.nextSetBit(0); line >= 0; line = waiting.nextSetBit(line + 1)) {
                waiting.clear(line);
                if (!tighten(program, program.lines.get(line), waiting)) {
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

    private boolean tighten(Program program, Line line, BitSet waiting) {
        double least = 0;
        double most = 0;
        double size = 1;
        for (int term = 0; term < line.columns.length; term++) {
            int column = line.columns[term];
            double coefficient = line.coefficients[term];
            least += coefficient * (coefficient > 0 ? lower[column] : upper[column]);
            most += coefficient * (coefficient > 0 ? upper[column] : lower[column]);
            size = Math.max(size, Math.abs(coefficient * lower[column]));
        }
        double roomAbove = line.upper - least + TOLERANCE * size;
        double roomBelow = most - line.lower + TOLERANCE * size;
        if (roomAbove < 0 || roomBelow < 0) {
            return false;
        }
        for (int term = 0; term < line.columns.length; term++) {
            int column = line.columns[term];
            double coefficient = line.coefficients[term];
            if (program.binary[column] && isFree(column) && Math.abs(coefficient) > Math.min(roomAbove, roomBelow)) {
                fix(program, column, (coefficient > 0) == (Math.abs(coefficient) > roomAbove) ? 0 : 1, waiting);
            }
        }
        return true;
    }

    private boolean emptyIfStopped(Program program, SiteColumns site, BitSet waiting) {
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

    private boolean empty(Program program, int column, BitSet waiting) {
        if (lower[column] > TOLERANCE) {
            return false;
        }
        if (upper[column] > 0) {
            fix(program, column, 0, waiting);
        }
        return true;
    }

    private void fix(Program program, int column, double value, BitSet waiting) {
        fix(column, value);
        for (int line : program.linesOf[column]) {
            waiting.set(line);
        }
    }
}
