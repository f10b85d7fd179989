package org.plantscope.selection.internal.question;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;

/** One scenario of one study, with the figures that every model and check of it needs. Lists are in name order. */
public final class Question {
    public final Study study;
    public final Scenario scenario;
    public final List<Plant> plants;
    public final ToIntFunction<Plant> rank;

    private final Map<String, Double> meanSizes = new HashMap<>();
    private final Map<String, List<Route>> routesByPlant = new HashMap<>();

    public Question(Study study, Scenario scenario, ToIntFunction<Plant> rank) {
        this.study = study;
        this.scenario = scenario;
        this.rank = rank;
        plants = study.plantsByName();
        for (Measure measure : study.measures()) {
            double mean = plants.stream()
                    .mapToDouble(plant -> Math.abs(plant.value(measure)))
                    .average()
                    .orElse(0);
            meanSizes.put(measure.name(), mean > 0 ? mean : 1);
        }
        study.transport().stream()
                .flatMap(transport -> transport.routes().stream())
                .sorted(Comparator.comparing(Route::source))
                .forEach(route -> routesByPlant
                        .computeIfAbsent(route.plant(), name -> new ArrayList<>())
                        .add(route));
    }

    /** First served first. Haulage counts at priority 1. */
    public List<Integer> priorities() {
        return Stream.concat(
                        scenario.goals().stream().map(Goal::priority), study.transport().map(transport -> 1).stream())
                .distinct()
                .sorted()
                .toList();
    }

    public List<Goal> goals(Goal.Scope scope) {
        return scenario.goals().stream()
                .filter(goal -> goal.appliesTo() == scope)
                .sorted(Comparator.comparing(Goal::name))
                .toList();
    }

    /** Whether the open plants leave something to solve for: a blend or shipments. */
    public boolean hasQuantities() {
        return scenario.hasBenchmarkGoal() || study.transport().isPresent();
    }

    public double weight(Goal goal) {
        return goal.weight() * scenario.weights().of(goal.aspect());
    }

    /** The column's mean absolute value, or 1 for a column of zeros. */
    public double meanSize(Measure measure) {
        return requireNonNull(meanSizes.get(measure.name()), measure.name());
    }

    /** What a miss is measured against: the target itself, or its column's mean size when the target is 0. */
    public double yardstick(double target, Measure measure) {
        return target != 0 ? Math.abs(target) : meanSize(measure);
    }

    /** What changing this plant costs in merit: most for closing the best plant, or for building the worst. */
    public int merit(Plant plant) {
        return plant.exists() ? plants.size() + 1 - rank.applyAsInt(plant) : rank.applyAsInt(plant);
    }

    public boolean isFixed(Plant plant) {
        return scenario.mustOpen(plant) || scenario.mustClose(plant);
    }

    public Plant plant(String name) {
        return plants.stream()
                .filter(plant -> plant.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The most of each input that the benchmark may use; empty when nothing limits it. */
    public Map<Measure, Double> referenceInputs() {
        Reference reference = study.settings().reference();
        if (!scenario.hasBenchmarkGoal() || reference instanceof Reference.None) {
            return Map.of();
        }
        return meanInputs(
                reference instanceof Reference.Named named
                        ? List.of(plant(named.plant()))
                        : plants.stream().filter(Plant::exists).toList());
    }

    public Map<Measure, Double> meanInputs(List<Plant> ofPlants) {
        Map<Measure, Double> inputs = new TreeMap<>(Comparator.comparing(Measure::name));
        study.measures(Role.INPUT)
                .forEach(input -> inputs.put(
                        input,
                        ofPlants.stream()
                                .mapToDouble(plant -> plant.value(input))
                                .average()
                                .orElseThrow()));
        return inputs;
    }

    public List<Route> routesTo(Plant plant) {
        return routesByPlant.getOrDefault(plant.name(), List.of());
    }

    public List<Source> sources() {
        return study.transport().stream()
                .flatMap(transport -> transport.sources().stream())
                .sorted(Comparator.comparing(Source::name))
                .toList();
    }
}
