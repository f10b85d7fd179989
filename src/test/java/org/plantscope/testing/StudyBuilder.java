package org.plantscope.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.History;
import org.plantscope.study.Measure;
import org.plantscope.study.Period;
import org.plantscope.study.Plant;
import org.plantscope.study.Reference;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;

/** Writes small made-up studies in a few lines. Figures are given in the order of the measures. */
public final class StudyBuilder {
    private final List<Measure> measures = new ArrayList<>();
    private final List<Plant> plants = new ArrayList<>();
    private final List<Goal> goals = new ArrayList<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final Map<String, List<Plant>> periods = new LinkedHashMap<>();
    private Set<String> keepOpen = Set.of();
    private Set<String> close = Set.of();
    private int minPlants = 1;
    private OptionalInt maxPlants = OptionalInt.empty();
    private AspectWeights weights = AspectWeights.ALL_ONE;
    private OptionalDouble penalty = OptionalDouble.empty();
    private ReturnsToScale returns = ReturnsToScale.CONSTANT;
    private Reference reference = Reference.AVERAGE;
    private Duration timeLimit = Duration.ofMinutes(10);
    private Set<ExtraScore> moreScores = Set.of();
    private OptionalDouble uncertainty = OptionalDouble.empty();

    /** Fuel in, Power out and NOx emitted, then any other measures. Demand and Budget serve the transport. */
    public static StudyBuilder fuelPowerNox(String... others) {
        return new StudyBuilder()
                .measures(Role.INPUT, "Fuel")
                .measures(Role.GOOD_OUTPUT, "Power")
                .measures(Role.EMISSION, "NOx")
                .measures(Role.OTHER, others);
    }

    public StudyBuilder measures(Role role, String... names) {
        Arrays.stream(names).forEach(name -> measures.add(new Measure(name, role, "")));
        return this;
    }

    public StudyBuilder plant(String name, double... figures) {
        return plant(name, Status.OPERATING, figures);
    }

    public StudyBuilder plant(String name, Status status, double... figures) {
        Map<String, Double> values = new HashMap<>();
        for (int index = 0; index < figures.length; index++) {
            values.put(measures.get(index).name(), figures[index]);
        }
        plants.add(new Plant(name, status, values));
        return this;
    }

    /** Makes the plants given since the last period into one. The last period is decided on. */
    public StudyBuilder period(String label) {
        periods.put(label, List.copyOf(plants));
        plants.clear();
        return this;
    }

    public StudyBuilder goal(String measure, Aim aim, double target, Goal.Scope scope) {
        return goal(measure + " goal", measure, aim, target, scope, 1, Aspect.ENVIRONMENTAL, 1);
    }

    public StudyBuilder goal(
            String name,
            String measure,
            Aim aim,
            double target,
            Goal.Scope scope,
            double weight,
            Aspect aspect,
            int priority) {
        goals.add(new Goal(name, measure(measure), aim, target, scope, weight, aspect, priority));
        return this;
    }

    public StudyBuilder threshold(
            String name, Threshold.Scope scope, String measure, Aim rule, double value, String... group) {
        thresholds.add(new Threshold(
                name, measure(measure), scope, rule, value, Arrays.stream(group).findFirst()));
        return this;
    }

    public StudyBuilder source(String name, double supply) {
        sources.add(new Source(name, supply));
        return this;
    }

    public StudyBuilder route(String source, String plant, double costPerUnit) {
        return route(new Route(source, plant, costPerUnit, 0, 0, OptionalDouble.empty()));
    }

    public StudyBuilder route(Route route) {
        routes.add(route);
        return this;
    }

    public StudyBuilder penalty(double value) {
        penalty = OptionalDouble.of(value);
        return this;
    }

    public StudyBuilder minPlants(int count) {
        minPlants = count;
        return this;
    }

    public StudyBuilder maxPlants(int count) {
        maxPlants = OptionalInt.of(count);
        return this;
    }

    public StudyBuilder keepOpen(String... names) {
        keepOpen = Set.of(names);
        return this;
    }

    public StudyBuilder close(String... names) {
        close = Set.of(names);
        return this;
    }

    public StudyBuilder weights(AspectWeights value) {
        weights = value;
        return this;
    }

    public StudyBuilder returns(ReturnsToScale value) {
        returns = value;
        return this;
    }

    public StudyBuilder reference(Reference value) {
        reference = value;
        return this;
    }

    public StudyBuilder timeLimit(Duration value) {
        timeLimit = value;
        return this;
    }

    public StudyBuilder moreScores(ExtraScore... scores) {
        moreScores = Set.of(scores);
        return this;
    }

    public StudyBuilder uncertainty(double share) {
        uncertainty = OptionalDouble.of(share);
        return this;
    }

    /** With one scenario, Base. */
    public Study build() {
        return scoresOnly()
                .withScenarios(List.of(
                        new Scenario("Base", minPlants, maxPlants, keepOpen, close, weights, goals, thresholds)));
    }

    public Study scoresOnly() {
        Optional<Transport> transport = routes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Transport(
                        sources,
                        routes,
                        measure("Demand"),
                        measures.stream()
                                .filter(measure -> measure.name().equals("Budget"))
                                .findFirst(),
                        penalty));
        List<Period> history = periods.entrySet().stream()
                .map(period -> new Period(period.getKey(), period.getValue()))
                .toList();
        Optional<Period> latest = history.stream().reduce((earlier, later) -> later);
        return new Study(
                measures,
                latest.map(Period::plants).orElse(plants),
                List.of(),
                transport,
                latest.map(period -> new History(history, period.label())),
                new Settings(returns, reference, timeLimit, moreScores, uncertainty));
    }

    private Measure measure(String name) {
        return measures.stream()
                .filter(measure -> measure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
