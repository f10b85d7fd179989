package org.plantscope.solver.internal.decomposition;

/**
 * The sizes at which one way of searching gives way to the next. They change the speed, and never the optimum.
 *
 * @param small up to so many free columns, SCIP is quickest on its own
 * @param wide beyond so many, a node of SCIP costs more than its cutting planes are worth
 * @param manySites beyond so many in one year, branching cannot close a gap that is spread over all of them
 */
public record SearchSizes(int small, int wide, int manySites) {
    public static final SearchSizes MEASURED = new SearchSizes(4000, 12_000, 150);
}
