package org.plantscope.solver.internal.sites;

/** A solution of a program. */
public final class Point {
    public final double[] values;
    public final double objective;

    Point(Program program, double[] values) {
        this.values = values;
        objective = program.objective(values);
    }
}
