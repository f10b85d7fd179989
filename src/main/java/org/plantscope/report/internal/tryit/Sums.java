package org.plantscope.report.internal.tryit;

import static java.util.Objects.requireNonNull;
import static org.plantscope.report.layout.Formula.ZERO;
import static org.plantscope.report.layout.Formula.when;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.layout.Formula;
import org.plantscope.report.layout.Range;
import org.plantscope.report.layout.Slot;
import org.plantscope.selection.internal.question.Charges;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Route;
import org.plantscope.study.Upgrade;

/** The fleet's figures as formulas: the twin of the planner's own arithmetic. Each is worked out once. */
final class Sums {
    private final Question question;
    private final Totals totals;
    private final Switches switches;
    private final Optional<Spread> spread;
    private final YearShown year;
    private final Workings workings;
    private final Map<Measure, Range> figures = new HashMap<>();
    private final Map<Measure, Range> running = new HashMap<>();
    private final Map<BuiltIn, Formula> builtIn = new EnumMap<>(BuiltIn.class);

    Sums(
            Question question,
            Totals totals,
            Switches switches,
            Optional<Spread> spread,
            YearShown year,
            Workings workings) {
        this.question = question;
        this.totals = totals;
        this.switches = switches;
        this.spread = spread;
        this.year = year;
        this.workings = workings;
        for (Measure measure : question.study.measures()) {
            NumberStyle shown =
                    NumberStyle.suiting(switches.plants.stream().mapToDouble(plant -> plant.value(measure)));
            figures.put(
                    measure,
                    workings.column(
                            Phrases.labelled(measure),
                            shown,
                            row -> switches.figure(row, plant -> plant.value(measure))));
        }
        spread.ifPresent(this::addBuiltIn);
    }

    Formula total(Measure measure) {
        return question.study
                .builtIn(measure)
                .map(this::total)
                .orElseGet(() -> ofPlants(measure)
                        .plus(spread.map(some -> some.toOutlets(outlet -> outlet.perUnit(measure)))
                                .orElse(ZERO)));
    }

    Formula total(BuiltIn which) {
        return requireNonNull(builtIn.get(which));
    }

    Formula average(Measure measure) {
        return when(switches.count.isAbove(ZERO), ofPlants(measure).over(switches.count), ZERO);
    }

    /** Each plant's own figure, and nothing for one that does not run. */
    Range each(Measure measure) {
        return running.computeIfAbsent(
                measure,
                key -> workings.column(
                        key.name() + ", if it runs",
                        NumberStyle.around(question.meanSize(key)),
                        row -> when(
                                switches.runs.get(row).isAbove(ZERO),
                                requireNonNull(figures.get(key))
                                        .get(row)
                                        .times(weights(key).get(row)),
                                Formula.BLANK)));
    }

    NumberStyle shown(Measure measure) {
        return question.study.builtIn(measure).isPresent()
                ? NumberStyle.suiting(DoubleStream.of(question.meanSize(measure)))
                : totals.figures(measure);
    }

    /** How far the measure's figure can be relied on. */
    String sureness(Measure measure) {
        if (question.study.builtIn(measure).filter(this::isEstimate).isPresent()) {
            return "Estimate: see below";
        }
        return question.followsQuantities(measure) ? "Estimate: at these loads" : "Exact";
    }

    boolean isEstimate(BuiltIn which) {
        Predicate<Route> counts = which == BuiltIn.HAULAGE_DISTANCE
                ? route -> route.distance().orElse(0) > 0
                : route -> route.cost(1) > 0;
        return Set.of(BuiltIn.NET_COST, BuiltIn.HAULAGE_COST, BuiltIn.HAULAGE_DISTANCE)
                        .contains(which)
                && question.flows().network().routes().stream().anyMatch(counts);
    }

    private Formula ofPlants(Measure measure) {
        return weights(measure).weightedBy(requireNonNull(figures.get(measure)));
    }

    private Range weights(Measure measure) {
        return spread.filter(any -> question.flows().followsLoad(measure))
                .map(some -> some.share)
                .orElse(switches.runs);
    }

    private void addBuiltIn(Spread waste) {
        builtIn.put(BuiltIn.WASTE_TO_OUTLETS, waste.toOutlets(any -> 1));
        builtIn.put(
                BuiltIn.SPARE_CAPACITY, switches.runs.weightedBy(waste.capacity).minus(waste.waste));
        for (BuiltIn haulage : List.of(BuiltIn.HAULAGE_COST, BuiltIn.HAULAGE_DISTANCE)) {
            Slot perUnit = workings.line(
                    haulage.label() + " for each unit treated, in the leading plan",
                    year.treatment(treatment -> {
                        double treated = PlanOutcome.inPlants(treatment);
                        return treated > 0 ? treatment.total(haulage) / treated : 0;
                    }),
                    NumberStyle.FRACTION);
            builtIn.put(haulage, perUnit.times(waste.inPlants));
        }
        NumberStyle money = NumberStyle.around(question.meanSize(BuiltIn.NET_COST));
        builtIn.put(BuiltIn.INVESTMENT, sumOf("Invested so far", money, Sums::invested));
        List<Slot> costs = costs(waste, money).entrySet().stream()
                .map(line -> workings.line(line.getKey(), line.getValue(), money))
                .toList();
        builtIn.put(BuiltIn.NET_COST, new Range(costs).sum());
    }

    /** The lines of Net cost, by their labels. */
    private Map<String, Formula> costs(Spread waste, NumberStyle money) {
        Map<String, Formula> lines = new LinkedHashMap<>();
        List<Price> prices = question.scenario.prices();
        for (int index = 0; index < prices.size(); index++) {
            Price price = prices.get(index);
            int position = index;
            if (price.kind().isYearly()) {
                Slot perUnit = workings.line(
                        price.name() + ", for each unit",
                        year.of(during -> during.terms().prices().get(position).perUnit()),
                        NumberStyle.around(price.perUnit()));
                Formula amount = perUnit.times(total(price.measure()));
                boolean earned = price.kind() == Price.Kind.INCOME;
                lines.put((earned ? "Income: " : "Cost: ") + price.name(), earned ? ZERO.minus(amount) : amount);
            }
        }
        Charges charges = new Charges(question);
        Map<String, Formula> others = new LinkedHashMap<>();
        others.put("Paid by plants that pause", sumOf("Paid while paused", money, this::paidWhilePaused));
        others.put("Paid to outlets", waste.toOutlets(Outlet::costPerUnit));
        others.put(
                "One-off costs, a year's share",
                sumOf(
                        "Charged for one-off costs",
                        money,
                        (plant, course, during) -> charges.of(plant, course).stream()
                                .mapToDouble(cost -> charges.in(during.epoch(), cost, course))
                                .sum()));
        others.values().removeIf(amount -> amount.is(0));
        lines.putAll(others);
        lines.put("Paid for haulage", total(BuiltIn.HAULAGE_COST));
        return lines;
    }

    private Formula sumOf(String header, NumberStyle money, Switches.Figure figure) {
        return workings.sumOf(header, money, row -> switches.either(row, figure));
    }

    private static double invested(Plant plant, Course course, OperatingCase during) {
        boolean built = !plant.exists() && course.opens() <= during.index();
        return course.upgradeBy(during.epoch()).map(Upgrade::cost).orElse(0.0)
                + (built ? during.priceOf(Price.Kind.BUILDING, plant) : 0);
    }

    private double paidWhilePaused(Plant plant, Course course, OperatingCase during) {
        return during.prices(Price.Kind.COST).stream()
                .filter(price ->
                        course.isPaused(during.epoch()) && !question.flows().followsLoad(price.measure()))
                .mapToDouble(price -> price.perUnit() * plant.value(price.measure()))
                .sum();
    }
}
