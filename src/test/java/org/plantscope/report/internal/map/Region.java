package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.document.Part;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Flows;
import org.plantscope.study.Location;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Place;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;
import org.plantscope.testing.StudyBuilder;

/** A made-up plan with just what a map reads. Each source sends all its waste to the nearest open plant. */
final class Region {
    private static final Measure WASTE = new Measure("Waste", Role.INPUT, "t");

    private final StudyBuilder plants = new StudyBuilder().measures(Role.INPUT, "Waste");
    private final Map<String, Place> plantPlaces = new HashMap<>();
    private final Map<String, Place> sourcePlaces = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<Treatment.Load> loads = new ArrayList<>();
    private final List<String> paused = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Double> toOutlets = new HashMap<>();
    private Network.Origin origin = Network.Origin.LISTED;
    private OptionalInt changesIn = OptionalInt.empty();

    /** Call it first. The study ends five years later. */
    Region changingIn(int year) {
        changesIn = OptionalInt.of(year);
        return this;
    }

    Region from(Network.Origin newOrigin) {
        origin = newOrigin;
        return this;
    }

    Region plant(String name, Symbol end, double waste, double latitude, double longitude) {
        return plant(name, end, waste, new Location(latitude, longitude));
    }

    Region plant(String name, Symbol end, double waste, @Nullable Location location) {
        plants.plant(name, end == Symbol.BUILT || end == Symbol.NOT_BUILT ? Status.CANDIDATE : Status.OPERATING, waste);
        plantPlaces.put(name, new Place(Optional.ofNullable(location), ""));
        Optional<Upgrade> upgrade = Optional.of(new Upgrade("Filter", name, 1, OptionalInt.empty(), false, Map.of()))
                .filter(any -> end == Symbol.UPGRADED || end == Symbol.PAUSED);
        if (end.isSized()) {
            loads.add(new Treatment.Load(name, waste, waste, 0, upgrade, Map.of()));
        } else if (end == Symbol.PAUSED) {
            paused.add(name);
        }
        if (end.isChange()) {
            Step.Kind kind = switch (end) {
                case BUILT -> Step.Kind.BUILD;
                case CLOSED -> Step.Kind.CLOSE;
                case ENDED -> Step.Kind.END_OF_LIFE;
                default -> Step.Kind.UPGRADE;
            };
            steps.add(new Step(name, kind, changesIn, upgrade));
        }
        return this;
    }

    Region source(String name, double supply, @Nullable Location location) {
        sources.add(new Source(name, supply));
        sourcePlaces.put(name, new Place(Optional.ofNullable(location), ""));
        return this;
    }

    Region landfilled(String name, double supply, @Nullable Location location) {
        toOutlets.put(name, supply);
        return source(name, supply, location);
    }

    Optional<DrawnMap> map() {
        Outlet landfill = new Outlet("Landfill", OptionalDouble.empty(), 0, Map.of());
        Network network = new Network(origin, sources, List.of(), List.of(landfill), plantPlaces, sourcePlaces);
        Study study = plants.build()
                .withFlows(new Flows(WASTE, WASTE, 0, Set.of(), network, Money.DEFAULTS, List.of(), Map.of()));
        List<Shipment> shipments = sources.stream()
                .filter(source -> !toOutlets.containsKey(source.name()))
                .flatMap(source -> shipment(network, source).stream())
                .toList();
        List<Treatment.Disposal> outlets = List.of(new Treatment.Disposal(
                landfill, toOutlets.values().stream().mapToDouble(sent -> sent).sum()));
        Treatment treatment =
                new Treatment(0, loads, paused, shipments, toOutlets, outlets, Map.of(), Map.of(), List.of());
        List<PlanYear> years = changesIn.stream()
                .flatMap(year -> IntStream.of(year, year + 5))
                .mapToObj(
                        year -> new PlanYear(new Year(year, 1, study.scenarios().get(0)), plan(treatment, List.of())))
                .toList();
        return PlanMap.part(study, plan(treatment, years), Math.max(0, years.size() - 1))
                .map(Part.OfMap::atFullSize);
    }

    private Plan plan(Treatment treatment, List<PlanYear> years) {
        Set<String> open = loads.stream().map(Treatment.Load::plant).collect(Collectors.toSet());
        return new Plan(
                open, List.of(), List.of(), List.of(), Optional.empty(), 0, 0, Optional.of(treatment), steps, years);
    }

    private Optional<Shipment> shipment(Network network, Source source) {
        Location from = MapPlaces.ofSource(network, source.name()).orElse(new Location(0, 0));
        return loads.stream()
                .map(Treatment.Load::plant)
                .min(Comparator.comparingDouble(plant -> network.placeOfPlant(plant)
                        .location()
                        .map(from::kilometresTo)
                        .orElse(Double.MAX_VALUE)))
                .map(plant -> new Shipment(
                        new Route(source.name(), plant, 0, 0, 0, OptionalDouble.empty()), source.supply()));
    }
}
