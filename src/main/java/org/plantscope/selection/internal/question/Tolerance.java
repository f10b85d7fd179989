package org.plantscope.selection.internal.question;

/** How close two numbers must be to count as equal. */
public final class Tolerance {
    /** Sums of the planner's own figures are off by no more than this share. */
    public static final double ARITHMETIC = 1e-11;

    /** Shares and quantities that come from the solver are off by no more than this share. */
    public static final double SOLVED = 1e-6;

    /** A total that follows the loads meets a threshold to within this share. */
    public static final double LOADS = 2e-7;

    /** A later stage may give up this much of a goal miss, or this share of one above 1. */
    private static final double GOAL_MISS = 1e-6;

    /** Below this share, a difference between solved quantities is rounding and is not shown. */
    public static final double NOISE = 1e-8;

    private Tolerance() {}

    /** The most goal miss, or result of a least goal, that still counts as equal to the least. */
    public static double allowedMiss(double least) {
        return least + GOAL_MISS * Math.max(1, Math.abs(least));
    }

    /** By how much the first solved quantity exceeds the second; zero if it does not, or only by rounding. */
    public static double excess(double value, double limit) {
        return value - limit > NOISE * Math.max(Math.abs(value), Math.abs(limit)) ? value - limit : 0;
    }
}
