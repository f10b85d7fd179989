package org.plantscope.selection.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.PlantVersion;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Variable;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Upgrade;

/** One row's figures and totals, as the model sees them. Without flows, an open plant counts at today's figures. */
public final class CaseTotals {
    private final Question question;
    private final OperatingCase during;
    private final Map<Plant, CourseModel> courses;
    private final List<ChargeModel> charges;
    private final Optional<FlowModel> flow;

    CaseTotals(
            Question question,
            OperatingCase during,
            Map<Plant, CourseModel> courses,
            List<ChargeModel> charges,
            Optional<FlowModel> flow) {
        this.question = question;
        this.during = during;
        this.courses = courses;
        this.charges = charges;
        this.flow = flow;
    }

    public Map<PlantVersion, Variable> running(Plant plant) {
        return course(plant).running(during.epoch());
    }

    public Expression open(Plant plant) {
        return course(plant).open(during.epoch());
    }

    public Expression openCount() {
        return Expression.sum(question.byRank, this::open);
    }

    public boolean followsLoad(Measure measure) {
        return flow.isPresent() && question.flows().followsLoad(measure);
    }

    /** 0 for a plant that is not open. */
    public Expression of(Plant plant, Measure measure) {
        return Expression.sum(running(plant).entrySet(), version -> {
            Plant figures = version.getKey().figures();
            return followsLoad(measure)
                    ? flow.orElseThrow()
                            .load(version.getKey())
                            .times(question.flows().figureOf(figures, measure, 1))
                    : version.getValue().times(figures.value(measure));
        });
    }

    public Expression total(Measure measure) {
        return question.study.builtIn(measure).map(this::total).orElseGet(() -> totalWithOutlets(measure));
    }

    Expression total(BuiltIn builtIn) {
        return switch (builtIn) {
            case WASTE_TO_OUTLETS -> flow.orElseThrow().toOutlets(any -> 1);
            case SPARE_CAPACITY -> spareCapacity();
            case HAULAGE_COST -> flow.orElseThrow().haulageCost();
            case HAULAGE_DISTANCE -> flow.orElseThrow().haulageDistance();
            case INVESTMENT -> investment();
            case NET_COST -> netCost();
        };
    }

    private Expression totalWithOutlets(Measure measure) {
        Expression plants = Expression.sum(question.byRank, plant -> of(plant, measure));
        return flow.map(some -> plants.plus(some.toOutlets(outlet -> outlet.perUnit(measure))))
                .orElse(plants);
    }

    private Expression spareCapacity() {
        return Expression.sum(
                        question.byRank,
                        plant -> Expression.sum(
                                running(plant).entrySet(),
                                version -> version.getValue()
                                        .times(question.flows()
                                                .capacityOf(version.getKey().figures()))))
                .minus(Expression.constant(question.wasteToTreat(during)));
    }

    private Expression investment() {
        return Expression.sum(
                question.byRank,
                plant -> course(plant)
                        .upgraded(during.epoch(), Upgrade::cost)
                        .plus(course(plant)
                                .built(during.epoch())
                                .times(plant.exists() ? 0 : during.priceOf(Price.Kind.BUILDING, plant))));
    }

    private Expression netCost() {
        return Expression.sum(List.of(
                yearly(Price.Kind.COST).minus(yearly(Price.Kind.INCOME)),
                costOfStandingStill(),
                flow.orElseThrow().toOutlets(Outlet::costPerUnit),
                flow.orElseThrow().haulageCost(),
                Expression.sum(charges, plant -> plant.in(during.epoch()))));
    }

    private Expression yearly(Price.Kind kind) {
        return Expression.sum(
                during.prices(kind), price -> totalWithOutlets(price.measure()).times(price.perUnit()));
    }

    private Expression costOfStandingStill() {
        List<Price> fixed = during.prices(Price.Kind.COST).stream()
                .filter(price -> !followsLoad(price.measure()))
                .toList();
        return Expression.sum(
                question.byRank,
                plant -> course(plant)
                        .paused(during.epoch())
                        .times(fixed.stream()
                                .mapToDouble(price -> price.perUnit() * plant.value(price.measure()))
                                .sum()));
    }

    private CourseModel course(Plant plant) {
        return requireNonNull(courses.get(plant));
    }
}
