package org.plantscope.solver;

import java.util.List;

/**
 * A place that takes in flows while it runs in one of its modes, and none otherwise. Models made of sites are solved far
 * faster than the same rows written one by one. Every variable here lies between 0 and 1, and belongs to one site only.
 */
public record Site(List<Mode> modes, List<Inflow> inflows) {
    public Site {
        modes = List.copyOf(modes);
        inflows = List.copyOf(inflows);
    }

    /**
     * One way of running.
     *
     * @param runs yes or no
     * @param load as a share of the capacity
     * @param least in the unit of the capacity
     */
    public record Mode(Variable runs, Variable load, double least, double capacity) {}

    /** A flow, as a share of the most that it can be. */
    public record Inflow(Variable share, double most) {}

    Expression isRunning() {
        return Expression.sum(modes, Mode::runs);
    }
}
