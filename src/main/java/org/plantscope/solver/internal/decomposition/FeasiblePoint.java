package org.plantscope.solver.internal.decomposition;

/** A solution of a program. */
public final class FeasiblePoint {
    public final double[] values;
    public final double objective;

    FeasiblePoint(SparseProgram program, double[] values) {
        this.values = values;
        objective = program.objective(values);
    }
}
