package org.plantscope.study;

/** The side of a number on which a result should lie, or the way in which it should go as far as it can. */
public enum Aim implements Choice {
    AT_MOST("at most"),
    AT_LEAST("at least"),
    EXACTLY("exactly"),
    LEAST("least"),
    MOST("most");

    private final String label;

    Aim(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** A goal without one is never missed, and has its priority to itself. */
    public boolean hasTarget() {
        return this != LEAST && this != MOST;
    }

    /** How far the result lies on the wrong side of the target; zero when it does not. */
    public double miss(double result, double target) {
        return switch (this) {
            case AT_MOST -> Math.max(0, result - target);
            case AT_LEAST -> Math.max(0, target - result);
            case EXACTLY -> Math.abs(result - target);
            case LEAST, MOST -> 0;
        };
    }
}
