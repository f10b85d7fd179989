package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.selection.FlowPlans.loads;
import static org.plantscope.selection.FlowPlans.outlet;
import static org.plantscope.selection.FlowPlans.planOf;
import static org.plantscope.selection.FlowPlans.rounded;
import static org.plantscope.selection.FlowPlans.total;
import static org.plantscope.selection.FlowPlans.treatmentOf;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.selection.FlowPlans.upgrade;
import static org.plantscope.study.Threshold.Scope.AVERAGE;
import static org.plantscope.study.Threshold.Scope.EACH;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.POWER;
import static org.plantscope.testing.FlowBuilder.UPKEEP;
import static org.plantscope.testing.FlowBuilder.WASTE;
import static org.plantscope.testing.FlowBuilder.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Price;
import org.plantscope.study.Reference;
import org.plantscope.study.Role;
import org.plantscope.study.Route;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** The rules of one year with flows, one at a time. */
class OneYearRulesTest {
    @Test
    void aClosedPlantsWasteGoesToTheOthers() {
        assertThat(loads(treatmentOf(twoPlants().plantCount(1, 1)))).isEqualTo("Ash 100");
    }

    @Test
    void everySourceIsScaledAlikeAndUsesItsOwnRoutes() {
        FlowBuilder study = twoPlants()
                .source("North", 20)
                .source("South", 80)
                .route("North", "Ash", 0)
                .route("South", "Birch", 0);

        assertThat(loads(treatmentOf(study.waste(0.5)))).isEqualTo("Ash 10, Birch 40");
    }

    @Test
    void aLoadLiesBetweenTheLeastLoadAndCapacity() {
        assertThat(loads(treatmentOf(
                        twoPlants().plantCount(2, 2).minimumLoad(0.25).least(NOX))))
                .isEqualTo("Ash 80, Birch 20");
        assertThat(loads(treatmentOf(twoPlants().waste(1.5).least(NOX)))).isEqualTo("Ash 100, Birch 50");
    }

    @Test
    void aPlantCanAlwaysRunAsItDoesToday() {
        FlowBuilder study = new FlowBuilder()
                .plant("Over", 90, 50, 1, 1, 0)
                .plant("Under", 10, 100, 1, 1, 0)
                .minimumLoad(0.5);

        assertThat(treatmentOf(study).loads())
                .extracting(load -> List.of(load.leastLoad(), load.load(), load.capacity()))
                .containsExactly(List.of(45.0, 90.0, 90.0), List.of(10.0, 10.0, 100.0));
    }

    @Test
    void anOutletTakesNoMoreThanItsMost() {
        FlowBuilder study =
                twoPlants().waste(2).outlet(outlet("Cheap", 15, 1)).landfill(2).price(WASTE, Price.Kind.INCOME, 1);

        assertThat(treatmentOf(study.leastNetCost()).outlets())
                .extracting(disposal -> rounded(disposal.quantity()))
                .containsExactly(15.0, 5.0);
    }

    @Test
    void aRouteCarriesNothingOrBetweenItsMinAndMax() {
        Function<Route, String> loadsWith = route -> loads(treatmentOf(twoPlants()
                .waste(1.1)
                .source("Town", 100)
                .route("Town", "Ash", 1)
                .route(route)
                .leastNetCost()));

        assertThat(loadsWith.apply(new Route("Town", "Birch", 2, 0, 30, OptionalDouble.empty())))
                .isEqualTo("Ash 80, Birch 30");
        assertThat(loadsWith.apply(new Route("Town", "Birch", 0, 0, 0, OptionalDouble.of(25))))
                .isEqualTo("Ash 85, Birch 25");
    }

    @Test
    void onlySomeFiguresFollowLoad() {
        Treatment treatment = treatmentOf(twoPlants().plantCount(1, 1));

        assertThat(treatment.totals())
                .containsEntry("NOx", 100.0)
                .containsEntry("Power", 200.0)
                .containsEntry("Upkeep", 10.0);
    }

    @Test
    void aTotalIncludesWhatTheOutletsAddButAnAverageDoesNot() {
        FlowBuilder study = twoPlants()
                .waste(2)
                .outlet(new Outlet("Landfill", OptionalDouble.empty(), 0, Map.of("NOx", 10.0)))
                .limit(AVERAGE, NOX, Aim.AT_MOST, 170);
        Plan plan = planOf(study);

        assertThat(plan.treatment().orElseThrow().total(NOX)).isEqualTo(100 + 240 + 200);
        assertThat(plan.thresholds().get(0).result()).isEqualTo(170);
    }

    @Test
    void aThresholdOnEachPlantLimitsItsLoad() {
        assertThat(loads(treatmentOf(twoPlants().limit(EACH, NOX, Aim.AT_MOST, 90))))
                .isEqualTo("Ash 70, Birch 30");
    }

    @Test
    void aBenchmarkGoalKeepsTodaysFigures() {
        Goal goal = new Goal("Clean", NOX, Aim.AT_MOST, 30, Goal.Scope.BENCHMARK, 1, Aspect.ENVIRONMENTAL, 1);
        Plan plan = planOf(twoPlants()
                .waste(0.1)
                .reference(Reference.NONE)
                .upgrade("Filter", "Ash", 0, NOX, -0.5)
                .goal(goal));

        assertThat(plan.goals().get(0).result()).isEqualTo(60);
        assertThat(plan.steps()).isEmpty();
    }

    @Test
    void sendingWasteAwayDoesNotRaiseSpareCapacity() {
        Plan plan = planOf(twoPlants().waste(2).landfill(0));

        assertThat(total(plan, BuiltIn.WASTE_TO_OUTLETS)).containsExactly(20.0);
        assertThat(total(plan, BuiltIn.SPARE_CAPACITY)).containsExactly(-20.0);
    }

    @Test
    void haulageCountsFixedCostsOnlyOnRoutesInUse() {
        Plan plan = planOf(twoPlants()
                .source("Town", 100)
                .route(new Route("Town", "Ash", 2, 7, 0, OptionalDouble.empty(), OptionalDouble.of(30)))
                .route(new Route("Town", "Birch", 1, 500, 0, OptionalDouble.empty(), OptionalDouble.of(5))));

        assertThat(total(plan, BuiltIn.HAULAGE_COST)).containsExactly(207.0);
        assertThat(total(plan, BuiltIn.HAULAGE_DISTANCE)).containsExactly(3000.0);
    }

    @Test
    void netCostIsCostsLessIncomeWithOneOffCostsSpreadOverTheWriteOffYears() {
        Plan plan = planOf(twoPlants()
                .plant("Cedar", Status.CANDIDATE, 50, 50, 50, 50, 5)
                .lists(Set.of("Cedar"), Set.of("Birch"))
                .waste(1.6)
                .outlet(outlet("Export", 10, 3))
                .upgrade("Filter", "Ash", 70, NOX, -0.5)
                .price(UPKEEP, Price.Kind.COST, 2)
                .price(POWER, Price.Kind.INCOME, 1)
                .price(CAPACITY, Price.Kind.CLOSING, 1)
                .price(CAPACITY, Price.Kind.BUILDING, 4)
                .limit(EACH, NOX, Aim.AT_MOST, 50));

        assertThat(total(plan, BuiltIn.INVESTMENT)).containsExactly(70 + 200.0);
        assertThat(total(plan, BuiltIn.NET_COST)).containsExactly(2 * 15 - 250 + 3 * 10 + (270 + 80) / 10.0);
    }

    @Test
    void theYearlyChargeIsAnAnnuity() {
        FlowBuilder study = twoPlants()
                .plantCount(1, 1)
                .price(CAPACITY, Price.Kind.CLOSING, 3)
                .money(1, 2);

        assertThat(total(planOf(study), BuiltIn.NET_COST)).containsExactly(240 / 0.75);
    }

    @Test
    void aUsersMeasureWinsOverABuiltInOfTheSameName() {
        Measure own = new Measure("Net cost", Role.OTHER, "EUR");
        Study study = twoPlants()
                .price(UPKEEP, Price.Kind.COST, 1)
                .waste(0.5)
                .least(own)
                .build();
        Study withOwn = new Study(
                Stream.concat(study.measures().stream(), Stream.of(own)).toList(),
                List.of(
                        study.plants().get(0).with(own, 9),
                        study.plants().get(1).with(own, 2)),
                study.scenarios(),
                study.transport(),
                study.history(),
                study.settings(),
                study.flows());

        assertThat(Studies.answer(withOwn).plan().orElseThrow().open()).containsExactly("Birch");
    }

    @Test
    void aPlantTakesAtMostOneUpgrade() {
        Plan plan = planOf(twoPlants()
                .upgrade("Filter", "Ash", 1, NOX, -0.5)
                .upgrade("Scrubber", "Ash", 1, NOX, -0.25)
                .least(NOX));

        assertThat(plan.steps())
                .extracting(step -> step.upgrade().orElseThrow().name())
                .containsExactly("Filter");
        assertThat(rounded(plan.goals().get(0).result())).isEqualTo(50);
    }

    @Test
    void capacityAndLeastLoadFollowAnUpgradeButFiguresPerTonneDoNot() {
        Treatment treatment =
                treatmentOf(twoPlants().waste(2.2).minimumLoad(0.25).upgrade("New line", "Ash", 1, CAPACITY, 0.4));
        Treatment.Load ash = treatment.loads().get(0);

        assertThat(List.of(ash.capacity(), ash.leastLoad(), ash.figure(NOX)))
                .map(FlowPlans::rounded)
                .containsExactly(140.0, 35.0, 140.0);
    }

    @Test
    void withoutYearsAPauseIsIgnored() {
        assertThat(loads(treatmentOf(twoPlants()
                        .upgrade(upgrade("Ash", OptionalInt.empty(), true))
                        .least(NOX))))
                .isEqualTo("Ash 100, Birch 0");
    }

    @Test
    void aGoalStaysMetWhenItsToleranceIsWorthMuchToTheNext() {
        Plan plan = planOf(twoPlants()
                .price(NOX, Price.Kind.INCOME, 1000)
                .price(WASTE, Price.Kind.COST, 1499)
                .goal(NOX, Aim.AT_MOST, 150)
                .leastNetCost());

        assertThat(plan.goals().get(0).isMet()).isTrue();
        assertThat(plan.goals().get(1).result()).isCloseTo(-100, within(0.2));
    }

    @Test
    void anEitherOrGroupMayHoldABuiltInTotal() {
        FlowBuilder study = twoPlants()
                .threshold(new Threshold(
                        "Reserve", measure(BuiltIn.SPARE_CAPACITY), TOTAL, Aim.AT_LEAST, 90, Optional.of("one")))
                .threshold(new Threshold("Clean", NOX, TOTAL, Aim.AT_MOST, 120, Optional.of("one")));

        assertThat(loads(treatmentOf(study))).isEqualTo("Ash 90, Birch 10");
    }

    @Test
    void leastAndMostNeedNoFlows() {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Ash", 1, 9, 2)
                .plant("Birch", 1, 5, 2)
                .plant("Cedar", 1, 7, 2)
                .plant("Dale", 1, 20, 3)
                .minPlants(2)
                .goal("Clean", "NOx", Aim.LEAST, 0, Goal.Scope.TOTAL, 1, Aspect.ENVIRONMENTAL, 1)
                .goal("Strong", "Power", Aim.MOST, 0, Goal.Scope.TOTAL, 1, Aspect.FINANCIAL, 2)
                .build();
        ScenarioResult result = Studies.answer(study);

        assertThat(result.plan().orElseThrow().open()).containsExactly("Ash", "Cedar");
        assertThat(result.plan().orElseThrow().goals())
                .extracting(GoalResult::result)
                .containsExactly(4.0, 16.0);
        assertThat(result.goalMiss()).extracting(LeastMiss::miss).containsExactly(0.0, 0.0);
    }
}
