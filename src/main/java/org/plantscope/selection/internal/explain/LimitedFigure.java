package org.plantscope.selection.internal.explain;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.model.StretchModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.solver.Expression;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;

/**
 * A figure that a rule limits in one stretch.
 *
 * @param sign 1 where the figure may be at most the limit, and -1 where it must be at least that
 * @param size a typical one, for the solver's sake
 */
record LimitedFigure(Expression expression, ToDoubleFunction<Plan> figure, double limit, int sign, double size) {
    /** One for each stretch that the rule covers; none for a rule that has no number or whose figure is not linear. */
    static List<LimitedFigure> of(PlanModel model, Rule rule) {
        Question question = model.question;
        StretchModel during = model.stretches.get(rule.stretch());
        Scenario terms = during.stretch.terms();
        Function<Plan, Plan> row = plan -> plan.rows().get(rule.stretch());
        ToDoubleFunction<Plan> count = plan -> row.apply(plan).open().size();
        return switch (rule.kind()) {
            case MAX_PLANTS ->
                List.of(new LimitedFigure(
                        during.figures.openCount(), count, terms.maxPlants().orElseThrow(), 1, 1));
            case MIN_PLANTS -> List.of(new LimitedFigure(during.figures.openCount(), count, terms.minPlants(), -1, 1));
            case THRESHOLD -> total(question, during, rule.thresholds().get(0));
            case WASTE_DEMAND -> List.of(waste(model, -1, route -> route.plant().equals(rule.subject())));
            case SUPPLY -> List.of(waste(model, 1, route -> route.source().equals(rule.subject())));
            case WASTE_TO_TREAT ->
                List.of(new LimitedFigure(
                        during.flow.orElseThrow().unplaced(),
                        plan -> new PlanCheck(question, plan).unplaced(during.stretch),
                        0,
                        1,
                        question.meanSize(BuiltIn.WASTE_TO_OUTLETS)));
            case OUTLET_LIMIT ->
                model.stretches.stream()
                        .map(each -> outlet(question, each, rule.subject()))
                        .toList();
            default -> List.of();
        };
    }

    /** How far the figure lies on the wrong side of a value. */
    Objective beyond(double value) {
        return Objective.inUnitsOf(
                sign * size,
                "excess",
                expression.minus(Expression.constant(value)),
                plan -> figure.applyAsDouble(plan) - value);
    }

    private static List<LimitedFigure> total(Question question, StretchModel during, Threshold threshold) {
        Measure measure = threshold.measure();
        if (threshold.appliesTo() != Threshold.Scope.TOTAL) {
            return List.of();
        }
        return List.of(new LimitedFigure(
                during.figures.total(measure),
                plan -> PlanArithmetic.total(question, plan.rows().get(during.stretch.index()), measure),
                threshold.value(),
                threshold.rule() == Aim.AT_MOST ? 1 : -1,
                question.meanSize(measure)));
    }

    private static LimitedFigure waste(PlanModel model, int sign, Predicate<Route> along) {
        return new LimitedFigure(
                model.haulage().orElseThrow().quantity(along),
                plan -> plan.haulage().orElseThrow().shipments().stream()
                        .filter(shipment -> along.test(shipment.route()))
                        .mapToDouble(Shipment::quantity)
                        .sum(),
                0,
                sign,
                model.question.meanSize(
                        model.question.study.transport().orElseThrow().demand()));
    }

    private static LimitedFigure outlet(Question question, StretchModel during, String name) {
        return new LimitedFigure(
                during.flow.orElseThrow().toOutlets(outlet -> outlet.name().equals(name) ? 1 : 0),
                plan -> plan.rows().get(during.stretch.index()).treatment().orElseThrow().outlets().stream()
                        .filter(disposal -> disposal.outlet().name().equals(name))
                        .mapToDouble(Treatment.Disposal::quantity)
                        .sum(),
                0,
                1,
                question.meanSize(BuiltIn.WASTE_TO_OUTLETS));
    }
}
