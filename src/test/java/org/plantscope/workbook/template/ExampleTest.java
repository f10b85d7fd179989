package org.plantscope.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Trends;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.selection.Decision;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.Step;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Progress;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.workbook.Submission;

/** The examples are most people's first result, so each must have something to show. */
class ExampleTest {
    private static final Map<Example, Results> RESULTS = Arrays.stream(Example.values())
            .collect(Collectors.toMap(example -> example, example -> solve(read(example))));

    @ParameterizedTest
    @EnumSource
    void everyScenarioHasAProvenPlanAndBetterDataWouldAvoidNoWarning(Example example) {
        Results results = RESULTS.get(example);

        assertThat(results.scenarios())
                .allMatch(scenario -> scenario.status() == PlanStatus.OPTIMAL
                        && scenario.notes().isEmpty());
        assertThat(results.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void scoresTellThePlantsApart(Example example) {
        List<PlantScore> scores = RESULTS.get(example).scores();

        assertThat(scores).filteredOn(PlantScore::isEfficient).hasSizeBetween(2, scores.size() / 3);
        assertThat(scores).noneMatch(PlantScore::isEfficientOnlyUnderEquality);
        assertThat(scores).anyMatch(score -> score.strictEfficiency().orElseThrow() < 0.75);
    }

    @Test
    void theFleetShrinksFrom22To13() {
        assertThat(plans(Example.EMISSIONS))
                .extracting(plan -> plan.open().size())
                .containsExactly(22, 21, 20, 19, 18, 17, 16, 15, 14, 13);
    }

    @Test
    void theFleetMeetsItsCapsAtFirstAndMissesThemAtLast() {
        List<Plan> plans = plans(Example.EMISSIONS);

        assertThat(plans.get(0).goals().subList(0, 2)).allMatch(GoalResult::isMet);
        assertThat(plans.get(9).goals().subList(0, 2)).noneMatch(GoalResult::isMet);
    }

    @Test
    void theBenchmarkGoalsCannotDoWithoutThePlantsBestAtHclAndDust() {
        assertThat(RESULTS.get(Example.EMISSIONS).scenarios().get(0).decisions())
                .filteredOn(decision -> decision.basis() == Decision.Basis.FIRM)
                .extracting(decision -> decision.plant().name())
                .containsExactly("Hazelmouth", "Sootbury");
    }

    @Test
    void aLargeFleetGetsByOnPowerAndASmallOneOnAvailability() {
        List<Plan> plans = plans(Example.EMISSIONS);

        assertThat(plans.get(0).thresholds()).extracting(ThresholdResult::holds).containsExactly(true, true, false);
        assertThat(plans.get(9).thresholds()).extracting(ThresholdResult::holds).containsExactly(true, false, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fleet .*", "Enough capacity", "Enough power|Reliable fleet"})
    void theSmallestFleetWouldDifferWithoutTheseRules(String names) {
        Study study = RESULTS.get(Example.EMISSIONS).study();
        Scenario last = study.scenarios().get(9);
        Scenario without = new Scenario(
                last.name(),
                last.minPlants(),
                last.maxPlants(),
                last.keepOpen(),
                last.close(),
                last.weights(),
                last.goals().stream()
                        .filter(goal -> !goal.name().matches(names))
                        .toList(),
                last.thresholds().stream()
                        .filter(threshold -> !threshold.name().matches(names))
                        .toList());

        Plan plan = solve(study.withScenarios(List.of(without)))
                .scenarios()
                .get(0)
                .plan()
                .orElseThrow();

        assertThat(plan.open()).isNotEqualTo(plans(Example.EMISSIONS).get(9).open());
    }

    @Test
    void theWeightsDecideWhetherTheCandidateIsBuiltAndEveryHaulagePlanDiffers() {
        List<Plan> plans = plans(Example.HAULAGE);

        assertThat(plans)
                .extracting(plan -> plan.open().contains("Yewbury Park"))
                .containsExactly(true, true, false, true, false);
        assertThat(plans).extracting(Plan::open).doesNotHaveDuplicates();
        assertThat(plans).anyMatch(plan -> plan.haulage().orElseThrow().overBudgetMiss() > 0);
    }

    @Test
    void theTrendsExampleHasSomethingToSayOnEachQuestion() {
        Results results = RESULTS.get(Example.TRENDS);
        List<Trends.Trend> trends = results.trends().orElseThrow().plants();

        assertThat(trends).extracting(trend -> trend.scores().size()).contains(2, 3, 4);
        assertThat(trends)
                .filteredOn(Trends.Trend::isClosingButImproving)
                .extracting(Trends.Trend::plant)
                .containsExactly("Foxglove Hill");
        assertThat(results.secondOpinions().orElseThrow().plants())
                .extracting(opinion -> opinion.scale().orElseThrow().size())
                .contains(SecondOpinion.Size.values());
        assertThat(results.uncertainty().orElseThrow().scenarios().get(0).plants())
                .filteredOn(Uncertainty.Chance::closeCall)
                .extracting(chance -> chance.plant().name())
                .containsExactly("Gannetstow", "Heronhithe");
    }

    @Test
    void theRegionsCheapestPlanUsesTheFerryAndEveryOtherWishCostsMoreOrClosesMore() {
        List<Plan> plans = plans(Example.REGIONAL);
        List<Double> costs =
                plans.stream().map(plan -> plan.goals().get(0).result()).toList();

        assertThat(plans).extracting(plan -> plan.open().size()).containsExactly(7, 8, 8, 5);
        assertThat(plans)
                .extracting(plan -> plan.open().contains("Puffin Point"))
                .containsExactly(false, false, true, false);
        assertThat(costs.subList(1, 3)).allMatch(cost -> cost > 1.01 * costs.get(0));
        assertThat(RESULTS.get(Example.REGIONAL).tradeOff().orElseThrow().points())
                .hasSizeGreaterThan(5);
    }

    @Test
    void theRegionalCurveHasItsPointsSpreadFromEndToEnd() {
        List<Double> nox = RESULTS.get(Example.REGIONAL).tradeOff().orElseThrow().points().stream()
                .map(point -> point.values().second())
                .toList();
        double range = nox.get(0) - nox.get(nox.size() - 1);

        assertThat(IntStream.range(1, nox.size()).mapToObj(index -> (nox.get(index - 1) - nox.get(index)) / range))
                .hasSize(9)
                .allSatisfy(step -> assertThat(step).isBetween(0.05, 0.2));
    }

    @Test
    void overTheYearsAPlantPausesForItsRebuildAndOnlyGrowthPaysForTheCandidate() {
        List<Plan> plans = plans(Example.YEARS);

        assertThat(plans)
                .extracting(plan -> plan.open().contains("New Harbour"))
                .containsExactly(false, true);
        assertThat(plans.get(0).steps())
                .extracting(Step::kind)
                .contains(Step.Kind.UPGRADE, Step.Kind.CLOSE, Step.Kind.END_OF_LIFE);
        assertThat(plans.get(0).steps())
                .anyMatch(step -> step.upgrade().filter(Upgrade::needsPause).isPresent());
    }

    @Test
    void thePlanForLowWasteHasNoRoomIfItIsHigh() {
        assertThat(RESULTS.get(Example.FUTURES).onePlan().orElseThrow().trials())
                .filteredOn(
                        trial -> trial.plan().equals("Low") && trial.future().equals("High"))
                .singleElement()
                .matches(trial -> !trial.shortfalls().isEmpty());
    }

    @Test
    void twoPlantsCloseInEveryFutureAndAThirdIsRefittedUnlessWasteIsLow() {
        List<Plan> plans = RESULTS.get(Example.FUTURES).onePlan().orElseThrow().futures().stream()
                .map(future -> future.plan().orElseThrow())
                .toList();

        assertThat(plans)
                .noneMatch(plan ->
                        plan.open().contains("Alder Wharf") || plan.open().contains("Bramble Heath"));
        assertThat(plans)
                .extracting(plan -> plan.open().contains("Cinder Lock"))
                .containsExactly(false, true, true);
    }

    @Test
    void theWorkbookHasExcelsNormalStyle() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Template.blank()))) {
            assertThat(workbook.getStylesSource()
                            .getCTStylesheet()
                            .getCellStyles()
                            .getCellStyleList())
                    .extracting(style -> style.getName())
                    .containsExactly("Normal");
        }
    }

    private static List<Plan> plans(Example example) {
        return RESULTS.get(example).scenarios().stream()
                .map(scenario -> scenario.plan().orElseThrow())
                .toList();
    }

    private static Study read(Example example) {
        try (Submission submission = Submission.read(Template.filledWith(example), example.fileName())) {
            assertThat(submission.problems()).isEmpty();
            return submission.study().orElseThrow();
        }
    }

    private static Results solve(Study study) {
        return Analysis.run(study, Solvers.carried(), Progress.NONE, new Cancellation());
    }
}
