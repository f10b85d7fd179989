package org.plantscope.selection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.plantscope.study.Goal;
import org.plantscope.study.Study;

/**
 * The one plan for all the futures. Before the year Decide again in, it takes the same steps in each of them.
 *
 * @param futures how it turns out in each, in the study's order and under the future's own name. Each has this status
 * @param stages one for each priority, first served first; empty without a plan
 * @param gap present when the status is best found, unless a regret has no own plan to be counted from
 * @param conflict present when the status is impossible
 * @param trials each future's own plan in each other future, but for those that time ran out on
 * @param knowing the most that a perfect forecast is worth; empty without goals, or without a plan on either side
 * @param waiting what deciding again is worth; empty without goals, or without a plan on either side
 * @param needsWaiting whether no plan would serve all the futures if everything had to be decided now
 */
public record OnePlan(
        PlanStatus status,
        List<ScenarioResult> futures,
        List<Stage> stages,
        Optional<Gap> gap,
        Optional<Conflict> conflict,
        List<String> notes,
        List<Trial> trials,
        Optional<Gain> knowing,
        Optional<Gain> waiting,
        boolean needsWaiting) {
    public static final String NAME = Study.ONE_PLAN;

    public OnePlan {
        futures = List.copyOf(futures);
        stages = List.copyOf(stages);
        notes = List.copyOf(notes);
        trials = List.copyOf(trials);
    }

    /**
     * How the plan does at one priority: in the unit and sign of its goal, or else as goal miss.
     *
     * @param goal the priority's least or most goal
     * @param values in each future
     * @param regret the most by which a future's own plan does better there; empty where one of them has none. It is below 0
     *     where they all give up some of this priority for an earlier one
     */
    public record Stage(
            int priority, Optional<Goal> goal, List<Double> values, double mean, double worst, OptionalDouble regret) {
        public Stage {
            values = List.copyOf(values);
        }
    }

    /**
     * One future's own plan, held to its steps before the year Decide again in, and then made the best of in another.
     *
     * @param outcome the plan there. Where it breaks rules, it keeps as many as it can and places all the waste that it can
     * @param proven false where time ran out, so that it might do better
     * @param brokenRules their names, as in {@link Conflict#rules}
     * @param breaches how they are broken, in plain sentences
     */
    public record Trial(
            String plan,
            String future,
            Plan outcome,
            boolean proven,
            List<String> brokenRules,
            List<String> breaches,
            List<UnplacedWaste> shortfalls) {
        public Trial {
            brokenRules = List.copyOf(brokenRules);
            breaches = List.copyOf(breaches);
            shortfalls = List.copyOf(shortfalls);
        }

        public boolean possible() {
            return brokenRules.isEmpty();
        }
    }

    /**
     * How much better one could do on average, at the {@link #mainStage}.
     *
     * @param amount 0 or more
     * @param proven false where either of the plans compared might be bettered
     * @param earlierPriority a priority served before that one, at which one could do better too. The main one may then
     *     even suffer, and the amount is 0
     */
    public record Gain(double amount, boolean proven, OptionalInt earlierPriority) {}

    public boolean hasPlan() {
        return futures.get(0).plan().isPresent();
    }

    /** The priority that the planner is told about: the first with a least or most goal, or else the first. */
    public Optional<Stage> mainStage() {
        return stages.stream()
                .filter(stage -> stage.goal().isPresent())
                .findFirst()
                .or(() -> stages.stream().findFirst());
    }

    /** The first of them, where several are as likely. */
    public ScenarioResult likeliest() {
        return futures.stream()
                .min(Comparator.comparingDouble(
                        future -> -future.scenario().likelihood().orElseThrow()))
                .orElseThrow();
    }

    /** A figure of the plan in each future, weighted by their likelihoods. */
    public double mean(ToDoubleFunction<ScenarioResult> figure) {
        return mean(futures, figure);
    }

    static double mean(List<ScenarioResult> futures, ToDoubleFunction<ScenarioResult> figure) {
        return futures.stream()
                .mapToDouble(future -> future.scenario().likelihood().orElseThrow() * figure.applyAsDouble(future))
                .sum();
    }

    public OnePlan with(List<ScenarioResult> newFutures) {
        return new OnePlan(status, newFutures, stages, gap, conflict, notes, trials, knowing, waiting, needsWaiting);
    }
}
