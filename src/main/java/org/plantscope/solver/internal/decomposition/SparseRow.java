package org.plantscope.solver.internal.decomposition;

import org.plantscope.solver.Condition;
import org.plantscope.solver.Expression;

/** A row of a program: its sum lies between the two limits, either of which may be infinite. */
public final class SparseRow {
    final int[] columns;
    final double[] coefficients;
    final double lower;
    final double upper;

    /** Whether a site stands for this row. */
    final boolean ofSite;

    public SparseRow(int[] columns, double[] coefficients, double lower, double upper, boolean ofSite) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.ofSite = ofSite;
    }

    /** This row's limit on a sum that leaves out a fixed part. A row is an equation or has one limit. */
    Condition on(Expression sum, double fixed) {
        if (lower == upper) {
            return sum.equalTo(lower - fixed);
        }
        return Double.isFinite(upper) ? sum.atMost(upper - fixed) : sum.atLeast(lower - fixed);
    }

    double sum(double[] values) {
        double sum = 0;
        for (int term = 0; term < columns.length; term++) {
            sum += coefficients[term] * values[columns[term]];
        }
        return sum;
    }
}
