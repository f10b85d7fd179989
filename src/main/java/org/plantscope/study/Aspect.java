package org.plantscope.study;

import java.util.Locale;

/** The kind of concern that a goal belongs to. */
public enum Aspect implements Choice {
    ENVIRONMENTAL,
    FINANCIAL,
    SOCIAL;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
