package org.plantscope.selection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.selection.FlowPropertiesTest.assertClose;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.selection.FlowBruteForce.Choice;
import org.plantscope.selection.FuturesBruteForce.Reached;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Life;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** Holds the parts of an answer that one scenario shares with several futures against the brute force. */
final class FuturesChecks {
    private FuturesChecks() {}

    /** A plan's value at this goal's priority, with less always better. */
    static double value(Plan plan, Goal goal) {
        return goal.aim().hasTarget()
                ? plan.miss(goal.priority())
                : sign(goal)
                        * plan.goals().stream()
                                .filter(result -> result.goal().name().equals(goal.name()))
                                .findFirst()
                                .orElseThrow()
                                .result();
    }

    static double sign(Goal goal) {
        return goal.aim() == Aim.MOST ? -1 : 1;
    }

    /** A later priority may gain from the tolerance on an earlier one, which the brute force does not have. */
    static void assertReaches(double actual, double expected, double size, Goal goal, String what) {
        double tolerance = FuturesBruteForce.tolerance(size) * (goal.priority() == 1 ? 1 : 50);
        assertThat(actual).as("%s at priority %d", what, goal.priority()).isCloseTo(expected, within(tolerance));
    }

    /** A reversal is made in every future that leaves the plant free. */
    static void assertPrices(List<ScenarioResult> futures, FuturesBruteForce all, PlanFor planFor) {
        List<Reached> best = all.copy().serve(planFor);
        Study study = all.study;
        for (ScenarioResult future : futures) {
            for (Decision decision : future.decisions()) {
                Plant plant = decision.plant();
                if (!isFree(future.scenario(), plant)) {
                    assertThat(decision.ifReversed()).isEmpty();
                } else if (study.flows().orElseThrow().lifeOf(plant).equals(Life.ENDLESS)) {
                    assertThat(decision.ifReversed()).isPresent();
                }
                decision.ifReversed()
                        .ifPresent(reversal -> assertPrice(
                                reversal,
                                best,
                                planFor,
                                all.where((index, choice) -> !isFree(
                                                study.scenarios().get(index), plant)
                                        || PlainCommitments.obeys(
                                                study,
                                                choice.careers()
                                                        .get(study.plants().indexOf(plant)),
                                                reversal.list()))));
            }
        }
    }

    private static boolean isFree(Scenario scenario, Plant plant) {
        return !scenario.mustOpen(plant) && !scenario.mustClose(plant);
    }

    private static void assertPrice(
            Reversal reversal, List<Reached> best, PlanFor planFor, FuturesBruteForce reversed) {
        assertThat(reversal.proven()).isTrue();
        assertThat(reversal.possible()).as(reversal.sentence()).isEqualTo(reversed.isPossible());
        if (!reversal.possible()) {
            return;
        }
        List<Reached> reached = reversed.serve(planFor);
        OptionalInt worse = IntStream.range(0, best.size())
                .filter(stage -> reached.get(stage).least()
                        > best.get(stage).least()
                                + FuturesBruteForce.tolerance(best.get(stage).size()))
                .findFirst();
        assertThat(reversal.cost().map(Reversal.Cost::priority))
                .as(reversal.sentence())
                .isEqualTo(worse.stream()
                        .mapToObj(stage -> best.get(stage).goal().priority())
                        .findFirst());
        worse.ifPresent(stage -> {
            Goal goal = best.get(stage).goal();
            double size = reversed.own(goal).stream().mapToDouble(Math::abs).sum()
                    + Math.abs(reached.get(stage).least());
            assertReaches(
                    reversal.cost().orElseThrow().amount(),
                    reached.get(stage).least() - best.get(stage).least(),
                    2 * Math.max(1, size),
                    goal,
                    reversal.sentence());
        });
        Map<Goal, Double> means =
                reached.stream().collect(Collectors.toMap(Reached::goal, Reached::least, (largest, mean) -> mean));
        assertThat(reversal.goalMiss()).zipSatisfy(reversed.priorities(), (miss, goal) -> {
            double mean = requireNonNull(means.get(goal));
            double actual = goal.aim().hasTarget()
                    ? miss.miss()
                    : sign(goal) * requireNonNull(reversal.results().get(goal.name()));
            assertReaches(actual, mean, 2 * Math.max(1, Math.abs(mean)), goal, reversal.sentence());
        });
    }

    /** The amounts are what the plan that keeps the other rules, but for any reserve, and leaves least still leaves. */
    static void assertShortfalls(Study study, Conflict conflict) {
        List<Threshold> limits = study.scenarios().get(0).thresholds();
        Predicate<String> isReserve = rule -> limits.stream()
                .anyMatch(named -> named.name().equals(rule)
                        && limits.stream()
                                .anyMatch(limit -> limit.rule() == Aim.AT_LEAST
                                        && limit.measure().name().equals(BuiltIn.SPARE_CAPACITY.label())
                                        && limit.group()
                                                .orElse(limit.name())
                                                .equals(named.group().orElse(rule))));
        FuturesBruteForce eased = FuturesBruteForce.under(
                study, (future, rule) -> !rule.equals("Waste to treat") && !isReserve.test(rule));
        if (conflict.shortfalls().isEmpty()) {
            assertThat(conflict.rules().stream().anyMatch(rule -> rule.startsWith("Waste to treat"))
                            && eased.isPossible()
                            && eased.keepLeastMean(leftOver(eased)) > 1e-6)
                    .as(conflict.explanation())
                    .isFalse();
            return;
        }
        IntFunction<List<UnplacedWaste>> in = future -> conflict.shortfalls().stream()
                .filter(each ->
                        each.scenario().equals(study.scenarios().get(future).name()))
                .toList();
        assertClose(
                eased.mean(future -> addedUp(study, in.apply(future))),
                eased.keepLeastMean(leftOver(eased)),
                conflict.explanation());
        UnplacedWaste worst = Collections.max(conflict.shortfalls(), Comparator.comparingDouble(UnplacedWaste::waste));
        assertThat(conflict.explanation()).contains(Words.number(worst.waste()) + " t");
    }

    /** Over all the calendar years. */
    static FuturesBruteForce.Figure leftOver(FuturesBruteForce all) {
        return (future, choice) ->
                all.futures.get(future).addedUp(choice, Optional.empty(), PlainYear::settleWasteLeftOver);
    }

    static double addedUp(Study study, List<UnplacedWaste> shortfalls) {
        return shortfalls.stream()
                .mapToDouble(each -> each.waste()
                        * study.scenarios().get(0).years().stream()
                                .filter(row -> each.year().equals(OptionalInt.of(row.first())))
                                .mapToInt(Year::length)
                                .findFirst()
                                .orElse(1))
                .sum();
    }

    /** The least waste that is left over in one future, under every list and commitment that these careers can keep. */
    static double leastLeftOver(Study study, Scenario future, Predicate<Career> isHeld) {
        Study alone = study.withScenarios(List.of(future));
        Predicate<String> always = rule -> rule.startsWith("Route limits") || rule.startsWith("Most: ");
        FlowBruteForce any = new FlowBruteForce(alone, (rule, year) -> always.test(rule));
        List<Choice> held = any.choices().stream()
                .filter(choice -> choice.careers().stream().allMatch(isHeld))
                .toList();
        for (int plant = 0; plant < study.plants().size(); plant++) {
            int index = plant;
            held = ifAny(held, choice -> obeysLists(alone, choice.careers().get(index)));
        }
        return ifAny(
                        held,
                        choice -> choice.careers().stream()
                                .allMatch(career -> PlainCommitments.areKept(future, career, rule -> true)))
                .stream()
                .mapToDouble(choice -> any.addedUp(choice, Optional.empty(), PlainYear::settleWasteLeftOver))
                .min()
                .orElseThrow();
    }

    private static boolean obeysLists(Study alone, Career career) {
        Scenario scenario = alone.scenarios().get(0);
        return Career.allOf(
                        career.plant(),
                        alone.flows().orElseThrow(),
                        scenario.years().stream().map(Year::first).toList(),
                        scenario.mustOpen(career.plant()),
                        scenario.mustClose(career.plant()))
                .contains(career);
    }

    private static List<Choice> ifAny(List<Choice> choices, Predicate<Choice> wanted) {
        return choices.stream().anyMatch(wanted)
                ? choices.stream().filter(wanted).toList()
                : choices;
    }
}
