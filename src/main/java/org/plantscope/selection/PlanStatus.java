package org.plantscope.selection;

import org.plantscope.study.Choice;

/** What an answer to a scenario guarantees. */
public enum PlanStatus implements Choice {
    /** Proven best at every stage. */
    OPTIMAL("optimal"),
    /** Meets every rule, but time ran out before it was proven best. */
    BEST_FOUND("best found"),
    /** Time ran out first. A plan may or may not exist. */
    NO_PLAN_FOUND("no plan found"),
    /** Proven: no plan meets the rules. */
    IMPOSSIBLE("impossible");

    private final String label;

    PlanStatus(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
