package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;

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

    /** Counts how far a row's result misses its goal, for that row's share of the years. */
    void add(OperatingCase during, Goal goal, Expression figure) {
        if (!goal.aim().hasTarget()) {
            return;
        }
        double yardstick = question.yardstick(goal.target(), goal.measure());
        Expression result = figure.times(1 / yardstick);
        double target = goal.target() / yardstick;
        String name = goal.name() + during.when();
        double weight = question.weight(goal) * during.epoch().shareOfYears();
        if (goal.aim() != Aim.AT_MOST) {
            result = result.plus(miss("under " + name, goal.priority(), weight));
        }
        if (goal.aim() != Aim.AT_LEAST) {
            result = result.minus(miss("over " + name, goal.priority(), weight));
        }
        model.require(
                "goal " + name,
                switch (goal.aim()) {
                    case AT_MOST -> result.atMost(target);
                    case AT_LEAST -> result.atLeast(target);
                    default -> result.equalTo(target);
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
}
