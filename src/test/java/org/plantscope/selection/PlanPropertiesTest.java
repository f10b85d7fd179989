package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.selection.internal.rules.Edits;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.Studies;

class PlanPropertiesTest {
    static LongStream seeds() {
        return Studies.seeds(120);
    }

    static LongStream fewerSeeds() {
        return Studies.seeds(40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallStudyEqualsBruteForce(long seed) {
        Study study = RandomScenario.of(seed);
        BruteForce expected = BruteForce.solved(study);
        Results results = Studies.run(study);
        ScenarioResult result = results.scenarios().get(0);

        assertThat(result.status()).isEqualTo(expected.isPossible() ? PlanStatus.OPTIMAL : PlanStatus.IMPOSSIBLE);
        assertThat(result.notes()).isEmpty();
        if (expected.isPossible()) {
            assertBestPlan(results, expected);
            assertFirmDecisions(result, expected);
        } else {
            assertMinimalConflict(study, result.conflict().orElseThrow());
            assertNearestRemedies(study, result.conflict().orElseThrow());
        }
    }

    static LongStream seedsWithSeveralGoals() {
        return Studies.seeds(400)
                .filter(seed ->
                        RandomScenario.of(seed).scenarios().get(0).goals().size() == 3);
    }

    @ParameterizedTest
    @MethodSource("seedsWithSeveralGoals")
    void weightsFarApartStillGiveTheLeastMiss(long seed) {
        Study study = RandomScenario.withExtremeWeights(seed);
        BruteForce expected = BruteForce.solved(study);
        ScenarioResult result = Studies.run(study).scenarios().get(0);

        assertThat(result.status()).isEqualTo(expected.isPossible() ? PlanStatus.OPTIMAL : PlanStatus.IMPOSSIBLE);
        result.plan().ifPresent(plan -> assertThat(expected.bestOnGoals()).contains(plan.open()));
    }

    @Test
    void theRandomStudiesCoverEveryKindOfAnswer() {
        List<Study> studies = seeds().mapToObj(RandomScenario::of).toList();
        Map<Boolean, List<Study>> byPossible = studies.stream()
                .collect(Collectors.partitioningBy(study -> new BruteForce(study, rule -> true).isPossible()));

        assertThat(byPossible.values()).allSatisfy(some -> {
            assertThat(some).filteredOn(study -> study.transport().isPresent()).hasSizeGreaterThan(5);
            assertThat(some)
                    .filteredOn(study -> study.scenarios().get(0).hasBenchmarkGoal())
                    .hasSizeGreaterThan(5);
        });
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void neitherRowOrderNorAUnitChangesAPlan(long seed) {
        Study study = RandomScenario.of(seed);
        Random random = Studies.random(seed);
        ScenarioResult expected = Studies.run(study).scenarios().get(0);

        for (Study restated : List.of(
                Studies.shuffled(study, random),
                Studies.inOtherUnit(study, study.measures().get(random.nextInt(4)), 1e9))) {
            ScenarioResult result = Studies.run(restated).scenarios().get(0);
            assertThat(result.status()).isEqualTo(expected.status());
            assertThat(result.plan().map(Plan::open)).isEqualTo(expected.plan().map(Plan::open));
            assertThat(bases(result)).isEqualTo(bases(expected));
            assertThat(result.goalMiss())
                    .zipSatisfy(
                            expected.goalMiss(),
                            (actual, least) -> assertThat(actual.miss())
                                    .isCloseTo(least.miss(), within(1e-6 * Math.max(1, least.miss()))));
        }
    }

    private static void assertBestPlan(Results results, BruteForce expected) {
        ScenarioResult result = results.scenarios().get(0);
        Plan plan = result.plan().orElseThrow();
        Function<Set<String>, List<PlantScore>> changed = open -> results.scores().stream()
                .filter(score ->
                        score.plant().exists() != open.contains(score.plant().name()))
                .toList();
        ToIntFunction<Set<String>> changes = open -> changed.apply(open).size();
        ToIntFunction<Set<String>> merit = open -> changed.apply(open).stream()
                .mapToInt(score -> score.plant().exists() ? results.scores().size() + 1 - score.rank() : score.rank())
                .sum();
        Set<String> best = Collections.min(
                expected.bestOnGoals(), Comparator.comparingInt(changes).thenComparingInt(merit));

        assertThat(result.goalMiss()).zipSatisfy(expected.goalMiss, (actual, least) -> {
            assertThat(actual.miss()).isCloseTo(least, within(1e-6 * Math.max(1, least)));
            assertThat(plan.miss(actual.priority())).isCloseTo(least, within(1e-4 * Math.max(1, least)));
        });
        assertThat(expected.bestOnGoals()).contains(plan.open());
        assertThat(plan.changes()).isEqualTo(changes.applyAsInt(best)).isEqualTo(changes.applyAsInt(plan.open()));
        assertThat(plan.meritCost()).isEqualTo(merit.applyAsInt(best)).isEqualTo(merit.applyAsInt(plan.open()));
        plan.haulage()
                .ifPresent(haulage ->
                        assertThat(haulage.cost()).isCloseTo(expected.leastHaulageCost(plan), within(0.005)));
    }

    private static void assertFirmDecisions(ScenarioResult result, BruteForce expected) {
        assertThat(result.decisions()).allSatisfy(decision -> {
            boolean allAgree = expected.bestOnGoals().stream()
                    .allMatch(open -> open.contains(decision.plant().name())
                            == decision.action().isOpen());
            assertThat(decision.basis()).isEqualTo(allAgree ? Decision.Basis.FIRM : Decision.Basis.ON_MERIT);
            assertThat(decision.reason()).endsWith(".");
        });
    }

    private static void assertMinimalConflict(Study study, Conflict conflict) {
        List<Threshold> thresholds = study.scenarios().get(0).thresholds();
        UnaryOperator<String> unit = rule -> thresholds.stream()
                .filter(threshold -> threshold.name().equals(rule))
                .findFirst()
                .flatMap(Threshold::group)
                .orElse(rule);

        assertThat(new BruteForce(study, conflict.rules()::contains).isPossible())
                .isFalse();
        assertThat(conflict.rules())
                .allSatisfy(spared -> assertThat(new BruteForce(
                                        study,
                                        rule -> conflict.rules().contains(rule)
                                                && !unit.apply(rule).equals(unit.apply(spared)))
                                .isPossible())
                        .as("without %s", spared)
                        .isTrue());
    }

    private static void assertNearestRemedies(Study study, Conflict conflict) {
        Predicate<List<Remedy.Edit>> works =
                edits -> new BruteForce(Edits.apply(study, study.scenarios().get(0), edits), rule -> true).isPossible();

        assertThat(conflict.remedies()).isNotEmpty().allSatisfy(remedy -> {
            assertThat(works.test(remedy.edits())).as(remedy.sentence()).isTrue();
            if (remedy.sentence().contains("nearest number")) {
                Remedy.Edit edit = remedy.edits().get(0);
                double step = (edit.subject().isEmpty() ? 1 : 0.001)
                        * (remedy.sentence().startsWith("Lower") ? 1 : -1);
                assertThat(works.test(List.of(new Remedy.Edit(
                                edit.kind(),
                                edit.subject(),
                                OptionalDouble.of(edit.value().orElseThrow() + step)))))
                        .as("nearer than: %s", remedy.sentence())
                        .isFalse();
            }
        });
    }

    private static Map<String, Decision.Basis> bases(ScenarioResult result) {
        return result.decisions().stream()
                .collect(Collectors.toMap(decision -> decision.plant().name(), Decision::basis));
    }
}
