package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;
import org.plantscope.study.Progress;
import org.plantscope.study.Study;
import org.plantscope.study.Year;
import org.plantscope.testing.Studies;

/** One plant is switched on the one plan, or on a plan with commitments. */
class YourPlanInFuturesTest {
    static LongStream seeds() {
        return Studies.seeds(6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fromTheOnePlanItEqualsBruteForce(long seed) {
        assertEqualsBruteForce(
                RandomFutures.planningFor(RandomFutures.of(seed), PlanFor.values()[(int) (seed % 3)]), seed);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withCommitmentsItEqualsBruteForce(long seed) {
        assertEqualsBruteForce(RandomFutures.committed(seed), seed);
    }

    private static void assertEqualsBruteForce(Study study, long seed) {
        FuturesBruteForce all = FuturesBruteForce.of(study);
        if (!all.isPossible()) {
            return;
        }
        Results before = Studies.run(study);
        List<Plan> starts = plans(before.onePlan().map(OnePlan::futures).orElse(before.scenarios()));
        Plant plant =
                study.plants().get(Studies.random(seed).nextInt(study.plants().size()));
        boolean opens = !before.recommended().orElseThrow().plan().orElseThrow().isOpen(plant);

        Optional<YourPlan> solved = Analysis.run(
                        study,
                        new Choices(Map.of(plant.name(), opens), Map.of(), OptionalInt.empty()),
                        Studies.SOLVERS,
                        Progress.NONE,
                        new Cancellation())
                .yourPlan();

        if (solved.isEmpty()) {
            assertThat(opens)
                    .as("only a switch to no can leave no plant for the benchmark")
                    .isFalse();
            assertThat(study.scenarios().get(0).hasBenchmarkGoal()).isTrue();
            return;
        }
        YourPlan yours = solved.get();
        List<Plan> plans = plans(yours.futures().isEmpty() ? List.of(yours.result()) : yours.futures());
        List<Career> asSwitched = Career.allOf(
                plant,
                study.flows().orElseThrow(),
                study.scenarios().get(0).years().stream().map(Year::first).toList(),
                opens,
                !opens);
        FuturesBruteForce lawful = all.where((future, choice) -> choice.careers().stream()
                .allMatch(career -> career.plant().equals(plant)
                        ? asSwitched.contains(career)
                        : runsAsIn(starts.get(future), career)));

        assertThat(plans)
                .hasSameSizeAs(starts)
                .allMatch(plan -> asSwitched.stream().anyMatch(career -> runsAsIn(plan, career)));
        assertThat(plans.stream()
                        .map(plan -> FuturesBruteForce.shared(study, plan.steps()))
                        .distinct())
                .hasSize(1);
        assertThat(yours.brokenRules().isEmpty()).as("%s", yours.breaches()).isEqualTo(lawful.isPossible());
        assertThat(yours.breaches().isEmpty()).isEqualTo(lawful.isPossible());
        if (lawful.isPossible()) {
            lawful.serve(study.settings().planFor()).stream()
                    .collect(Collectors.toMap(
                            FuturesBruteForce.Reached::goal, FuturesBruteForce.Reached::least, (largest, mean) -> mean))
                    .forEach((goal, mean) -> FuturesChecks.assertReaches(
                            all.mean(future -> FuturesChecks.value(plans.get(future), goal)),
                            mean,
                            mean,
                            goal,
                            "Your plan"));
        }
    }

    private static boolean runsAsIn(Plan plan, Career career) {
        return IntStream.range(0, career.rows().size())
                .allMatch(row -> plan.rows().get(row).isOpen(career.plant())
                        == (career.rows().get(row).phase() == Career.Phase.RUNNING));
    }

    private static List<Plan> plans(List<ScenarioResult> results) {
        return results.stream().map(result -> result.plan().orElseThrow()).toList();
    }
}
