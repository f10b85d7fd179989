package org.plantscope.study;

/** How much each aspect counts in the goal miss. */
public record AspectWeights(double environmental, double financial, double social) {
    /** The weights when the planner gives none. */
    public static final AspectWeights ALL_ONE = new AspectWeights(1, 1, 1);

    /** The planner's three weights, scaled to add up to 1. */
    public static AspectWeights scaled(double environmental, double financial, double social) {
        double sum = environmental + financial + social;
        if (!(sum > 0)) {
            throw new IllegalArgumentException("At least one aspect weight must be above zero");
        }
        return new AspectWeights(environmental / sum, financial / sum, social / sum);
    }

    public double of(Aspect aspect) {
        return switch (aspect) {
            case ENVIRONMENTAL -> environmental;
            case FINANCIAL -> financial;
            case SOCIAL -> social;
        };
    }
}
