package org.plantscope.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.linear.Relationship;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;

/** The method by trying every subset of plants and of routes. It shares no code with the product's models. */
final class BruteForce {
    /** One choice of plants and routes, with the program over its blend and quantities. */
    private record Option(
            List<Plant> open, PlainProgram program, Map<Integer, Map<String, Double>> miss, Map<String, Double> cost) {}

    final List<Double> goalMiss = new ArrayList<>();

    private final Study study;
    private final Scenario scenario;
    private final Predicate<String> inForce;
    private List<Option> options = new ArrayList<>();

    /** Only the rules whose names pass are in force. */
    BruteForce(Study study, Predicate<String> inForce) {
        this.study = study;
        this.inForce = inForce;
        scenario = study.scenarios().get(0);
        for (List<Plant> open : subsets(study.plants())) {
            if (countsAndStatusesHold(open) && thresholdsHold(open)) {
                List<Route> routes = study.transport().stream()
                        .flatMap(transport -> transport.routes().stream())
                        .filter(route -> names(open).contains(route.plant()))
                        .toList();
                subsets(routes).stream()
                        .map(used -> option(open, used))
                        .filter(option -> Double.isFinite(option.program.least(Map.of())))
                        .forEach(options::add);
            }
        }
    }

    static BruteForce solved(Study study) {
        BruteForce all = new BruteForce(study, rule -> true);
        if (all.isPossible()) {
            Stream.concat(all.scenario.goals().stream().map(Goal::priority), study.transport().map(any -> 1).stream())
                    .distinct()
                    .sorted()
                    .forEach(all::keepLeastMiss);
        }
        return all;
    }

    boolean isPossible() {
        return !options.isEmpty();
    }

    /** Every plan with the least goal miss. */
    Set<Set<String>> bestOnGoals() {
        return options.stream().map(option -> names(option.open)).collect(Collectors.toSet());
    }

    /** With the plan's plants, and no more goal miss than it has, bar rounding: the tolerance is not for saving on haulage. */
    double leastHaulageCost(Plan plan) {
        return new BruteForce(study, inForce)
                .options.stream()
                        .filter(option -> names(option.open).equals(plan.open()))
                        .mapToDouble(option -> {
                            option.miss.forEach((priority, miss) ->
                                    option.program.add(miss, Relationship.LEQ, plan.miss(priority) + 3e-8));
                            return option.program.least(option.cost);
                        })
                        .min()
                        .orElseThrow();
    }

    private void keepLeastMiss(int priority) {
        Function<Option, Map<String, Double>> miss = option -> option.miss.getOrDefault(priority, Map.of());
        double least = options.stream()
                .mapToDouble(option -> option.program.least(miss.apply(option)))
                .min()
                .orElseThrow();
        double allowed = least + 1e-6 * Math.max(1, least);
        goalMiss.add(least);
        options = options.stream()
                .filter(option -> option.program.least(miss.apply(option)) <= allowed)
                .toList();
        options.forEach(option -> option.program.add(miss.apply(option), Relationship.LEQ, allowed));
    }

    private boolean countsAndStatusesHold(List<Plant> open) {
        return open.size() >= (inForce.test("Min plants") ? scenario.minPlants() : 1)
                && (!inForce.test("Max plants")
                        || open.size() <= scenario.maxPlants().orElse(Integer.MAX_VALUE))
                && study.plants().stream()
                        .noneMatch(plant -> open.contains(plant)
                                ? scenario.mustClose(plant) && inForce.test("Close: " + plant.name())
                                : scenario.mustOpen(plant) && inForce.test("Keep open: " + plant.name()));
    }

    private boolean thresholdsHold(List<Plant> open) {
        return scenario.thresholds().stream()
                .filter(threshold -> inForce.test(threshold.name()))
                .collect(Collectors.groupingBy(threshold -> threshold.group().orElse(threshold.name())))
                .values()
                .stream()
                .allMatch(group -> group.stream().anyMatch(threshold -> holds(threshold, open)));
    }

    private static boolean holds(Threshold threshold, List<Plant> open) {
        Predicate<Double> meets =
                value -> threshold.rule() == Aim.AT_MOST ? value <= threshold.value() : value >= threshold.value();
        double total = open.stream()
                .mapToDouble(plant -> plant.value(threshold.measure()))
                .sum();
        return switch (threshold.appliesTo()) {
            case TOTAL -> meets.test(total);
            case AVERAGE -> meets.test(total / open.size());
            case EACH -> open.stream().allMatch(plant -> meets.test(plant.value(threshold.measure())));
        };
    }

    private Option option(List<Plant> open, List<Route> used) {
        Option option = new Option(open, new PlainProgram(), new HashMap<>(), new HashMap<>());
        option.program.add(Map.of("one", 1.0), Relationship.EQ, 1);
        option.program.add(blend(open, plant -> 1), Relationship.EQ, 1);
        Reference reference = study.settings().reference();
        if (scenario.hasBenchmarkGoal() && !reference.equals(Reference.NONE) && inForce.test("Reference plant")) {
            List<Plant> plants = reference.equals(Reference.AVERAGE)
                    ? study.existingPlants()
                    : study.plants().stream()
                            .filter(plant -> plant.name().equals(reference.label()))
                            .toList();
            study.measures(Role.INPUT)
                    .forEach(input -> option.program.add(
                            blend(open, plant -> plant.value(input)),
                            Relationship.LEQ,
                            plants.stream()
                                    .mapToDouble(plant -> plant.value(input))
                                    .average()
                                    .orElseThrow()));
        }
        scenario.goals().forEach(goal -> addGoal(option, goal));
        study.transport().ifPresent(transport -> addHaulage(option, transport, used));
        return option;
    }

    private void addGoal(Option option, Goal goal) {
        Map<String, Double> row = goal.appliesTo() == Goal.Scope.BENCHMARK
                ? blend(option.open, plant -> plant.value(goal.measure()))
                : new HashMap<>(Map.of(
                        "one",
                        option.open.stream()
                                .mapToDouble(plant -> plant.value(goal.measure()))
                                .sum()));
        row.putAll(Map.of("under " + goal.name(), 1.0, "over " + goal.name(), -1.0));
        option.program.add(row, Relationship.EQ, goal.target());
        double weight = goal.weight() * scenario.weights().of(goal.aspect()) / divisor(goal.target(), goal.measure());
        Map<String, Double> miss = option.miss.computeIfAbsent(goal.priority(), priority -> new HashMap<>());
        miss.put("under " + goal.name(), goal.aim() == Aim.AT_MOST ? 0 : weight);
        miss.put("over " + goal.name(), goal.aim() == Aim.AT_LEAST ? 0 : weight);
    }

    private void addHaulage(Option option, Transport transport, List<Route> used) {
        for (Route route : used) {
            if (inForce.test("Route limits: " + route.plant())) {
                option.program.add(Map.of(route.toString(), 1.0), Relationship.GEQ, route.min());
                option.program.add(
                        Map.of(route.toString(), 1.0),
                        Relationship.LEQ,
                        route.max().orElse(1000));
            }
        }
        transport.sources().stream()
                .filter(source -> inForce.test("Supply: " + source.name()))
                .forEach(source -> option.program.add(
                        quantity(used.stream()
                                .filter(route -> route.source().equals(source.name()))
                                .toList()),
                        Relationship.LEQ,
                        source.supply()));
        Map<String, Double> miss = option.miss.computeIfAbsent(1, priority -> new HashMap<>());
        for (Plant plant : option.open) {
            List<Route> arriving = used.stream()
                    .filter(route -> route.plant().equals(plant.name()))
                    .toList();
            Map<String, Double> received = quantity(arriving);
            if (transport.shortfallPenalty().isPresent()) {
                received.put("short " + plant.name(), 1.0);
                miss.put("short " + plant.name(), transport.shortfallPenalty().getAsDouble());
                option.program.add(received, Relationship.EQ, plant.value(transport.demand()));
            } else if (inForce.test("Waste demand: " + plant.name())) {
                option.program.add(received, Relationship.GEQ, plant.value(transport.demand()));
            }
            Measure budget = transport.budget().orElseThrow();
            Map<String, Double> spent = cost(arriving);
            spent.put("overspent " + plant.name(), -1.0);
            option.program.add(spent, Relationship.LEQ, plant.value(budget));
            miss.put(
                    "overspent " + plant.name(), scenario.weights().financial() / divisor(plant.value(budget), budget));
        }
        option.cost.putAll(cost(used));
    }

    private double divisor(double target, Measure measure) {
        double mean = study.plants().stream()
                .mapToDouble(plant -> Math.abs(plant.value(measure)))
                .average()
                .orElseThrow();
        return target != 0 ? Math.abs(target) : mean > 0 ? mean : 1;
    }

    private static Map<String, Double> blend(List<Plant> open, ToDoubleFunction<Plant> figure) {
        return open.stream().collect(Collectors.toMap(Plant::name, figure::applyAsDouble));
    }

    private static Map<String, Double> quantity(List<Route> routes) {
        return routes.stream().collect(Collectors.toMap(Route::toString, route -> 1.0));
    }

    private static Map<String, Double> cost(List<Route> routes) {
        Map<String, Double> cost = routes.stream().collect(Collectors.toMap(Route::toString, Route::costPerUnit));
        cost.put("one", routes.stream().mapToDouble(Route::fixedCost).sum());
        return cost;
    }

    private static Set<String> names(List<Plant> plants) {
        return plants.stream().map(Plant::name).collect(Collectors.toSet());
    }

    private static <T> List<List<T>> subsets(List<T> items) {
        return IntStream.range(0, 1 << items.size())
                .mapToObj(mask -> IntStream.range(0, items.size())
                        .filter(item -> (mask >> item & 1) == 1)
                        .mapToObj(items::get)
                        .toList())
                .toList();
    }
}
