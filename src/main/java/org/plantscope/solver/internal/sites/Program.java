package org.plantscope.solver.internal.sites;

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

    /** The largest cost of a column, or 1. */
    final double costSize;

    /** For each column, the lines that it is in. */
    final int[][] linesOf;

    final double[][] coefficientsOf;

    /** The lines that no site stands for. */
    final int[] pricedLines;

    public Program(double[] cost, double constant, boolean[] binary, List<Line> lines, List<SiteColumns> sites) {
        this.cost = cost;
        this.constant = constant;
        this.binary = binary;
        this.lines = lines;
        this.sites = sites;
        binaries =
                IntStream.range(0, cost.length).filter(column -> binary[column]).toArray();
        costSize = Arrays.stream(cost).map(Math::abs).reduce(1, Math::max);
        int[] counts = new int[cost.length];
        for (Line line : lines) {
            for (int column : line.columns) {
                counts[column]++;
            }
        }
        linesOf = new int[cost.length][];
        Arrays.setAll(linesOf, column -> new int[counts[column]]);
        coefficientsOf = new double[cost.length][];
        Arrays.setAll(coefficientsOf, column -> new double[counts[column]]);
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            for (int term = 0; term < line.columns.length; term++) {
                int column = line.columns[term];
                linesOf[column][--counts[column]] = index;
                coefficientsOf[column][counts[column]] = line.coefficients[term];
            }
        }
        pricedLines = IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).ofSite)
                .toArray();
    }

    /** Some of the columns, at other costs, with lines and sites that use no others. */
    Program part(int[] columns, double[] costs, int[] someLines, int[] someSites) {
        int[] renumbered = new int[width()];
        boolean[] isBinary = new boolean[columns.length];
        for (int column = 0; column < columns.length; column++) {
            renumbered[columns[column]] = column;
            isBinary[column] = binary[columns[column]];
        }
        return new Program(
                costs,
                0,
                isBinary,
                Arrays.stream(someLines)
                        .mapToObj(lines::get)
                        .map(line -> new Line(
                                Arrays.stream(line.columns)
                                        .map(column -> renumbered[column])
                                        .toArray(),
                                line.coefficients,
                                line.lower,
                                line.upper,
                                line.ofSite))
                        .toList(),
                Arrays.stream(someSites)
                        .mapToObj(site -> new SiteColumns(sites.get(site), renumbered))
                        .toList());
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
