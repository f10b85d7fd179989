package org.plantscope.selection;

/**
 * How far a plan may be from the best, at the stage where time ran out. Earlier stages are proven.
 *
 * @param stage in a planner's words, such as "goal miss" or "number of changes"
 * @param found the plan's figure
 * @param bound no plan does better than this
 */
public record Gap(String stage, double found, double bound) {
    /** The share of the plan's figure that a better plan might still save. */
    public double fraction() {
        return found > 0 ? Math.max(0, found - bound) / found : 0;
    }
}
