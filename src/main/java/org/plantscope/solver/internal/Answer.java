package org.plantscope.solver.internal;

import java.util.Optional;

/**
 * What is known about a program, or a part of one.
 *
 * @param bound no solution is better; infinite where it is proven that there is none
 * @param finished whether the best is proven so, or that there is none
 */
public record Answer(Optional<Point> best, double bound, boolean finished) {
    static final Answer NONE = new Answer(Optional.empty(), Double.POSITIVE_INFINITY, true);
}
