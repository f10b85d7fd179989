package org.plantscope.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.Flows;
import org.plantscope.study.Location;
import org.plantscope.study.Measure;
import org.plantscope.study.Network;
import org.plantscope.study.Place;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;

/** All that a study knows of a plant but its name, as tie-breaks. What is plainly better or worse comes first. */
public final class OtherFigures {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Study study;
    private final List<Measure> measures;
    private final List<Route> routes;
    private final List<Source> sources;
    private final List<TieBreak> tieBreaks = new ArrayList<>();

    public OtherFigures(Study study) {
        this.study = study;
        measures = study.measures().stream()
                .sorted(Comparator.comparing(Measure::name))
                .toList();
        Optional<Network> network = study.flows().map(Flows::network);
        routes = study.transport()
                .map(Transport::routes)
                .or(() -> network.map(Network::routes))
                .orElse(List.of());
        sources = study.transport()
                .map(Transport::sources)
                .or(() -> network.map(Network::sources))
                .orElse(List.of());

        tieBreaks.add(TieBreak.lowFirst("Status", plant -> plant.exists() ? 0 : 1));
        measures.stream().filter(measure -> sign(measure) != 0).forEach(this::byMeasure);
        study.flows().ifPresent(this::byLife);
        tieBreaks.add(new TieBreak(
                "their routes", plant -> routes(route -> route.plant().equals(plant.name()))));
        study.flows()
                .ifPresent(flows -> tieBreaks.add(new TieBreak("their upgrades", plant -> upgrades(flows, plant))));
        measures.stream().filter(measure -> sign(measure) == 0).forEach(this::byMeasure);
        network.ifPresent(some -> tieBreaks.add(new TieBreak("where they lie", plant -> place(some, plant))));
        tieBreaks.add(new TieBreak("their routes", this::links));
        tieBreaks.add(TieBreak.lowFirst("Status", plant -> switch (plant.status()) {
            case KEEP_OPEN -> -1;
            case CLOSE -> 1;
            default -> 0;
        }));
        tieBreaks.add(new TieBreak("your Keep open and Close lists", this::lists));
    }

    public List<TieBreak> tieBreaks() {
        return List.copyOf(tieBreaks);
    }

    /** The groups of two or more plants that nothing but their names tells apart, each in name order. */
    public List<List<Plant>> twins() {
        List<List<Plant>> groups = List.of(study.plantsByName());
        for (TieBreak tieBreak : tieBreaks) {
            groups = groups.stream()
                    .flatMap(group -> tieBreak.split(group).stream())
                    .filter(group -> group.size() > 1)
                    .toList();
        }
        return groups;
    }

    private void byMeasure(Measure measure) {
        int sign = sign(measure) < 0 ? -1 : 1;
        tieBreaks.add(TieBreak.lowFirst(measure.name(), plant -> sign * plant.value(measure)));
    }

    /** 1 where the study wants less of the measure, -1 where it wants more, and 0 where it does not say or says both. */
    private int sign(Measure measure) {
        if (measure.role() != Role.OTHER) {
            return measure.role() == Role.GOOD_OUTPUT ? -1 : 1;
        }
        if (study.flows().filter(flows -> flows.capacity().equals(measure)).isPresent()) {
            return -1;
        }
        return study.scenarios().stream()
                .flatMap(scenario -> signs(scenario, measure))
                .distinct()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private static Stream<Integer> signs(Scenario scenario, Measure measure) {
        Stream<Aim> aims = Stream.concat(
                scenario.goals().stream()
                        .filter(goal -> goal.measure().equals(measure))
                        .map(goal -> goal.aim()),
                scenario.thresholds().stream()
                        .filter(rule -> rule.measure().equals(measure))
                        .map(rule -> rule.rule()));
        return Stream.concat(
                aims.filter(aim -> aim != Aim.EXACTLY).map(aim -> aim == Aim.AT_MOST || aim == Aim.LEAST ? 1 : -1),
                scenario.prices().stream()
                        .filter(price ->
                                price.measure().equals(measure) && price.kind().isYearly() && price.perUnit() != 0)
                        .map(price -> (price.kind() == Price.Kind.COST) == (price.perUnit() > 0) ? 1 : -1));
    }

    private void byLife(Flows flows) {
        tieBreaks.add(TieBreak.lowFirst(
                "Last year", plant -> -flows.lifeOf(plant).lastYear().orElse(Integer.MAX_VALUE)));
        tieBreaks.add(TieBreak.lowFirst(
                "First year", plant -> flows.lifeOf(plant).firstYear().orElse(0)));
    }

    /** More routes first, then the cheaper. */
    private double[] routes(Predicate<Route> chosen) {
        return cheapestFirst(routes.stream().filter(chosen).map(this::terms));
    }

    private double[] terms(Route route) {
        double supply = sources.stream()
                .filter(source -> source.name().equals(route.source()))
                .mapToDouble(Source::supply)
                .sum();
        return new double[] {
            route.costPerUnit(),
            route.fixedCost(),
            route.distance().orElse(NONE),
            route.min(),
            -route.max().orElse(NONE),
            -supply
        };
    }

    /** The routes that leave it, where it is a source too, and then its route from each source that is no plant. */
    private double[] links(Plant plant) {
        Stream<double[]> arriving = sources.stream()
                .map(Source::name)
                .filter(source ->
                        study.plants().stream().noneMatch(each -> each.name().equals(source)))
                .sorted()
                .map(source -> routes(route ->
                        route.plant().equals(plant.name()) && route.source().equals(source)));
        return Stream.concat(Stream.of(routes(route -> route.source().equals(plant.name()))), arriving)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[] upgrades(Flows flows, Plant plant) {
        return cheapestFirst(flows.upgrades().stream()
                .filter(upgrade -> upgrade.plant().equals(plant.name()))
                .map(upgrade -> DoubleStream.concat(
                                DoubleStream.of(
                                        upgrade.cost(), -upgrade.lastYear().orElse(0), upgrade.needsPause() ? 1 : 0),
                                measures.stream()
                                        .mapToDouble(measure -> (sign(measure) < 0 ? -1 : 1)
                                                * upgrade.appliedTo(plant).value(measure)))
                        .toArray()));
    }

    private static double[] cheapestFirst(Stream<double[]> options) {
        List<double[]> sorted = options.sorted(Arrays::compare).toList();
        return DoubleStream.concat(
                        DoubleStream.of(-sorted.size()), sorted.stream().flatMapToDouble(Arrays::stream))
                .toArray();
    }

    private static double[] place(Network network, Plant plant) {
        Place place = network.placeOfPlant(plant.name());
        return DoubleStream.concat(
                        DoubleStream.of(
                                place.location().map(Location::latitude).orElse(NONE),
                                place.location().map(Location::longitude).orElse(NONE)),
                        place.island().chars().asDoubleStream())
                .toArray();
    }

    private double[] lists(Plant plant) {
        return study.scenarios().stream()
                .sorted(Comparator.comparing(Scenario::name))
                .mapToDouble(scenario -> scenario.mustOpen(plant) ? -1 : scenario.mustClose(plant) ? 1 : 0)
                .toArray();
    }
}
