package org.plantscope.study;

import java.util.List;
import java.util.Map;

/**
 * Where the waste arises and where it can go. There is at most one route for each pair of source and plant.
 *
 * @param sources each with its usual supply, all of which must be treated
 * @param routes those made from coordinates and those listed, together
 * @param plantPlaces by plant name; may leave plants out
 * @param sourcePlaces by source name; may leave sources out
 */
public record Network(
        Origin origin,
        List<Source> sources,
        List<Route> routes,
        List<Outlet> outlets,
        Map<String, Place> plantPlaces,
        Map<String, Place> sourcePlaces) {
    /** Where the list of sources comes from. */
    public enum Origin {
        /** The Sources sheet. */
        LISTED,
        /** Each existing plant is a source of what it treats today, under its own name. */
        PLANTS,
        /** One source of all that the existing plants treat today, with a free route to every plant. */
        POOLED
    }

    public Network {
        sources = List.copyOf(sources);
        routes = List.copyOf(routes);
        outlets = List.copyOf(outlets);
        plantPlaces = Map.copyOf(plantPlaces);
        sourcePlaces = Map.copyOf(sourcePlaces);
    }

    public Place placeOfPlant(String name) {
        return plantPlaces.getOrDefault(name, Place.UNKNOWN);
    }

    public Place placeOfSource(String name) {
        return sourcePlaces.getOrDefault(name, Place.UNKNOWN);
    }

    public double usualSupply() {
        return sources.stream().mapToDouble(Source::supply).sorted().sum();
    }

    public Network withSources(List<Source> newSources) {
        return new Network(origin, newSources, routes, outlets, plantPlaces, sourcePlaces);
    }

    public Network withRoutes(List<Route> newRoutes) {
        return new Network(origin, sources, newRoutes, outlets, plantPlaces, sourcePlaces);
    }

    public Network withOutlets(List<Outlet> newOutlets) {
        return new Network(origin, sources, routes, newOutlets, plantPlaces, sourcePlaces);
    }
}
