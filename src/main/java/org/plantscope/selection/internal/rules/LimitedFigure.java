package org.plantscope.selection.internal.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.solver.Expression;

/**
 * A figure that a rule limits in one case of operation.
 *
 * @param sign 1 where the figure may be at most the limit, and -1 where it must be at least that
 * @param size a typical one, for the solver's sake
 */
public record LimitedFigure(
        Expression expression, ToDoubleFunction<Policy> figure, double limit, int sign, double size) {
    static final int SUGGESTED_DIGITS = 6;

    /** The remedy for a rule that limits linear figures: the limit moves to the worst of them. */
    static Function<List<Rule>, Remedy.Edit> ease(
            List<Rule> alike, Easing search, BiFunction<ScenarioModel, Rule, List<LimitedFigure>> limited) {
        Function<List<Rule>, List<LimitedFigure>> figuresOf = rules -> rules.stream()
                .flatMap(rule -> limited.apply(search.model().of(rule.question()), rule).stream())
                .toList();
        search.approach(figuresOf.apply(alike));
        return broken -> {
            List<LimitedFigure> figures = figuresOf.apply(broken);
            int sign = figures.get(0).sign;
            double worst = figures.stream()
                    .mapToDouble(each -> sign * each.figure.applyAsDouble(search.plan()))
                    .max()
                    .orElseThrow();
            return Edits.to(broken, broken.get(0).subject(), rounded(sign * worst, sign, SUGGESTED_DIGITS));
        };
    }

    /** A number fit to type, rounded to the side on which it still works. */
    static double rounded(double value, int safeSide, int leastDigits) {
        BigDecimal exact = new BigDecimal(value, new MathContext(11));
        int digits = Math.max(leastDigits, exact.precision() - exact.scale());
        return exact.round(new MathContext(digits, safeSide > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR))
                .doubleValue();
    }

    /** How far the figure lies on the wrong side of a value. */
    public Objective beyond(double value) {
        return Objective.inUnitsOf(
                sign * size,
                "excess",
                expression.minus(Expression.constant(value)),
                plan -> figure.applyAsDouble(plan) - value);
    }
}
