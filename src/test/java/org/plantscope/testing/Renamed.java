package org.plantscope.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.plantscope.study.Flows;
import org.plantscope.study.Network;
import org.plantscope.study.Plant;
import org.plantscope.study.Reference;
import org.plantscope.study.Route;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.study.Upgrade;

/** A study of one period with other names for its plants, and for any source that is named after one. */
public final class Renamed {
    private final UnaryOperator<String> name;

    private Renamed(Study study, UnaryOperator<String> rename) {
        Set<String> plants = study.plants().stream().map(Plant::name).collect(Collectors.toSet());
        name = old -> plants.contains(old) ? rename.apply(old) : old;
    }

    public static Study plants(Study study, UnaryOperator<String> rename) {
        return new Renamed(study, rename).of(study);
    }

    private Study of(Study study) {
        return new Study(
                study.measures(),
                study.plants().stream()
                        .map(plant -> new Plant(name.apply(plant.name()), plant.status(), plant.values()))
                        .toList(),
                study.scenarios().stream()
                        .map(scenario -> scenario.throughout(
                                terms -> terms.withLists(names(terms.keepOpen()), names(terms.close()))))
                        .toList(),
                study.transport()
                        .map(old -> new Transport(
                                sources(old.sources()),
                                routes(old.routes()),
                                old.demand(),
                                old.budget(),
                                old.shortfallPenalty())),
                study.history(),
                study.settings().reference() instanceof Reference.Named named
                        ? study.settings().withReference(new Reference.Named(name.apply(named.plant())))
                        : study.settings(),
                study.flows().map(this::flows));
    }

    private Flows flows(Flows old) {
        Network network = old.network();
        return new Flows(
                old.treated(),
                old.capacity(),
                old.minimumLoad(),
                old.followLoad(),
                new Network(
                        network.origin(),
                        sources(network.sources()),
                        routes(network.routes()),
                        network.outlets(),
                        keys(network.plantPlaces()),
                        keys(network.sourcePlaces())),
                old.money(),
                old.upgrades().stream()
                        .map(each -> new Upgrade(
                                each.name(),
                                name.apply(each.plant()),
                                each.cost(),
                                each.lastYear(),
                                each.needsPause(),
                                each.changes()))
                        .toList(),
                keys(old.lives()));
    }

    private List<Source> sources(List<Source> old) {
        return old.stream()
                .map(each -> new Source(name.apply(each.name()), each.supply()))
                .toList();
    }

    private List<Route> routes(List<Route> old) {
        return old.stream()
                .map(each -> new Route(
                        name.apply(each.source()),
                        name.apply(each.plant()),
                        each.costPerUnit(),
                        each.fixedCost(),
                        each.min(),
                        each.max(),
                        each.distance()))
                .toList();
    }

    private Set<String> names(Set<String> old) {
        return old.stream().map(name).collect(Collectors.toSet());
    }

    private <T> Map<String, T> keys(Map<String, T> old) {
        return old.entrySet().stream()
                .collect(Collectors.toMap(each -> name.apply(each.getKey()), Map.Entry::getValue));
    }
}
