package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;

/**
 * What the first stage minimises at one priority.
 *
 * @param goal the least or most goal that it stands for; empty where it is a goal miss
 */
public record Priority(int number, Objective objective, Optional<Goal> goal) {
    /** A result is kept to a share of its own size, or of this part of its column's where it is near 0. */
    private static final double SMALL_RESULT = 0.1;

    /** First served first. */
    public static List<Priority> allOf(PlanModel model) {
        Question question = model.question;
        List<Priority> priorities = new ArrayList<>();
        for (int number : question.priorities()) {
            List<Goal> goals = question.scenario.goals().stream()
                    .filter(goal -> goal.priority() == number)
                    .toList();
            if (goals.stream().anyMatch(goal -> goal.aim().hasTarget())
                    || (number == 1 && model.haulage().isPresent())) {
                priorities.add(goalMiss(model, number));
            }
            goals.stream()
                    .filter(goal -> !goal.aim().hasTarget())
                    .sorted(Comparator.comparing(Goal::name))
                    .forEach(goal -> priorities.add(leastOrMost(model, goal)));
        }
        return priorities;
    }

    /** Whether the goal counts in this objective. */
    public boolean covers(Goal other) {
        return goal.map(other::equals)
                .orElseGet(() -> other.priority() == number && other.aim().hasTarget());
    }

    private static Priority goalMiss(PlanModel model, int number) {
        String stage = model.question.priorities().size() > 1 ? "goal miss at priority " + number : "goal miss";
        return new Priority(
                number, new Objective(stage, model.miss(number), plan -> plan.miss(number)), Optional.empty());
    }

    private static Priority leastOrMost(PlanModel model, Goal goal) {
        Question question = model.question;
        int index = question.scenario.goals().indexOf(goal);
        Expression overTheYears = Expression.sum(
                model.stretches, each -> each.result(goal).times(question.yearsCounted(each.stretch, goal.measure())));
        double unit = (goal.aim() == Aim.LEAST ? 1 : -1) * SMALL_RESULT * question.meanSize(goal.measure());
        return new Priority(
                goal.priority(),
                Objective.inUnitsOf(
                        unit,
                        goal.measure().name(),
                        overTheYears,
                        plan -> plan.goals().get(index).result()),
                Optional.of(goal));
    }
}
