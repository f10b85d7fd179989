package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPropertiesTest.assertClose;
import static org.plantscope.selection.FuturesChecks.assertReaches;
import static org.plantscope.selection.FuturesChecks.sign;
import static org.plantscope.selection.FuturesChecks.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.analysis.Results;
import org.plantscope.selection.FlowBruteForce.Choice;
import org.plantscope.selection.FuturesBruteForce.Reached;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

class FuturesPropertiesTest {

    static LongStream seeds() {
        return LongStream.concat(Studies.seeds(12), LongStream.of(13, 22, 34, 44))
                .distinct();
    }

    static LongStream fewerSeeds() {
        return Studies.seeds(3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOnePlanEqualsBruteForce(long seed) {
        Study study = RandomFutures.of(seed);
        FuturesBruteForce all = FuturesBruteForce.of(study);
        Results results = Studies.run(study);
        OnePlan onAverage = results.onePlan().orElseThrow();
        ToIntFunction<Plant> rank =
                plant -> results.scores().get(study.plants().indexOf(plant)).rank();

        assertThat(onAverage.status()).isEqualTo(all.isPossible() ? PlanStatus.OPTIMAL : PlanStatus.IMPOSSIBLE);
        FailureChecks.assertTrials(results, all);
        if (!all.isPossible()) {
            FailureChecks.assertConflict(study, onAverage.conflict().orElseThrow(), all);
            return;
        }
        for (PlanFor planFor : all.priorities().isEmpty() ? List.of(PlanFor.AVERAGE) : List.of(PlanFor.values())) {
            OnePlan plan = planFor == PlanFor.AVERAGE
                    ? onAverage
                    : new Planner(RandomFutures.planningFor(study, planFor), rank, Studies.SOLVERS)
                            .acrossFutures(results.scenarios(), new Cancellation());
            FuturesBruteForce best = all.copy();
            List<Reached> reached = best.serve(planFor);
            assertThat(plan.status()).isEqualTo(PlanStatus.OPTIMAL);
            assertThat(plan.notes()).isEmpty();
            assertStages(plan, best, reached, planFor);
            assertFirmness(plan, best);
            assertSteps(plan, best, rank);
            assertValues(plan, all, reached);
            FuturesChecks.assertPrices(plan.futures(), all, planFor);
        }
    }

    @Test
    void theRandomStudiesCoverForksFailedTrialsAndNoOnePlan() {
        Set<String> seen = new HashSet<>();
        seeds().mapToObj(RandomFutures::of)
                .map(FuturesBruteForce::of)
                .filter(all -> all.futures.stream().allMatch(FlowBruteForce::isPossible))
                .forEach(all -> seen.addAll(traits(all)));

        assertThat(seen)
                .containsExactlyInAnyOrder(
                        "no one plan", "needs waiting", "forks for gain", "failed trial", "Plan for matters");
    }

    private static List<String> traits(FuturesBruteForce all) {
        if (!all.isPossible()) {
            return List.of("no one plan");
        }
        List<String> traits = new ArrayList<>();
        FuturesBruteForce atOnce = all.decidingAgainIn(OptionalInt.empty());
        FuturesBruteForce onAverage = all.copy();
        List<Reached> means = onAverage.serve(PlanFor.AVERAGE);
        if (!atOnce.isPossible()) {
            traits.add("needs waiting");
        } else if (!means.isEmpty()
                && atOnce.serve(PlanFor.AVERAGE).get(0).least() > means.get(0).least() + 1e-3) {
            traits.add("forks for gain");
        }
        if (!means.isEmpty()
                && all.copy().serve(PlanFor.WORST_CASE).get(1).least()
                        > means.get(0).least() + 1e-3) {
            traits.add("Plan for matters");
        }
        FlowBruteForce alone = FlowBruteForce.solved(all.study);
        Set<Set<Step>> starts = all.choices(0).stream()
                .map(choice -> FuturesBruteForce.shared(all.study, choice.steps()))
                .collect(Collectors.toSet());
        if (alone.choices().stream()
                .noneMatch(choice -> starts.contains(FuturesBruteForce.shared(all.study, choice.steps())))) {
            traits.add("failed trial");
        }
        return traits;
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void identicalFuturesGiveTheirOwnPlanAndNothingIsWorthKnowing(long seed) {
        Study study = RandomFutures.planningFor(RandomFutures.of(seed), PlanFor.values()[(int) (seed % 3)]);
        Scenario first = study.scenarios().get(0);

        Results results = Studies.run(study.withScenarios(study.scenarios().stream()
                .map(future ->
                        first.throughout(terms -> terms.named(future.name())).withLikelihood(future.likelihood()))
                .toList()));

        OnePlan plan = results.onePlan().orElseThrow();
        assertThat(plan.futures())
                .extracting(future -> future.plan().map(Plan::steps))
                .containsOnly(results.scenarios().get(0).plan().map(Plan::steps));
        assertThat(Stream.of(plan.knowing(), plan.waiting()).flatMap(Optional::stream))
                .hasSize(plan.stages().isEmpty() ? 0 : 2)
                .allMatch(new OnePlan.Gain(0, true, OptionalInt.empty())::equals);
        assertThat(plan.stages()).allMatch(stage -> stage.regret().equals(OptionalDouble.of(0)));
        assertThat(plan.trials()).allMatch(OnePlan.Trial::possible);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theOrderOfTheFuturesChangesNothing(long seed) {
        Study study = RandomFutures.planningFor(RandomFutures.of(seed), PlanFor.values()[(int) (seed % 3)]);
        List<Scenario> reversed = new ArrayList<>(study.scenarios());
        Collections.reverse(reversed);

        assertThat(verdicts(study.withScenarios(reversed))).isEqualTo(verdicts(study));
    }

    private static Map<String, List<Object>> verdicts(Study study) {
        return Studies.run(study).onePlan().orElseThrow().futures().stream()
                .collect(Collectors.toMap(
                        future -> future.scenario().name(),
                        future -> List.of(
                                future.status(),
                                future.plan().map(Plan::steps),
                                future.decisions().stream().map(Decision::basis).toList(),
                                future.conflict().map(conflict -> Set.copyOf(conflict.rules())))));
    }

    private static void assertStages(OnePlan plan, FuturesBruteForce best, List<Reached> reached, PlanFor planFor) {
        assertThat(plan.stages()).zipSatisfy(best.priorities(), (stage, goal) -> {
            List<Double> least = reached.stream()
                    .filter(each -> each.goal().equals(goal))
                    .map(Reached::least)
                    .toList();
            List<Double> own = best.own(goal);
            List<Double> values = best.indexes()
                    .mapToObj(future -> best.value(goal).of(future, choiceOf(plan, best, future)))
                    .toList();
            double size = Stream.concat(own.stream(), values.stream())
                    .mapToDouble(Math::abs)
                    .max()
                    .orElseThrow();
            double worst = Collections.max(values);
            double regret = best.indexes()
                    .mapToDouble(future -> values.get(future) - own.get(future))
                    .max()
                    .orElseThrow();

            assertThat(stage.goal().map(Goal::name))
                    .isEqualTo(
                            Optional.of(goal.name()).filter(any -> !goal.aim().hasTarget()));
            assertReaches(
                    sign(goal) * stage.mean(), least.get(least.size() - 1), stage.mean(), goal, planFor + " mean");
            assertReaches(
                    sign(goal) * stage.worst(),
                    planFor == PlanFor.WORST_CASE ? least.get(0) : worst,
                    worst,
                    goal,
                    planFor + " worst");
            assertReaches(
                    stage.regret().orElseThrow(),
                    planFor == PlanFor.LEAST_REGRET ? least.get(0) : regret,
                    size,
                    goal,
                    planFor + " regret");
            best.indexes().forEach(future -> {
                assertReaches(
                        sign(goal) * stage.values().get(future), values.get(future), size, goal, planFor + " value");
                assertReaches(value(planOf(plan, future), goal), values.get(future), size, goal, planFor + " plan");
            });
        });
    }

    private static void assertFirmness(OnePlan plan, FuturesBruteForce best) {
        best.indexes()
                .forEach(future -> assertThat(plan.futures().get(future).decisions())
                        .zipSatisfy(choiceOf(plan, best, future).careers(), (decision, career) -> {
                            int plant = best.study.plants().indexOf(career.plant());
                            boolean allAgree = best.choices(future).stream()
                                    .allMatch(choice ->
                                            career.isFollowedBy(choice.careers().get(plant)));
                            assertThat(decision.basis())
                                    .as(decision.reason())
                                    .isEqualTo(allAgree ? Decision.Basis.FIRM : Decision.Basis.ON_MERIT);
                            assertThat(decision.reason()).endsWith(".").doesNotContain("break a rule");
                        }));
    }

    private static void assertSteps(OnePlan plan, FuturesBruteForce best, ToIntFunction<Plant> rank) {
        int plants = best.study.plants().size();
        assertThat(best.indexes()
                        .mapToObj(future -> FuturesBruteForce.shared(
                                best.study, planOf(plan, future).steps()))
                        .distinct())
                .hasSize(1);
        assertClose(
                plan.mean(future -> future.plan().orElseThrow().changes()),
                best.keepLeastMean((future, choice) -> choice.steps().size()),
                "changes");
        assertClose(
                plan.mean(future -> future.plan().orElseThrow().meritCost()),
                best.keepLeastMean((future, choice) -> choice.careers().stream()
                        .mapToInt(career -> career.meritCost(rank, plants))
                        .sum()),
                "merit cost");
        FuturesBruteForce sameSteps = best.where((future, choice) -> FlowPropertiesTest.undated(choice.steps())
                .equals(FlowPropertiesTest.undated(planOf(plan, future).steps())));
        assertClose(
                plan.mean(future ->
                        FlowPropertiesTest.earliness(future.plan().orElseThrow().steps())),
                sameSteps.keepLeastMean((future, choice) -> FlowPropertiesTest.earliness(choice.steps())),
                "dates");
    }

    private static void assertValues(OnePlan plan, FuturesBruteForce all, List<Reached> reached) {
        FuturesBruteForce atOnce = all.decidingAgainIn(OptionalInt.empty());
        assertThat(plan.needsWaiting()).isEqualTo(!atOnce.isPossible());
        assertThat(plan.knowing().isPresent()).isEqualTo(!reached.isEmpty());
        assertThat(plan.waiting().isPresent()).isEqualTo(!reached.isEmpty() && atOnce.isPossible());
        List<Goal> goals = all.priorities();
        plan.knowing()
                .ifPresent(gain -> assertGain(
                        gain,
                        goals,
                        goals.stream().map(goal -> all.mean(all.own(goal)::get)).toList(),
                        means(reached),
                        "knowing"));
        plan.waiting()
                .ifPresent(gain -> assertGain(
                        gain,
                        goals,
                        means(all.copy().serve(PlanFor.AVERAGE)),
                        means(atOnce.serve(PlanFor.AVERAGE)),
                        "waiting"));
    }

    /** Only a gain at an earlier priority can leave the better side behind at the main one. */
    private static void assertGain(
            OnePlan.Gain gain, List<Goal> goals, List<Double> better, List<Double> worse, String what) {
        int main = IntStream.range(0, goals.size())
                .filter(index -> !goals.get(index).aim().hasTarget())
                .findFirst()
                .orElse(0);
        OptionalInt earlier = IntStream.range(0, main)
                .filter(index -> worse.get(index) > better.get(index) + FuturesBruteForce.tolerance(better.get(index)))
                .map(index -> goals.get(index).priority())
                .findFirst();
        double lead = worse.get(main) - better.get(main);

        assertThat(gain.proven()).isTrue();
        assertThat(gain.earlierPriority()).isEqualTo(earlier);
        assertThat(gain.amount()).isNotNegative();
        assertReaches(
                gain.amount(),
                earlier.isPresent() ? Math.max(0, lead) : lead,
                Math.abs(worse.get(main)) + Math.abs(better.get(main)) + 1,
                goals.get(main),
                what);
    }

    private static List<Double> means(List<Reached> reached) {
        return List.copyOf(reached.stream()
                .collect(Collectors.toMap(
                        each -> each.goal().priority(), Reached::least, (largest, mean) -> mean, TreeMap::new))
                .values());
    }

    private static Plan planOf(OnePlan plan, int future) {
        return plan.futures().get(future).plan().orElseThrow();
    }

    private static Choice choiceOf(OnePlan plan, FuturesBruteForce best, int future) {
        Set<Step> steps = Set.copyOf(planOf(plan, future).steps());
        return best.choices(future).stream()
                .filter(choice -> choice.steps().equals(steps))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Not among the best: " + steps));
    }
}
