package org.plantscope.solver.internal.decomposition;

/**
 * How hard SCIP should try. It is counted in nodes rather than time, so that the result is the same on any machine.
 *
 * @param gap it may stop once the best is within this share of the bound
 */
public record Effort(Kind kind, long nodes, double gap) {
    /** As for a whole model. */
    public static final Effort PROOF = new Effort(Kind.UNKNOWN, Long.MAX_VALUE, 0);

    /** For a good solution of a small part. */
    static final Effort GLANCE = new Effort(Kind.FLOWS, 100, 1e-4);

    /** What the model is like, and so what works on it. */
    public enum Kind {
        UNKNOWN,
        /** Sites and their inflows, which need cutting planes and heuristics from the start. */
        FLOWS,
        /** Yes-or-no columns in a few knapsacks, where nodes are cheap and the bound is the hard part. */
        CHOICES
    }

    static Effort within(double gap, Kind kind) {
        return new Effort(kind, Long.MAX_VALUE, gap);
    }
}
