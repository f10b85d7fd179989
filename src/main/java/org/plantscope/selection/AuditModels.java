package org.plantscope.selection;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.model.Ties;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.rules.Rule;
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
        return of(
                ScenarioTree.of(new Question(study, result.scenario(), rank)),
                result.scenario().name(),
                List.of(result));
    }

    /**
     * The same for the one plan, with every future in one model. For the worst case or the least regret, that is what each
     * priority's model minimises, and the means that follow are kept as reported.
     */
    public static SortedMap<Integer, String> of(
            Study study, OnePlan plan, List<ScenarioResult> answers, ToIntFunction<Plant> rank) {
        return of(ScenarioTree.of(study, rank, Planner.plansOf(Planner.own(answers))), OnePlan.NAME, plan.futures());
    }

    private static SortedMap<Integer, String> of(ScenarioTree tree, String name, List<ScenarioResult> futures) {
        ScenarioResult result = futures.get(0);
        Optional<Policy> plan = Planner.plansOf(futures);
        PlanModel plans = Rule.model(tree, Rule.allOf(tree));
        Model model = plans.model().spelledOut();
        SortedMap<Integer, String> texts = new TreeMap<>();
        if (plans.priorities.isEmpty()) {
            texts.put(1, text(model, plans.mean(Ties::fewestChanges), name, result));
        }
        for (Priority priority : plans.priorities) {
            Objective objective = priority.objective();
            if (tree.isSingle() || priority.over() == tree.planFor()) {
                texts.put(priority.number(), text(model, priority.withoutBase(), name, result));
            }
            if (plan.isEmpty()) {
                break;
            }
            double least = priority.goal().isPresent() || !tree.isSingle()
                    ? objective.of(plan.get())
                    : result.goalMiss().get(texts.size() - 1).miss();
            model.require(
                    "keep priority " + priority.number(), objective.expression().atMost(Tolerance.allowedMiss(least)));
        }
        return texts;
    }

    private static String text(Model model, Objective objective, String name, ScenarioResult result) {
        model.minimise(objective.expression().times(Math.abs(objective.unit())));
        return LpFormat.of(
                model,
                objective.stage(),
                List.of(
                        "Plantscope scenario: " + name,
                        "The least value is the " + objective.stage()
                                + (objective.unit() < 0 ? ", with its sign reversed" : "") + ". Plantscope's answer: "
                                + result.status().label() + ".",
                        "open_ is 1 for an open plant; share_ is its part of the benchmark blend.",
                        result.doingNothing().isEmpty()
                                ? "send_ is a share of the receiving plant's demand; use_ is 1 for a route in use."
                                : "send_, load_ and outlet_ are shares of the most they can be; upgraded_ is 1 once the work is done.",
                        "Goal, budget and supply rows are divided by their target; threshold rows by their column's mean size.",
                        "A miss (over_, under_, shortfall_) with a weight above 1 is counted with that weight in it."));
    }
}
