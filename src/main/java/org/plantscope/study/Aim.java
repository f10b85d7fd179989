package org.plantscope.study;

/** The side of a number on which a result should lie. */
public enum Aim implements Choice {
    AT_MOST("at most"),
    AT_LEAST("at least"),
    EXACTLY("exactly");

    private final String label;

    Aim(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** How far the result lies on the wrong side of the target; zero when it does not. */
    public double miss(double result, double target) {
        return switch (this) {
            case AT_MOST -> Math.max(0, result - target);
            case AT_LEAST -> Math.max(0, target - result);
            case EXACTLY -> Math.abs(result - target);
        };
    }
}
