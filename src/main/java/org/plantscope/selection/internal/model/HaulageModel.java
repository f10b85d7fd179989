package org.plantscope.selection.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Route;
import org.plantscope.study.Transport;

/** The article's transport, in which each open plant has a demand. Waste is counted as a share of the receiving plant's demand, so units never matter. */
public final class HaulageModel {
    private static final double NOTHING = 1e-9;
    private static final MathContext QUANTITY_DIGITS = new MathContext(11);

    /** A route in the model. Without a fixed cost or a minimum, it is in use whenever its plant is open. */
    private record Link(Route route, double demand, Variable share, Expression used) {
        Expression quantity() {
            return share.times(demand);
        }

        Expression cost() {
            return quantity().times(route.costPerUnit()).plus(used.times(route.fixedCost()));
        }
    }

    private final Model model;
    private final Question question;
    private final Transport transport;
    private final Constraints constraints;
    private final GoalMiss miss;
    private final List<Link> links = new ArrayList<>();
    private final Map<String, List<Link>> byPlant;
    private final Map<String, List<Link>> bySource;

    HaulageModel(
            Model model,
            Question question,
            Transport transport,
            Constraints constraints,
            Function<Plant, Expression> open,
            GoalMiss miss) {
        this.model = model;
        this.question = question;
        this.transport = transport;
        this.constraints = constraints;
        this.miss = miss;
        question.byRank.forEach(plant -> {
            Expression isOpen = open.apply(plant);
            if (plant.value(transport.demand()) > 0) {
                List<Link> arriving = question.routesTo(plant).stream()
                        .map(route -> routeOnlyToOpenPlant(route, plant, isOpen))
                        .toList();
                shortfallOfOpenPlant(plant, isOpen, arriving);
                transport.budget().ifPresent(budget -> budgetOfOpenPlant(plant, isOpen, arriving, budget));
                links.addAll(arriving);
            }
        });
        byPlant = links.stream().collect(Collectors.groupingBy(link -> link.route.plant()));
        bySource = links.stream().collect(Collectors.groupingBy(link -> link.route.source()));
    }

    /** Of the plant's demand. */
    public Expression shareReceived(Plant plant) {
        return Expression.sum(byPlant.getOrDefault(plant.name(), List.of()), Link::share);
    }

    public Expression sentBy(String source) {
        return Expression.sum(bySource.getOrDefault(source, List.of()), Link::quantity);
    }

    Expression cost() {
        return Expression.sum(links, Link::cost);
    }

    public Expression quantity(Predicate<Route> along) {
        return Expression.sum(
                links.stream().filter(link -> along.test(link.route)).toList(), Link::quantity);
    }

    List<Shipment> read(Solution solution) {
        return links.stream()
                .filter(link -> solution.value(link.used) == 1 && solution.value(link.share) > NOTHING)
                .map(link -> new Shipment(
                        link.route,
                        new BigDecimal(solution.value(link.share) * link.demand, QUANTITY_DIGITS).doubleValue()))
                .toList();
    }

    private Link routeOnlyToOpenPlant(Route route, Plant plant, Expression isOpen) {
        String name = route.source() + " to " + route.plant();
        double demand = plant.value(transport.demand());
        double least = constraints.of(route).least();
        // Sending more than the plant needs never helps, unless the route's minimum forces it.
        double most = Math.min(Math.max(demand, least), constraints.of(route).most());
        Variable share = model.between("send " + name, 0, most / demand);
        Expression used = isOpen;
        if (least > 0 || route.fixedCost() > 0) {
            used = model.binary("use " + name);
            model.require("only if open " + name, used.atMost(isOpen));
        }
        model.require("route max " + name, share.atMost(used.times(most / demand)));
        if (least > 0) {
            model.require("route min " + name, share.atLeast(used.times(least / demand)));
        }
        return new Link(route, demand, share, used);
    }

    private void shortfallOfOpenPlant(Plant plant, Expression isOpen, List<Link> arriving) {
        Expression received = Expression.sum(arriving, Link::share);
        if (transport.shortfallPenalty().isPresent()) {
            Expression shortfall = miss.miss(
                    "shortfall " + plant.name(),
                    1,
                    transport.shortfallPenalty().getAsDouble() * plant.value(transport.demand()));
            model.require("demand " + plant.name(), received.plus(shortfall).equalTo(isOpen));
        }
    }

    private void budgetOfOpenPlant(Plant plant, Expression isOpen, List<Link> arriving, Measure budget) {
        double yardstick = question.yardstick(plant.value(budget), budget);
        Expression over = miss.miss(
                "over budget " + plant.name(), 1, question.scenario.weights().financial());
        Expression cost = Expression.sum(arriving, Link::cost).times(1 / yardstick);
        model.require("budget " + plant.name(), cost.minus(over).atMost(isOpen.times(plant.value(budget) / yardstick)));
    }
}
