package org.plantscope.workbook.internal.sheets.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.study.Measure;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Place;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Route;
import org.plantscope.study.Source;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.InputTables;
import org.plantscope.workbook.internal.finding.StudyLimits;
import org.plantscope.workbook.internal.sheets.ListedPlants;
import org.plantscope.workbook.internal.sheets.RouteSheets;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/** Reads Sources, Routes and the places on Plants into a network. */
public final class NetworkReader {
    private static final String ALL_THE_WASTE = "All waste";

    private final SettingsSheet settings;
    private final ListedPlants fleet;
    private final Measure treated;
    private final Findings findings;
    private final InputTable sourceTable;
    private final InputTable routeTable;
    private final RouteSheets sheets;
    private final Roads roads;
    private final PlaceReader sites;
    private final List<PlaceRow> plantSites;

    public NetworkReader(
            InputTables tables,
            SettingsSheet settings,
            ListedPlants fleet,
            Measure treated,
            String currency,
            Findings findings) {
        this.settings = settings;
        this.fleet = fleet;
        this.treated = treated;
        this.findings = findings;
        sourceTable = tables.of(InputSheet.SOURCES);
        routeTable = tables.of(InputSheet.ROUTES);
        sheets = new RouteSheets(sourceTable, routeTable, Optional.of(treated), currency, fleet, findings);
        roads = new RoadSettings(settings, findings).roads(currency, treated.unit());
        routeTable
                .header(Column.DISTANCE)
                .ifPresent(header -> RoadSettings.requireKilometres(header, routeTable.unit(header), findings));
        Islands islands = new Islands(Stream.concat(
                fleet.plants().stream().map(plant -> fleet.rowOf(plant).at(Column.ISLAND)),
                sourceTable.rows().stream().map(row -> row.at(Column.SOURCE_ISLAND))));
        sites = new PlaceReader(islands, findings);
        plantSites = fleet.plants().stream()
                .map(plant -> sites.read(plant.name(), fleet.rowOf(plant), PlaceRow.Columns.OF_PLANTS))
                .toList();
    }

    public Network network(List<Outlet> outlets) {
        if (!sourceTable.rows().isEmpty()) {
            return fromListedSources(outlets);
        }
        UnlikelyCoordinates.check(plantSites, List.of(), findings);
        return roads.rate().isPresent() ? eachPlantIsASource(outlets) : allTheWasteIsOneSource(outlets);
    }

    public void questionSlips(Network network, List<Price> prices) {
        double turnover = fleet.plants().stream()
                .filter(Plant::exists)
                .flatMapToDouble(plant -> prices.stream()
                        .filter(price -> price.kind().isYearly())
                        .mapToDouble(price -> Math.abs(price.perUnit() * ListedPlants.figure(plant, price.measure()))))
                .sum();
        sheets.questionSlips(network.sourcePlaces(), network.plantPlaces(), roads.rate(), turnover / treatedToday());
    }

    /** A total of distances would be silently short if a route had none. */
    public void requireDistances(Network network, Entry use) {
        String needs = "uses Haulage distance, but ";
        if (network.origin() == Network.Origin.POOLED) {
            findings.error(
                    use,
                    needs + "the study has no routes. Enter a Haulage rate on Settings and coordinates on Plants, or"
                            + " fill in Sources and Routes.");
            return;
        }
        List<Route> unknown = network.routes().stream()
                .filter(route -> route.distance().isEmpty() && RouteCoverage.canCarry(route))
                .toList();
        if (!unknown.isEmpty()) {
            findings.error(
                    use,
                    needs + "the route from " + unknown.get(0).source() + " to "
                            + unknown.get(0).plant()
                            + (unknown.size() > 1 ? " and " + Words.exact(unknown.size() - 1) + " more have" : " has")
                            + " no distance. Fill in Distance on Routes, or give both ends a Latitude and a Longitude.");
        }
    }

    private Network fromListedSources(List<Outlet> outlets) {
        List<Source> sources = sheets.sources();
        List<PlaceRow> sourceSites = IntStream.range(0, sources.size())
                .mapToObj(i ->
                        sites.read(sources.get(i).name(), sourceTable.rows().get(i), PlaceRow.Columns.OF_SOURCES))
                .toList();
        UnlikelyCoordinates.check(plantSites, sourceSites, findings);
        if (roads.rate().isEmpty() && routeTable.rows().isEmpty() && !routeTable.isUnreadable()) {
            findings.error(
                    sourceTable.start(),
                    "starts a list of sources, but no route leads from them to a plant. Enter a Haulage rate on"
                            + " Settings to have routes made from coordinates, or list them on Routes.");
        }
        Network network = connected(Network.Origin.LISTED, sources, sourceSites, outlets);
        checkSupply(network.usualSupply());
        return network;
    }

    private Network eachPlantIsASource(List<Outlet> outlets) {
        List<Source> sources = todaysWaste();
        Set<String> names = sources.stream().map(Source::name).collect(Collectors.toSet());
        List<PlaceRow> sourceSites =
                plantSites.stream().filter(site -> names.contains(site.name())).toList();
        return connected(Network.Origin.PLANTS, sources, sourceSites, outlets);
    }

    private Network allTheWasteIsOneSource(List<Outlet> outlets) {
        if (!routeTable.rows().isEmpty() && !sourceTable.isUnreadable()) {
            findings.error(
                    routeTable.start(),
                    "starts a list of routes, but there are no sources. List each Source and its Supply on a sheet"
                            + " named Sources, or enter a Haulage rate on Settings to make each plant a source.");
        }
        plantSites.stream()
                .filter(site -> !site.place().island().isEmpty())
                .findFirst()
                .ifPresent(site -> findings.warning(
                        site.island(),
                        "names an island, but with no Haulage rate and no Sources, waste moves between all plants for"
                                + " free. Enter a Haulage rate on Settings to keep the island's waste apart."));
        List<Route> free = fleet.plants().stream()
                .map(plant -> new Route(ALL_THE_WASTE, plant.name(), 0, 0, 0, OptionalDouble.empty()))
                .toList();
        Source pool = new Source(ALL_THE_WASTE, treatedToday());
        return new Network(Network.Origin.POOLED, List.of(pool), free, outlets, places(plantSites), Map.of());
    }

    private Network connected(
            Network.Origin origin, List<Source> sources, List<PlaceRow> sourceSites, List<Outlet> outlets) {
        Map<String, Place> from = places(sourceSites);
        Map<String, Place> to = places(plantSites);
        List<Route> listed = sheets.routes(sources);
        RouteCoverage reach = new RouteCoverage(sourceSites, plantSites, roads, findings);
        reach.checkPlaces(listed);
        Optional<List<Route>> made = roads.made(from, to, StudyLimits.MADE_ROUTES);
        if (made.isEmpty()) {
            refuseSoManyRoutes();
        }
        Network network =
                new Network(origin, sources, roads.joined(made.orElse(List.of()), listed, from, to), outlets, to, from);
        // A place that could not be read has no routes, which needs no second message.
        if (!findings.hasErrors()) {
            reach.checkSources(network);
            reach.warnOfPlantsWithoutRoutes(network);
        }
        return network;
    }

    private void refuseSoManyRoutes() {
        boolean limited = roads.longestHaul().isPresent();
        settings.value(limited ? Setting.LONGEST_HAUL : Setting.HAULAGE_RATE)
                .ifPresent(cell -> findings.error(
                        cell,
                        "would make more than the limit of " + Words.count(StudyLimits.MADE_ROUTES, "route") + ". "
                                + (limited ? "Shorten the Longest haul" : "Enter a Longest haul, in kilometres")
                                + ", join small sources, or plan one region at a time."));
    }

    private void checkSupply(double supply) {
        Entry header = sourceTable.header(Column.SUPPLY).orElse(sourceTable.start());
        double today = treatedToday();
        if (supply == 0) {
            findings.error(header, "heads a list with no waste in it. Enter what each source must have treated.");
        } else if (today > 0 && Math.abs(Math.log10(supply / today)) > 2) {
            findings.warning(
                    header,
                    "adds up to " + Words.number(supply) + ", while the plants treat "
                            + Words.withUnit(Words.number(today), treated) + " today. Check that both are in the same"
                            + " unit, and for the same span of time.");
        }
    }

    private List<Source> todaysWaste() {
        return fleet.plants().stream()
                .filter(Plant::exists)
                .map(plant -> new Source(plant.name(), ListedPlants.figure(plant, treated)))
                .toList();
    }

    private double treatedToday() {
        return todaysWaste().stream().mapToDouble(Source::supply).sorted().sum();
    }

    private static Map<String, Place> places(List<PlaceRow> sites) {
        Map<String, Place> places = new LinkedHashMap<>();
        sites.stream()
                .filter(site -> !site.place().equals(Place.UNKNOWN))
                .forEach(site -> places.put(site.name(), site.place()));
        return places;
    }
}
