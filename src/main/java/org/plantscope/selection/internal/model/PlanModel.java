package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Plan;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;

/** A scenario as a mixed-integer model, under all of its rules or, to find a conflict, under some of them. */
public final class PlanModel {
    public final Question question;
    public final List<Rule> rules;
    public final ThresholdModel thresholds;
    public final Optional<BlendModel> blend;
    public final Optional<HaulageModel> haulage;

    private final Model model = new Model();
    private final Map<Plant, Variable> open = new LinkedHashMap<>();
    private final GoalMiss miss;

    public PlanModel(Question question) {
        this(question, Rule.allOf(question));
    }

    public PlanModel(Question question, List<Rule> rules) {
        this.question = question;
        this.rules = rules;
        Set<Rule> inForce = Set.copyOf(rules);
        question.plants.forEach(plant -> open.put(plant, model.binary("open " + plant.name())));
        miss = new GoalMiss(model, question);
        thresholds = new ThresholdModel(model, question, open);

        plantCount(inForce);
        fixedPlants(inForce);
        eitherOrThresholds();
        totalGoals();
        blend = question.scenario.hasBenchmarkGoal() ? Optional.of(benchmarkOfOpenPlants(inForce)) : Optional.empty();
        haulage = question.study
                .transport()
                .map(transport -> new HaulageModel(model, question, transport, inForce, open, miss));
    }

    /** A copy, to which a search may add. */
    public Model model() {
        return model.copy();
    }

    public Variable open(Plant plant) {
        return requireNonNull(open.get(plant));
    }

    public Expression openCount() {
        return Expression.sum(open.values());
    }

    public Expression miss(int priority) {
        return miss.at(priority);
    }

    /** The given cost of each existing plant closed and each candidate built. */
    Expression costOfChanges(ToDoubleFunction<Plant> cost) {
        return Expression.sum(
                question.plants, plant -> differs(plant, plant.exists()).times(cost.applyAsDouble(plant)));
    }

    /** How many of these plants get another decision than in the plan. */
    public Expression flips(Plan plan, Collection<Plant> among) {
        return Expression.sum(among, plant -> differs(plant, plan.isOpen(plant)));
    }

    /** Only the choices are taken from the solver. Everything that follows from them is worked out afresh. */
    public Plan read(Solution solution) {
        Predicate<Plant> isOpen = plant -> solution.isChosen(open(plant));
        return PlanArithmetic.plan(
                question,
                question.plants.stream().filter(isOpen).toList(),
                blend.map(shares -> shares.read(solution, isOpen)).orElse(Map.of()),
                haulage.map(links -> links.read(solution)).orElse(List.of()));
    }

    private Expression differs(Plant plant, boolean fromOpen) {
        return fromOpen ? open(plant).not() : open(plant);
    }

    private void plantCount(Set<Rule> inForce) {
        model.require(
                "min plants",
                openCount()
                        .atLeast(inForce.contains(Rule.of(RuleKind.MIN_PLANTS)) ? question.scenario.minPlants() : 1));
        if (inForce.contains(Rule.of(RuleKind.MAX_PLANTS))) {
            model.require(
                    "max plants",
                    openCount().atMost(question.scenario.maxPlants().orElseThrow()));
        }
    }

    private void fixedPlants(Set<Rule> inForce) {
        open.forEach((plant, isOpen) -> {
            if (inForce.contains(Rule.of(RuleKind.KEEP_OPEN, plant.name()))) {
                model.require("keep open " + plant.name(), isOpen.equalTo(1));
            }
            if (inForce.contains(Rule.of(RuleKind.CLOSE, plant.name()))) {
                model.require("close " + plant.name(), isOpen.equalTo(0));
            }
        });
    }

    private void eitherOrThresholds() {
        rules.stream()
                .filter(rule -> rule.kind() == RuleKind.THRESHOLD)
                .forEach(rule -> thresholds.atLeastOneOf(rule.subject(), rule.thresholds()));
    }

    private void totalGoals() {
        question.goals(Goal.Scope.TOTAL).forEach(goal -> miss.add(goal, open));
    }

    private BlendModel benchmarkOfOpenPlants(Set<Rule> inForce) {
        Map<Measure, Double> inputs =
                inForce.contains(Rule.of(RuleKind.REFERENCE_PLANT)) ? question.referenceInputs() : Map.of();
        BlendModel benchmark = new BlendModel(model, question, question.plants, inputs, miss);
        open.forEach((plant, isOpen) -> model.require(
                "share only if open " + plant.name(), benchmark.share(plant).atMost(isOpen)));
        return benchmark;
    }
}
