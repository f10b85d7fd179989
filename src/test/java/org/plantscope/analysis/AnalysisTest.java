package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Aim;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Goal;
import org.plantscope.study.Problem;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class AnalysisTest {
    private final StudyBuilder study = StudyBuilder.fuelPowerNox();

    @BeforeEach
    void ninePlantsEachWorseThanTheLast() {
        IntStream.rangeClosed(1, 9).forEach(plant -> study.plant("P" + plant, 10, 20 - plant, plant));
    }

    @Test
    void theShareOpenCountsOnlyScenariosWithAPlan() {
        List<Scenario> scenarios = Stream.of(
                        study.build(),
                        study.maxPlants(8).build(),
                        study.threshold("Much", Threshold.Scope.TOTAL, "Power", Aim.AT_LEAST, 1e6)
                                .build())
                .map(one -> one.scenarios().get(0))
                .toList();
        Results results = Studies.run(study.scoresOnly().withScenarios(scenarios));

        assertThat(results.scenarios())
                .extracting(ScenarioResult::status)
                .containsExactly(PlanStatus.OPTIMAL, PlanStatus.OPTIMAL, PlanStatus.IMPOSSIBLE);
        assertThat(results.shareOpen()).containsEntry("P8", 1.0).containsEntry("P9", 0.5);
    }

    @Test
    void aSoundStudyGetsNoWarning() {
        assertThat(warnings(study.goal("NOx", Aim.AT_MOST, 44, Goal.Scope.TOTAL)))
                .isEmpty();
    }

    @Test
    void tooFewPlantsForTheMeasuresIsPointedOut() {
        assertThat(warnings(StudyBuilder.fuelPowerNox().plant("A", 1, 2, 3).plant("B", 3, 2, 1)))
                .singleElement()
                .asString()
                .contains("too few plants", "2 for 3");
    }

    @Test
    void aPlantThatIsMissingFromThePeriodDecidedOnIsNamedUnlessLongGone() {
        study.plant("Shut", 10, 5, 5).period("2022");
        ninePlantsEachWorseThanTheLast();
        study.plant("Late", 10, 5, 5).period("2023");
        ninePlantsEachWorseThanTheLast();

        assertThat(warnings(study.period("2024")))
                .singleElement()
                .asString()
                .contains("no figures for Late, although", "not in today's fleet");
    }

    @Test
    void outputWithNoEmissionIsPointedOut() {
        assertThat(warnings(study.plant("Spotless", 10, 5, 0)))
                .singleElement()
                .asString()
                .startsWith("Every emission is 0 for Spotless.");
    }

    @Test
    void outputFromNoInputIsPointedOut() {
        assertThat(warnings(study.plant("Magic", 0, 5, 1)))
                .anySatisfy(warning -> assertThat(warning).startsWith("Every input is 0 for Magic"));
    }

    @Test
    void aGoalThatEveryAllowedChoiceMeetsIsPointedOut() {
        assertThat(warnings(study.maxPlants(2).goal("NOx", Aim.AT_MOST, 17, Goal.Scope.TOTAL)))
                .singleElement()
                .asString()
                .contains("NOx goal cannot affect the plan", "every choice of plants meets it");
    }

    @Test
    void aTargetInTheWrongUnitIsPointedOut() {
        assertThat(warnings(study.goal("NOx", Aim.AT_MOST, 0.03, Goal.Scope.TOTAL)
                        .goal("Power", Aim.AT_LEAST, 100_000, Goal.Scope.TOTAL)))
                .satisfiesExactly(
                        warning ->
                                assertThat(warning).contains("NOx goal has a Target of 0.03, but today's total is 45"),
                        warning -> assertThat(warning).contains("Power goal has a Target of 100,000"));
    }

    @Test
    void aGoalThatOnlySomeScenariosHaveIsJudgedInThose() {
        List<Scenario> scenarios = Stream.of(
                        study.build(),
                        study.goal("NOx", Aim.AT_MOST, 44, Goal.Scope.TOTAL).build(),
                        study.goal("Power", Aim.AT_LEAST, 1, Goal.Scope.TOTAL).build())
                .map(one -> one.scenarios().get(0))
                .toList();

        assertThat(Studies.run(study.scoresOnly().withScenarios(scenarios)).warnings())
                .extracting(Problem::message)
                .singleElement()
                .asString()
                .contains("Power goal cannot affect the plan");
    }

    @Test
    void aGoalWithNoWeightIsPointedOut() {
        assertThat(warnings(study.goal("NOx", Aim.AT_MOST, 5, Goal.Scope.TOTAL).weights(AspectWeights.scaled(0, 1, 1))))
                .singleElement()
                .asString()
                .contains("is 0");
    }

    @Test
    void aBenchmarkGoalCountsOnlyOnceSomethingMustClose() {
        assertThat(warnings(study.goal("NOx", Aim.AT_MOST, 2, Goal.Scope.BENCHMARK)))
                .singleElement()
                .asString()
                .contains("nothing calls for a closure");
        assertThat(warnings(study.maxPlants(8))).isEmpty();
    }

    private static List<String> warnings(StudyBuilder study) {
        return Studies.run(study.build()).warnings().stream()
                .map(Problem::message)
                .toList();
    }
}
