package org.plantscope.study;

/** Hears how far a run has come. It is called from several threads, and often. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, fraction) -> {};

    /**
     * Reports the work done so far.
     *
     * @param step in a planner's words, such as "Scoring plants"
     * @param fraction from 0 to 1
     */
    void report(String step, double fraction);

    /** The stretch of this progress between two fractions, as a whole of its own. */
    default Progress part(double from, double to) {
        return (step, fraction) -> report(step, from + (to - from) * fraction);
    }
}
