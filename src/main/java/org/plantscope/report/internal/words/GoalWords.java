package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plantscope.selection.Gap;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** How a plan fares on its goals, and how far from the best it may be, in sentences. */
public final class GoalWords {
    private final Study study;
    private final Amounts amounts;

    public GoalWords(Study study) {
        this.study = study;
        amounts = new Amounts(study);
    }

    /** A miss is no percentage of a target of zero. */
    public static String missedBy(GoalResult result) {
        return result.goal().target() == 0
                ? Amounts.plain(Math.abs(result.result()), result.goal().measure())
                : Words.percent(result.miss());
    }

    /** The same for a whole plan, whose targets may differ from year to year. */
    static String missedBy(Plan plan, GoalResult result) {
        return plan.years().size() > 1 ? Words.percent(result.miss()) + " in an average year" : missedBy(result);
    }

    /** Whether time was left to prove the result of a goal without a target the best. */
    public static boolean isProven(ScenarioResult result, Goal goal) {
        return result.gap()
                .map(gap -> gap.goal()
                        .map(stopped -> stopped.priority() > goal.priority()
                                || (stopped.priority() == goal.priority() && isClosed(gap)))
                        .orElse(!isGoalMiss(gap)))
                .orElse(true);
    }

    /** Of the goals that have a target. */
    static Optional<String> targets(Plan plan) {
        List<GoalResult> goals = plan.goals().stream()
                .filter(goal -> goal.goal().aim().hasTarget())
                .toList();
        int count = goals.size();
        List<String> missed = goals.stream()
                .filter(goal -> !goal.isMet())
                .map(goal -> goal.goal().name() + " by " + missedBy(plan, goal))
                .toList();
        if (count == 0) {
            return Optional.empty();
        }
        String noun = count < plan.goals().size() ? "target" : "goal";
        if (missed.isEmpty()) {
            return Optional.of("It meets " + agreeing(count, "its ", "every ") + noun + ".");
        }
        String met = missed.size() == count
                ? ""
                : "meets " + Phrases.partOf(count - missed.size(), count) + " " + noun + "s, and ";
        return Optional.of("It " + met + "misses " + some(missed) + ".");
    }

    /** Of the goals that go as far as they can. */
    Optional<String> extremes(ScenarioResult result) {
        List<GoalResult> all = result.plan().orElseThrow().goals();
        String sentences = all.stream()
                .filter(reached -> !reached.goal().aim().hasTarget())
                .map(reached -> {
                    Goal goal = reached.goal();
                    boolean later = all.stream().anyMatch(other -> other.goal().priority() < goal.priority());
                    return (goal.appliesTo() == Goal.Scope.BENCHMARK ? "The benchmark blend's " : "The plan's ")
                            + goal.measure().name() + " is " + amounts.of(reached.result(), goal.measure())
                            + period(result.scenario(), goal.measure()) + ", the "
                            + goal.aim().label()
                            + (isProven(result, goal)
                                    ? " that your rules" + (later ? " and earlier goals" : "") + " allow."
                                    : " found in the time.");
                })
                .collect(Collectors.joining(" "));
        return Optional.of(sentences).filter(words -> !words.isEmpty());
    }

    /** What the result of a goal without a target covers: " a year", " over 2027–2035 (discounted)", or nothing. */
    public String period(Scenario scenario, Measure measure) {
        boolean netCost = study.builtIn(measure).equals(Optional.of(BuiltIn.NET_COST));
        if (scenario.years().isEmpty()) {
            return netCost ? " a year" : "";
        }
        boolean discounted = netCost
                && scenario.years().size() > 1
                && study.flows().orElseThrow().money().discountRate() > 0;
        return " over " + Amounts.years(scenario.years()) + (discounted ? " (discounted)" : "");
    }

    public String gap(Gap gap) {
        if (isClosed(gap)) {
            return "This plan meets every rule, and no plan can do better than its " + gap.stage() + " of "
                    + figure(gap, gap.found()) + ". Time ran out before it was compared with others that do as well. "
                    + PlanWords.RAISE_TIME_LIMIT;
        }
        double bound = gap.goal().isPresent() ? gap.bound() : Math.max(0, gap.bound());
        return "Time ran out before this plan was proven best. It meets every rule, and its " + gap.stage() + " is "
                + figure(gap, gap.found()) + "; "
                + (Double.isFinite(bound)
                        ? "no plan can do better than " + figure(gap, bound) + ", a gap of "
                                + Words.percent(gap.fraction())
                        : "it is not known how much better a plan could do")
                + ". " + PlanWords.RAISE_TIME_LIMIT;
    }

    static String gapInShort(Gap gap) {
        if (isClosed(gap)) {
            return "Proven best on " + gap.stage() + ", but not compared with plans that tie on it.";
        }
        return Double.isFinite(gap.fraction())
                ? "Not proven best: the gap in " + gap.stage() + " is " + Words.percent(gap.fraction()) + "."
                : "Not proven best.";
    }

    private String figure(Gap gap, double figure) {
        return gap.goal()
                .map(goal -> amounts.exactly(figure, goal.measure()))
                .orElseGet(() -> isGoalMiss(gap) ? Words.percent(figure) : Words.number(figure));
    }

    /** The goal's result is proven, and only the choice among the plans that reach it is not. */
    private static boolean isClosed(Gap gap) {
        return gap.goal().isPresent() && gap.found() == gap.bound();
    }

    private static boolean isGoalMiss(Gap gap) {
        return gap.stage().contains("goal miss");
    }
}
