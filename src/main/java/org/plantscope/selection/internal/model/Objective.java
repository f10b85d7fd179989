package org.plantscope.selection.internal.model;

import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Plan;
import org.plantscope.solver.Expression;

/**
 * Something to minimise, twice over: as the solver sees it, and as plain arithmetic finds it in a plan.
 *
 * @param stage in a planner's words
 * @param unit the expression counts in multiples of this, which is negative where more is better
 * @param whole whether it is always a whole number
 */
public record Objective(
        String stage, Expression expression, ToDoubleFunction<Plan> figure, double unit, boolean whole) {
    /** How far arithmetic and solver may differ: half of what a later stage may give up of a goal miss. */
    private static final double AGREEMENT = 5e-7;

    /** Any plan will do. */
    public static final Objective ANY = new Objective("any plan", Expression.constant(0), plan -> 0);

    public Objective(String stage, Expression expression, ToDoubleFunction<Plan> figure) {
        this(stage, expression, figure, 1, false);
    }

    public static Objective counting(String stage, Expression expression, ToDoubleFunction<Plan> figure) {
        return new Objective(stage, expression, figure, 1, true);
    }

    /** For figures in the planner's own units, which the solver should see at a size near 1. */
    public static Objective inUnitsOf(double unit, String stage, Expression expression, ToDoubleFunction<Plan> figure) {
        return new Objective(stage, expression.times(1 / unit), plan -> figure.applyAsDouble(plan) / unit, unit, false);
    }

    public boolean isWithin(Plan plan, double limit) {
        return of(plan) <= limit + (whole ? 0.5 : AGREEMENT * Math.max(1, Math.abs(limit)));
    }

    public double of(Plan plan) {
        return figure.applyAsDouble(plan);
    }
}
