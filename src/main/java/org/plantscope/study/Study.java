package org.plantscope.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything a workbook asks, checked and in the planner's own row order. It has at least one input, one good output
 * and one existing plant, and names are unique within each list. With no scenario, the plants are only scored.
 */
public record Study(
        List<Measure> measures,
        List<Plant> plants,
        List<Scenario> scenarios,
        Optional<Transport> transport,
        Optional<History> history,
        Settings settings) {
    public Study {
        measures = List.copyOf(measures);
        plants = List.copyOf(plants);
        scenarios = List.copyOf(scenarios);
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

    /** Today's fleet: every plant but the candidates. */
    public List<Plant> existingPlants() {
        return plants.stream().filter(Plant::exists).toList();
    }

    /** Models are built in this order, so that the order of rows never changes an answer. */
    public List<Plant> plantsByName() {
        return plants.stream().sorted(Plant.BY_NAME).toList();
    }

    public Study withPlants(List<Plant> newPlants) {
        return new Study(measures, newPlants, scenarios, transport, history, settings);
    }

    public Study withScenarios(List<Scenario> newScenarios) {
        return new Study(measures, plants, newScenarios, transport, history, settings);
    }

    public Study withSettings(Settings newSettings) {
        return new Study(measures, plants, scenarios, transport, history, newSettings);
    }
}
