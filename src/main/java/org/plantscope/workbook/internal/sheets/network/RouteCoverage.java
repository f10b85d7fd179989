package org.plantscope.workbook.internal.sheets.network;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.study.Network;
import org.plantscope.study.Route;
import org.plantscope.study.Words;
import org.plantscope.workbook.table.Findings;

/** Checks that every source can send its waste somewhere, and that every plant can get some. */
final class RouteCoverage {
    private static final int PLACES_NAMED = 8;

    private final List<PlaceRow> sources;
    private final List<PlaceRow> plants;
    private final Roads roads;
    private final Findings findings;

    RouteCoverage(List<PlaceRow> sources, List<PlaceRow> plants, Roads roads, Findings findings) {
        this.sources = sources;
        this.plants = plants;
        this.roads = roads;
        this.findings = findings;
    }

    /** A Max of 0 is how a planner bars a route that would be made. */
    static boolean canCarry(Route route) {
        return route.max().orElse(1) > 0;
    }

    /** What a Haulage rate needs in order to make routes. */
    void checkPlaces(List<Route> listed) {
        if (roads.rate().isEmpty()) {
            return;
        }
        Map<String, Set<String>> bySource = ends(listed, Route::source, Route::plant);
        Map<String, Set<String>> byPlant = ends(listed, Route::plant, Route::source);
        Islands.requireNames(plants, findings);
        requireCoordinates(plants, sources, byPlant);
        if (sources.stream().anyMatch(source -> source.columns().equals(PlaceRow.Columns.OF_SOURCES))) {
            Islands.requireNames(sources, findings);
            requireCoordinates(sources, plants, bySource);
        }
        Islands.warnOfUnmatched(sources, plants, bySource.keySet(), findings);
        Islands.warnOfUnmatched(plants, sources, byPlant.keySet(), findings);
    }

    void checkSources(Network network) {
        Set<String> served = reached(network, Route::source);
        network.sources().stream().filter(source -> source.supply() == 0).forEach(source -> served.add(source.name()));
        List<PlaceRow> cutOff =
                sources.stream().filter(site -> !served.contains(site.name())).toList();
        if (network.outlets().stream().noneMatch(outlet -> outlet.most().orElse(1) > 0)) {
            cutOff.forEach(site -> findings.reject(
                    site.nameCell(),
                    "No route leads from it to a plant, and no outlet has room, so its waste can go nowhere. "
                            + remedy(site, plants) + ". Or give it a landfill or export, on Outlets."));
        } else if (!cutOff.isEmpty()) {
            findings.warning(
                    cutOff.get(0).nameCell(),
                    "has no route to a plant, so all the waste of " + names(cutOff) + " must go to outlets. If that is"
                            + " not meant: " + remedy(cutOff.get(0), plants) + ".");
        }
    }

    void warnOfPlantsWithoutRoutes(Network network) {
        Set<String> served = reached(network, Route::plant);
        List<PlaceRow> cutOff =
                plants.stream().filter(site -> !served.contains(site.name())).toList();
        if (!cutOff.isEmpty()) {
            findings.warning(
                    cutOff.get(0).nameCell(),
                    "has no route from a source, so no waste can get to " + names(cutOff) + ". If that is not meant: "
                            + remedy(cutOff.get(0), sources) + ".");
        }
    }

    /** A place can do without them only if Routes lists every route that would be made for it. */
    private void requireCoordinates(List<PlaceRow> sites, List<PlaceRow> otherSide, Map<String, Set<String>> listed) {
        Map<String, Set<String>> byIsland = otherSide.stream()
                .collect(Collectors.groupingBy(
                        other -> other.place().island(), Collectors.mapping(PlaceRow::name, Collectors.toSet())));
        List<PlaceRow> lacking = sites.stream()
                .filter(PlaceRow::isBlank)
                .filter(site -> !listed.getOrDefault(site.name(), Set.of())
                        .containsAll(byIsland.getOrDefault(site.place().island(), Set.of())))
                .toList();
        if (!lacking.isEmpty() && sites.stream().allMatch(PlaceRow::isBlank)) {
            findings.error(
                    lacking.get(0).row().table().start(),
                    "starts a list with no coordinates, and the Haulage rate needs them to make routes. Give each "
                            + lacking.get(0).columns().noun() + " a Latitude and a Longitude, in columns with those"
                            + " headers, or clear the Haulage rate.");
            return;
        }
        lacking.forEach(site -> findings.reject(
                site.latitude(),
                "The Haulage rate makes routes from coordinates, so enter the Latitude and Longitude of " + site.name()
                        + ". If it should use only the rows of Routes, give it an Island of its own."));
    }

    private String remedy(PlaceRow site, List<PlaceRow> otherSide) {
        Optional<PlaceRow> nearest = otherSide.stream()
                .filter(other -> roads.rate().isPresent() && roads.longestHaul().isPresent())
                .filter(other -> other.place().island().equals(site.place().island()))
                .filter(other -> roads.distance(site.place(), other.place()).isPresent())
                .min(Comparator.comparingDouble((PlaceRow other) -> km(site, other))
                        .thenComparing(PlaceRow::name))
                .filter(other -> km(site, other) > roads.longestHaul().orElseThrow());
        return nearest.map(other -> "Raise the Longest haul to " + Words.exact(Math.ceil(km(site, other)))
                        + " km, which reaches " + other.name() + ", or add a route on Routes")
                .orElse(
                        site.place().island().isEmpty()
                                ? "Add a route on Routes"
                                : "Add a ferry on Routes, or correct its Island");
    }

    private double km(PlaceRow one, PlaceRow other) {
        return roads.distance(one.place(), other.place()).orElseThrow();
    }

    private static Set<String> reached(Network network, Function<Route, String> end) {
        return network.routes().stream()
                .filter(RouteCoverage::canCarry)
                .map(end)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Map<String, Set<String>> ends(
            List<Route> routes, Function<Route, String> one, Function<Route, String> other) {
        return routes.stream().collect(Collectors.groupingBy(one, Collectors.mapping(other, Collectors.toSet())));
    }

    private static String names(List<PlaceRow> sites) {
        return Words.list(sites.stream().map(PlaceRow::name).toList(), PLACES_NAMED);
    }
}
