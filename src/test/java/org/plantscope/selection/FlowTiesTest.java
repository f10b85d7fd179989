package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.loads;
import static org.plantscope.selection.FlowPlans.outlet;
import static org.plantscope.selection.FlowPlans.planOf;
import static org.plantscope.selection.FlowPlans.rounded;
import static org.plantscope.selection.FlowPlans.steps;
import static org.plantscope.selection.FlowPlans.total;
import static org.plantscope.selection.FlowPlans.treatmentOf;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.testing.FlowBuilder.NOX;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Price;
import org.plantscope.study.Status;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** Each tie in turn, and doing nothing. */
class FlowTiesTest {
    @Test
    void anUpgradeIsAChange() {
        Plan plan = planOf(twoPlants().upgrade("Filter", "Ash", 0, NOX, -0.5).goal(NOX, Aim.AT_MOST, 100));

        assertThat(plan.changes()).isZero();
        assertThat(planOf(twoPlants().upgrade("Filter", "Ash", 0, NOX, -0.5).goal(NOX, Aim.AT_MOST, 50))
                        .changes())
                .isEqualTo(1);
    }

    @Test
    void ofUpgradesThatServeAlikeTheCheaperIsTaken() {
        FlowBuilder study = twoPlants()
                .upgrade("Dear", "Ash", 9, NOX, -0.5)
                .upgrade("Thrifty", "Ash", 5, NOX, -0.5)
                .least(NOX);

        assertThat(total(planOf(study), BuiltIn.INVESTMENT)).containsExactly(5.0);
    }

    @Test
    void actionsAreTakenAsLateAsPossible() {
        FlowBuilder study =
                twoPlants().year(2030, 1).year(2031, 1).year(2035, terms -> terms.withPlantCount(1, OptionalInt.of(1)));

        assertThat(steps(planOf(study))).containsExactly("Birch CLOSE 2035");
    }

    @Test
    void theLeastGoesToOutletsThoughHaulageIsDearer() {
        FlowBuilder study =
                twoPlants().source("Town", 100).route("Town", "Birch", 9).landfill(0);

        assertThat(loads(treatmentOf(study))).isEqualTo("Ash 0, Birch 80");
    }

    @Test
    void haulageIsCheapestThoughLoadsMove() {
        FlowBuilder study =
                twoPlants().source("Town", 100).route("Town", "Ash", 2).route("Town", "Birch", 1);

        assertThat(loads(treatmentOf(study))).isEqualTo("Ash 20, Birch 80");
    }

    @Test
    void loadsMoveLeastFromTodays() {
        assertThat(loads(treatmentOf(twoPlants()))).isEqualTo("Ash 60, Birch 40");
    }

    @Test
    void whatMustMoveFavoursTheBetterRankedPlant() {
        assertThat(loads(treatmentOf(twoPlants().waste(1.2)))).isEqualTo("Ash 80, Birch 40");
        assertThat(loads(treatmentOf(twoPlants().waste(0.8)))).isEqualTo("Ash 60, Birch 20");
    }

    @Test
    void doingNothingHasNoGoalsRulesOrLeastLoadsAndCostsLeast() {
        FlowBuilder study = twoPlants()
                .plant("Cedar", Status.CANDIDATE, 50, 100, 50, 900, 0)
                .upgrade("Dirtier", "Birch", 0, NOX, 1)
                .lists(Set.of("Cedar"), Set.of("Birch"))
                .minimumLoad(0.5)
                .price(NOX, Price.Kind.INCOME, 1)
                .limit(TOTAL, NOX, Aim.AT_MOST, 1)
                .least(NOX);

        assertThat(loads(Studies.answer(study.build())
                        .doingNothing()
                        .get(0)
                        .treatment()
                        .orElseThrow()))
                .isEqualTo("Ash 20, Birch 80");
    }

    @Test
    void doingNothingSaysHowMuchHasNoRoomOnceALifeEnds() {
        FlowBuilder study = twoPlants()
                .lastYear("Ash", 2030)
                .outlet(outlet("Export", 5, 1))
                .year(2030, 1)
                .year(2031, 1);
        List<DoingNothing> rows = Studies.answer(study.build()).doingNothing();

        assertThat(rows).extracting(row -> row.treatment().isPresent()).containsExactly(true, false);
        assertThat(rows).extracting(row -> rounded(row.unplaced())).containsExactly(0.0, 15.0);
    }
}
