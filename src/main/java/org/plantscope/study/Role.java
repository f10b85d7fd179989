package org.plantscope.study;

/** The part a measure plays in the scores. */
public enum Role implements Choice {
    INPUT("input"),
    GOOD_OUTPUT("good output"),
    EMISSION("emission"),
    /** Not scored, but open to goals, thresholds and transport. The only role whose values may be negative. */
    OTHER("other");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
