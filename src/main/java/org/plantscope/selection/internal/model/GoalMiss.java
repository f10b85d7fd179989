package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;
import org.plantscope.study.Goal;
import org.plantscope.study.Plant;

/** The soft side of a model: everything that counts as a miss, added up by priority. */
public final class GoalMiss {
    private static final double LARGEST_RESCALING = 1e6;

    private final Model model;
    private final Question question;
    private final Map<Integer, List<Expression>> byPriority = new HashMap<>();

    public GoalMiss(Model model, Question question) {
        this.model = model;
        this.question = question;
    }

    public Expression at(int priority) {
        return Expression.sum(byPriority.getOrDefault(priority, List.of()));
    }

    /** Measures a goal on plants that each count with their share: open or not, or a part of the blend. */
    void add(Goal goal, Map<Plant, Variable> shares) {
        double yardstick = question.yardstick(goal.target(), goal.measure());
        Expression result = Expression.sum(
                shares.entrySet(),
                share -> share.getValue().times(share.getKey().value(goal.measure()) / yardstick));
        double target = goal.target() / yardstick;
        model.require(
                "goal " + goal.name(),
                switch (goal.aim()) {
                    case AT_MOST -> result.minus(miss("over", goal)).atMost(target);
                    case AT_LEAST -> result.plus(miss("under", goal)).atLeast(target);
                    case EXACTLY ->
                        result.plus(miss("under", goal))
                                .minus(miss("over", goal))
                                .equalTo(target);
                    case LEAST, MOST -> throw new IllegalArgumentException("A goal with no target has no miss");
                });
    }

    /**
     * A new amount that counts as a miss. A heavy weight goes into the variable's unit, or the solver could take a
     * rounding error below zero, times that weight, as a real gain.
     */
    Expression miss(String name, int priority, double weight) {
        Expression amount = model.nonNegative(name).times(1 / Math.min(LARGEST_RESCALING, Math.max(1, weight)));
        byPriority.computeIfAbsent(priority, unused -> new ArrayList<>()).add(amount.times(weight));
        return amount;
    }

    private Expression miss(String side, Goal goal) {
        return miss(side + " " + goal.name(), goal.priority(), question.weight(goal));
    }
}
