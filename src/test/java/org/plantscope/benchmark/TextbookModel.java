package org.plantscope.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;

/** Least Net cost as the textbook writes it, a share for each route and each at most its plant's ξ, on SCIP's default settings. */
final class TextbookModel {
    /** The best is infinite where it found no plan. */
    record Result(boolean proven, double best, double bound) {}

    private final Scenario scenario;
    private final Flows flows;
    private final MPSolver solver = MPSolver.createSolver("SCIP");
    private final MPObjective cost = solver.objective();
    private final Map<String, MPConstraint> supplyRows = new HashMap<>();
    private final Map<String, Double> supplies = new HashMap<>();
    private final Map<Plant, MPVariable> open = new LinkedHashMap<>();

    private TextbookModel(Study study, Scenario scenario) {
        this.scenario = scenario;
        flows = study.flows().orElseThrow();
        for (Source source : flows.network().sources()) {
            supplyRows.put(source.name(), solver.makeConstraint(1, 1));
            supplies.put(source.name(), source.supply() * scenario.wasteShare());
        }
        Map<String, List<Route>> routes =
                flows.network().routes().stream().collect(Collectors.groupingBy(Route::plant));
        study.plantsByName().forEach(plant -> plant(plant, routes.getOrDefault(plant.name(), List.of())));
        flows.network().outlets().forEach(this::outlet);
        MPConstraint count =
                solver.makeConstraint(scenario.minPlants(), scenario.maxPlants().orElse(open.size()));
        open.values().forEach(isOpen -> count.setCoefficient(isOpen, 1));
        scenario.thresholds().forEach(this::reserve);
    }

    /** It knows one year, one goal, plain routes and no threshold but a least Spare capacity. */
    static boolean fits(Study study, Scenario scenario) {
        Flows flows = study.flows().orElseThrow();
        return scenario.years().isEmpty()
                && flows.upgrades().isEmpty()
                && flows.network().routes().stream()
                        .allMatch(route -> route.fixedCost() == 0
                                && route.min() == 0
                                && route.max().isEmpty())
                && scenario.goals().size() == 1
                && scenario.goals().stream()
                        .allMatch(goal ->
                                goal.aim() == Aim.LEAST && goal.measure().equals(flows.measure(BuiltIn.NET_COST)))
                && scenario.thresholds().stream()
                        .allMatch(threshold -> threshold.group().isEmpty()
                                && threshold.rule() == Aim.AT_LEAST
                                && threshold.measure().equals(flows.measure(BuiltIn.SPARE_CAPACITY)));
    }

    static Result solve(Study study, Scenario scenario, Duration limit) {
        TextbookModel model = new TextbookModel(study, scenario);
        try {
            model.solver.setTimeLimit(limit.toMillis());
            MPSolver.ResultStatus status = model.solver.solve();
            return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE
                    ? new Result(status == MPSolver.ResultStatus.OPTIMAL, model.cost.value(), model.cost.bestBound())
                    : new Result(
                            status == MPSolver.ResultStatus.INFEASIBLE,
                            Double.POSITIVE_INFINITY,
                            Double.NEGATIVE_INFINITY);
        } finally {
            model.solver.delete();
        }
    }

    private void plant(Plant plant, List<Route> routes) {
        MPVariable isOpen = solver.makeIntVar(scenario.mustOpen(plant) ? 1 : 0, scenario.mustClose(plant) ? 0 : 1, "");
        open.put(plant, isOpen);
        double fixed = yearly(measure -> flows.figureOf(plant, measure, 0));
        double perUnit = (yearly(plant::value) - fixed) / plant.value(flows.treated());
        double oneOff = flows.money().yearlyCharge()
                * scenario.prices().stream()
                        .filter(price -> price.kind() == (plant.exists() ? Price.Kind.CLOSING : Price.Kind.BUILDING))
                        .mapToDouble(price -> price.perUnit() * plant.value(price.measure()))
                        .sum();
        cost.setCoefficient(isOpen, fixed + (plant.exists() ? -oneOff : oneOff));
        cost.setOffset(cost.offset() + (plant.exists() ? oneOff : 0));
        MPConstraint capacity = solver.makeConstraint(-MPSolver.infinity(), 0);
        MPConstraint leastLoad = solver.makeConstraint(0, MPSolver.infinity());
        capacity.setCoefficient(isOpen, -flows.capacityOf(plant));
        leastLoad.setCoefficient(isOpen, -flows.leastLoadOf(plant));
        for (Route route : routes) {
            MPVariable share = share(route.source(), perUnit + route.costPerUnit());
            capacity.setCoefficient(share, supplies.get(route.source()));
            leastLoad.setCoefficient(share, supplies.get(route.source()));
            MPConstraint onlyIfOpen = solver.makeConstraint(-MPSolver.infinity(), 0);
            onlyIfOpen.setCoefficient(share, 1);
            onlyIfOpen.setCoefficient(isOpen, -1);
        }
    }

    private void outlet(Outlet outlet) {
        MPConstraint most = solver.makeConstraint(0, outlet.most().orElse(MPSolver.infinity()));
        for (Source source : flows.network().sources()) {
            most.setCoefficient(
                    share(source.name(), outlet.costPerUnit() + yearly(outlet::perUnit)), supplies.get(source.name()));
        }
    }

    private void reserve(Threshold threshold) {
        MPConstraint spare = solver.makeConstraint(
                threshold.value() + flows.network().usualSupply() * scenario.wasteShare(), MPSolver.infinity());
        open.forEach((plant, isOpen) -> spare.setCoefficient(isOpen, flows.capacityOf(plant)));
    }

    private MPVariable share(String source, double perUnit) {
        MPVariable share = solver.makeNumVar(0, 1, "");
        supplyRows.get(source).setCoefficient(share, 1);
        cost.setCoefficient(share, perUnit * supplies.get(source));
        return share;
    }

    private double yearly(ToDoubleFunction<Measure> figure) {
        return scenario.prices().stream()
                .filter(price -> price.kind().isYearly())
                .mapToDouble(price -> (price.kind() == Price.Kind.COST ? 1 : -1)
                        * price.perUnit()
                        * figure.applyAsDouble(price.measure()))
                .sum();
    }
}
