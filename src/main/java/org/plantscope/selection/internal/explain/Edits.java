package org.plantscope.selection.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Reference;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;
import org.plantscope.study.Year;

/** Makes a remedy's edits as the planner would, so that a remedy can be tried before it is offered. */
public final class Edits {
    /** Any penalty lifts the hard demand; its size only weighs one plan against another. */
    private static final double SOME_PENALTY = 1;

    private Edits() {}

    /** The study with this one scenario, edited. */
    public static Study apply(Study study, Scenario scenario, List<Remedy.Edit> edits) {
        Study edited = study.withScenarios(List.of(scenario));
        for (Remedy.Edit edit : edits) {
            Settings settings = edited.settings();
            edited = new Study(
                    edited.measures(),
                    plants(edited, edit),
                    List.of(inItsYears(edited.scenarios().get(0), edit)),
                    edited.transport().map(transport -> transport(transport, edit)),
                    edited.history(),
                    edit.kind() == RuleKind.REFERENCE_PLANT ? settings.withReference(Reference.NONE) : settings,
                    edited.flows().map(flows -> flows(flows, edit)));
        }
        return edited;
    }

    private static Scenario inItsYears(Scenario scenario, Remedy.Edit edit) {
        return terms(scenario, edit)
                .withYears(scenario.years().stream()
                        .map(year -> edit.years().isEmpty() || edit.years().contains(year.first())
                                ? new Year(year.first(), year.length(), terms(year.terms(), edit))
                                : year)
                        .toList());
    }

    private static Scenario terms(Scenario scenario, Remedy.Edit edit) {
        RuleKind kind = edit.kind();
        return scenario.withPlantCount(
                        kind == RuleKind.MIN_PLANTS ? (int) edit.value().orElseThrow() : scenario.minPlants(),
                        kind == RuleKind.MAX_PLANTS
                                ? OptionalInt.of((int) edit.value().orElseThrow())
                                : scenario.maxPlants())
                .withLists(
                        scenario.keepOpen().stream()
                                .filter(plant -> !is(edit, RuleKind.KEEP_OPEN, plant))
                                .collect(Collectors.toSet()),
                        scenario.close().stream()
                                .filter(plant -> !is(edit, RuleKind.CLOSE, plant))
                                .collect(Collectors.toSet()))
                .withThresholds(thresholds(scenario, edit));
    }

    /** A threshold that has to go takes its either-or group with it, since the rest would be stricter without it. */
    static List<Threshold> takenOut(Scenario scenario, Remedy.Edit edit) {
        return scenario.thresholds().stream()
                .filter(named -> is(edit, RuleKind.THRESHOLD, named.name())
                        && edit.value().isEmpty())
                .flatMap(named -> scenario.thresholds().stream()
                        .filter(other -> other.equals(named)
                                || (named.group().isPresent() && named.group().equals(other.group()))))
                .toList();
    }

    private static List<Threshold> thresholds(Scenario scenario, Remedy.Edit edit) {
        List<Threshold> gone = takenOut(scenario, edit);
        return scenario.thresholds().stream()
                .filter(threshold -> !gone.contains(threshold))
                .map(threshold -> is(edit, RuleKind.THRESHOLD, threshold.name())
                        ? threshold.withValue(edit.value().orElseThrow())
                        : threshold)
                .toList();
    }

    private static List<Plant> plants(Study study, Remedy.Edit edit) {
        return study.plants().stream()
                .map(plant -> {
                    if (is(edit, RuleKind.WASTE_DEMAND, plant.name())) {
                        return plant.with(
                                study.transport().orElseThrow().demand(),
                                edit.value().orElseThrow());
                    }
                    boolean released =
                            (plant.status() == Status.KEEP_OPEN && is(edit, RuleKind.KEEP_OPEN, plant.name()))
                                    || (plant.status() == Status.CLOSE && is(edit, RuleKind.CLOSE, plant.name()));
                    return released ? new Plant(plant.name(), Status.OPERATING, plant.values()) : plant;
                })
                .toList();
    }

    private static Transport transport(Transport transport, Remedy.Edit edit) {
        return new Transport(
                transport.sources().stream()
                        .map(source -> is(edit, RuleKind.SUPPLY, source.name())
                                ? new Source(source.name(), edit.value().orElseThrow())
                                : source)
                        .toList(),
                routes(transport.routes(), edit),
                transport.demand(),
                transport.budget(),
                is(edit, RuleKind.WASTE_DEMAND, "") ? OptionalDouble.of(SOME_PENALTY) : transport.shortfallPenalty());
    }

    private static Flows flows(Flows flows, Remedy.Edit edit) {
        Network network = flows.network();
        List<Outlet> outlets = new ArrayList<>(network.outlets());
        outlets.replaceAll(outlet -> is(edit, RuleKind.OUTLET_LIMIT, outlet.name())
                ? new Outlet(outlet.name(), edit.value(), outlet.costPerUnit(), outlet.perUnit())
                : outlet);
        if (edit.kind() == RuleKind.WASTE_TO_TREAT) {
            // No outlet of the planner's can have an empty name.
            outlets.add(new Outlet("", edit.value(), 0, Map.of()));
        }
        return flows.withMinimumLoad(
                        edit.kind() == RuleKind.MINIMUM_LOAD ? edit.value().orElseThrow() : flows.minimumLoad())
                .withNetwork(network.withOutlets(outlets).withRoutes(routes(network.routes(), edit)));
    }

    private static List<Route> routes(List<Route> routes, Remedy.Edit edit) {
        return routes.stream()
                .map(route -> is(edit, RuleKind.ROUTE_LIMITS, route.plant())
                        ? new Route(
                                route.source(),
                                route.plant(),
                                route.costPerUnit(),
                                route.fixedCost(),
                                0,
                                OptionalDouble.empty(),
                                route.distance())
                        : route)
                .toList();
    }

    private static boolean is(Remedy.Edit edit, RuleKind kind, String subject) {
        return edit.kind() == kind && edit.subject().equals(subject);
    }
}
