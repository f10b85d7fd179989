package org.plantscope.selection;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Goal;
import org.plantscope.study.Reference;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Small made-up studies that mix every kind of rule. Figures are small whole numbers, so that ties are common. */
final class RandomScenario {
    private static final List<String> MEASURES = List.of("Fuel", "Power", "NOx", "Mood");

    private final Random random;
    private final int plants;
    private final StudyBuilder study = StudyBuilder.fuelPowerNox("Mood", "Demand", "Budget");

    private RandomScenario(Random random, int plants) {
        this.random = random;
        this.plants = plants;
    }

    /** The same study with weights up to nine orders of magnitude apart. */
    static Study withExtremeWeights(long seed) {
        Study study = of(seed);
        Scenario base = study.scenarios().get(0);
        Random random = Studies.random(seed);
        double[] weights = {1e-3, 1, 1e6};
        List<Goal> goals = base.goals().stream()
                .map(goal -> new Goal(
                        goal.name(),
                        goal.measure(),
                        goal.aim(),
                        goal.target(),
                        goal.appliesTo(),
                        weights[random.nextInt(weights.length)],
                        goal.aspect(),
                        goal.priority()))
                .toList();
        return study.withScenarios(List.of(new Scenario(
                base.name(),
                base.minPlants(),
                base.maxPlants(),
                base.keepOpen(),
                base.close(),
                base.weights(),
                goals,
                base.thresholds())));
    }

    static Study of(long seed) {
        Random random = Studies.random(seed);
        boolean haulage = random.nextInt(3) == 0;
        RandomScenario scenario = new RandomScenario(random, haulage ? 3 + random.nextInt(2) : 4 + random.nextInt(4));
        scenario.plantsAndCounts();
        scenario.goals();
        scenario.thresholds();
        if (haulage) {
            scenario.haulage();
        }
        return scenario.study.build();
    }

    private void plantsAndCounts() {
        for (int plant = 0; plant < plants; plant++) {
            Status status = plant > 0 && random.nextInt(4) == 0 ? any(Status.values()) : Status.OPERATING;
            study.plant(
                    "P" + plant,
                    status,
                    between(1, 9),
                    between(1, 9),
                    between(1, 9),
                    between(-3, 9),
                    between(0, 9),
                    between(0, 30));
        }
        int min = between(1, plants - 1);
        study.minPlants(min);
        if (random.nextBoolean()) {
            study.maxPlants(between(min, plants));
        }
        if (random.nextInt(5) == 0) {
            study.keepOpen("P1").close("P2");
        }
    }

    private void goals() {
        for (int goal = random.nextInt(4); goal > 0; goal--) {
            Goal.Scope scope = any(Goal.Scope.values());
            study.goal(
                    "G" + goal,
                    measure(),
                    any(new Aim[] {Aim.AT_MOST, Aim.AT_LEAST, Aim.EXACTLY}),
                    between(0, scope == Goal.Scope.TOTAL ? 6 * plants : 9),
                    scope,
                    any(1.0, 1.0, 0.5, 3.0, 100.0),
                    any(Aspect.values()),
                    any(1, 1, 2, 5));
        }
        study.reference(any(Reference.AVERAGE, Reference.NONE, new Reference.Named("P1")));
        if (random.nextBoolean()) {
            study.weights(AspectWeights.scaled(between(1, 5), between(0, 5), between(1, 5)));
        }
    }

    private void thresholds() {
        for (int threshold = random.nextInt(4); threshold > 0; threshold--) {
            Threshold.Scope scope = any(Threshold.Scope.values());
            study.threshold(
                    "T" + threshold,
                    scope,
                    measure(),
                    any(Aim.AT_LEAST, Aim.AT_MOST),
                    scope == Threshold.Scope.TOTAL ? between(plants, 5 * plants) : between(2, 7),
                    random.nextBoolean() ? new String[] {"either"} : new String[0]);
        }
    }

    private void haulage() {
        for (String source : List.of("North", "South")) {
            study.source(source, between(0, 16));
            for (int plant = 0; plant < plants; plant++) {
                int min = any(0, 0, 2, 4);
                if (plant == 0 || random.nextInt(5) > 0) {
                    study.route(new Route(
                            source,
                            "P" + plant,
                            between(0, 5),
                            any(0, 4),
                            min,
                            random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(min + between(0, 5))));
                }
            }
        }
        if (random.nextBoolean()) {
            study.penalty(any(0.01, 0.3, 1000.0));
        }
    }

    private String measure() {
        return MEASURES.get(random.nextInt(MEASURES.size()));
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
