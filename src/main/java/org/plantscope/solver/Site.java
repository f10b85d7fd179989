package org.plantscope.solver;

import java.util.List;

/**
 * A place that takes in flows while it runs in one of its modes, and none otherwise. Models made of sites are solved far
 * faster than the same rows written one by one. For that, every variable here must range from 0 to at most 1 and belong
 * to one site only, and every inflow must be in one {@linkplain Model#requireSupply supply}. Any other model is solved whole.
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

    /** Without this, the site means no more than its rows say. */
    boolean isMadeOfShares() {
        return modes.stream().allMatch(mode -> mode.runs.binary && isShare(mode.load) && mode.capacity > 0)
                && inflows.stream().allMatch(inflow -> isShare(inflow.share) && inflow.most > 0);
    }

    private static boolean isShare(Variable variable) {
        return !variable.binary && variable.lower == 0 && variable.upper <= 1;
    }

    Expression isRunning() {
        return Expression.sum(modes, Mode::runs);
    }
}
