package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.loads;
import static org.plantscope.selection.FlowPlans.planOf;
import static org.plantscope.selection.FlowPlans.rounded;
import static org.plantscope.selection.FlowPlans.steps;
import static org.plantscope.selection.FlowPlans.total;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.selection.FlowPlans.upgrade;
import static org.plantscope.study.Threshold.Scope.EACH;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.testing.FlowBuilder.CAPACITY;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.UPKEEP;
import static org.plantscope.testing.FlowBuilder.WASTE;

import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Price;
import org.plantscope.study.Status;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** The rules of years and of dated upgrades, one at a time. */
class YearsRulesTest {
    private static final OptionalInt LONG_AFTER = OptionalInt.of(2060);

    @Test
    void everyRuleHoldsInEveryRow() {
        Plan plan = planOf(
                twoPlants().limit(EACH, NOX, Aim.AT_MOST, 90).year(2030, 1.2).year(2031, 1));

        assertThat(plan.rows())
                .map(row -> loads(row.treatment().orElseThrow()))
                .containsExactly("Ash 90, Birch 30", "Ash 70, Birch 30");
    }

    @Test
    void closingIsForGood() {
        FlowBuilder study =
                twoPlants().least(UPKEEP).year(2030, 1).year(2031, 1.5).year(2032, 1);

        assertThat(steps(planOf(study))).containsExactly("Birch CLOSE 2032");
    }

    @Test
    void aCandidateThatIsBuiltIsNotClosedBeforeTheEndOfItsLife() {
        FlowBuilder study = twoPlants()
                .plant("Cedar", Status.CANDIDATE, 50, 100, 50, 50, 99)
                .least(UPKEEP)
                .year(2030, 2.5)
                .year(2031, 1);

        assertThat(steps(planOf(study))).containsExactly("Cedar BUILD 2030", "Ash CLOSE 2031", "Birch CLOSE 2031");
    }

    @Test
    void aCandidateRunsNoEarlierThanItsFirstYear() {
        FlowBuilder study = twoPlants()
                .plant("Cedar", Status.CANDIDATE, 50, 100, 50, 0, 0)
                .firstYear("Cedar", 2031)
                .least(NOX);

        assertThat(steps(planOf(study.year(2030, 1).year(2031, 1).year(2032, 1))))
                .containsExactly("Cedar BUILD 2031");
    }

    @Test
    void theEndOfALifeIsAChangeAtTheClosingPriceEvenForAPlantKeptOpen() {
        Plan plan = planOf(twoPlants()
                .lastYear("Birch", 2030)
                .lists(Set.of("Birch"), Set.of())
                .price(CAPACITY, Price.Kind.CLOSING, 1)
                .least(UPKEEP)
                .year(2030, 1)
                .year(2031, 1)
                .year(2032, 1));

        assertThat(steps(plan)).containsExactly("Birch END_OF_LIFE 2031");
        assertThat(plan.changes()).isEqualTo(1);
        assertThat(total(plan, BuiltIn.NET_COST)).containsExactly(0.0, 8.0, 8.0);
    }

    @Test
    void closeMeansFromTheFirstRow() {
        assertThat(steps(planOf(twoPlants()
                        .lists(Set.of(), Set.of("Birch"))
                        .year(2030, 1)
                        .year(2031, 1))))
                .containsExactly("Birch CLOSE 2030");
    }

    @Test
    void anUpgradeLengthensALifeIfItIsMadeByTheFirstRowAfterIt() {
        FlowBuilder study = twoPlants().lastYear("Birch", 2030).upgrade(upgrade("Birch", LONG_AFTER, false));
        Plan plan = planOf(study.year(2030, 1).year(2031, 1).year(2032, 1.5));

        assertThat(steps(plan)).containsExactly("Birch UPGRADE 2031");
        assertThat(total(plan, BuiltIn.INVESTMENT)).containsExactly(0.0, 100.0, 100.0);
    }

    @Test
    void aPausedPlantIsNotOpenButPaysItsFixedCostsEvenIfKeptOpen() {
        Plan plan = planOf(twoPlants()
                .lists(Set.of("Birch"), Set.of())
                .upgrade(upgrade("Birch", OptionalInt.empty(), true))
                .price(UPKEEP, Price.Kind.COST, 1)
                .price(UPKEEP, Price.Kind.INCOME, 0.5)
                .limit(TOTAL, NOX, Aim.AT_MOST, 220)
                .year(2030, 1)
                .year(2031, 1.8));
        Treatment pause = plan.rows().get(0).treatment().orElseThrow();

        assertThat(plan.rows().get(0).open()).containsExactly("Ash");
        assertThat(pause.paused()).containsExactly("Birch");
        assertThat(pause.total(UPKEEP)).isEqualTo(10);
        assertThat(total(plan, BuiltIn.NET_COST)).containsExactly(40 - 5 + 10.0, 40 - 20 + 10.0);
    }

    @Test
    void aPauseOfOverAYearIsNoted() {
        FlowBuilder study = twoPlants()
                .upgrade(upgrade("Birch", OptionalInt.empty(), true))
                .least(NOX)
                .year(2030, 1)
                .year(2035, 1.8);

        assertThat(Studies.answer(study.build()).notes())
                .singleElement()
                .asString()
                .startsWith("Birch stands still for its upgrade from 2030 to 2034");
    }

    @Test
    void aMissIsTheMeanOverTheCalendarYears() {
        FlowBuilder study =
                twoPlants().goal(WASTE, Aim.AT_MOST, 100).year(2030, 1.4).year(2033, 1);

        assertThat(rounded(planOf(study).miss(1))).isEqualTo(0.3);
    }

    @Test
    void leastAddsUpTheCalendarYearsAndDiscountsNetCostAlone() {
        Plan plan = planOf(twoPlants()
                .money(1, 10)
                .price(WASTE, Price.Kind.COST, 1)
                .leastNetCost()
                .least(WASTE)
                .year(2030, 1)
                .year(2032, 1.6));

        assertThat(plan.goals())
                .extracting(goal -> rounded(goal.result()))
                .containsExactly(100 + 50 + 40.0, 100 + 100 + 160.0);
    }

    @Test
    void aPlantKeptOpenIsNotFirmlyClosedIfAnUpgradeWouldDoAsWell() {
        FlowBuilder study = twoPlants()
                .lists(Set.of("Birch"), Set.of())
                .lastYear("Birch", 2030)
                .upgrade(upgrade("Birch", LONG_AFTER, false))
                .year(2030, 1)
                .year(2031, 1);

        assertThat(Studies.answer(study.build()).decisions().get(1).basis()).isEqualTo(Decision.Basis.ON_MERIT);
    }

    @Test
    void aPlantThatCannotCloseIsFirmThoughItMightPause() {
        FlowBuilder study = twoPlants()
                .upgrade(upgrade("Birch", OptionalInt.empty(), true))
                .year(2030, 1)
                .year(2031, 1.5);

        assertThat(Studies.answer(study.build()).decisions().get(1).basis()).isEqualTo(Decision.Basis.FIRM);
    }
}
