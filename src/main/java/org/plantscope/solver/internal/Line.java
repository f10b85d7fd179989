package org.plantscope.solver.internal;

/** A row of a program: its sum lies between the two limits, either of which may be infinite. */
public final class Line {
    final int[] columns;
    final double[] coefficients;
    final double lower;
    final double upper;

    /** Whether a site stands for this row. */
    final boolean ofSite;

    public Line(int[] columns, double[] coefficients, double lower, double upper, boolean ofSite) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.ofSite = ofSite;
    }

    double sum(double[] values) {
        double sum = 0;
        for (int term = 0; term < columns.length; term++) {
            sum += coefficients[term] * values[columns[term]];
        }
        return sum;
    }
}
