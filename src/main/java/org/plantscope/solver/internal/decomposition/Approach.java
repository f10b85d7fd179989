package org.plantscope.solver.internal.decomposition;

/** How a program was searched. In the first two, the proof is the solver's own; in the rest it can rest on our bounds. */
public enum Approach {
    /** So little was left to decide that it went to a solver as it was. */
    SMALL,
    /** SCIP alone, because the flows cost nothing or there was an {@link Obstacle}. */
    WHOLE,
    /** The first Lagrangian bound was enough. */
    ROOT_BOUND,
    REGIONS,
    BENDERS,
    BRANCH_AND_BOUND,
    /** SCIP, with only the likely inflows tied to their sites. */
    LIKELY_INFLOWS
}
