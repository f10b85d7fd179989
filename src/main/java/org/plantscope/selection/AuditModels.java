package org.plantscope.selection;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.LpFormat;
import org.plantscope.solver.Model;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/** A scenario's goal-miss models as LP text, for an auditor to solve elsewhere. */
public final class AuditModels {
    private AuditModels() {}

    /**
     * One model for each priority, keeping the earlier priorities at the miss that was reported. A scenario without
     * goals gives its rules with the number of changes to minimise, under priority 1; one without a plan gives its first.
     */
    public static SortedMap<Integer, String> of(Study study, ScenarioResult result, ToIntFunction<Plant> rank) {
        PlanModel plans = new PlanModel(new Question(study, result.scenario(), rank));
        Model model = plans.model();
        SortedMap<Integer, String> texts = new TreeMap<>();
        if (plans.question.priorities().isEmpty()) {
            texts.put(1, text(model, Objective.changes(plans), result));
        }
        for (int priority : plans.question.priorities()) {
            texts.put(priority, text(model, Objective.goalMiss(plans, priority), result));
            if (result.plan().isEmpty()) {
                break;
            }
            model.require(
                    "keep priority " + priority,
                    plans.miss(priority)
                            .atMost(Tolerance.allowedMiss(
                                    result.goalMiss().get(texts.size() - 1).miss())));
        }
        return texts;
    }

    private static String text(Model model, Objective objective, ScenarioResult result) {
        model.minimise(objective.expression());
        return LpFormat.of(
                model,
                objective.stage(),
                List.of(
                        "Plantscope scenario: " + result.scenario().name(),
                        "The least value is the " + objective.stage() + ". Plantscope's answer: "
                                + result.status().label() + ".",
                        "open_ is 1 for an open plant; share_ is its part of the benchmark blend.",
                        "send_ is a share of the receiving plant's demand; use_ is 1 for a route in use.",
                        "Goal, budget and supply rows are divided by their target; threshold rows by their column's mean size.",
                        "A miss (over_, under_, shortfall_) with a weight above 1 is counted with that weight in it."));
    }
}
