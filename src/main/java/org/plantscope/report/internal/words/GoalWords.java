package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.percent;
import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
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

    /** A plan's targets may differ from year to year, and a miss is no percentage of a target of zero. */
    static Value missedBy(Plan plan, GoalResult result) {
        if (plan.years().size() > 1) {
            return Sentence.of("{miss} in an average year", percent(result.miss()));
        }
        return result.goal().target() == 0
                ? amount(Math.abs(result.result()), result.goal().measure())
                : percent(result.miss());
    }

    /** Whether time was left to prove the result of a goal without a target the best. */
    public static boolean isProven(ScenarioResult result, Goal goal) {
        return result.gap()
                .map(gap -> gap.goal()
                        .map(stopped -> stopped.priority() > goal.priority()
                                || (stopped.priority() == goal.priority() && isClosed(gap)))
                        .orElse(!gap.isGoalMiss()))
                .orElse(true);
    }

    /** Of the goals that have a target. */
    static Optional<Sentence> targets(Plan plan) {
        List<GoalResult> goals = plan.goals().stream()
                .filter(goal -> goal.goal().aim().hasTarget())
                .toList();
        if (goals.isEmpty()) {
            return Optional.empty();
        }
        List<Sentence> missed = goals.stream()
                .filter(goal -> !goal.isMet())
                .map(goal -> Phrases.by(goal.goal().name(), missedBy(plan, goal)))
                .toList();
        String noun = goals.size() < plan.goals().size() ? "target" : "goal";
        if (missed.isEmpty()) {
            return Optional.of(
                    Sentence.of(agreeing(goals.size(), "It meets its {goal}.", "It meets every {goal}."), name(noun)));
        }
        Sentence misses = Sentence.listed(missed, Phrases.MOST_NAMES);
        return Optional.of(
                missed.size() == goals.size()
                        ? Sentence.of("It misses {misses}.", misses)
                        : Sentence.of(
                                "It meets {count} of {goals}, and misses {misses}.",
                                count(goals.size() - missed.size()),
                                count(goals.size(), noun),
                                misses));
    }

    /** Of the goals that go as far as they can. */
    Optional<Sentence> extremes(ScenarioResult result) {
        List<Sentence> sentences = result.plan().orElseThrow().goals().stream()
                .filter(reached -> !reached.goal().aim().hasTarget())
                .map(reached -> extreme(result, reached))
                .toList();
        return Optional.of(Sentence.joined(sentences)).filter(any -> !sentences.isEmpty());
    }

    private Sentence extreme(ScenarioResult result, GoalResult reached) {
        Goal goal = reached.goal();
        boolean later = result.plan().orElseThrow().goals().stream()
                .anyMatch(other -> other.goal().priority() < goal.priority());
        String template = !isProven(result, goal)
                ? "The {plan}'s {measure} is {amount}{period}, the {least} found in the time."
                : later
                        ? "The {plan}'s {measure} is {amount}{period}, the {least} that your rules and earlier goals allow."
                        : "The {plan}'s {measure} is {amount}{period}, the {least} that your rules allow.";
        return Sentence.of(
                template,
                name(goal.appliesTo() == Goal.Scope.BENCHMARK ? "benchmark blend" : "plan"),
                name(goal.measure().name()),
                amounts.value(reached.result(), goal.measure()),
                name(period(result.scenario(), goal.measure())),
                name(goal.aim().label()));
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

    Sentence gap(Gap gap) {
        Value stage = name(gap.stage());
        Value found = figure(gap, gap.found());
        if (isClosed(gap)) {
            return Sentence.of(
                            "This plan meets every rule, and no plan can do better than its {stage} of {figure}. Time ran out"
                                    + " before it was compared with others that do as well.",
                            stage,
                            found)
                    .then(PlanWords.RAISE_TIME_LIMIT);
        }
        double bound = gap.goal().isPresent() ? gap.bound() : Math.max(0, gap.bound());
        Sentence room = Double.isFinite(bound)
                ? Sentence.of(
                        "no plan can do better than {bound}, a gap of {gap}",
                        figure(gap, bound),
                        percent(gap.fraction()))
                : Sentence.of("it is not known how much better a plan could do");
        return Sentence.of(
                        "Time ran out before this plan was proven best. It meets every rule, and its {stage} is {figure}; {room}.",
                        stage,
                        found,
                        room)
                .then(PlanWords.RAISE_TIME_LIMIT);
    }

    static Sentence gapInShort(Gap gap) {
        if (isClosed(gap)) {
            return Sentence.of(
                    "Proven best on {stage}, but not compared with plans that tie on it.", name(gap.stage()));
        }
        return Double.isFinite(gap.fraction())
                ? Sentence.of(
                        "Not proven best: the gap in {stage} is {gap}.", name(gap.stage()), percent(gap.fraction()))
                : Sentence.of("Not proven best.");
    }

    private Value figure(Gap gap, double figure) {
        return gap.goal()
                .<Value>map(goal -> name(amounts.exactly(figure, goal.measure())))
                .orElseGet(() -> gap.isGoalMiss() ? percent(figure) : name(Words.number(figure)));
    }

    /** The goal's result is proven, and only the choice among the plans that reach it is not. */
    private static boolean isClosed(Gap gap) {
        return gap.goal().isPresent() && gap.found() == gap.bound();
    }
}
