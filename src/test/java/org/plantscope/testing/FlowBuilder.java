package org.plantscope.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Life;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Source;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;

/**
 * Writes small made-up studies with flows in a few lines. Waste, Power and NOx follow load; Capacity and Upkeep do not.
 * Unless told otherwise, all the waste is one source, haulage is free, there is no least load and money is not discounted.
 */
public final class FlowBuilder {
    public static final Measure WASTE = new Measure("Waste", Role.INPUT, "t");
    public static final Measure CAPACITY = new Measure("Capacity", Role.OTHER, "t");
    public static final Measure POWER = new Measure("Power", Role.GOOD_OUTPUT, "MWh");
    public static final Measure NOX = new Measure("NOx", Role.EMISSION, "kg");
    public static final Measure UPKEEP = new Measure("Upkeep", Role.OTHER, "hours");

    private static final List<Measure> MEASURES = List.of(WASTE, CAPACITY, POWER, NOX, UPKEEP);

    private final List<Plant> plants = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Outlet> outlets = new ArrayList<>();
    private final List<Price> prices = new ArrayList<>();
    private final List<Upgrade> upgrades = new ArrayList<>();
    private final List<Goal> goals = new ArrayList<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private final Map<String, Life> lives = new HashMap<>();
    private final TreeMap<Integer, UnaryOperator<Scenario>> years = new TreeMap<>();
    private Scenario terms = new Scenario(
            "Base", 1, OptionalInt.empty(), Set.of(), Set.of(), AspectWeights.ALL_ONE, List.of(), List.of());
    private Settings settings = Settings.DEFAULTS.withTimeLimit(Duration.ofMinutes(10));
    private Money money = new Money("EUR", 0, 10);
    private double minimumLoad;
    private double wasteShare = 1;

    public static Measure measure(BuiltIn builtIn) {
        return new Measure(builtIn.label(), Role.OTHER, builtIn.isMoney() ? "EUR" : "t");
    }

    /** The figures are Waste, Capacity, Power, NOx and Upkeep. */
    public FlowBuilder plant(String name, double... figures) {
        return plant(name, Status.OPERATING, figures);
    }

    public FlowBuilder plant(String name, Status status, double... figures) {
        Map<String, Double> values = new HashMap<>();
        for (int index = 0; index < MEASURES.size(); index++) {
            values.put(MEASURES.get(index).name(), figures[index]);
        }
        plants.add(new Plant(name, status, values));
        return this;
    }

    public FlowBuilder life(String plant, Life life) {
        lives.put(plant, life);
        return this;
    }

    public FlowBuilder firstYear(String plant, int year) {
        return life(plant, new Life(OptionalInt.of(year), OptionalInt.empty()));
    }

    public FlowBuilder lastYear(String plant, int year) {
        return life(plant, new Life(OptionalInt.empty(), OptionalInt.of(year)));
    }

    public FlowBuilder source(String name, double supply) {
        sources.add(new Source(name, supply));
        return this;
    }

    public FlowBuilder route(String source, String plant, double costPerUnit) {
        return route(new Route(source, plant, costPerUnit, 0, 0, OptionalDouble.empty()));
    }

    public FlowBuilder route(Route route) {
        routes.add(route);
        return this;
    }

    public FlowBuilder landfill(double costPerUnit) {
        return outlet(new Outlet("Landfill", OptionalDouble.empty(), costPerUnit, Map.of()));
    }

    public FlowBuilder outlet(Outlet outlet) {
        outlets.add(outlet);
        return this;
    }

    public FlowBuilder price(Measure measure, Price.Kind kind, double perUnit) {
        prices.add(new Price(measure.name() + " " + kind.label(), measure, kind, perUnit));
        return this;
    }

    public FlowBuilder price(Price price) {
        prices.add(price);
        return this;
    }

    /** One that changes a measure by a share, with no pause and no longer life. */
    public FlowBuilder upgrade(String name, String plant, double cost, Measure measure, double share) {
        return upgrade(new Upgrade(
                name,
                plant,
                cost,
                OptionalInt.empty(),
                false,
                Map.of(measure.name(), new Upgrade.Change(share, true))));
    }

    public FlowBuilder upgrade(Upgrade upgrade) {
        upgrades.add(upgrade);
        return this;
    }

    /** Like the next two, a goal on the total, served after those already given. */
    public FlowBuilder least(Measure measure) {
        return goal(measure, Aim.LEAST, 0);
    }

    public FlowBuilder leastNetCost() {
        return least(measure(BuiltIn.NET_COST));
    }

    public FlowBuilder goal(Measure measure, Aim aim, double target) {
        return goal(new Goal(
                measure.name() + " goal",
                measure,
                aim,
                target,
                Goal.Scope.TOTAL,
                1,
                Aspect.ENVIRONMENTAL,
                goals.size() + 1));
    }

    public FlowBuilder goal(Goal goal) {
        goals.add(goal);
        return this;
    }

    public FlowBuilder limit(Threshold.Scope scope, Measure measure, Aim rule, double value) {
        return threshold(new Threshold(measure.name() + " limit", measure, scope, rule, value, Optional.empty()));
    }

    public FlowBuilder threshold(Threshold threshold) {
        thresholds.add(threshold);
        return this;
    }

    public FlowBuilder plantCount(int least, int most) {
        terms = terms.withPlantCount(least, OptionalInt.of(most));
        return this;
    }

    public FlowBuilder lists(Set<String> keepOpen, Set<String> close) {
        terms = terms.withLists(keepOpen, close);
        return this;
    }

    public FlowBuilder minimumLoad(double share) {
        minimumLoad = share;
        return this;
    }

    public FlowBuilder waste(double share) {
        wasteShare = share;
        return this;
    }

    public FlowBuilder money(double discountRate, double writeOffYears) {
        money = new Money("EUR", discountRate, writeOffYears);
        return this;
    }

    public FlowBuilder reference(Reference reference) {
        settings = settings.withReference(reference);
        return this;
    }

    public FlowBuilder tradeOff(Measure first, Measure second) {
        settings = settings.withTradeOff(List.of(first, second));
        return this;
    }

    /** A row of Years with this share of the usual supply. */
    public FlowBuilder year(int first, double share) {
        return year(first, row -> row.withWasteAndPrices(share, row.prices()));
    }

    /** A row of Years with the scenario's terms so changed. No row is added for a life that begins or ends. */
    public FlowBuilder year(int first, UnaryOperator<Scenario> change) {
        years.put(first, change);
        return this;
    }

    /** With one scenario, Base. */
    public Study build() {
        Scenario undated = terms.withGoals(goals).withThresholds(thresholds).withWasteAndPrices(wasteShare, prices);
        List<Year> rows = new ArrayList<>();
        years.forEach((first, change) -> rows.add(new Year(
                first, Objects.requireNonNullElse(years.higherKey(first), first + 1) - first, change.apply(undated))));
        Flows flows = new Flows(
                WASTE,
                CAPACITY,
                minimumLoad,
                Set.of(WASTE.name(), POWER.name(), NOX.name()),
                network(),
                money,
                upgrades,
                lives);
        return new Study(
                MEASURES,
                plants,
                List.of(undated.withYears(rows)),
                Optional.empty(),
                Optional.empty(),
                settings,
                Optional.of(flows));
    }

    private Network network() {
        if (!sources.isEmpty()) {
            return new Network(Network.Origin.LISTED, sources, routes, outlets, Map.of(), Map.of());
        }
        Source all = new Source(
                "All waste",
                plants.stream()
                        .filter(Plant::exists)
                        .mapToDouble(plant -> plant.value(WASTE))
                        .sum());
        List<Route> free = plants.stream()
                .map(plant -> new Route(all.name(), plant.name(), 0, 0, 0, OptionalDouble.empty()))
                .toList();
        return new Network(Network.Origin.POOLED, List.of(all), free, outlets, Map.of(), Map.of());
    }
}
