package org.plantscope.study;

import java.util.Locale;

/** Whether a plant is compared with plants of any size, scaled, or only with blends of its own size. */
public enum ReturnsToScale implements Choice {
    CONSTANT,
    VARIABLE;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
