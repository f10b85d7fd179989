package org.plantscope.selection.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.plantscope.selection.internal.arithmetic.Quantities;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.study.Goal;
import org.plantscope.study.Plant;

/** How the plants run in one case of operation, and how far that misses the goals. */
public final class CaseModel {
    public final OperatingCase during;
    public final Optional<FlowModel> flow;
    public final CaseTotals figures;

    public final Optional<BlendModel> blend;
    public final Optional<HaulageModel> haulage;

    private final Model model;
    private final Question question;

    CaseModel(
            Model model,
            Question question,
            OperatingCase during,
            Constraints constraints,
            Map<Plant, CourseModel> courses,
            List<ChargeModel> charges,
            GoalMiss miss) {
        this.model = model;
        this.question = question;
        this.during = during;

        flow = question.study.flows().map(flows -> new FlowModel(model, question, during, constraints, courses));
        figures = new CaseTotals(question, during, courses, charges, flow);
        if (flow.isEmpty()) {
            model.require("some plant open", figures.openCount().atLeast(1));
        }
        totalGoals(miss);
        blend = question.scenario.hasBenchmarkGoal() ? Optional.of(benchmarkOfOpenPlants(miss)) : Optional.empty();
        haulage = question.study
                .transport()
                .map(transport -> new HaulageModel(model, question, transport, constraints, figures::open, miss));
    }

    /** What the goal is measured on, in a year of this row. */
    Expression result(Goal goal) {
        return goal.appliesTo() == Goal.Scope.TOTAL
                ? figures.total(goal.measure())
                : blend.orElseThrow().blendOf(plant -> plant.value(goal.measure()));
    }

    Quantities read(Solution solution, Predicate<Plant> isOpen) {
        Map<Plant, Double> shares =
                blend.map(some -> some.read(solution, isOpen)).orElse(Map.of());
        return flow.map(some -> some.read(solution, shares, isOpen))
                .orElseGet(() -> new Quantities(
                        shares, haulage.map(links -> links.read(solution)).orElse(List.of())));
    }

    private void totalGoals(GoalMiss miss) {
        during.goals(Goal.Scope.TOTAL).forEach(goal -> miss.add(during, goal, result(goal)));
    }

    private BlendModel benchmarkOfOpenPlants(GoalMiss miss) {
        BlendModel benchmark = new BlendModel(model, question, during, question.byRank, miss);
        question.byRank.forEach(plant -> model.require(
                "share only if open " + plant.name() + during.when(),
                benchmark.share(plant).atMost(figures.open(plant))));
        return benchmark;
    }
}
