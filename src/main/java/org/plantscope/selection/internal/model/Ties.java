package org.plantscope.selection.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Variable;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Upgrade;

/** What chooses among plans that are equally good on the goals, in the order in which it does. */
public final class Ties {
    private Ties() {}

    public static Objective fewestChanges(ScenarioModel model) {
        return Objective.counting(
                "number of changes",
                overPlants(model, (plant, course) -> course.steps(model.question.lastEpoch())),
                plan -> plan.of(model.question).changes());
    }

    public static Objective leastMeritCost(ScenarioModel model) {
        return Objective.counting(
                "merit cost",
                costOfChanges(model, model.question::merit),
                plan -> plan.of(model.question).meritCost());
    }

    /**
     * Among plans of equal merit cost, the one that spares the best-ranked plants and takes the cheapest upgrades. The powers
     * are irrational, so that two plans all but never tie and neither units nor the solver's path can pick between them.
     */
    public static Objective lastTie(ScenarioModel model) {
        Question question = model.question;
        List<Upgrade> cheapestFirst = question.byRank.stream()
                .flatMap(plant -> question.upgrades(plant).stream())
                .sorted(Comparator.comparingDouble(Upgrade::cost))
                .toList();
        ToDoubleFunction<Plant> ofPlant =
                plant -> StrictMath.pow(question.merit(plant) + (plant.exists() ? 0 : 0.1), Math.sqrt(2));
        ToDoubleFunction<Upgrade> ofUpgrade =
                upgrade -> StrictMath.pow(cheapestFirst.indexOf(upgrade) + 1.2, Math.sqrt(2));
        ToDoubleFunction<Step> ofStep = step -> {
            Plant plant = question.plant(step.plant());
            boolean counts = plant.exists() || step.kind() == Step.Kind.BUILD;
            return step.upgrade().isPresent()
                    ? ofUpgrade.applyAsDouble(step.upgrade().get())
                    : counts ? ofPlant.applyAsDouble(plant) : 0;
        };
        return new Objective(
                "last tie",
                costOfChanges(model, ofPlant)
                        .plus(overPlants(model, (plant, course) -> course.upgraded(question.lastEpoch(), ofUpgrade))),
                plan -> plan.of(question).steps().stream().mapToDouble(ofStep).sum());
    }

    /** The calendar years for which each step has already been taken. */
    public static Objective asLateAsPossible(ScenarioModel model) {
        return Objective.counting(
                "timing of the changes",
                overYears(model, each -> overPlants(model, (plant, course) -> course.steps(each.during.epoch()))),
                overRows(model, Plan::changes));
    }

    /** Among equally good blends, the one of the best-ranked plants. */
    public static Objective bestRankedBlend(ScenarioModel model) {
        Question question = model.question;
        return new Objective(
                "benchmark blend",
                overYears(model, each -> each.blend.orElseThrow().blendOf(question.rank::applyAsInt)),
                overRows(
                        model,
                        row -> row.blend().stream()
                                .mapToDouble(
                                        peer -> peer.weight() * question.rank.applyAsInt(question.plant(peer.name())))
                                .sum()));
    }

    /** For the article's transport. */
    public static Objective cheapestShipments(ScenarioModel model) {
        Question question = model.question;
        double typicalLoad =
                question.meanSize(question.study.transport().orElseThrow().demand());
        double typicalCost = question.byRank.stream()
                .flatMap(plant -> question.routesTo(plant).stream())
                .mapToDouble(route -> route.cost(typicalLoad))
                .average()
                .orElse(0);
        return Objective.inUnitsOf(
                typicalCost > 0 ? typicalCost : 1,
                "haulage cost",
                model.haulage().orElseThrow().cost(),
                plan -> plan.of(question).haulage().orElseThrow().cost());
    }

    public static Objective leastToOutlets(ScenarioModel model) {
        return least(model, BuiltIn.WASTE_TO_OUTLETS);
    }

    public static Objective cheapestHaulage(ScenarioModel model) {
        return least(model, BuiltIn.HAULAGE_COST);
    }

    /** Adds to the model how far each open plant's load is from today's. */
    public static Objective leastMoved(ScenarioModel model, Model extended) {
        Question question = model.question;
        Measure treated = question.flows().treated();
        double unit = question.meanSize(treated);
        Expression moved = overYears(
                model,
                each -> Expression.sum(question.byRank, plant -> {
                    String name = plant.name() + each.during.when();
                    Expression rise = each.figures
                            .of(plant, treated)
                            .minus(each.figures.open(plant).times(plant.value(treated)))
                            .times(1 / unit);
                    Variable up = extended.between("rise " + name, 0, Math.max(0, rise.most()));
                    extended.require("rise " + name, up.atLeast(rise));
                    return up.times(2).minus(rise).times(unit);
                }));
        return Objective.inUnitsOf(
                unit,
                "move in loads",
                moved,
                overLoads(
                        model,
                        load -> Math.abs(
                                load.load() - question.plant(load.plant()).value(treated))));
    }

    public static Objective loadsToBestRanked(ScenarioModel model) {
        Question question = model.question;
        Measure treated = question.flows().treated();
        return Objective.inUnitsOf(
                question.meanSize(treated),
                "loads by rank",
                overYears(
                        model,
                        each -> Expression.sum(
                                question.byRank,
                                plant -> each.figures.of(plant, treated).times(question.rank.applyAsInt(plant)))),
                overLoads(model, load -> load.load() * question.rank.applyAsInt(question.plant(load.plant()))));
    }

    /** A built-in total, added up over the calendar years. */
    public static Objective least(ScenarioModel model, BuiltIn builtIn) {
        return Objective.inUnitsOf(
                model.question.meanSize(builtIn),
                builtIn.label(),
                overYears(model, each -> each.figures.total(builtIn)),
                overRows(model, row -> row.treatment().orElseThrow().total(builtIn)));
    }

    private static Expression costOfChanges(ScenarioModel model, ToDoubleFunction<Plant> cost) {
        return overPlants(
                model,
                (plant, course) -> course.changed(model.question.lastEpoch()).times(cost.applyAsDouble(plant)));
    }

    private static Expression overPlants(ScenarioModel model, BiFunction<Plant, CourseModel, Expression> term) {
        return Expression.sum(model.question.byRank, plant -> term.apply(plant, model.course(plant)));
    }

    private static Expression overYears(ScenarioModel model, Function<CaseModel, Expression> aYear) {
        return Expression.sum(
                model.cases, each -> aYear.apply(each).times(each.during.epoch().length()));
    }

    private static ToDoubleFunction<Policy> overLoads(ScenarioModel model, ToDoubleFunction<Treatment.Load> figure) {
        return overRows(
                model,
                row -> row.treatment().orElseThrow().loads().stream()
                        .mapToDouble(figure)
                        .sum());
    }

    private static ToDoubleFunction<Policy> overRows(ScenarioModel model, ToDoubleFunction<Plan> aYear) {
        return plan -> model.question.cases.stream()
                .mapToDouble(during -> aYear.applyAsDouble(plan.in(model.question, during))
                        * during.epoch().length())
                .sum();
    }
}
