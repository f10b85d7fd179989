package org.plantscope.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything a workbook asks, checked and in the planner's own row order. It has at least one input, one good output
 * and one existing plant, and names are unique within each list. With no scenario, the plants are only scored. It has
 * transport or flows or neither, never both.
 */
public record Study(
        List<Measure> measures,
        List<Plant> plants,
        List<Scenario> scenarios,
        Optional<Transport> transport,
        Optional<History> history,
        Settings settings,
        Optional<Flows> flows) {
    /** What the plan across futures is called. In a study with futures, no scenario has this name. */
    public static final String ONE_PLAN = "One plan";

    public Study {
        measures = List.copyOf(measures);
        plants = List.copyOf(plants);
        scenarios = List.copyOf(scenarios);
    }

    public Study(
            List<Measure> measures,
            List<Plant> plants,
            List<Scenario> scenarios,
            Optional<Transport> transport,
            Optional<History> history,
            Settings settings) {
        this(measures, plants, scenarios, transport, history, settings, Optional.empty());
    }

    /** The built-in total that a goal or threshold means by this measure. The study's own measure of the same name wins. */
    public Optional<BuiltIn> builtIn(Measure measure) {
        return flows.isEmpty() || measures.stream().anyMatch(own -> own.name().equals(measure.name()))
                ? Optional.empty()
                : Stream.of(BuiltIn.values())
                        .filter(builtIn -> builtIn.label().equals(measure.name()))
                        .findFirst();
    }

    public List<Measure> measures(Role role) {
        return measures.stream().filter(measure -> measure.role() == role).toList();
    }

    /** Inputs, then good outputs, then emissions. */
    public List<Measure> scoredMeasures() {
        return Stream.of(Role.INPUT, Role.GOOD_OUTPUT, Role.EMISSION)
                .flatMap(role -> measures(role).stream())
                .toList();
    }

    /** The scored measures that are outside a plant's control. */
    public List<Measure> fixedMeasures() {
        return scoredMeasures().stream().filter(Measure::fixed).toList();
    }

    /** Today's fleet: every plant but the candidates. */
    public List<Plant> existingPlants() {
        return plants.stream().filter(Plant::exists).toList();
    }

    /** The scenarios that one plan is to serve together: two or more, or none. */
    public List<Scenario> futures() {
        List<Scenario> likely = scenarios.stream()
                .filter(scenario -> scenario.likelihood().isPresent())
                .toList();
        return likely.size() > 1 ? likely : List.of();
    }

    /** Models are built in this order, so that the order of rows never changes an answer. */
    public List<Plant> plantsByName() {
        return plants.stream().sorted(Plant.BY_NAME).toList();
    }

    public Study withPlants(List<Plant> newPlants) {
        return new Study(measures, newPlants, scenarios, transport, history, settings, flows);
    }

    public Study withScenarios(List<Scenario> newScenarios) {
        return new Study(measures, plants, newScenarios, transport, history, settings, flows);
    }

    public Study withSettings(Settings newSettings) {
        return new Study(measures, plants, scenarios, transport, history, newSettings, flows);
    }

    public Study withFlows(Flows newFlows) {
        return new Study(measures, plants, scenarios, transport, history, settings, Optional.of(newFlows));
    }
}
