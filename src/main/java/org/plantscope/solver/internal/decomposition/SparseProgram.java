package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A model as arrays, which can be gone over thousands of times a second. */
public final class SparseProgram {
    final double[] cost;
    final double constant;
    final boolean[] binary;
    final List<SparseRow> rows;
    final List<SiteColumns> sites;
    final int[] binaries;

    /** The largest cost of a column, or 1. */
    final double costSize;

    /** For each column, the rows that it is in. */
    final int[][] rowsOf;

    final double[][] coefficientsOf;

    /** The rows that no site stands for. */
    final int[] pricedRows;

    public SparseProgram(double[] cost, double constant, boolean[] binary, List<SparseRow> rows, List<SiteColumns> sites) {
        this.cost = cost;
        this.constant = constant;
        this.binary = binary;
        this.rows = rows;
        this.sites = sites;
        binaries =
                IntStream.range(0, cost.length).filter(column -> binary[column]).toArray();
        costSize = Arrays.stream(cost).map(Math::abs).reduce(1, Math::max);
        int[] counts = new int[cost.length];
        for (SparseRow row : rows) {
            for (int column : row.columns) {
                counts[column]++;
            }
        }
        rowsOf = new int[cost.length][];
        Arrays.setAll(rowsOf, column -> new int[counts[column]]);
        coefficientsOf = new double[cost.length][];
        Arrays.setAll(coefficientsOf, column -> new double[counts[column]]);
        for (int index = 0; index < rows.size(); index++) {
            SparseRow row = rows.get(index);
            for (int term = 0; term < row.columns.length; term++) {
                int column = row.columns[term];
                rowsOf[column][--counts[column]] = index;
                coefficientsOf[column][counts[column]] = row.coefficients[term];
            }
        }
        pricedRows = IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).ofSite)
                .toArray();
    }

    /** Some of the columns, at other costs, with rows and sites that use no others. */
    SparseProgram part(int[] columns, double[] costs, int[] someRows, int[] someSites) {
        int[] renumbered = new int[width()];
        boolean[] isBinary = new boolean[columns.length];
        for (int column = 0; column < columns.length; column++) {
            renumbered[columns[column]] = column;
            isBinary[column] = binary[columns[column]];
        }
        return new SparseProgram(
                costs,
                0,
                isBinary,
                Arrays.stream(someRows)
                        .mapToObj(rows::get)
                        .map(row -> new SparseRow(
                                Arrays.stream(row.columns)
                                        .map(column -> renumbered[column])
                                        .toArray(),
                                row.coefficients,
                                row.lower,
                                row.upper,
                                row.ofSite))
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
        return rows.stream().allMatch(row -> {
            double sum = row.sum(values);
            return Math.max(row.lower - sum, sum - row.upper) <= VariableBounds.TOLERANCE * Math.max(1, Math.abs(sum));
        });
    }
}
