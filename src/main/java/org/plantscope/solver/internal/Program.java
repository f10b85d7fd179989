package org.plantscope.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A model as arrays, which can be gone over thousands of times a second. */
public final class Program {
    final double[] cost;
    final double constant;
    final boolean[] binary;
    final List<Line> lines;
    final List<SiteColumns> sites;
    final int[] binaries;

    /** For each column, the lines that it is in. */
    final int[][] linesOf;

    public Program(double[] cost, double constant, boolean[] binary, List<Line> lines, List<SiteColumns> sites) {
        this.cost = cost;
        this.constant = constant;
        this.binary = binary;
        this.lines = lines;
        this.sites = sites;
        binaries =
                IntStream.range(0, cost.length).filter(column -> binary[column]).toArray();
        int[] counts = new int[cost.length];
        for (Line line : lines) {
            for (int column : line.columns) {
                counts[column]++;
            }
        }
        linesOf = new int[cost.length][];
        Arrays.setAll(linesOf, column -> new int[counts[column]]);
        for (int line = 0; line < lines.size(); line++) {
            for (int column : lines.get(line).columns) {
                linesOf[column][--counts[column]] = line;
            }
        }
    }

    int width() {
        return cost.length;
    }

    double objective(double[] values) {
        double sum = constant;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * values[column];
        }
        return sum;
    }

    /** Whether the values meet every row, to the solvers' tolerance. */
    boolean allows(double[] values) {
        return lines.stream().allMatch(line -> {
            double sum = line.sum(values);
            return Math.max(line.lower - sum, sum - line.upper) <= Box.TOLERANCE * Math.max(1, Math.abs(sum));
        });
    }
}
