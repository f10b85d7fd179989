package org.plantscope.selection.internal.search;

import java.util.Optional;
import org.plantscope.solver.Solution;

/**
 * The end of one search.
 *
 * @param proven that the plan is the best, or that there is none
 * @param bound no plan has a lower objective
 * @param last the solver's last word
 */
public record Attempt(Optional<Found> found, boolean proven, double bound, Solution last) {
    public boolean provesThereIsNoPlan() {
        return proven && found.isEmpty();
    }
}
