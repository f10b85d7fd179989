package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.plantscope.solver.Condition;
import org.plantscope.solver.Expression;

/** A row of a program: its sum lies between the two limits, either of which may be infinite. */
public final class SparseRow {
    /** A site's rows are kept when the others are priced. */
    public enum Kind {
        SITE,
        SUPPLY,
        OTHER
    }

    final int[] columns;
    final double[] coefficients;
    final double lower;
    final double upper;

    final Kind kind;

    public SparseRow(int[] columns, double[] coefficients, double lower, double upper, Kind kind) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
        this.kind = kind;
    }

    /** This row's limit on a sum that leaves out a fixed part. A row is an equation or has one limit. */
    Condition on(Expression sum, double fixed) {
        if (lower == upper) {
            return sum.equalTo(lower - fixed);
        }
        return Double.isFinite(upper) ? sum.atMost(upper - fixed) : sum.atLeast(lower - fixed);
    }

    /** The limit that a price of this sign is paid on; 0 for no price, since either limit may be infinite. */
    double limitAt(double price) {
        return price == 0 ? 0 : price > 0 ? lower : upper;
    }

    /** Whether a sum is within the limits, to the solvers' tolerance. */
    boolean allows(double sum) {
        return Math.max(lower - sum, sum - upper) <= VariableBounds.TOLERANCE * Math.max(1, Math.abs(sum));
    }

    SparseRow renumbered(IntUnaryOperator number) {
        return new SparseRow(Arrays.stream(columns).map(number).toArray(), coefficients, lower, upper, kind);
    }

    double sum(double[] values) {
        double sum = 0;
        for (int term = 0; term < columns.length; term++) {
            sum += coefficients[term] * values[columns[term]];
        }
        return sum;
    }
}
