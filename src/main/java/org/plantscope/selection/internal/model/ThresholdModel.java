package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;
import org.plantscope.study.Aim;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;

/** The hard limits on totals, averages and single plants. Rows are in units of their column's mean size. */
public final class ThresholdModel {
    private final Model model;
    private final Question question;
    private final Map<Plant, Variable> open;

    ThresholdModel(Model model, Question question, Map<Plant, Variable> open) {
        this.model = model;
        this.question = question;
        this.open = open;
    }

    void atLeastOneOf(String name, List<Threshold> thresholds) {
        if (thresholds.size() == 1) {
            holds(thresholds.get(0), Expression.constant(0));
            return;
        }
        List<Variable> chosen = new ArrayList<>();
        for (Threshold threshold : thresholds) {
            Variable holds = model.binary("holds " + threshold.name());
            holds(threshold, holds.not());
            chosen.add(holds);
        }
        model.require("either or " + name, Expression.sum(chosen).atLeast(1));
    }

    /** Above zero when the open plants' total or average lies on the wrong side of the threshold. */
    public Expression excess(Threshold threshold) {
        return Expression.sum(open.entrySet(), plant -> plant.getValue().times(excessOf(plant.getKey(), threshold)))
                .minus(Expression.constant(allowance(threshold)));
    }

    private void holds(Threshold threshold, Expression released) {
        String name = "threshold " + threshold.name();
        if (threshold.appliesTo() == Threshold.Scope.EACH) {
            open.forEach((plant, isOpen) -> {
                if (!PlanArithmetic.result(threshold, List.of(plant)).holds()) {
                    model.require(name + " " + plant.name(), isOpen.atMost(released));
                }
            });
            return;
        }
        // The big M is the most that any choice of plants can break the row by.
        double worst = open.keySet().stream()
                        .mapToDouble(plant -> Math.max(0, excessOf(plant, threshold)))
                        .sum()
                - allowance(threshold);
        model.require(name, excess(threshold).atMost(released.times(Math.max(0, worst))));
    }

    private double excessOf(Plant plant, Threshold threshold) {
        double value = plant.value(threshold.measure());
        return signedUnit(threshold)
                * (threshold.appliesTo() == Threshold.Scope.TOTAL ? value : value - withinReach(threshold));
    }

    private double allowance(Threshold threshold) {
        return threshold.appliesTo() == Threshold.Scope.TOTAL ? signedUnit(threshold) * withinReach(threshold) : 0;
    }

    /** Beyond every possible total, a limit is met or missed all the same, and would only strain the solver. */
    private double withinReach(Threshold threshold) {
        double beyondAny = 2 * open.size() * question.meanSize(threshold.measure());
        return Math.max(-beyondAny, Math.min(beyondAny, threshold.value()));
    }

    private double signedUnit(Threshold threshold) {
        return (threshold.rule() == Aim.AT_MOST ? 1 : -1) / question.meanSize(threshold.measure());
    }
}
