package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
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

    public SparseProgram(
            double[] cost, double constant, boolean[] binary, List<SparseRow> rows, List<SiteColumns> sites) {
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
                .filter(row -> rows.get(row).kind != SparseRow.Kind.SITE)
                .toArray();
    }

    /** Some of the columns, at other costs, with rows and sites that use no others. */
    SparseProgram part(int[] columns, double[] costs, int[] someRows, int[] someSites) {
        int[] renumbered = new int[width()];
        Arrays.fill(renumbered, -1);
        boolean[] isBinary = new boolean[columns.length];
        for (int column = 0; column < columns.length; column++) {
            renumbered[columns[column]] = column;
            isBinary[column] = binary[columns[column]];
        }
        IntUnaryOperator number = column -> {
            if (renumbered[column] < 0) {
                throw new IllegalArgumentException("The part lacks column " + column);
            }
            return renumbered[column];
        };
        return new SparseProgram(
                costs,
                0,
                isBinary,
                Arrays.stream(someRows)
                        .mapToObj(row -> rows.get(row).renumbered(number))
                        .toList(),
                Arrays.stream(someSites)
                        .mapToObj(site -> new SiteColumns(sites.get(site), number))
                        .toList());
    }

    int width() {
        return cost.length;
    }

    IntStream columns() {
        return IntStream.range(0, width());
    }

    /** The columns that are not yes-or-no. */
    IntStream flows() {
        return columns().filter(column -> !binary[column]);
    }

    IntStream inflows() {
        return sites.stream().flatMapToInt(site -> Arrays.stream(site.inflows));
    }

    IntStream suppliesOf(int column) {
        return Arrays.stream(rowsOf[column]).filter(row -> rows.get(row).kind == SparseRow.Kind.SUPPLY);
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
        return rows.stream().allMatch(row -> row.allows(row.sum(values)));
    }
}
