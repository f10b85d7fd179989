package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.selection.Decision;
import org.plantscope.selection.FuturesStages;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Progress;
import org.plantscope.study.Study;
import org.plantscope.testing.Jscipopt;
import org.plantscope.testing.Shared;
import org.plantscope.testing.Studies;

/** Real plants, against results that were computed separately with HiGHS. */
class SharedCasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"benchmark-goals", "regional-totals", "transport", "power-stations"})
    void theCarriedSolversGiveTheExpectedResults(String name) throws IOException {
        assertAgrees(name, Studies.SOLVERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"benchmark-goals", "regional-totals", "transport"})
    void jscipoptGivesTheExpectedResults(String name) throws Exception {
        assertAgrees(name, Jscipopt.solvers());
    }

    @ParameterizedTest
    @ValueSource(strings = {"denmark", "florida", "hokkaido", "florida-upgrades", "zealand-years", "zealand-committed"})
    void theCarriedSolversGiveTheExpectedPlansWithFlows(String name) throws IOException {
        assertFlowsAgree(name, Studies.SOLVERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"florida", "hokkaido", "florida-upgrades", "zealand-years"})
    void jscipoptGivesTheExpectedPlansWithFlows(String name) throws Exception {
        assertFlowsAgree(name, Jscipopt.solvers());
    }

    @ParameterizedTest
    @ValueSource(strings = {"denmark-futures", "zealand-futures"})
    void theOnePlanIsAsExpectedUnderEachPlanFor(String name) throws IOException {
        Study study = Studies.read(Shared.file("cases/" + name + ".xlsx"));
        FuturesStages futures =
                new FuturesStages(study.withSettings(study.settings().withTimeLimit(Duration.ofMinutes(10))));

        assertThat(futures.own()).zipSatisfy(expected(name).path("scenarios"), SharedCasesTest::assertFlowsAgree);
        for (PlanFor planFor : PlanFor.values()) {
            JsonNode expected = expected(name).path("acrossFutures").path(planFor.label());
            FuturesStages.Whole found = futures.whole(planFor);

            assertThat(found.status().label()).isEqualTo(expected.get("status").asText());
            assertThat(found.changes()).isCloseTo(expected.get("changes").asDouble(), within(1e-9));
            assertThat(found.stages())
                    .zipSatisfy(
                            expected.get("stages"),
                            (stage, figures) -> Map.of(
                                            "mean",
                                            stage.mean(),
                                            "worst",
                                            stage.worst(),
                                            "regret",
                                            stage.regret().orElseThrow())
                                    .forEach((field, value) -> {
                                        if (figures.has(field)) {
                                            assertThat(value)
                                                    .as(planFor + " " + field)
                                                    .isCloseTo(
                                                            figures.get(field).asDouble(), withinPercentage(1e-3));
                                        }
                                    }));
        }
    }

    private static void assertFlowsAgree(String name, Solvers solvers) throws IOException {
        Study study = Studies.read(Shared.file("cases/" + name + ".xlsx"));
        Study unhurried = study.withSettings(study.settings().withTimeLimit(Duration.ofMinutes(10)));

        assertThat(Analysis.run(unhurried, solvers, Progress.NONE, new Cancellation())
                        .scenarios())
                .zipSatisfy(expected(name).path("scenarios"), SharedCasesTest::assertFlowsAgree);
    }

    private static void assertFlowsAgree(ScenarioResult result, JsonNode expected) {
        assertStatusAndMissAgree(result, expected, 1e-5);
        result.plan().ifPresent(plan -> {
            Map<String, Double> results = plan.goals().stream()
                    .collect(Collectors.toMap(goal -> goal.goal().name(), GoalResult::result));
            expected.get("results")
                    .forEachEntry((goal, value) -> assertThat(results.get(goal))
                            .as(goal)
                            .isCloseTo(value.asDouble(), within(1e-5 * Math.abs(value.asDouble()))));
            assertThat(plan.rows())
                    .map(row -> row.treatment().orElseThrow())
                    .allSatisfy(treatment -> assertThat(treatment.loads().stream()
                                            .mapToDouble(Treatment.Load::load)
                                            .sum()
                                    + treatment.outlets().stream()
                                            .mapToDouble(Treatment.Disposal::quantity)
                                            .sum())
                            .isCloseTo(treatment.waste(), within(1e-7 * treatment.waste())));
            assertThat(result.decisions()).noneMatch(decision -> decision.basis() == Decision.Basis.NOT_CHECKED);
        });
    }

    private static JsonNode expected(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Shared.file("cases/" + name + ".expected.json").toFile());
    }

    private static void assertAgrees(String name, Solvers solvers) throws IOException {
        JsonNode expected = expected(name);
        Results results = Analysis.run(
                Studies.read(Shared.file("cases/" + name + ".xlsx")), solvers, Progress.NONE, new Cancellation());
        double[] strictByRank = results.scores().stream()
                .sorted(Comparator.comparingInt(PlantScore::rank))
                .mapToDouble(score -> score.strictEfficiency().orElseThrow())
                .toArray();

        assertThat(results.scores().size())
                .as("plants")
                .isEqualTo(expected.get("plants").size());
        IntStream.range(0, results.scores().size()).forEach(index -> {
            PlantScore score = results.scores().get(index);
            JsonNode plant = expected.get("plants").get(index);
            assertThat(score.plant().name()).isEqualTo(plant.get("name").asText());
            assertThat(score.efficiency().orElseThrow())
                    .isCloseTo(plant.get("efficiency").asDouble(), within(1e-8));
            assertThat(score.strictEfficiency().orElseThrow())
                    .isCloseTo(plant.get("strictEfficiency").asDouble(), within(1e-8));
            if (name.equals("power-stations")) {
                assertThat(strictByRank[plant.get("rank").asInt() - 1])
                        .isCloseTo(score.strictEfficiency().orElseThrow(), within(1e-6));
            } else {
                assertThat(score.rank()).isEqualTo(plant.get("rank").asInt());
            }
        });
        assertThat(results.scenarios()).zipSatisfy(expected.path("scenarios"), SharedCasesTest::assertAgrees);
    }

    private static void assertStatusAndMissAgree(ScenarioResult result, JsonNode expected, double tolerance) {
        assertThat(result.status().label())
                .as(result.scenario().name())
                .isEqualTo(expected.get("status").asText());
        assertThat(result.goalMiss())
                .zipSatisfy(
                        expected.path("goalMiss"),
                        (least, miss) -> assertThat(least.miss()).isCloseTo(miss.asDouble(), within(tolerance)));
        result.plan()
                .ifPresent(plan -> assertThat(plan.changes())
                        .isEqualTo(expected.get("changes").asInt()));
        result.conflict().ifPresent(conflict -> assertThat(conflict.remedies()).isNotEmpty());
    }

    private static void assertAgrees(ScenarioResult result, JsonNode expected) {
        assertStatusAndMissAgree(result, expected, 1e-6);
        assertThat(result.decisions())
                .filteredOn(decision -> decision.basis() == Decision.Basis.FIRM)
                .extracting(decision -> decision.plant().name())
                .containsExactlyInAnyOrderElementsOf(expected.path("firm")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        result.plan()
                .ifPresent(plan -> assertThat(plan.meritCost())
                        .isEqualTo(expected.get("meritCost").asInt()));
    }
}
