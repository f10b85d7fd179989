package org.plantscope.study;

/** A second opinion that a study can ask for under More scores. */
public enum ExtraScore implements Choice {
    RADIAL("radial"),
    SUPER_EFFICIENCY("super-efficiency"),
    SLACKS_BASED("slacks-based"),
    CROSS_EFFICIENCY("cross-efficiency"),
    BOOTSTRAP("bootstrap");

    private final String label;

    ExtraScore(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
