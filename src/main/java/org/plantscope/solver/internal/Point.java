package org.plantscope.solver.internal;

import java.util.BitSet;

/** A solution of a program. */
public final class Point {
    public final double[] values;
    public final double objective;

    /** Of a linear optimum: the columns that every optimum holds at these values. Empty otherwise. */
    public final BitSet heldColumns = new BitSet();

    /** And the lines whose sum every optimum holds at its value here. */
    public final BitSet heldLines = new BitSet();

    /** Whether those two describe the optima of the whole program, and not just of a part. */
    public boolean isOptimumOfWhole;

    boolean priced;

    Point(Program program, double[] values) {
        this.values = values;
        objective = program.objective(values);
    }
}
