package org.plantscope.selection.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.model.CaseTotals;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;
import org.plantscope.study.Aim;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;

/** One row's hard limits on totals, averages and single plants. Rows are in units of their column's mean size. */
final class ThresholdRows {
    private final Question question;
    private final OperatingCase during;
    private final CaseTotals figures;

    ThresholdRows(ScenarioModel plans, OperatingCase during) {
        question = plans.question;
        this.during = during;
        figures = plans.in(during).figures;
    }

    void atLeastOneOf(Model model, String name, List<Threshold> thresholds) {
        if (thresholds.size() == 1) {
            holds(model, thresholds.get(0), Expression.constant(0));
            return;
        }
        List<Variable> chosen = new ArrayList<>();
        for (Threshold threshold : thresholds) {
            Variable holds = model.binary("holds " + threshold.name() + during.when());
            holds(model, threshold, holds.not());
            chosen.add(holds);
        }
        model.require(
                "either or " + name + during.when(), Expression.sum(chosen).atLeast(1));
    }

    /** Above zero when the open plants' total or average lies on the wrong side of the threshold. */
    Expression excess(Threshold threshold) {
        Measure measure = threshold.measure();
        return threshold.appliesTo() == Threshold.Scope.TOTAL
                ? excess(threshold, figures.total(measure), Expression.constant(1))
                : excess(
                        threshold,
                        Expression.sum(question.byRank, plant -> figures.of(plant, measure)),
                        figures.openCount());
    }

    private void holds(Model model, Threshold threshold, Expression released) {
        String name = "threshold " + threshold.name() + during.when();
        if (threshold.appliesTo() != Threshold.Scope.EACH) {
            noneUnlessReleased(model, name, excess(threshold), released);
            return;
        }
        for (Plant plant : question.byRank) {
            if (figures.followsLoad(threshold.measure())) {
                Expression excess = excess(threshold, figures.of(plant, threshold.measure()), figures.open(plant));
                noneUnlessReleased(model, name + " " + plant.name(), excess, released);
                continue;
            }
            figures.running(plant).forEach((version, runs) -> {
                if (!PlanArithmetic.allows(threshold, version.figures().value(threshold.measure()))) {
                    model.require(name + " " + version.name(), runs.atMost(released));
                }
            });
        }
    }

    /** The big M is the most that any choice can break the row by. */
    private static void noneUnlessReleased(Model model, String name, Expression excess, Expression released) {
        model.require(name, excess.atMost(released.times(Math.max(0, excess.most()))));
    }

    /** Beyond every possible figure, a limit is met or missed all the same, and would only strain the solver. */
    private Expression excess(Threshold threshold, Expression figure, Expression timesAllowed) {
        double size = question.meanSize(threshold.measure());
        double beyondAny = 2 * Math.max(size, Math.max(figure.most(), -figure.least()));
        double limit = Math.max(-beyondAny, Math.min(beyondAny, threshold.value()));
        return figure.minus(timesAllowed.times(limit)).times((threshold.rule() == Aim.AT_MOST ? 1 : -1) / size);
    }
}
