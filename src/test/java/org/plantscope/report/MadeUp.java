package org.plantscope.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Gap;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Cancellation;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Progress;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;
import org.plantscope.testing.StudyBuilder;

/** Made-up studies whose answers can be checked by eye. */
final class MadeUp {
    static final RunDetails RUN =
            new RunDetails("1.2.3", "fleet.xlsx", "ab".repeat(32), Instant.parse("2030-01-02T03:04:05Z"));

    static final Measure WASTE = new Measure("Waste", Role.INPUT, "t");
    static final Measure POWER = new Measure("Power", Role.GOOD_OUTPUT, "MWh");
    static final Measure NOX = new Measure("NOx", Role.EMISSION, "t");
    static final Measure AVAILABILITY = new Measure("Availability", Role.OTHER, "%");
    static final Measure BUDGET = new Measure("Budget", Role.OTHER, "£");

    private MadeUp() {}

    /** Power 300, NOx 100 and availability 85 today. Ash is the best plant, and Dale the dirtiest. */
    static Study fourPlants(Scenario... scenarios) {
        return study(
                List.of(
                        plant("Ash", 100, 10, 94),
                        plant("Birch", 80, 20, 90),
                        plant("Cedar", 70, 30, 76),
                        plant("Dale", 50, 40, 80)),
                scenarios);
    }

    static Study study(List<Plant> plants, Scenario... scenarios) {
        return new Study(
                List.of(WASTE, POWER, NOX, AVAILABILITY, BUDGET),
                plants,
                List.of(scenarios),
                Optional.empty(),
                Optional.empty(),
                Settings.DEFAULTS);
    }

    static Plant plant(String name, double power, double nox, double availability) {
        return new Plant(
                name,
                Status.OPERATING,
                Map.of("Waste", 100.0, "Power", power, "NOx", nox, "Availability", availability, "Budget", 250.0));
    }

    static Study withCandidate(Study study, double power, double nox) {
        List<Plant> plants = new ArrayList<>(study.plants());
        plants.add(
                new Plant("Elm", Status.CANDIDATE, plant("Elm", power, nox, 95).values()));
        return study.withPlants(plants);
    }

    /** One town with 280 t, at £1 a tonne to the first plant, £2 to the second, and so on. */
    static Study withHaulage(Study study) {
        List<Route> routes = IntStream.range(0, study.plants().size())
                .mapToObj(index ->
                        new Route("Town", study.plants().get(index).name(), index + 1, 0, 0, OptionalDouble.empty()))
                .toList();
        Transport transport = new Transport(
                List.of(new Source("Town", 280)), routes, WASTE, Optional.of(BUDGET), OptionalDouble.of(0.1));
        return new Study(
                study.measures(),
                study.plants(),
                study.scenarios(),
                Optional.of(transport),
                study.history(),
                study.settings());
    }

    static List<Plant> fleet(int size) {
        Random random = new Random(size);
        return IntStream.range(0, size)
                .mapToObj(index -> plant(
                        "Plant " + index,
                        20 + 80 * random.nextDouble(),
                        5 + 40 * random.nextDouble(),
                        70 + random.nextInt(30)))
                .toList();
    }

    /** Scores only, so that the draws are quick. The first plant is idle in the first period. */
    static Study askingEverything(int plants, int periods) {
        StudyBuilder study =
                StudyBuilder.fuelPowerNox().moreScores(ExtraScore.values()).uncertainty(0.05);
        Random random = new Random(plants);
        for (int period = 0; period < periods; period++) {
            for (int plant = 0; plant < plants; plant++) {
                double running = plant + period == 0 ? 0 : 1;
                study.plant("Plant " + plant, 100, running * random.nextInt(20, 100), running * random.nextInt(5, 45));
            }
            study.period(String.valueOf(2020 + period));
        }
        return study.scoresOnly();
    }

    static Scenario atMost(String name, int plants) {
        return scenario(name, 1, plants, List.of(), List.of());
    }

    /** Only the best two of the four plants come near the NOx goal, and meet it. */
    static Scenario clean(String name) {
        return scenario(
                name,
                2,
                4,
                List.of(
                        new Goal("Less NOx", NOX, Aim.AT_MOST, 30, Goal.Scope.TOTAL, 1, Aspect.ENVIRONMENTAL, 1),
                        new Goal("Model plant", NOX, Aim.AT_MOST, 8, Goal.Scope.BENCHMARK, 1, Aspect.SOCIAL, 1)),
                List.of(
                        new Threshold(
                                "Enough power", POWER, Threshold.Scope.TOTAL, Aim.AT_LEAST, 250, Optional.of("supply")),
                        new Threshold(
                                "Reliable",
                                AVAILABILITY,
                                Threshold.Scope.AVERAGE,
                                Aim.AT_LEAST,
                                85,
                                Optional.of("supply"))));
    }

    static Scenario needing(String name, double power, int mostPlants) {
        Threshold enough =
                new Threshold("Enough power", POWER, Threshold.Scope.TOTAL, Aim.AT_LEAST, power, Optional.empty());
        return scenario(name, 1, mostPlants, List.of(), List.of(enough));
    }

    static Scenario scenario(String name, int least, int most, List<Goal> goals, List<Threshold> thresholds) {
        return new Scenario(
                name, least, OptionalInt.of(most), Set.of(), Set.of(), AspectWeights.ALL_ONE, goals, thresholds);
    }

    static Results solved(Study study) {
        return Analysis.run(study, Solvers.carried(), Progress.NONE, new Cancellation());
    }

    /** As if time had run out: in the first scenario after a plan was found, and in the rest before. */
    static Results outOfTime(Results results) {
        ScenarioResult first = results.scenarios().get(0);
        List<ScenarioResult> scenarios = new ArrayList<>();
        scenarios.add(new ScenarioResult(
                first.scenario(),
                PlanStatus.BEST_FOUND,
                first.plan(),
                first.goalMiss(),
                Optional.of(new Gap("goal miss", 0.25, 0.2)),
                first.decisions().stream()
                        .map(decision -> new Decision(
                                decision.plant(), decision.action(), Decision.Basis.NOT_CHECKED, "No time."))
                        .toList(),
                Optional.empty(),
                List.of("Reasons were skipped.")));
        results.scenarios().stream()
                .skip(1)
                .forEach(result -> scenarios.add(new ScenarioResult(
                        result.scenario(),
                        PlanStatus.NO_PLAN_FOUND,
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        List.of())));
        return withScenarios(results, scenarios);
    }

    static Results withScenarios(Results results, List<ScenarioResult> scenarios) {
        return with(results, scenarios, results.uncertainty());
    }

    static Results with(Results results, List<ScenarioResult> scenarios, Optional<Uncertainty> uncertainty) {
        return new Results(
                results.study(),
                results.scores(),
                scenarios,
                results.shareOpen(),
                results.goalReach(),
                results.rankComparison(),
                results.eitherOrPairs(),
                results.trends(),
                results.secondOpinions(),
                uncertainty,
                results.warnings(),
                results.solver());
    }
}
