package org.plantscope.solver;

/** What a solve established. */
public enum Outcome {
    /** The values are proven best. */
    OPTIMAL,
    /** The values meet every condition, but time ran out before they were proven best. */
    FEASIBLE,
    /** Proven: no values meet the conditions. */
    INFEASIBLE,
    /** Proven: the objective falls without end. */
    UNBOUNDED,
    /** Time ran out with nothing established. */
    UNKNOWN;

    public boolean hasValues() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
