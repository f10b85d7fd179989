package org.plantscope.solver.internal.decomposition;

import java.util.BitSet;
import java.util.Optional;

/**
 * What is known about a program, or a part of one.
 *
 * @param bound no solution is better; infinite where it is proven that there is none
 * @param finished whether the best is proven so, or that there is none
 * @param held present for a linear optimum with prices
 */
public record SearchResult(Optional<FeasiblePoint> best, double bound, boolean finished, Optional<Held> held) {
    static final SearchResult NONE =
            new SearchResult(Optional.empty(), Double.POSITIVE_INFINITY, true, Optional.empty());
    static final SearchResult UNKNOWN =
            new SearchResult(Optional.empty(), Double.NEGATIVE_INFINITY, false, Optional.empty());

    /** The columns, and the inequalities, that every optimum holds where the best does. */
    public record Held(BitSet columns, BitSet rows) {}

    /** The bound on what is still to be searched. */
    double boundOnTheRest() {
        return finished ? Double.POSITIVE_INFINITY : bound;
    }
}
