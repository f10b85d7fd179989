package org.plantscope.selection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.testing.FlowBuilder.measure;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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
import org.plantscope.selection.internal.rules.Edits;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

class FlowPropertiesTest {
    /** What the manual promises: this much, or this share of a figure above 1. */
    private static final double CLOSE = 1e-6;

    /** A later priority may gain from the tolerance on an earlier one, which the brute force does not have. */
    private static final double GAIN = 5e-5;

    static LongStream seeds() {
        return LongStream.concat(Studies.seeds(80), LongStream.of(90, 174, 236, 315))
                .distinct();
    }

    static LongStream fewerSeeds() {
        return Studies.seeds(15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallStudyEqualsBruteForce(long seed) {
        assertEqualsBruteForce(RandomFlows.of(seed));
    }

    static ScenarioResult assertEqualsBruteForce(Study study) {
        FlowBruteForce expected = FlowBruteForce.solved(study);
        Results results = Studies.run(study);
        ScenarioResult result = results.scenarios().get(0);
        ToIntFunction<Plant> rank =
                plant -> results.scores().get(study.plants().indexOf(plant)).rank();

        assertThat(result.status()).isEqualTo(expected.isPossible() ? PlanStatus.OPTIMAL : PlanStatus.IMPOSSIBLE);
        assertThat(result.notes()).allMatch(note -> note.contains("stands still"));
        assertDoingNothing(study, result, rank);
        if (expected.isPossible()) {
            Plan plan = result.plan().orElseThrow();
            assertGoals(result, expected);
            assertFirmness(result, expected);
            assertSteps(plan, expected, rank, study.plants().size());
            assertQuantities(study, plan, expected, rank);
            plan.rows().forEach(row -> assertAddsUp(row.treatment().orElseThrow()));
        } else if (result.conflict().orElseThrow().rules().equals(List.of("Last year"))) {
            assertThat(new FlowBruteForce(study, (rule, year) -> false).isPossible())
                    .isFalse();
        } else {
            assertMinimalConflict(study, result.conflict().orElseThrow());
            assertRemediesWork(study, result.conflict().orElseThrow());
        }
        return result;
    }

    @Test
    void theRandomStudiesCoverEveryKindOfStep() {
        List<FlowBruteForce> solved =
                seeds().mapToObj(RandomFlows::of).map(FlowBruteForce::solved).toList();
        List<Step> steps = solved.stream()
                .filter(FlowBruteForce::isPossible)
                .flatMap(all ->
                        all.choices().stream().map(Choice::steps).min(Comparator.comparingInt(Set::size)).stream())
                .flatMap(Set::stream)
                .toList();

        assertThat(solved).filteredOn(all -> !all.isPossible()).hasSizeBetween(10, solved.size() / 2);
        assertThat(steps).extracting(Step::kind).contains(Step.Kind.values());
        assertThat(steps)
                .anyMatch(step -> step.upgrade().filter(Upgrade::needsPause).isPresent());
        assertThat(steps)
                .anyMatch(step -> step.kind() == Step.Kind.CLOSE && step.year().orElse(0) > 2030);
        assertThat(solved).anyMatch(all -> all.results.values().stream().anyMatch(result -> result < 0));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void neitherRowOrderNorUnitsChangeAPlan(long seed) {
        Study study = RandomFlows.of(seed);
        ScenarioResult expected = Studies.answer(study);
        RandomFlows.Units units = seed % 3 == 0
                ? new RandomFlows.Units(1e5, 1e7, 1e-3)
                : seed % 3 == 1 ? new RandomFlows.Units(1e-3, 7.45, 1e9) : new RandomFlows.Units(1.1023e6, 1e-6, 3.6);

        assertSamePlan(Studies.answer(Studies.shuffled(study, Studies.random(seed))), expected, 1);
        assertSamePlan(Studies.answer(RandomFlows.of(seed, units)), expected, units.waste());
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void oneRowOfYearsGivesTheSamePlanAsNone(long seed) {
        Study study = RandomFlows.of(2 * seed + 1);
        Scenario undated = study.scenarios().get(0);

        assertSamePlan(
                Studies.answer(study.withScenarios(List.of(undated.withYears(List.of(new Year(2030, 1, undated)))))),
                Studies.answer(study),
                1);
    }

    private static void assertSamePlan(ScenarioResult result, ScenarioResult expected, double wasteUnit) {
        assertThat(result.status()).isEqualTo(expected.status());
        assertThat(result.conflict().map(Conflict::rules))
                .isEqualTo(expected.conflict().map(Conflict::rules));
        assertThat(verdicts(result)).isEqualTo(verdicts(expected));
        assertThat(treatments(result))
                .zipSatisfy(
                        treatments(expected),
                        (actual, same) -> assertThat(actual.loads()).zipSatisfy(same.loads(), (load, sameLoad) -> {
                            assertThat(load.plant()).isEqualTo(sameLoad.plant());
                            assertThat(load.upgrade().map(Upgrade::name))
                                    .isEqualTo(sameLoad.upgrade().map(Upgrade::name));
                            assertClose(load.load() / wasteUnit, sameLoad.load(), load.plant());
                        }));
    }

    private static Set<List<Object>> verdicts(ScenarioResult result) {
        return result.decisions().stream()
                .map(decision -> List.<Object>of(
                        decision.plant().name(),
                        decision.action(),
                        decision.basis(),
                        decision.ifReversed().map(Reversal::possible)))
                .collect(Collectors.toSet());
    }

    /** Of the plan in each row, and then of doing nothing. */
    private static List<Treatment> treatments(ScenarioResult result) {
        return Stream.concat(
                        result.plan().stream()
                                .flatMap(plan -> plan.rows().stream())
                                .map(Plan::treatment),
                        result.doingNothing().stream().map(DoingNothing::treatment))
                .flatMap(Optional::stream)
                .toList();
    }

    private static void assertGoals(ScenarioResult result, FlowBruteForce expected) {
        Plan plan = result.plan().orElseThrow();
        assertThat(result.goalMiss()).zipSatisfy(expected.goalMiss, (actual, least) -> {
            double size = Math.max(1, least);
            double below = actual.equals(result.goalMiss().get(0)) ? CLOSE : GAIN;
            assertThat(List.of(actual.miss(), plan.miss(actual.priority())))
                    .as("the least goal miss, and the plan's")
                    .allSatisfy(miss -> assertThat(miss).isBetween(least - below * size, least + CLOSE * size));
        });
        assertThat(plan.goals())
                .filteredOn(goal -> !goal.goal().aim().hasTarget())
                .allSatisfy(goal -> assertClose(
                        goal.result(),
                        requireNonNull(expected.results.get(goal.goal().name())),
                        goal.goal().name()));
    }

    private static void assertFirmness(ScenarioResult result, FlowBruteForce expected) {
        List<Career> decided = choiceOf(result.plan().orElseThrow(), expected).careers();
        IntStream.range(0, decided.size()).forEach(plant -> {
            boolean allAgree = expected.choices().stream()
                    .allMatch(choice ->
                            decided.get(plant).isFollowedBy(choice.careers().get(plant)));
            Decision decision = result.decisions().get(plant);
            assertThat(decision.basis())
                    .as(decision.reason())
                    .isEqualTo(allAgree ? Decision.Basis.FIRM : Decision.Basis.ON_MERIT);
            assertThat(decision.reason()).endsWith(".").doesNotContain("break a rule");
        });
    }

    private static void assertSteps(Plan plan, FlowBruteForce expected, ToIntFunction<Plant> rank, int plants) {
        assertThat((double) plan.changes())
                .as("changes")
                .isEqualTo(expected.keepLeast(choice -> choice.steps().size()));
        assertThat((double) plan.meritCost())
                .as("merit cost")
                .isEqualTo(expected.keepLeast(choice -> choice.careers().stream()
                        .mapToInt(career -> career.meritCost(rank, plants))
                        .sum()));
        assertThat(expected.keepLeast(choice -> undated(choice.steps()).equals(undated(plan.steps())) ? 0 : 1))
                .isZero();
        assertThat(earliness(plan.steps()))
                .as("dates")
                .isEqualTo(expected.keepLeast(choice -> earliness(choice.steps())));
    }

    static Set<List<Object>> undated(Collection<Step> steps) {
        return steps.stream()
                .map(step -> List.<Object>of(step.plant(), step.kind().closes(), step.upgrade()))
                .collect(Collectors.toSet());
    }

    static double earliness(Collection<Step> steps) {
        return steps.stream().mapToInt(step -> 2050 - step.year().orElse(2050)).sum();
    }

    private static void assertQuantities(Study study, Plan plan, FlowBruteForce expected, ToIntFunction<Plant> rank) {
        for (LaterTie tie : LaterTie.inOrder(study, rank)) {
            expected.keepLeast(choice -> expected.addedUp(choice, Optional.empty(), tie.least));
            assertThat(plan.rows())
                    .zipSatisfy(
                            choiceOf(plan, expected).rows(),
                            (row, plain) -> tie.assertSettled(row.treatment().orElseThrow(), plain));
        }
    }

    static Choice choiceOf(Plan plan, FlowBruteForce expected) {
        return expected.choices().stream()
                .filter(choice -> choice.steps().equals(Set.copyOf(plan.steps())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Not among the best: " + plan.steps()));
    }

    private static void assertDoingNothing(Study study, ScenarioResult result, ToIntFunction<Plant> rank) {
        assertThat(result.doingNothing()).zipSatisfy(FlowBruteForce.doingNothing(study), (row, plain) -> {
            assertThat(row.treatment().isPresent())
                    .as("room when doing nothing")
                    .isEqualTo(plain.isPossible());
            assertThat(row.unplaced() > 0).isEqualTo(!plain.isPossible());
            row.treatment().ifPresent(treatment -> {
                LaterTie.on(BuiltIn.NET_COST).assertSettled(treatment, plain);
                LaterTie.inOrder(study, rank).forEach(tie -> tie.assertSettled(treatment, plain));
                assertAddsUp(treatment);
            });
        });
    }

    private static void assertAddsUp(Treatment treatment) {
        double placed =
                treatment.loads().stream().mapToDouble(Treatment.Load::load).sum()
                        + treatment.outlets().stream()
                                .mapToDouble(Treatment.Disposal::quantity)
                                .sum();
        assertThat(placed).isCloseTo(treatment.waste(), within(1e-7 * treatment.waste()));
    }

    /** A rule whose number can change with the years is in force only in those that the explanation gives for it. */
    private static void assertMinimalConflict(Study study, Conflict conflict) {
        List<Integer> years =
                study.scenarios().get(0).years().stream().map(Year::first).toList();
        List<String> clauses = List.of(conflict.explanation()
                .split("\\. ")[conflict.shortfalls().isEmpty() ? 0 : 1]
                .split("; "));
        Map<String, Set<List<Object>>> byUnit = new HashMap<>();
        for (String rule : conflict.rules()) {
            boolean dated = !years.isEmpty() && rule.matches("T\\d|M.. plants|Waste to treat");
            for (int year : years.isEmpty() ? List.of(0) : years) {
                if (!dated
                        || clauses.stream().anyMatch(clause -> clause.contains(rule) && clause.contains(" " + year))) {
                    byUnit.computeIfAbsent(groupOf(study, rule) + (dated ? year : ""), any -> new HashSet<>())
                            .add(List.of(rule, year));
                }
            }
        }
        Collection<Set<List<Object>>> named = byUnit.values();
        Predicate<Set<List<Object>>> isPossibleWithout = spared -> new FlowBruteForce(
                        study,
                        (rule, year) -> !spared.contains(List.of(rule, year))
                                && named.stream().anyMatch(some -> some.contains(List.of(rule, year))))
                .isPossible();

        assertThat(isPossibleWithout.test(Set.of())).as(conflict.explanation()).isFalse();
        assertThat(named).as(conflict.explanation()).allMatch(isPossibleWithout);
    }

    private static String groupOf(Study study, String rule) {
        return study.scenarios().get(0).thresholds().stream()
                .filter(threshold -> threshold.name().equals(rule))
                .findFirst()
                .flatMap(Threshold::group)
                .orElse(rule);
    }

    private static void assertRemediesWork(Study study, Conflict conflict) {
        Predicate<List<Remedy.Edit>> works = edits -> FlowBruteForce.unsolved(
                        Edits.apply(study, study.scenarios().get(0), edits))
                .isPossible();
        assertThat(conflict.remedies()).as(conflict.explanation()).isNotEmpty().allSatisfy(remedy -> {
            assertThat(works.test(remedy.edits())).as(remedy.sentence()).isTrue();
            if (remedy.sentence().contains("nearest number")) {
                Remedy.Edit edit = remedy.edits().get(0);
                boolean isYear = edit.kind() == RuleKind.BY || edit.kind() == RuleKind.NOT_BEFORE;
                double step = (isYear || remedy.sentence().contains(" plants to ") ? 1 : 0.001)
                        * (remedy.sentence().startsWith("Lower") || edit.kind() == RuleKind.NOT_BEFORE ? 1 : -1);
                Remedy.Edit nearer = new Remedy.Edit(
                        edit.kind(),
                        edit.subject(),
                        OptionalDouble.of(edit.value().orElseThrow() + step),
                        edit.years());
                assertThat(works.test(List.of(nearer)))
                        .as("nearer than: %s", remedy.sentence())
                        .isFalse();
            }
        });
    }

    static void assertClose(double actual, double expected, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(CLOSE * Math.max(1, Math.abs(expected))));
    }

    /** A tie among quantities, as a plan shows it and as the brute force settles it. */
    private record LaterTie(String name, ToDoubleFunction<Treatment> figure, ToDoubleFunction<PlainYear> least) {
        static List<LaterTie> inOrder(Study study, ToIntFunction<Plant> rank) {
            Map<String, Plant> plants = study.plants().stream().collect(Collectors.toMap(Plant::name, plant -> plant));
            Function<Treatment.Load, Plant> plant = load -> requireNonNull(plants.get(load.plant()));
            return List.of(
                    on(BuiltIn.WASTE_TO_OUTLETS),
                    on(BuiltIn.HAULAGE_COST),
                    overLoads(
                            "movement",
                            load -> Math.abs(load.load() - plant.apply(load).value(FlowBuilder.WASTE)),
                            PlainYear::settleMovement),
                    overLoads(
                            "rank",
                            load -> load.load() * rank.applyAsInt(plant.apply(load)),
                            row -> row.settleLoadTimesRank(rank)));
        }

        static LaterTie on(BuiltIn total) {
            return new LaterTie(total.label(), treatment -> treatment.total(total), row -> row.settle(measure(total)));
        }

        private static LaterTie overLoads(
                String name, ToDoubleFunction<Treatment.Load> figure, ToDoubleFunction<PlainYear> least) {
            return new LaterTie(
                    name,
                    treatment -> treatment.loads().stream().mapToDouble(figure).sum(),
                    least);
        }

        void assertSettled(Treatment treatment, PlainYear plain) {
            assertClose(figure.applyAsDouble(treatment), least.applyAsDouble(plain), name);
        }
    }
}
