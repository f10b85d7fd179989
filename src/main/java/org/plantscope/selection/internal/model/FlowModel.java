package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.internal.arithmetic.Quantities;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.PlantVersion;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Site;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Variable;
import org.plantscope.study.Flows;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Route;

/** Where one row's waste goes. Each quantity is a share of the most that it could be, so units never matter. */
public final class FlowModel {
    private static final double NOTHING = 1e-9;
    private static final MathContext QUANTITY_DIGITS = new MathContext(12);

    private record Amount(Variable share, double most) {
        Expression quantity() {
            return share.times(most);
        }

        double read(Solution solution) {
            double value = solution.value(share);
            return value > NOTHING ? new BigDecimal(value * most, QUANTITY_DIGITS).doubleValue() : 0;
        }
    }

    /** Only a route with a fixed cost or a minimum needs to know whether it is used. */
    private record Link(Route route, Amount amount, Optional<Variable> used) {}

    private final Model model;
    private final Question question;
    private final Flows flows;
    private final OperatingCase during;
    private final Constraints constraints;
    private final Map<String, Double> supplies = new LinkedHashMap<>();
    private final Map<Plant, List<Link>> links = new LinkedHashMap<>();
    private final Map<PlantVersion, Variable> runs = new HashMap<>();
    private final Map<PlantVersion, Amount> loads = new LinkedHashMap<>();
    private final Map<String, Amount> toOutlets = new LinkedHashMap<>();
    private final Map<Outlet, Amount> outlets = new LinkedHashMap<>();
    private final List<Amount> unplaced = new ArrayList<>();

    FlowModel(
            Model model,
            Question question,
            OperatingCase during,
            Constraints constraints,
            Map<Plant, CourseModel> courses) {
        this.model = model;
        this.question = question;
        this.during = during;
        this.constraints = constraints;
        flows = question.flows();
        question.sourcesByRank().stream()
                .filter(source -> during.supplyOf(source) > 0)
                .forEach(source -> supplies.put(source.name(), during.supplyOf(source)));
        courses.forEach((plant, course) -> loadBetweenLeastAndCapacity(plant, course.running(during.epoch())));
        outletsTakeFromAnywhere();
        allWasteGoesSomewhere();
        enoughPlantsToHoldIt(courses);
    }

    Expression load(PlantVersion version) {
        return requireNonNull(loads.get(version)).quantity();
    }

    public Expression toOutlets(ToDoubleFunction<Outlet> perUnit) {
        return Expression.sum(
                outlets.entrySet(),
                outlet -> outlet.getValue().quantity().times(perUnit.applyAsDouble(outlet.getKey())));
    }

    Expression haulageCost() {
        return overRoutes(link -> link.used
                .map(used -> used.times(link.route.fixedCost()))
                .orElse(Expression.constant(0))
                .plus(link.amount.quantity().times(link.route.costPerUnit())));
    }

    Expression haulageDistance() {
        return overRoutes(
                link -> link.amount.quantity().times(link.route.distance().orElse(0)));
    }

    /** Always 0 while the rule on the waste to treat is in force. */
    public Expression unplaced() {
        return Expression.sum(unplaced, Amount::quantity);
    }

    /** Adds least loads to a copy of a model that has none. */
    public void boundLoads(Model extended, ToDoubleFunction<Plant> least) {
        loads.forEach((version, load) -> extended.require(
                "least load " + version.name() + during.when(),
                load.share.atLeast(
                        requireNonNull(runs.get(version)).times(least.applyAsDouble(version.figures()) / load.most))));
    }

    Quantities read(Solution solution, Map<Plant, Double> blend, Predicate<Plant> isOpen) {
        List<Shipment> shipments = links.entrySet().stream()
                .filter(plant -> isOpen.test(plant.getKey()))
                .flatMap(plant -> plant.getValue().stream())
                .filter(link -> link.used.map(solution::isChosen).orElse(true))
                .map(link -> new Shipment(link.route, link.amount.read(solution)))
                .filter(shipment -> shipment.quantity() > 0)
                .toList();
        return new Quantities(
                blend, shipments, read(solution, toOutlets, name -> name), read(solution, outlets, Outlet::name));
    }

    private void loadBetweenLeastAndCapacity(Plant plant, Map<PlantVersion, Variable> running) {
        if (running.isEmpty()) {
            return;
        }
        List<Site.Mode> modes = new ArrayList<>();
        runs.putAll(running);
        running.forEach((version, isRunning) -> {
            Amount load = amount("load " + version.name(), flows.capacityOf(version.figures()));
            loads.put(version, load);
            double least = constraints.leastLoadOf(version.figures());
            modes.add(new Site.Mode(isRunning, load.share, least, load.most));
        });
        double room = modes.stream().mapToDouble(Site.Mode::capacity).max().orElseThrow();
        List<Link> arriving = question.routesTo(plant).stream()
                .flatMap(route -> routeWithinItsLimits(route, room).stream())
                .toList();
        links.put(plant, arriving);
        model.require(
                plant.name() + during.when(),
                new Site(
                        modes,
                        arriving.stream()
                                .map(link -> new Site.Inflow(link.amount.share, link.amount.most))
                                .toList()));
    }

    private Optional<Link> routeWithinItsLimits(Route route, double room) {
        String name = route.source() + " to " + route.plant();
        double least = constraints.of(route).least();
        double most = Math.min(
                supplies.getOrDefault(route.source(), 0.0),
                Math.min(room, constraints.of(route).most()));
        if (most <= 0 || most < least) {
            return Optional.empty();
        }
        Amount amount = amount("send " + name, most);
        if (least == 0 && route.fixedCost() == 0) {
            return Optional.of(new Link(route, amount, Optional.empty()));
        }
        Variable used = model.binary("use " + name + during.when());
        model.require("route max " + name + during.when(), amount.share.atMost(used));
        if (least > 0) {
            model.require("route min " + name + during.when(), amount.share.atLeast(used.times(least / most)));
        }
        return Optional.of(new Link(route, amount, Optional.of(used)));
    }

    private void outletsTakeFromAnywhere() {
        double waste = question.wasteToTreat(during);
        for (Outlet outlet : question.outlets()) {
            double most = Math.min(waste, constraints.mostOf(outlet));
            if (most > 0) {
                outlets.put(outlet, amount("outlet " + outlet.name(), most));
            }
        }
        if (!outlets.isEmpty()) {
            supplies.forEach((source, supply) -> toOutlets.put(source, amount("to outlets " + source, supply)));
            Expression sent = Expression.sum(toOutlets.values(), Amount::quantity);
            model.require(
                    "outlets" + during.when(),
                    sent.minus(toOutlets(any -> 1)).times(1 / meanLoad()).equalTo(0));
        }
    }

    private void allWasteGoesSomewhere() {
        Map<String, List<Amount>> leaving = new HashMap<>();
        supplies.keySet().forEach(source -> leaving.put(source, new ArrayList<>()));
        links.values().stream()
                .flatMap(List::stream)
                .forEach(
                        link -> requireNonNull(leaving.get(link.route.source())).add(link.amount));
        supplies.forEach((source, supply) -> {
            List<Amount> ways = requireNonNull(leaving.get(source));
            Optional.ofNullable(toOutlets.get(source)).ifPresent(ways::add);
            if (constraints.mayLeaveUnplaced(during)) {
                Amount left = amount("unplaced " + source, supply);
                unplaced.add(left);
                ways.add(left);
            }
            model.requireSupply(
                    "supply " + source + during.when(),
                    Expression.sum(ways, Amount::quantity).times(1 / supply).equalTo(1));
        });
    }

    /** Follows from the rules above for whole plants. Said outright, it rules out most plans made of parts of plants. */
    private void enoughPlantsToHoldIt(Map<Plant, CourseModel> courses) {
        double needed = question.wasteToTreat(during)
                - toOutlets(any -> 1).plus(unplaced()).most();
        double rounding = Tolerance.SOLVED * question.wasteToTreat(during);
        if (needed <= rounding) {
            return;
        }
        List<Double> largestFirst = courses.values().stream()
                .map(course -> course.running(during.epoch()).keySet().stream()
                        .mapToDouble(version -> flows.capacityOf(version.figures()))
                        .max()
                        .orElse(0))
                .sorted(Comparator.reverseOrder())
                .toList();
        int fewest = 0;
        for (double held = 0; held < needed - rounding && fewest < largestFirst.size(); fewest++) {
            held += largestFirst.get(fewest);
        }
        model.require(
                "fewest plants" + during.when(),
                Expression.sum(courses.values(), course -> course.open(during.epoch()))
                        .atLeast(fewest));
        Expression capacity = Expression.sum(
                courses.values(),
                course -> Expression.sum(
                        course.running(during.epoch()).entrySet(),
                        version -> version.getValue()
                                .times(flows.capacityOf(version.getKey().figures()) / meanLoad())));
        model.require("capacity" + during.when(), capacity.atLeast(needed / meanLoad()));
    }

    private double meanLoad() {
        return question.meanSize(flows.treated());
    }

    private Amount amount(String name, double most) {
        return new Amount(model.between(name + during.when(), 0, 1), most);
    }

    private Expression overRoutes(Function<Link, Expression> term) {
        return Expression.sum(links.values(), arriving -> Expression.sum(arriving, term));
    }

    private static <K> Map<String, Double> read(Solution solution, Map<K, Amount> amounts, Function<K, String> name) {
        Map<String, Double> quantities = new HashMap<>();
        amounts.forEach((key, amount) -> quantities.put(name.apply(key), amount.read(solution)));
        quantities.values().removeIf(quantity -> quantity == 0);
        return quantities;
    }
}
