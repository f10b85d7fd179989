package org.plantscope.study;

/** Where a plant stands today, and whether a plan may change that. */
public enum Status implements Choice {
    OPERATING("operating"),
    KEEP_OPEN("keep open"),
    CLOSE("close"),
    CANDIDATE("candidate");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
