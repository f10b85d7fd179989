package org.plantscope.workbook.internal.sheets.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.plantscope.study.Place;
import org.plantscope.study.Route;

/**
 * Makes routes from coordinates.
 *
 * @param rate the cost of a unit of waste for each road kilometre; without one no route is made
 * @param factor road kilometres for each kilometre of the great circle
 * @param longestHaul in road kilometres
 */
public record Roads(OptionalDouble rate, double factor, OptionalDouble longestHaul) {
    public static final double USUAL_FACTOR = 1.3;

    /** A little under the true figure, so that a band of latitudes never leaves out a plant within reach. */
    private static final double KM_A_DEGREE = 111;

    /** The two ends of a route. */
    record Pair(String source, String plant) {
        static Pair of(Route route) {
            return new Pair(route.source(), route.plant());
        }
    }

    OptionalDouble distance(Place from, Place to) {
        return from.location().isPresent() && to.location().isPresent()
                ? OptionalDouble.of(factor
                        * from.location().get().kilometresTo(to.location().get()))
                : OptionalDouble.empty();
    }

    /**
     * From every source to every plant on the same island and within the longest haul. A place without coordinates gets
     * none. Empty as soon as there are more than the most.
     */
    Optional<List<Route>> made(Map<String, Place> sources, Map<String, Place> plants, int most) {
        List<Route> routes = new ArrayList<>();
        if (rate.isEmpty()) {
            return Optional.of(routes);
        }
        Map<String, NavigableMap<Double, List<Map.Entry<String, Place>>>> byIsland = byIslandAndLatitude(plants);
        double band = longestHaul.orElse(Double.POSITIVE_INFINITY) / factor / KM_A_DEGREE;
        for (Map.Entry<String, Place> source : sources.entrySet()) {
            Place from = source.getValue();
            NavigableMap<Double, List<Map.Entry<String, Place>>> onItsIsland = byIsland.get(from.island());
            if (from.location().isEmpty() || onItsIsland == null) {
                continue;
            }
            double latitude = from.location().get().latitude();
            onItsIsland.subMap(latitude - band, true, latitude + band, true).values().stream()
                    .flatMap(List::stream)
                    .forEach(plant -> road(
                                    source.getKey(),
                                    plant.getKey(),
                                    distance(from, plant.getValue()).orElseThrow())
                            .ifPresent(routes::add));
            if (routes.size() > most) {
                return Optional.empty();
            }
        }
        return Optional.of(routes);
    }

    /** A listed route adds to those made, or replaces one. It takes its distance from the coordinates if it has none. */
    List<Route> joined(List<Route> made, List<Route> listed, Map<String, Place> sources, Map<String, Place> plants) {
        Map<Pair, Route> routes = new LinkedHashMap<>();
        made.forEach(route -> routes.put(Pair.of(route), route));
        for (Route route : listed) {
            OptionalDouble distance = route.distance().isPresent()
                    ? route.distance()
                    : distance(
                            sources.getOrDefault(route.source(), Place.UNKNOWN),
                            plants.getOrDefault(route.plant(), Place.UNKNOWN));
            routes.put(
                    Pair.of(route),
                    new Route(
                            route.source(),
                            route.plant(),
                            route.costPerUnit(),
                            route.fixedCost(),
                            route.min(),
                            route.max(),
                            distance));
        }
        return List.copyOf(routes.values());
    }

    private Optional<Route> road(String source, String plant, double km) {
        return km > longestHaul.orElse(Double.POSITIVE_INFINITY)
                ? Optional.empty()
                : Optional.of(new Route(
                        source, plant, rate.orElseThrow() * km, 0, 0, OptionalDouble.empty(), OptionalDouble.of(km)));
    }

    private static Map<String, NavigableMap<Double, List<Map.Entry<String, Place>>>> byIslandAndLatitude(
            Map<String, Place> plants) {
        Map<String, NavigableMap<Double, List<Map.Entry<String, Place>>>> byIsland = new HashMap<>();
        for (Map.Entry<String, Place> plant : plants.entrySet()) {
            plant.getValue()
                    .location()
                    .ifPresent(location -> byIsland.computeIfAbsent(
                                    plant.getValue().island(), island -> new TreeMap<>())
                            .computeIfAbsent(location.latitude(), latitude -> new ArrayList<>())
                            .add(plant));
        }
        return byIsland;
    }
}
