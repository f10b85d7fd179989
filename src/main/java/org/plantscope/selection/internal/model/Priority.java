package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.PlanFor;

/**
 * What the first stage minimises at one priority.
 *
 * @param goal the least or most goal that it stands for; empty where it is a goal miss
 * @param over how the futures' values make up the objective
 * @param byFuture each future's value, in the objective's unit
 * @param base what the objective adds to a regret, so that it has the tolerance of the values that it is a difference of
 */
public record Priority(
        int number, Objective objective, Optional<Goal> goal, PlanFor over, List<Objective> byFuture, double base) {
    /** A result is kept to a share of its own size, or of this part of its column's where it is near 0. */
    private static final double SMALL_RESULT = 0.1;

    /** First served first. The worst case or the largest regret comes before the mean of the same priority. */
    static List<Priority> allOf(ScenarioTree tree, List<ScenarioModel> futures, Model model) {
        Question first = tree.first();
        List<Priority> means = new ArrayList<>();
        for (int number : first.priorities()) {
            List<Goal> goals = first.scenario.goals().stream()
                    .filter(goal -> goal.priority() == number)
                    .toList();
            if (goals.stream().anyMatch(goal -> goal.aim().hasTarget())
                    || (number == 1 && first.study.transport().isPresent())) {
                means.add(mean(
                        tree,
                        number,
                        Optional.empty(),
                        futures.stream().map(future -> goalMiss(future, number)).toList()));
            }
            goals.stream()
                    .filter(goal -> !goal.aim().hasTarget())
                    .sorted(Comparator.comparing(Goal::name))
                    .forEach(goal -> means.add(mean(
                            tree,
                            number,
                            Optional.of(goal),
                            futures.stream()
                                    .map(future -> leastOrMost(first, future, goal))
                                    .toList())));
        }
        return means.stream()
                .flatMap(mean -> tree.planFor() == PlanFor.AVERAGE
                        ? Stream.of(mean)
                        : Stream.of(mean.largest(tree, model), mean))
                .toList();
    }

    /** The objective as a planner would name and count it. */
    public Objective withoutBase() {
        return switch (over) {
            case AVERAGE -> byFuture.size() == 1 ? objective : objective.shownAs("average ", objective.unit());
            case WORST_CASE -> objective.shownAs("worst ", objective.unit());
            case LEAST_REGRET -> objective.plus(-base).shownAs("largest regret in ", Math.abs(objective.unit()));
        };
    }

    /** Whether the goal counts in this objective. */
    public boolean covers(Goal other) {
        return goal.map(other::equals)
                .orElseGet(() -> other.priority() == number && other.aim().hasTarget());
    }

    private static Priority mean(ScenarioTree tree, int number, Optional<Goal> goal, List<Objective> byFuture) {
        return new Priority(number, Objective.mean(byFuture, tree.likelihoods()), goal, PlanFor.AVERAGE, byFuture, 0);
    }

    private Priority largest(ScenarioTree tree, Model model) {
        Optional<Policy> own = tree.ownPlans().filter(any -> tree.planFor() == PlanFor.LEAST_REGRET);
        double largestOwn = own.map(plans -> byFuture.stream()
                        .mapToDouble(each -> Math.abs(each.of(plans)))
                        .max()
                        .orElseThrow())
                .orElse(0.0);
        List<Objective> values = byFuture.stream()
                .map(each -> each.plus(largestOwn - own.map(each::of).orElse(0.0)))
                .toList();
        return new Priority(
                number, Objective.largest("worst future", values, model), goal, tree.planFor(), byFuture, largestOwn);
    }

    private static Objective goalMiss(ScenarioModel future, int number) {
        String stage = future.question.priorities().size() > 1 ? "goal miss at priority " + number : "goal miss";
        return Objective.goalMiss(
                stage, future.miss(number), plan -> plan.of(future.question).miss(number));
    }

    private static Objective leastOrMost(Question first, ScenarioModel future, Goal goal) {
        int index = first.scenario.goals().indexOf(goal);
        return Objective.inUnitsOf(
                (goal.aim() == Aim.LEAST ? 1 : -1) * SMALL_RESULT * first.meanSize(goal.measure()),
                goal.measure().name(),
                Expression.sum(
                        future.cases,
                        each -> each.result(goal).times(first.yearsCounted(each.during.epoch(), goal.measure()))),
                plan -> plan.of(future.question).goals().get(index).result());
    }
}
