package org.plantscope.selection.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Charges;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.PlantVersion;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Upgrade;

/** Works out a row's loads, totals and costs from where its waste goes. */
final class FlowArithmetic {
    private final Question question;
    private final Flows flows;
    private final Charges charges;
    private final OperatingCase during;
    private final Courses courses;
    private final Quantities quantities;
    private final List<Treatment.Load> loads;
    private final List<Treatment.Disposal> outlets;
    private final Map<String, Double> totals = new HashMap<>();

    private FlowArithmetic(Question question, OperatingCase during, Courses courses, Quantities quantities) {
        this.question = question;
        this.during = during;
        this.courses = courses;
        this.quantities = quantities;
        flows = question.flows();
        charges = new Charges(question);
        Map<String, Double> received = quantities.shipments().stream()
                .collect(Collectors.groupingBy(
                        shipment -> shipment.route().plant(), Collectors.summingDouble(Shipment::quantity)));
        loads = courses.open(during.epoch()).stream()
                .map(plant -> load(plant, received.getOrDefault(plant.name(), 0.0)))
                .toList();
        outlets = question.outlets().stream()
                .map(outlet ->
                        new Treatment.Disposal(outlet, quantities.outlets().getOrDefault(outlet.name(), 0.0)))
                .toList();
        question.study.measures().forEach(measure -> totals.put(measure.name(), totalWithOutlets(measure)));
    }

    static Treatment treatment(Question question, OperatingCase during, Courses courses, Quantities quantities) {
        return new FlowArithmetic(question, during, courses, quantities).treatment();
    }

    private Treatment treatment() {
        double waste = question.wasteToTreat(during);
        List<Treatment.CostLine> costs = costs();
        Map<BuiltIn, Double> builtIn = new EnumMap<>(BuiltIn.class);
        builtIn.put(BuiltIn.WASTE_TO_OUTLETS, sum(outlets, Treatment.Disposal::quantity));
        builtIn.put(BuiltIn.SPARE_CAPACITY, sum(loads, Treatment.Load::capacity) - waste);
        builtIn.put(BuiltIn.HAULAGE_COST, haulageCost());
        builtIn.put(
                BuiltIn.HAULAGE_DISTANCE,
                sum(
                        quantities.shipments(),
                        shipment -> shipment.quantity()
                                * shipment.route().distance().orElse(0)));
        builtIn.put(
                BuiltIn.INVESTMENT,
                upgradesSoFar() + sum(builtSoFar(), plant -> during.priceOf(Price.Kind.BUILDING, plant)));
        builtIn.put(BuiltIn.NET_COST, sum(costs, Treatment.CostLine::amount));
        return new Treatment(
                waste,
                loads,
                paused().stream().map(Plant::name).toList(),
                quantities.shipments(),
                quantities.toOutlets(),
                outlets,
                totals,
                builtIn,
                costs,
                oneOffLines((cost, course) -> cost.paid().index() == during.index() ? cost.cost() : 0),
                during.index() == question.lastEpoch().index()
                        ? sum(oneOffLines(charges::stillToCharge), Treatment.CostLine::amount)
                        : 0);
    }

    private Treatment.Load load(Plant plant, double load) {
        PlantVersion version = question.version(plant, courses.of(plant).upgradeBy(during.epoch()));
        Map<String, Double> figures = new HashMap<>();
        question.study
                .measures()
                .forEach(measure -> figures.put(measure.name(), flows.figureOf(version.figures(), measure, load)));
        return new Treatment.Load(
                plant.name(),
                load,
                flows.capacityOf(version.figures()),
                flows.leastLoadOf(version.figures()),
                version.upgrade(),
                figures);
    }

    private double totalWithOutlets(Measure measure) {
        return sum(loads, load -> load.figure(measure))
                + sum(
                        outlets,
                        disposal -> disposal.quantity() * disposal.outlet().perUnit(measure));
    }

    private List<Treatment.CostLine> costs() {
        List<Treatment.CostLine> lines = new ArrayList<>();
        List<Price> prices = during.terms().prices();
        prices.stream()
                .filter(price -> price.kind().isYearly())
                .map(this::yearly)
                .forEach(lines::add);
        outlets.forEach(disposal -> lines.add(new Treatment.CostLine(
                Treatment.CostLine.Kind.OUTLET,
                disposal.outlet().name(),
                disposal.quantity() * disposal.outlet().costPerUnit())));
        lines.add(new Treatment.CostLine(Treatment.CostLine.Kind.HAULAGE, "", haulageCost()));
        lines.addAll(oneOffLines((cost, course) -> charges.in(during.epoch(), cost, course)));
        return lines;
    }

    /** One for each price that is paid once, and one for all upgrades. */
    private List<Treatment.CostLine> oneOffLines(ToDoubleBiFunction<Charges.OneOff, Course> amount) {
        record Line(Treatment.CostLine.Kind kind, String name) {}
        Map<Line, Double> sums = new LinkedHashMap<>();
        for (Price price : during.terms().prices()) {
            if (!price.kind().isYearly()) {
                boolean closing = price.kind() == Price.Kind.CLOSING;
                sums.put(
                        new Line(
                                closing ? Treatment.CostLine.Kind.CLOSING : Treatment.CostLine.Kind.BUILDING,
                                price.name()),
                        0.0);
            }
        }
        if (question.hasUpgrades()) {
            sums.put(new Line(Treatment.CostLine.Kind.UPGRADES, ""), 0.0);
        }
        for (Plant plant : sums.isEmpty() ? List.<Plant>of() : question.plants) {
            Course course = courses.of(plant);
            charges.of(plant, course)
                    .forEach(cost -> sums.merge(
                            new Line(cost.kind(), cost.name()), amount.applyAsDouble(cost, course), Double::sum));
        }
        return sums.entrySet().stream()
                .map(sum ->
                        new Treatment.CostLine(sum.getKey().kind(), sum.getKey().name(), sum.getValue()))
                .toList();
    }

    private Treatment.CostLine yearly(Price price) {
        Measure measure = price.measure();
        double total = requireNonNull(totals.get(measure.name()));
        if (price.kind() == Price.Kind.INCOME) {
            return new Treatment.CostLine(Treatment.CostLine.Kind.INCOME, price.name(), 0 - price.perUnit() * total);
        }
        double standingStill = flows.followsLoad(measure) ? 0 : sum(paused(), plant -> plant.value(measure));
        return new Treatment.CostLine(
                Treatment.CostLine.Kind.COST, price.name(), price.perUnit() * (total + standingStill));
    }

    private double haulageCost() {
        return sum(quantities.shipments(), Shipment::cost);
    }

    private double upgradesSoFar() {
        return sum(
                question.plants,
                plant -> courses.of(plant)
                        .upgradeBy(during.epoch())
                        .map(Upgrade::cost)
                        .orElse(0.0));
    }

    private List<Plant> builtSoFar() {
        return plantsWhere(course -> course.opens() <= during.index()).stream()
                .filter(plant -> !plant.exists())
                .toList();
    }

    private List<Plant> paused() {
        return plantsWhere(course -> course.isPaused(during.epoch()));
    }

    private List<Plant> plantsWhere(Predicate<Course> test) {
        return question.plants.stream()
                .filter(plant -> test.test(courses.of(plant)))
                .toList();
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }
}
