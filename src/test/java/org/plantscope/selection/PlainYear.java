package org.plantscope.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.linear.Relationship;
import org.plantscope.selection.Career.Phase;
import org.plantscope.selection.Career.Standing;
import org.plantscope.study.Aim;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Upgrade;

/**
 * One year of a study with flows, with every plant's standing given. It tries each choice of the routes that have a Min
 * or a Fixed cost, and of the thresholds to meet. Sums are maps from unknowns to their factors; "one" is 1.
 */
final class PlainYear {
    private record Option(PlainProgram program, List<Route> used) {}

    private final Study study;
    private final Flows flows;
    private final Scenario terms;
    private final List<Standing> fleet;
    private final List<Standing> open;
    private final double charges;
    private final Predicate<String> inForce;
    private final Map<String, Double> settled = new HashMap<>();
    private List<Option> options = new ArrayList<>();

    /** Only the rules whose names pass are in force. */
    PlainYear(Study study, Scenario terms, List<Standing> fleet, double charges, Predicate<String> inForce) {
        this.charges = charges;
        this.study = study;
        this.terms = terms;
        this.fleet = fleet;
        this.inForce = inForce;
        flows = study.flows().orElseThrow();
        open = fleet.stream()
                .filter(standing -> standing.phase() == Phase.RUNNING)
                .toList();
        if (open.size() < (inForce.test("Min plants") ? terms.minPlants() : 0)
                || (inForce.test("Max plants")
                        && open.size() > terms.maxPlants().orElse(fleet.size()))) {
            return;
        }
        for (List<Route> used : choicesOfRoutes()) {
            for (List<Threshold> met : choicesOfThresholds()) {
                Option option = new Option(new PlainProgram(), used);
                option.program.add(Map.of("one", 1.0), Relationship.EQ, 1);
                placeWaste(option);
                met.forEach(threshold -> meet(option, threshold));
                measureGoals(option);
                if (Double.isFinite(option.program.least(Map.of()))) {
                    options.add(option);
                }
            }
        }
    }

    boolean isPossible() {
        return !options.isEmpty();
    }

    /** The least goal miss; or the result of a goal without a target, negated for most. Like the next three, it is kept from then on. */
    double settle(int priority) {
        return settle("priority " + priority, option -> {
            Map<String, Double> sum = new HashMap<>();
            for (Goal goal : terms.goals()) {
                if (goal.priority() == priority && goal.aim().hasTarget()) {
                    double weight = goal.weight() * terms.weights().of(goal.aspect()) / Math.abs(goal.target());
                    sum.put("under " + goal.name(), goal.aim() == Aim.AT_MOST ? 0 : weight);
                    sum.put("over " + goal.name(), goal.aim() == Aim.AT_LEAST ? 0 : weight);
                } else if (goal.priority() == priority) {
                    add(sum, result(option, goal), goal.aim() == Aim.MOST ? -1 : 1);
                }
            }
            return sum;
        });
    }

    double settle(Measure measure) {
        return settle(measure.name(), option -> total(option, measure));
    }

    /** Only where the rule Waste to treat is not in force can this be above 0. */
    double settleWasteLeftOver() {
        return settle(
                "left over",
                option -> add(
                        add(
                                constant(terms.wasteShare() * flows.network().usualSupply()),
                                carried(option, route -> 1),
                                -1),
                        disposed(outlet -> 1),
                        -1));
    }

    double settleMovement() {
        return settle("movement", option -> {
            Map<String, Double> sum = new HashMap<>();
            for (Standing standing : open) {
                Map<String, Double> row = load(option, standing);
                Map<String, Double> moved = Map.of(
                        "up " + standing.plant().name(),
                        1.0,
                        "down " + standing.plant().name(),
                        1.0);
                row.putAll(Map.of(
                        "up " + standing.plant().name(),
                        -1.0,
                        "down " + standing.plant().name(),
                        1.0));
                option.program.add(row, Relationship.EQ, standing.plant().value(flows.treated()));
                add(sum, moved, 1);
            }
            return sum;
        });
    }

    double settleLoadTimesRank(ToIntFunction<Plant> rank) {
        return settle("rank", option -> {
            Map<String, Double> sum = new HashMap<>();
            open.forEach(standing -> add(sum, load(option, standing), rank.applyAsInt(standing.plant())));
            return sum;
        });
    }

    private double settle(String stage, Function<Option, Map<String, Double>> objective) {
        return settled.computeIfAbsent(stage, any -> {
            Map<Option, Double> reached = new IdentityHashMap<>();
            Map<Option, Map<String, Double>> sums = new IdentityHashMap<>();
            options.forEach(option -> sums.put(option, objective.apply(option)));
            sums.forEach((option, sum) -> reached.put(option, option.program.keepLeast(sum)));
            double least = Collections.min(reached.values());
            options = options.stream()
                    .filter(option -> requireNonNull(reached.get(option)) <= least + 1e-6)
                    .toList();
            return least;
        });
    }

    private List<List<Route>> choicesOfRoutes() {
        return FlowBruteForce.everyChoice(flows.network().routes().stream()
                        .filter(route -> open.stream()
                                .anyMatch(standing -> standing.plant().name().equals(route.plant())))
                        .map(route -> route.fixedCost() > 0 || route.min() > 0
                                ? List.of(Optional.of(route), Optional.<Route>empty())
                                : List.of(Optional.of(route)))
                        .toList())
                .stream()
                .map(choice -> choice.stream().flatMap(Optional::stream).toList())
                .toList();
    }

    private List<List<Threshold>> choicesOfThresholds() {
        return FlowBruteForce.everyChoice(List.copyOf(terms.thresholds().stream()
                .filter(threshold -> inForce.test(threshold.name()))
                .collect(Collectors.groupingBy(threshold -> threshold.group().orElse(threshold.name())))
                .values()));
    }

    private void placeWaste(Option option) {
        List<Outlet> outlets = flows.network().outlets();
        for (Source source : flows.network().sources()) {
            Map<String, Double> sent = carried(option, route -> route.source().equals(source.name()) ? 1 : 0);
            outlets.forEach(outlet -> sent.put(source.name() + " to " + outlet.name(), 1.0));
            option.program.add(
                    sent,
                    inForce.test("Waste to treat") ? Relationship.EQ : Relationship.LEQ,
                    source.supply() * terms.wasteShare());
        }
        for (Outlet outlet : outlets) {
            if (outlet.most().isPresent() && inForce.test("Most: " + outlet.name())) {
                option.program.add(
                        disposed(any -> any.equals(outlet) ? 1 : 0),
                        Relationship.LEQ,
                        outlet.most().getAsDouble());
            }
        }
        for (Route route : option.used) {
            if (inForce.test("Route limits: " + route.plant())) {
                if (route.min() > 0) {
                    option.program.add(Map.of(name(route), 1.0), Relationship.GEQ, route.min());
                }
                route.max().ifPresent(max -> option.program.add(Map.of(name(route), 1.0), Relationship.LEQ, max));
            }
        }
        for (Standing standing : open) {
            option.program.add(load(option, standing), Relationship.LEQ, capacity(standing));
            if (inForce.test("Minimum load") && flows.minimumLoad() > 0) {
                double least = Math.min(flows.minimumLoad() * capacity(standing), standing.figure(flows.treated()));
                option.program.add(load(option, standing), Relationship.GEQ, least);
            }
        }
    }

    private void meet(Option option, Threshold threshold) {
        List<Map<String, Double>> figures = open.stream()
                .filter(any -> threshold.appliesTo() != Threshold.Scope.TOTAL)
                .map(standing -> figure(option, standing, threshold.measure()))
                .toList();
        Map<String, Double> average = new HashMap<>();
        figures.forEach(figure -> add(average, figure, 1.0 / open.size()));
        List<Map<String, Double>> limited = threshold.appliesTo() == Threshold.Scope.TOTAL
                ? List.of(total(option, threshold.measure()))
                : threshold.appliesTo() == Threshold.Scope.EACH || open.isEmpty() ? figures : List.of(average);
        limited.forEach(sum -> option.program.add(
                sum, threshold.rule() == Aim.AT_MOST ? Relationship.LEQ : Relationship.GEQ, threshold.value()));
    }

    private void measureGoals(Option option) {
        if (terms.hasBenchmarkGoal()) {
            option.program.add(blend(plant -> 1), Relationship.EQ, 1);
            if (study.settings().reference().equals(Reference.AVERAGE) && inForce.test("Reference plant")) {
                study.measures(Role.INPUT)
                        .forEach(input -> option.program.add(
                                blend(plant -> plant.value(input)),
                                Relationship.LEQ,
                                study.existingPlants().stream()
                                        .mapToDouble(plant -> plant.value(input))
                                        .average()
                                        .orElseThrow()));
            }
        }
        for (Goal goal : terms.goals()) {
            if (goal.aim().hasTarget()) {
                Map<String, Double> row = result(option, goal);
                row.putAll(Map.of("under " + goal.name(), 1.0, "over " + goal.name(), -1.0));
                option.program.add(row, Relationship.EQ, goal.target());
            }
        }
    }

    private Map<String, Double> result(Option option, Goal goal) {
        return goal.appliesTo() == Goal.Scope.BENCHMARK
                ? blend(plant -> plant.value(goal.measure()))
                : total(option, goal.measure());
    }

    private Map<String, Double> total(Option option, Measure measure) {
        if (study.measures().contains(measure)) {
            Map<String, Double> sum = disposed(outlet -> outlet.perUnit(measure));
            open.forEach(standing -> add(sum, figure(option, standing, measure), 1));
            return sum;
        }
        return switch (study.builtIn(measure).orElseThrow()) {
            case WASTE_TO_OUTLETS -> disposed(outlet -> 1);
            case SPARE_CAPACITY ->
                constant(open.stream().mapToDouble(this::capacity).sum()
                        - terms.wasteShare() * flows.network().usualSupply());
            case HAULAGE_COST -> haulageCost(option);
            case HAULAGE_DISTANCE -> carried(option, route -> route.distance().orElse(0));
            case INVESTMENT -> constant(investment());
            case NET_COST -> netCost(option);
        };
    }

    private Map<String, Double> netCost(Option option) {
        Map<String, Double> sum = haulageCost(option);
        add(sum, disposed(Outlet::costPerUnit), 1);
        add(sum, constant(charges), 1);
        for (Price price : terms.prices()) {
            if (price.kind().isYearly()) {
                add(
                        sum,
                        total(option, price.measure()),
                        price.kind() == Price.Kind.COST ? price.perUnit() : -price.perUnit());
            }
            if (price.kind() == Price.Kind.COST && !flows.followsLoad(price.measure())) {
                fleet.stream()
                        .filter(standing -> standing.phase() == Phase.PAUSED)
                        .forEach(standing ->
                                add(sum, constant(standing.plant().value(price.measure())), price.perUnit()));
            }
        }
        return sum;
    }

    private Map<String, Double> haulageCost(Option option) {
        Map<String, Double> sum = carried(option, Route::costPerUnit);
        sum.put("one", option.used.stream().mapToDouble(Route::fixedCost).sum());
        return sum;
    }

    private double investment() {
        return priced(Price.Kind.BUILDING, standing -> !standing.plant().exists() && standing.phase() != Phase.UNBUILT)
                + fleet.stream()
                        .flatMap(standing -> standing.upgrade().stream())
                        .mapToDouble(Upgrade::cost)
                        .sum();
    }

    private double priced(Price.Kind kind, Predicate<Standing> pays) {
        return terms.prices().stream()
                .filter(price -> price.kind() == kind)
                .flatMapToDouble(price -> fleet.stream()
                        .filter(pays)
                        .mapToDouble(
                                standing -> price.perUnit() * standing.plant().value(price.measure())))
                .sum();
    }

    private double capacity(Standing standing) {
        return Math.max(standing.figure(flows.capacity()), standing.figure(flows.treated()));
    }

    private Map<String, Double> figure(Option option, Standing standing, Measure measure) {
        return flows.followsLoad(measure)
                ? add(
                        new HashMap<>(),
                        load(option, standing),
                        standing.figure(measure) / standing.figure(flows.treated()))
                : constant(standing.figure(measure));
    }

    private Map<String, Double> blend(ToDoubleFunction<Plant> figure) {
        return open.stream().map(Standing::plant).collect(Collectors.toMap(Plant::name, figure::applyAsDouble));
    }

    private Map<String, Double> disposed(ToDoubleFunction<Outlet> factor) {
        Map<String, Double> sum = new HashMap<>();
        for (Source source : flows.network().sources()) {
            flows.network()
                    .outlets()
                    .forEach(outlet -> sum.put(source.name() + " to " + outlet.name(), factor.applyAsDouble(outlet)));
        }
        return sum;
    }

    private static Map<String, Double> load(Option option, Standing standing) {
        return carried(option, route -> route.plant().equals(standing.plant().name()) ? 1 : 0);
    }

    private static Map<String, Double> carried(Option option, ToDoubleFunction<Route> factor) {
        return option.used.stream().collect(Collectors.toMap(PlainYear::name, factor::applyAsDouble));
    }

    private static String name(Route route) {
        return route.source() + " to " + route.plant();
    }

    private static Map<String, Double> constant(double value) {
        return new HashMap<>(Map.of("one", value));
    }

    private static Map<String, Double> add(Map<String, Double> sum, Map<String, Double> more, double times) {
        more.forEach((unknown, factor) -> sum.merge(unknown, factor * times, Double::sum));
        return sum;
    }
}
