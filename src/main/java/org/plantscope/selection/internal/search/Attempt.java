package org.plantscope.selection.internal.search;

import java.util.Optional;

/**
 * The end of one search.
 *
 * @param proven that the plan is the best, or that there is none
 * @param bound no plan has a lower objective
 */
public record Attempt(Optional<Found> found, boolean proven, double bound) {
    public boolean provesThereIsNoPlan() {
        return proven && found.isEmpty();
    }
}
