package org.plantscope.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.plantscope.analysis.Results;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Gap;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Flows;
import org.plantscope.study.Goal;
import org.plantscope.study.Life;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Outlet;
import org.plantscope.study.Place;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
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
 * A made-up study with flows whose answers can be checked by eye. Three towns of 100 t each have a plant at the door.
 * Hauling to the next town costs 4 a tonne, and to the one beyond 6, over ten times as many kilometres. Doing nothing
 * costs 5,000 in upkeep. The cheapest plan closes Cedar and hauls South's waste to Ash, for 2,600 in all.
 */
final class MadeUpFlows {
    static final Measure WASTE = new Measure("Waste", Role.INPUT, "t");
    static final Measure CAPACITY = new Measure("Capacity", Role.INPUT, "t");
    static final Measure POWER = new Measure("Power", Role.GOOD_OUTPUT, "MWh");
    static final Measure NOX = new Measure("NOx", Role.EMISSION, "t");
    static final Measure UPKEEP = new Measure("Upkeep", Role.OTHER, "EUR");
    static final Measure NET_COST = new Measure("Net cost", Role.OTHER, "EUR");

    private static final List<String> TOWNS = List.of("North", "Mid", "South");
    private static final List<Plant> PLANTS = List.of(
            plant("Ash", 200, 100, 10, 1000), plant("Birch", 100, 80, 20, 1000), plant("Cedar", 100, 50, 40, 3000));

    final List<Outlet> outlets = new ArrayList<>();
    final List<Upgrade> upgrades = new ArrayList<>();
    final Map<String, Life> lives = new HashMap<>();
    final Map<String, Place> places = new HashMap<>();
    final List<Goal> goals = new ArrayList<>(List.of(least("Cheapest", NET_COST, 2)));
    final List<Threshold> thresholds = new ArrayList<>();
    List<Price> prices = List.of(new Price("Upkeep", UPKEEP, Price.Kind.COST, 1));

    /** A one-off cost is charged at a tenth a year. */
    Money money = new Money("EUR", 0, 10);

    Settings settings = Settings.DEFAULTS;

    static Goal least(String name, Measure measure, int priority) {
        return new Goal(name, measure, Aim.LEAST, 0, Goal.Scope.TOTAL, 1, Aspect.FINANCIAL, priority);
    }

    static Goal noxAtMost(double tonnes) {
        return new Goal("Less NOx", NOX, Aim.AT_MOST, tonnes, Goal.Scope.TOTAL, 1, Aspect.ENVIRONMENTAL, 1);
    }

    /**
     * Cedar's life ends with 2031, and 2032 brings 330 t. The plan closes Cedar at once, and rebuilds Birch to 150 t for
     * 500. Years are discounted at 25%.
     */
    static Study dated() {
        MadeUpFlows study = new MadeUpFlows();
        study.money = new Money("EUR", 0.25, 10);
        study.lives.put("Cedar", new Life(OptionalInt.empty(), OptionalInt.of(2031)));
        study.upgrades.add(new Upgrade(
                "Rebuild",
                "Birch",
                500,
                OptionalInt.empty(),
                false,
                Map.of("Capacity", new Upgrade.Change(50, false))));
        Scenario terms = study.scenario("Base", 1);
        return study.with(
                terms.withYears(List.of(new Year(2030, 2, terms), new Year(2032, 1, study.scenario("Base", 1.1)))));
    }

    /** A filter for 1,000 halves Ash's NOx, which the first scenario needs. The second has too much waste for any plan. */
    static Study rich() {
        MadeUpFlows study = new MadeUpFlows();
        study.goals.add(noxAtMost(30));
        study.outlets.add(new Outlet("Export", OptionalDouble.of(10), 1000, Map.of("NOx", 1.0)));
        study.upgrades.add(new Upgrade(
                "Filter", "Ash", 1000, OptionalInt.empty(), false, Map.of("NOx", new Upgrade.Change(-0.5, true))));
        study.settings = Settings.DEFAULTS.withTradeOff(List.of(NET_COST, NOX));
        return study.with(study.scenario("Base", 1), study.scenario("Flood", 2), study.scenario("Less", 0.6));
    }

    /** As if time had run out on the first goal of the one scenario, with this bound. */
    static Results stoppedAt(Results results, double bound) {
        ScenarioResult result = results.scenarios().get(0);
        GoalResult reached = result.plan().orElseThrow().goals().get(0);
        Gap gap = new Gap("Net cost", reached.result(), bound, Optional.of(reached.goal()));
        return changed(results, Optional.of(gap), result.decisions());
    }

    static Results changed(Results results, Optional<Gap> gap, List<Decision> decisions) {
        ScenarioResult result = results.scenarios().get(0);
        return MadeUp.withScenarios(
                results,
                List.of(new ScenarioResult(
                        result.scenario(),
                        gap.isPresent() ? PlanStatus.BEST_FOUND : result.status(),
                        result.plan(),
                        result.goalMiss(),
                        gap,
                        decisions,
                        result.conflict(),
                        result.notes(),
                        result.doingNothing(),
                        result.businessCases())));
    }

    Scenario scenario(String name, double wasteShare) {
        return MadeUp.scenario(name, 1, 3, goals, thresholds).withWasteAndPrices(wasteShare, prices);
    }

    Study base() {
        return with(scenario("Base", 1));
    }

    Study with(Scenario... scenarios) {
        List<Route> routes = new ArrayList<>();
        for (int town = 0; town < TOWNS.size(); town++) {
            for (int plant = 0; plant < PLANTS.size(); plant++) {
                double cost = town == plant ? 0 : 2 + 2 * Math.abs(town - plant);
                routes.add(new Route(
                        TOWNS.get(town),
                        PLANTS.get(plant).name(),
                        cost,
                        0,
                        0,
                        OptionalDouble.empty(),
                        OptionalDouble.of(10 * cost)));
            }
        }
        List<Source> sources = TOWNS.stream().map(town -> new Source(town, 100)).toList();
        Network network = new Network(Network.Origin.LISTED, sources, routes, outlets, places, Map.of());
        return new Study(
                List.of(WASTE, CAPACITY, POWER, NOX, UPKEEP),
                PLANTS,
                List.of(scenarios),
                Optional.empty(),
                Optional.empty(),
                settings,
                Optional.of(new Flows(
                        WASTE, CAPACITY, 0.5, Set.of("Waste", "Power", "NOx"), network, money, upgrades, lives)));
    }

    private static Plant plant(String name, double capacity, double power, double nox, double upkeep) {
        return new Plant(
                name,
                Status.OPERATING,
                Map.of("Waste", 100.0, "Capacity", capacity, "Power", power, "NOx", nox, "Upkeep", upkeep));
    }
}
