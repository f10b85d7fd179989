package org.plantscope.selection.internal.model;

import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.study.Plant;
import org.plantscope.study.Transport;

/**
 * Something to minimise, twice over: as the solver sees it, and as plain arithmetic finds it in a plan.
 *
 * @param stage in a planner's words
 * @param unit the expression counts in multiples of this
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

    public static Objective goalMiss(PlanModel model, int priority) {
        String stage = model.question.priorities().size() > 1 ? "goal miss at priority " + priority : "goal miss";
        return new Objective(stage, model.miss(priority), plan -> plan.miss(priority));
    }

    public static Objective changes(PlanModel model) {
        return counting("number of changes", model.costOfChanges(plant -> 1), Plan::changes);
    }

    public static Objective meritCost(PlanModel model) {
        return counting("merit cost", model.costOfChanges(model.question::merit), Plan::meritCost);
    }

    /**
     * Among plans of equal merit cost, the one that spares the best-ranked plants. The powers are irrational, so that
     * two plans all but never tie and neither units nor the solver's path can pick between them.
     */
    public static Objective lastTie(PlanModel model) {
        Question question = model.question;
        ToDoubleFunction<Plant> cost =
                plant -> StrictMath.pow(question.merit(plant) + (plant.exists() ? 0 : 0.1), Math.sqrt(2));
        return new Objective(
                "last tie",
                model.costOfChanges(cost),
                plan -> question.plants.stream()
                        .filter(plant -> plant.exists() != plan.isOpen(plant))
                        .mapToDouble(cost)
                        .sum());
    }

    /** Among equally good blends, the one of the best-ranked plants. */
    public static Objective blendRank(Question question, BlendModel blend) {
        return new Objective(
                "benchmark blend",
                blend.blendOf(question.rank::applyAsInt),
                plan -> plan.blend().stream()
                        .mapToDouble(peer -> peer.weight() * question.rank.applyAsInt(question.plant(peer.name())))
                        .sum());
    }

    public static Objective haulageCost(Question question, Transport transport, HaulageModel haulage) {
        double typicalLoad = question.meanSize(transport.demand());
        double typicalCost = question.plants.stream()
                .flatMap(plant -> question.routesTo(plant).stream())
                .mapToDouble(route -> route.cost(typicalLoad))
                .average()
                .orElse(0);
        return inUnitsOf(
                typicalCost > 0 ? typicalCost : 1,
                "haulage cost",
                haulage.cost(),
                plan -> plan.haulage().orElseThrow().cost());
    }

    public boolean isWithin(Plan plan, double limit) {
        return of(plan) <= limit + (whole ? 0.5 : AGREEMENT * Math.max(1, Math.abs(limit)));
    }

    public double of(Plan plan) {
        return figure.applyAsDouble(plan);
    }
}
