package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Aim;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;
import org.plantscope.testing.Studies;

/**
 * The goal-miss model in the article's own form: λ and λ̂ = λ·ξ tied by its rows (5) to (7), either-or rows under one
 * large M, and haulage rows in the planner's units with nothing tightened. All goals count at one priority.
 */
public final class ArticleModel {
    /** A tonne moves the goal miss by less than SCIP's dual tolerance. Unmagnified, SCIP calls a worse plan optimal. */
    private static final double MAGNIFIED = 1e4;

    private final Study study;
    private final Scenario scenario;
    private final Model model = new Model();
    private final Map<Plant, Variable> xi = new LinkedHashMap<>();
    private final Map<Plant, Variable> lambdaHat = new LinkedHashMap<>();
    private final List<Expression> miss = new ArrayList<>();

    private ArticleModel(Study study, Scenario scenario) {
        this.study = study;
        this.scenario = scenario;
        selection();
        scenario.goals().forEach(this::goal);
        scenario.thresholds().stream()
                .collect(Collectors.groupingBy(
                        threshold -> threshold.group().orElse(threshold.name()), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::eitherOr);
        study.transport().ifPresent(this::haulage);
        model.minimise(Expression.sum(miss).times(MAGNIFIED));
    }

    /** Empty for an impossible scenario. */
    public static Optional<Double> leastMiss(Study study, Scenario scenario) {
        Solution solution = Studies.SOLVERS
                .integer()
                .solve(new ArticleModel(study, scenario).model, Deadline.whenCancelled(new Cancellation()));
        assertThat(solution.outcome()).isIn(Outcome.OPTIMAL, Outcome.INFEASIBLE);
        return solution.outcome().hasValues() ? Optional.of(solution.bound() / MAGNIFIED) : Optional.empty();
    }

    public static void assertSameMiss(Optional<Double> compact, Optional<Double> article) {
        assertThat(compact.isPresent()).isEqualTo(article.isPresent());
        compact.ifPresent(miss -> assertThat(miss).isCloseTo(article.get(), within(1e-6 * Math.max(1, miss))));
    }

    private void selection() {
        for (Plant plant : study.plantsByName()) {
            Variable open = model.binary("xi");
            Variable lambda = model.between("lambda", 0, 1);
            Variable product = model.nonNegative("lambda hat");
            model.require("(5)", product.atMost(open));
            model.require("(6)", product.atMost(lambda));
            model.require("(7)", product.atLeast(lambda.minus(open.not())));
            if (scenario.mustOpen(plant) || scenario.mustClose(plant)) {
                model.require("status", open.equalTo(scenario.mustOpen(plant) ? 1 : 0));
            }
            xi.put(plant, open);
            lambdaHat.put(plant, product);
        }
        model.require("convex", Expression.sum(lambdaHat.values()).equalTo(1));
        model.require("fewest", Expression.sum(xi.values()).atLeast(scenario.minPlants()));
        model.require(
                "most", Expression.sum(xi.values()).atMost(scenario.maxPlants().orElse(xi.size())));
        new Question(study, scenario, plant -> 1)
                .referenceInputs()
                .forEach((input, limit) ->
                        model.require("input", weighted(lambdaHat, input).atMost(limit)));
    }

    private void goal(Goal goal) {
        Variable under = model.nonNegative("under");
        Variable over = model.nonNegative("over");
        model.require(
                "goal",
                weighted(goal.appliesTo() == Goal.Scope.TOTAL ? xi : lambdaHat, goal.measure())
                        .plus(under)
                        .minus(over)
                        .equalTo(goal.target()));
        Expression unwanted =
                under.times(goal.aim() == Aim.AT_MOST ? 0 : 1).plus(over.times(goal.aim() == Aim.AT_LEAST ? 0 : 1));
        miss.add(unwanted.times(
                goal.weight() * scenario.weights().of(goal.aspect()) / divisor(goal.target(), goal.measure())));
    }

    private void eitherOr(List<Threshold> group) {
        List<Variable> holding = new ArrayList<>();
        for (Threshold threshold : group) {
            Variable holds = model.binary("holds");
            double value = threshold.value();
            double bigM = (xi.size() + 1) * (Math.abs(value) + divisor(0, threshold.measure()));
            List<Expression> surpluses = switch (threshold.appliesTo()) {
                case TOTAL -> List.of(weighted(xi, threshold.measure()).minus(Expression.constant(value)));
                case AVERAGE ->
                    List.of(weighted(xi, threshold.measure())
                            .minus(Expression.sum(xi.values()).times(value)));
                case EACH ->
                    xi.keySet().stream()
                            .map(plant -> xi.get(plant).times(plant.value(threshold.measure()) - value))
                            .toList();
            };
            surpluses.forEach(surplus -> model.require(
                    "threshold",
                    surplus.times(threshold.rule() == Aim.AT_LEAST ? 1 : -1)
                            .atLeast(holds.not().times(-bigM))));
            holding.add(holds);
        }
        model.require("either or", Expression.sum(holding).atLeast(1));
    }

    private void haulage(Transport transport) {
        Map<String, Double> supply =
                transport.sources().stream().collect(Collectors.toMap(Source::name, Source::supply));
        Map<Route, Variable> quantity = new LinkedHashMap<>();
        xi.forEach((plant, open) -> {
            List<Route> arriving = transport.routes().stream()
                    .filter(route -> route.plant().equals(plant.name()))
                    .toList();
            Expression cost = Expression.sum(arriving, route -> {
                Variable sent = model.nonNegative("Q");
                Variable used = model.binary("X");
                model.require("route min", sent.atLeast(used.times(route.min())));
                model.require("route max", sent.atMost(used.times(route.max().orElse(supply.get(route.source())))));
                model.require("route open", used.atMost(open));
                quantity.put(route, sent);
                return sent.times(route.costPerUnit()).plus(used.times(route.fixedCost()));
            });
            Expression received = Expression.sum(arriving, quantity::get);
            Expression demand = open.times(plant.value(transport.demand()));
            Expression shortfall = model.nonNegative("shortfall").times(divisor(0, transport.demand()));
            model.require(
                    "demand",
                    transport.shortfallPenalty().isPresent()
                            ? received.plus(shortfall).equalTo(demand)
                            : received.atLeast(demand));
            miss.add(shortfall.times(transport.shortfallPenalty().orElse(0)));
            transport.budget().ifPresent(budget -> {
                // Counted in money, overspending would cost less in the objective than SCIP can see.
                Expression over = model.nonNegative("over budget").times(divisor(0, budget));
                model.require("budget", cost.minus(over).atMost(plant.value(budget)));
                miss.add(over.times(scenario.weights().financial() / divisor(plant.value(budget), budget)));
            });
        });
        transport
                .sources()
                .forEach(source -> model.require(
                        "supply",
                        Expression.sum(
                                        transport.routes().stream()
                                                .filter(route -> route.source().equals(source.name()))
                                                .toList(),
                                        quantity::get)
                                .atMost(source.supply())));
    }

    private double divisor(double target, Measure measure) {
        return new Question(study, scenario, plant -> 1).yardstick(target, measure);
    }

    private static Expression weighted(Map<Plant, Variable> shares, Measure measure) {
        return Expression.sum(shares.keySet(), plant -> shares.get(plant).times(plant.value(measure)));
    }
}
