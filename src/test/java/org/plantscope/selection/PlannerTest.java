package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.study.Aim.AT_LEAST;
import static org.plantscope.study.Aim.AT_MOST;
import static org.plantscope.study.Aim.EXACTLY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Peer;
import org.plantscope.selection.internal.rules.Edits;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Each rule alone, on numbers one can check by eye. The plants rank in the order A, B, C. */
class PlannerTest {
    private final StudyBuilder study = StudyBuilder.fuelPowerNox()
            .plant("A", 10, 100, 10)
            .plant("B", 10, 80, 20)
            .plant("C", 10, 60, 50);

    @Test
    void withNothingToGainEveryPlantStaysOpen() {
        assertThat(plan().open()).containsExactly("A", "B", "C");
        assertThat(answer().goalMiss()).isEmpty();
    }

    @Test
    void aPlantLimitClosesTheWorstRankedOnMerit() {
        study.maxPlants(2).goal("NOx", AT_MOST, 8, Goal.Scope.BENCHMARK);

        assertThat(plan().open()).containsExactly("A", "B");
        assertThat(plan().blend()).containsExactly(new Peer("A", 1));
        assertThat(plan().miss(1)).isEqualTo(0.25);
        assertThat(answer().decisions())
                .extracting(Decision::basis)
                .containsExactly(Decision.Basis.FIRM, Decision.Basis.ON_MERIT, Decision.Basis.ON_MERIT);
        assertThat(reason("C")).isEqualTo("The goals allow either; it ranks 3rd of 3.");
    }

    @Test
    void aClosureThatSavesAChangeIsNotPutDownToRank() {
        Study fleet = StudyBuilder.fuelPowerNox()
                .plant("Large", 20, 18, 20)
                .plant("Small", 10, 5, 10)
                .plant("Smaller", 10, 4, 10)
                .goal("NOx", AT_MOST, 20, Goal.Scope.TOTAL)
                .build();

        assertThat(Studies.run(fleet).scenarios().get(0).decisions())
                .extracting(Decision::reason)
                .startsWith(
                        "The goals allow either, but keeping it open would take more changes, or ones no better by rank; it ranks 1st of 3.",
                        "The goals allow either, but closing it would take more changes, or ones no better by rank; it ranks 2nd of 3.");
    }

    @Test
    void aFirmClosureSaysWhatKeepingThePlantWouldCost() {
        study.minPlants(2).goal("NOx", AT_MOST, 25, Goal.Scope.TOTAL);

        assertThat(reason("C")).isEqualTo("Keeping it open would raise the miss on NOx goal from 20% to 140%.");
    }

    @Test
    void withSeveralGoalsTheReasonGivesTheWholeMissToo() {
        study.goal("NOx", AT_MOST, 40, Goal.Scope.TOTAL).goal("Power", AT_LEAST, 200, Goal.Scope.TOTAL);

        assertThat(reason("C"))
                .isEqualTo(
                        "Keeping it open would raise the miss on NOx goal from 0% to 50%, and the whole goal miss from 10% to 70%.");
    }

    @Test
    void aClosureForcedByARuleNamesTheRule() {
        study.threshold("Permit", Threshold.Scope.EACH, "NOx", AT_MOST, 30).maxPlants(3);

        assertThat(reason("C"))
                .isEqualTo(
                        "Keeping it open would leave no way to meet this rule: Permit (each plant's NOx at most 30).");
    }

    @Test
    void aCandidateIsBuiltOnlyWhenItIsNeeded() {
        study.plant("New", Status.CANDIDATE, 10, 90, 5);
        assertThat(plan().open()).doesNotContain("New");

        study.goal("Power", AT_LEAST, 300, Goal.Scope.TOTAL);
        assertThat(plan().changes()).isEqualTo(1);
        assertThat(reason("New")).isEqualTo("Not building it would raise the miss on Power goal from 0% to 20%.");
    }

    @Test
    void aScenariosListsOverrideTheStatus() {
        study.plant("D", Status.CLOSE, 10, 10, 90)
                .plant("E", Status.KEEP_OPEN, 10, 10, 80)
                .plant("F", Status.CLOSE, 10, 10, 70)
                .keepOpen("D")
                .close("E");

        assertThat(plan().open()).containsExactly("A", "B", "C", "D");
        assertThat(reason("E")).isEqualTo("It is on this scenario's Close list.");
        assertThat(reason("F")).isEqualTo("Its Status is close.");
    }

    @Test
    void anEarlierPriorityWinsWhateverTheWeights() {
        study.goal("Power", "Power", EXACTLY, 140, Goal.Scope.TOTAL, 0.01, Aspect.FINANCIAL, 1)
                .goal("NOx", "NOx", AT_MOST, 10, Goal.Scope.TOTAL, 1000, Aspect.ENVIRONMENTAL, 2);

        assertThat(plan().open()).containsExactly("B", "C");
        assertThat(answer().goalMiss()).containsExactly(new LeastMiss(1, 0), new LeastMiss(2, 6000));
    }

    @Test
    void aTargetOfZeroIsMeasuredAgainstTheColumnsMean() {
        study.goal("NOx", AT_MOST, 0, Goal.Scope.TOTAL);

        assertThat(plan().miss(1)).isCloseTo(10 / (80.0 / 3), within(1e-12));
    }

    @Test
    void oneThresholdOfAGroupIsEnough() {
        study.threshold("Much power", Threshold.Scope.TOTAL, "Power", AT_LEAST, 1000, "either")
                .threshold("Clean", Threshold.Scope.AVERAGE, "NOx", AT_MOST, 15, "either");

        assertThat(plan().open()).containsExactly("A", "B");
        assertThat(plan().thresholds()).extracting(ThresholdResult::holds).containsExactly(false, true);
    }

    @Test
    void aThresholdMissedByLessThanTheSolversToleranceIsStillMissed() {
        study.maxPlants(2).threshold("Enough", Threshold.Scope.TOTAL, "Power", AT_LEAST, 180.000001);

        assertThat(answer().status()).isEqualTo(PlanStatus.IMPOSSIBLE);
    }

    @ParameterizedTest
    @EnumSource(Threshold.Scope.class)
    void anAbsurdlyLargeThresholdIsSimplyMetOrMissed(Threshold.Scope scope) {
        study.threshold("No limit", scope, "NOx", AT_MOST, 1e30)
                .threshold("Loose", scope, "NOx", AT_MOST, 1e30, "either")
                .threshold("Out of reach", scope, "Power", AT_LEAST, 1e30, "either");
        assertThat(plan().changes()).isZero();

        study.threshold("Never", scope, "Power", AT_LEAST, 1e30);
        assertThat(answer().conflict().orElseThrow().remedies())
                .singleElement()
                .extracting(Remedy::sentence)
                .asString()
                .startsWith("Lower Never to " + (scope == Threshold.Scope.TOTAL ? 240 : 100));
    }

    @Test
    void aThresholdMetExactlyHoldsDespiteBinaryFractions() {
        StudyBuilder tenths = StudyBuilder.fuelPowerNox()
                .plant("A", 1, 1, 0.1)
                .plant("B", 1, 1, 0.2)
                .threshold("Cap", Threshold.Scope.TOTAL, "NOx", AT_MOST, 0.3);

        assertThat(Studies.run(tenths.build())
                        .scenarios()
                        .get(0)
                        .plan()
                        .orElseThrow()
                        .changes())
                .isZero();
    }

    @Test
    void anImpossibleScenarioNamesItsConflictAndTheNearestNumbers() {
        study.maxPlants(2)
                .keepOpen("A")
                .threshold("Enough power", Threshold.Scope.TOTAL, "Power", AT_LEAST, 200)
                .threshold("Innocent", Threshold.Scope.TOTAL, "NOx", AT_MOST, 99);
        Conflict conflict = answer().conflict().orElseThrow();

        assertThat(conflict.rules()).containsExactly("Max plants", "Enough power");
        assertThat(conflict.explanation())
                .isEqualTo(
                        "No plan can meet these rules together: at most 2 plants open (Max plants); Enough power (total Power at least 200).");
        assertThat(conflict.remedies())
                .extracting(Remedy::sentence)
                .containsExactly(
                        "Raise Max plants to 3, the nearest number that the other rules allow.",
                        "Lower Enough power to 180, the nearest number that the other rules allow.");
        assertThat(conflict.remedies())
                .allSatisfy(remedy -> assertThat(Studies.run(Edits.apply(
                                        study.build(), study.build().scenarios().get(0), remedy.edits()))
                                .scenarios()
                                .get(0)
                                .status())
                        .isEqualTo(PlanStatus.OPTIMAL));
    }

    @Test
    void twoSeparateConflictsGetOneRemedyForBoth() {
        study.minPlants(5).threshold("Enough power", Threshold.Scope.TOTAL, "Power", AT_LEAST, 500);

        assertThat(answer().conflict().orElseThrow().remedies())
                .extracting(Remedy::sentence)
                .containsExactly("Lower Min plants to 3 and lower Enough power to 240.");
    }

    @Test
    void goalReachUsesNoMoreInputThanThePlantItself() {
        Results results = Studies.run(StudyBuilder.fuelPowerNox()
                .plant("Large", 30, 9, 1)
                .plant("Middle", 20, 5, 9)
                .plant("Small", 10, 2, 5)
                .plant("Tiny", Status.CANDIDATE, 1, 1, 1)
                .goal("NOx", AT_MOST, 2, Goal.Scope.BENCHMARK)
                .build());

        assertThat(results.goalReach().subList(0, 3))
                .zipSatisfy(
                        List.of(0.0, 0.5, 1.5),
                        (reach, miss) -> assertThat(reach.miss().get(0).miss()).isCloseTo(miss, within(1e-9)));
        assertThat(results.goalReach().get(1).peers())
                .extracting(Peer::name)
                .containsExactlyInAnyOrder("Large", "Small");
        assertThat(results.goalReach().get(3).miss()).isEmpty();
    }

    private ScenarioResult answer() {
        return Studies.run(study.build()).scenarios().get(0);
    }

    private Plan plan() {
        return answer().plan().orElseThrow();
    }

    private String reason(String plant) {
        return answer().decisions().stream()
                .filter(decision -> decision.plant().name().equals(plant))
                .findFirst()
                .orElseThrow()
                .reason();
    }
}
