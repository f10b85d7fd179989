package org.plantscope.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How waste reaches the plants: at most one route for each pair of source and plant. Demand and budget are never
 * negative. Without a shortfall penalty, every open plant must get its whole demand.
 */
public record Transport(
        List<Source> sources,
        List<Route> routes,
        Measure demand,
        Optional<Measure> budget,
        OptionalDouble shortfallPenalty) {
    public Transport {
        sources = List.copyOf(sources);
        routes = List.copyOf(routes);
    }
}
