package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.selection.FlowPlans.steps;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plantscope.analysis.Analysis;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Commitment;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Price;
import org.plantscope.study.Progress;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Year;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** Futures and commitments on a fleet whose sums can be done by eye. Ash holds 100 t and costs 10; Birch, 80 t and 30. */
class OnePlanTest {
    private static final OptionalInt NONE = OptionalInt.empty();

    @Test
    void aClosureThatOnlyOneFutureAllowsWaitsForTheNews() {
        OnePlan plan = onePlan(futures(fleet(), 1.5, OptionalInt.of(2031)));

        assertThat(plan.futures())
                .extracting(future -> steps(future.plan().orElseThrow()))
                .containsExactly(List.of("Birch CLOSE 2031"), List.of());
        assertThat(plan.mainStage().orElseThrow().values()).containsExactly(40 + 5 * 10.0, 40 + 5 * 40.0);
        assertThat(plan.knowing().orElseThrow().amount()).isCloseTo(0.75 * 30, within(1e-6));
        assertThat(plan.waiting().orElseThrow().amount()).isCloseTo(0.75 * 5 * 30, within(1e-6));
        assertThat(plan.trials().get(0).shortfalls())
                .containsExactly(new UnplacedWaste("High", OptionalInt.of(2035), 50));
    }

    @Test
    void withNoOnePlanItSaysHowMuchWasteHasNoRoomAndOneOutletServesEveryFuture() {
        Study study = futures(fleet(), 2, NONE);
        Scenario high = study.scenarios().get(1);
        Scenario higher = growing(high, 2.1).named("Higher");

        Conflict conflict = onePlan(study.withScenarios(List.of(
                        high.withLikelihood(OptionalDouble.of(0.5)), higher.withLikelihood(OptionalDouble.of(0.5)))))
                .conflict()
                .orElseThrow();

        assertThat(conflict.explanation())
                .startsWith(
                        "Even the plan that comes nearest leaves 30 t of waste with nowhere to go in 2035 if the future is Higher. It also leaves 20 t in 2035 (High).");
        assertThat(conflict.remedies())
                .flatExtracting(Remedy::edits)
                .containsExactly(new Remedy.Edit(RuleKind.WASTE_TO_TREAT, "", OptionalDouble.of(30), List.of(2035)));
    }

    @Test
    void aRuleOfEveryFutureIsNotBlamedOnOne() {
        Study study = futures(fleet(), 1.5, NONE);
        Commitment due = new Commitment("Birch", Commitment.Action.CLOSE, Optional.empty(), NONE, OptionalInt.of(2031));

        Conflict conflict = onePlan(study.withScenarios(study.scenarios().stream()
                        .map(future -> future.withCommitments(List.of(due), true))
                        .toList()))
                .conflict()
                .orElseThrow();

        assertThat(conflict.rules()).containsExactlyInAnyOrder("Waste to treat (High)", "By: close Birch");
        assertThat(conflict.explanation())
                .endsWith(
                        "Birch closed by 2031 (Commitments); and if the future is High, all 150 t treated in 2035 (Waste to treat).");
        assertThat(conflict.remedies().get(0).sentence()).isEqualTo("Clear the By date of closing Birch.");
    }

    @Test
    void aHighForecastUnderSomebodyElsesPlanIsToldInTonnesAndFewWords() {
        FlowBuilder fleet = fleet();
        List<Commitment> theirs = new ArrayList<>();
        for (int plant = 0; plant < 10; plant++) {
            fleet.plant("Old " + plant, 10, 200, 1, 1, 1).year(2020 + plant, 0.5);
            theirs.add(new Commitment(
                    "Old " + plant,
                    Commitment.Action.CLOSE,
                    Optional.empty(),
                    OptionalInt.of(2020 + plant),
                    OptionalInt.of(2020 + plant)));
        }
        Study study = fleet.year(2030, 0.5).year(2031, 0.5).build();

        Conflict conflict = Studies.answer(
                        study.withScenarios(List.of(study.scenarios().get(0).withCommitments(theirs, false))))
                .conflict()
                .orElseThrow();

        assertThat(conflict.shortfalls()).containsExactly(new UnplacedWaste("Base", OptionalInt.of(2035), 20));
        assertThat(conflict.explanation())
                .startsWith("Even the plan that comes nearest leaves 20 t of waste with nowhere to go in 2035.")
                .hasSizeLessThan(300);
    }

    @Test
    void aTrialKeepsToALeadTimeAndLeavesWasteOver() {
        Study study = futures(fleet().plant("Cedar", Status.CANDIDATE, 50, 50, 1, 1, 90), 1.5, OptionalInt.of(2031));
        Commitment never = new Commitment(
                "Cedar", Commitment.Action.BUILD, Optional.empty(), OptionalInt.of(Commitment.NEVER), NONE);

        OnePlan.Trial trial = onePlan(study.withScenarios(study.scenarios().stream()
                        .map(future -> future.withCommitments(List.of(never), true))
                        .toList()))
                .trials()
                .get(0);

        assertThat(trial.brokenRules()).containsExactly("Waste to treat");
        assertThat(trial.shortfalls()).extracting(UnplacedWaste::waste).containsExactly(50.0);
    }

    @Test
    void aLaterPriorityHasARegretBelowZeroWhereEveryOwnPlanGivesMoreOfItUp() {
        Study study = new FlowBuilder()
                .plant("Ash", 50, 100, 1, 100, 10)
                .plant("Birch", 25, 100, 1, 50, 20)
                .plant("Cedar", 25, 100, 1, 25, 30)
                .price(UPKEEP, Price.Kind.COST, 1)
                .plantCount(1, 1)
                .leastNetCost()
                .least(NOX)
                .build();
        Scenario base = study.scenarios().get(0).withLikelihood(OptionalDouble.of(0.5));

        OnePlan plan = onePlan(study.withScenarios(List.of(
                base.withLists(Set.of(), Set.of("Ash")),
                base.withLists(Set.of(), Set.of("Birch")).named("Other"))));

        assertThat(plan.stages())
                .extracting(stage -> FlowPlans.rounded(stage.regret().orElseThrow()))
                .containsExactly(20.0, -100.0);
    }

    @Test
    void aSwitchHoldsInEveryFutureAndItsBreachNamesTheOneThatSuffers() {
        Study study = futures(fleet(), 1.5, NONE);

        YourPlan yours = Analysis.run(
                        study,
                        new Choices(Map.of("Birch", false), Map.of(), NONE),
                        Studies.SOLVERS,
                        Progress.NONE,
                        new Cancellation())
                .yourPlan()
                .orElseThrow();

        assertThat(yours.futures())
                .extracting(future -> steps(future.plan().orElseThrow()))
                .containsExactly(List.of("Birch CLOSE 2030"), List.of("Birch CLOSE 2030"));
        assertThat(yours.leavesWaste()).isTrue();
        assertThat(yours.brokenRules()).containsExactly("Waste to treat (High)");
        assertThat(yours.breaches())
                .singleElement()
                .asString()
                .startsWith("If the future is High, it leaves 50 t of waste with nowhere to go in 2035.");
    }

    @ParameterizedTest
    @EnumSource(PlanFor.class)
    void noTimeAtAllIsNotMistakenForImpossible(PlanFor planFor) {
        Study study = RandomFutures.planningFor(futures(fleet(), 1.5, OptionalInt.of(2031)), planFor);
        Study hurried = study.withSettings(study.settings().withTimeLimit(Duration.ZERO));

        for (OnePlan plan : List.of(
                onePlan(hurried),
                planner(hurried).acrossFutures(Studies.run(study).scenarios(), new Cancellation()))) {
            assertThat(plan.status()).isEqualTo(PlanStatus.NO_PLAN_FOUND);
            assertThat(plan.conflict()).isEmpty();
            assertThat(plan.needsWaiting()).isFalse();
            assertThat(plan.notes()).isNotEmpty().allMatch(note -> note.contains("Time limit"));
        }
    }

    @Test
    void aRegretIsNotCalledLeastWithoutTheOwnPlansThatItIsCountedFrom() {
        Study study = RandomFutures.planningFor(futures(fleet(), 1.5, NONE), PlanFor.LEAST_REGRET);
        List<ScenarioResult> none = Studies.run(
                        study.withSettings(study.settings().withTimeLimit(Duration.ZERO)))
                .scenarios();

        OnePlan plan = planner(study).acrossFutures(none, new Cancellation());

        assertThat(plan.status()).isEqualTo(PlanStatus.BEST_FOUND);
        assertThat(plan.knowing()).isEmpty();
        assertThat(plan.stages().get(0).regret()).isEmpty();
    }

    @Test
    void aCancelEndsTheSearch() {
        Study study = futures(fleet(), 1.5, NONE);
        Cancellation cancellation = new Cancellation();
        Progress cancelling = (step, done) -> {
            if (step.contains("one plan")) {
                cancellation.request();
            }
        };

        assertThatThrownBy(() -> Analysis.run(study, Studies.SOLVERS, cancelling, cancellation))
                .isInstanceOf(CancellationException.class);
    }

    private static FlowBuilder fleet() {
        return twoPlants()
                .price(UPKEEP, Price.Kind.COST, 1)
                .leastNetCost()
                .year(2030, 1)
                .year(2031, 1)
                .year(2035, 1);
    }

    /** Low, at 75%, stays as today. High has this share of today's waste in 2035. */
    private static Study futures(FlowBuilder fleet, double high, OptionalInt decideAgainIn) {
        Study study = fleet.build();
        Scenario base = study.scenarios().get(0);
        return RandomFutures.decidingAgainIn(study, decideAgainIn)
                .withScenarios(List.of(
                        base.named("Low").withLikelihood(OptionalDouble.of(0.75)),
                        growing(base, high).named("High").withLikelihood(OptionalDouble.of(0.25))));
    }

    private static Scenario growing(Scenario scenario, double share) {
        return scenario.withYears(scenario.years().stream()
                .map(row -> row.first() < 2035
                        ? row
                        : new Year(
                                row.first(),
                                row.length(),
                                row.terms()
                                        .withWasteAndPrices(share, row.terms().prices())))
                .toList());
    }

    private static OnePlan onePlan(Study study) {
        return Studies.run(study).onePlan().orElseThrow();
    }

    private static Planner planner(Study study) {
        return new Planner(study, plant -> 1 + study.plants().indexOf(plant), Studies.SOLVERS);
    }
}
