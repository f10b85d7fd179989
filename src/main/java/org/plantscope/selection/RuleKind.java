package org.plantscope.selection;

/** The kinds of hard rule that a planner can set, and so can change. */
public enum RuleKind {
    MIN_PLANTS,
    MAX_PLANTS,
    THRESHOLD,
    KEEP_OPEN,
    CLOSE,
    REFERENCE_PLANT,
    WASTE_DEMAND,
    SUPPLY,
    ROUTE_LIMITS,
    /** All of it has to reach a plant or an outlet. Its edit adds an outlet with that much room. */
    WASTE_TO_TREAT,
    MINIMUM_LOAD,
    /** An outlet's Most. */
    OUTLET_LIMIT,
    /** A commitment's Not before. Its edit gives the latest year that works, or clears it. */
    NOT_BEFORE,
    /** A commitment's By. Its edit gives the earliest year that works, or clears it. */
    BY,
    /** A scenario's Other changes, when it is no. */
    OTHER_CHANGES
}
