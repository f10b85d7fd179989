package org.plantscope.selection.internal.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;

/**
 * Something to minimise, twice over: as the solver sees it, and as plain arithmetic finds it in a plan.
 *
 * @param stage in a planner's words
 * @param unit the expression counts in multiples of this, which is negative where more is better
 * @param whole whether it is always a whole number
 */
public record Objective(
        String stage,
        Expression expression,
        ToDoubleFunction<Policy> figure,
        double unit,
        boolean whole,
        boolean isGoalMiss) {
    /** How far arithmetic and solver may differ: half of what a later stage may give up of a goal miss. */
    private static final double AGREEMENT = 5e-7;

    /** Any plan will do. */
    public static final Objective ANY = new Objective("any plan", Expression.constant(0), plan -> 0);

    public Objective(String stage, Expression expression, ToDoubleFunction<Policy> figure) {
        this(stage, expression, figure, 1, false, false);
    }

    public static Objective counting(String stage, Expression expression, ToDoubleFunction<Policy> figure) {
        return new Objective(stage, expression, figure, 1, true, false);
    }

    static Objective goalMiss(String stage, Expression expression, ToDoubleFunction<Policy> figure) {
        return new Objective(stage, expression, figure, 1, false, true);
    }

    /** For figures in the planner's own units, which the solver should see at a size near 1. */
    public static Objective inUnitsOf(
            double unit, String stage, Expression expression, ToDoubleFunction<Policy> figure) {
        return new Objective(
                stage, expression.times(1 / unit), plan -> figure.applyAsDouble(plan) / unit, unit, false, false);
    }

    /** In the unit of the first. */
    static Objective mean(List<Objective> parts, List<Double> weights) {
        Objective first = parts.get(0);
        if (parts.size() == 1) {
            return first;
        }
        List<Integer> all = IntStream.range(0, parts.size()).boxed().toList();
        ToDoubleFunction<Integer> factor = part -> weights.get(part) * parts.get(part).unit / first.unit;
        return new Objective(
                first.stage,
                Expression.sum(all, part -> parts.get(part).expression.times(factor.applyAsDouble(part))),
                plan -> all.stream()
                        .mapToDouble(part ->
                                factor.applyAsDouble(part) * parts.get(part).of(plan))
                        .sum(),
                first.unit,
                false,
                first.isGoalMiss);
    }

    /** Adds a variable to the model that is no less than any of the parts, which share a unit. */
    public static Objective largest(String name, List<Objective> parts, Model model) {
        Variable largest = model.between(
                name,
                parts.stream()
                        .mapToDouble(part -> part.expression.least())
                        .max()
                        .orElseThrow(),
                parts.stream().mapToDouble(part -> part.expression.most()).max().orElseThrow());
        parts.forEach(part -> model.require(name, largest.atLeast(part.expression)));
        return new Objective(
                parts.get(0).stage,
                largest,
                plan -> parts.stream().mapToDouble(part -> part.of(plan)).max().orElseThrow(),
                parts.get(0).unit,
                false,
                parts.get(0).isGoalMiss);
    }

    Objective shownAs(String prefix, double shownUnit) {
        return new Objective(prefix + stage, expression, figure, shownUnit, whole, isGoalMiss);
    }

    Objective plus(double constant) {
        return new Objective(
                stage,
                expression.plus(Expression.constant(constant)),
                plan -> of(plan) + constant,
                unit,
                false,
                isGoalMiss);
    }

    public boolean isWithin(Policy plan, double limit) {
        return of(plan) <= limit + (whole ? 0.5 : AGREEMENT * Math.max(1, Math.abs(limit)));
    }

    public double of(Policy plan) {
        return figure.applyAsDouble(plan);
    }
}
