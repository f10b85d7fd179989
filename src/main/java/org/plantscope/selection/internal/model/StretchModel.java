package org.plantscope.selection.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.Quantities;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;

/** The rules and goals of one stretch. */
public final class StretchModel {
    public final Stretch stretch;
    public final Optional<FlowModel> flow;
    public final Figures figures;
    public final ThresholdModel thresholds;
    public final Optional<BlendModel> blend;
    public final Optional<HaulageModel> haulage;

    private final Model model;
    private final Question question;
    private final Set<Rule> inForce;

    StretchModel(
            Model model,
            Question question,
            Stretch stretch,
            Set<Rule> inForce,
            Map<Plant, CourseModel> courses,
            List<ChargeModel> charges,
            GoalMiss miss) {
        this.model = model;
        this.question = question;
        this.stretch = stretch;
        this.inForce = inForce;
        flow = question.study.flows().map(flows -> new FlowModel(model, question, stretch, inForce, courses));
        figures = new Figures(question, stretch, courses, charges, flow);
        thresholds = new ThresholdModel(question, stretch, figures);
        plantCount();
        eitherOrThresholds();
        totalGoals(miss);
        blend = question.scenario.hasBenchmarkGoal() ? Optional.of(benchmarkOfOpenPlants(miss)) : Optional.empty();
        haulage = question.study
                .transport()
                .map(transport -> new HaulageModel(model, question, transport, inForce, figures::open, miss));
    }

    /** What the goal is measured on, in a year of this stretch. */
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

    private void plantCount() {
        boolean hasMin = inForce.contains(Rule.of(RuleKind.MIN_PLANTS, stretch));
        if (hasMin || flow.isEmpty()) {
            model.require(
                    "min plants" + stretch.when(),
                    figures.openCount().atLeast(hasMin ? stretch.terms().minPlants() : 1));
        }
        if (inForce.contains(Rule.of(RuleKind.MAX_PLANTS, stretch))) {
            model.require(
                    "max plants" + stretch.when(),
                    figures.openCount().atMost(stretch.terms().maxPlants().orElseThrow()));
        }
    }

    private void eitherOrThresholds() {
        inForce.stream()
                .filter(rule -> rule.kind() == RuleKind.THRESHOLD && rule.stretch() == stretch.index())
                .forEach(rule -> thresholds.atLeastOneOf(model, rule.subject(), rule.thresholds()));
    }

    private void totalGoals(GoalMiss miss) {
        stretch.goals(Goal.Scope.TOTAL).forEach(goal -> miss.add(stretch, goal, result(goal)));
    }

    private BlendModel benchmarkOfOpenPlants(GoalMiss miss) {
        Map<Measure, Double> inputs =
                inForce.contains(Rule.of(RuleKind.REFERENCE_PLANT)) ? question.referenceInputs() : Map.of();
        BlendModel benchmark = new BlendModel(model, question, stretch, question.byRank, inputs, miss);
        question.byRank.forEach(plant -> model.require(
                "share only if open " + plant.name() + stretch.when(),
                benchmark.share(plant).atMost(figures.open(plant))));
        return benchmark;
    }
}
