package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPropertiesTest.assertClose;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

class CommitmentPropertiesTest {
    static LongStream seeds() {
        return Studies.seeds(30);
    }

    static LongStream fewerSeeds() {
        return Studies.seeds(8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallStudyEqualsBruteForce(long seed) {
        Study study = RandomFutures.committed(seed);
        Scenario scenario = study.scenarios().get(0);

        ScenarioResult result = FlowPropertiesTest.assertEqualsBruteForce(study);

        if (result.plan().isPresent()) {
            FuturesChecks.assertPrices(List.of(result), FuturesBruteForce.of(study), PlanFor.AVERAGE);
        } else if (!scenario.commitments().isEmpty() || !scenario.otherChanges()) {
            FuturesChecks.assertShortfalls(study, result.conflict().orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void aPlansOwnActionsAsCommitmentsGiveThatPlanAndServeAsAYardstick(long seed) {
        Study free = RandomFutures.of(seed);
        Scenario first = free.scenarios().get(0).withLikelihood(OptionalDouble.empty());
        Scenario other = free.scenarios().get(1).withLikelihood(OptionalDouble.empty());
        ScenarioResult own = Studies.answer(free.withScenarios(List.of(first)));
        if (own.plan().isEmpty()) {
            return;
        }
        Plan plan = own.plan().orElseThrow();

        List<ScenarioResult> results = Studies.run(free.withScenarios(
                                List.of(PlainCommitments.heldTo(first, plan), other))
                        .withSettings(free.settings().withScenariosNamed(Optional.empty(), Optional.of(first.name()))))
                .scenarios();

        Plan held = results.get(0).plan().orElseThrow();
        assertThat(held.steps()).isEqualTo(plan.steps());
        assertThat(FlowPlans.total(held, BuiltIn.NET_COST)).isEqualTo(FlowPlans.total(plan, BuiltIn.NET_COST));
        assertThat(results.get(0).yardstick()).isEqualTo(own.doingNothing());
        if (results.get(1).plan().isPresent()) {
            List<Career> careers = FlowPropertiesTest.choiceOf(plan, FlowBruteForce.unsolved(free))
                    .careers();
            assertThat(results.get(1).yardstick())
                    .zipSatisfy(FlowBruteForce.yardstick(free.withScenarios(List.of(other)), careers), (row, plain) -> {
                        assertThat(row.treatment().isPresent()).isEqualTo(plain.isPossible());
                        row.treatment()
                                .ifPresent(treatment -> assertClose(
                                        treatment.total(BuiltIn.NET_COST),
                                        plain.settle(FlowBuilder.measure(BuiltIn.NET_COST)),
                                        "Net cost"));
                    });
        }
    }
}
