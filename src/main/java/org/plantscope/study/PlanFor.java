package org.plantscope.study;

import java.util.Locale;

/** What makes one plan the best across several futures. */
public enum PlanFor implements Choice {
    AVERAGE,
    WORST_CASE,
    LEAST_REGRET;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
