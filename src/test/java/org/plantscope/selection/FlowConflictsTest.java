package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPlans.outlet;
import static org.plantscope.selection.FlowPlans.planOf;
import static org.plantscope.selection.FlowPlans.twoPlants;
import static org.plantscope.study.Threshold.Scope.EACH;
import static org.plantscope.study.Threshold.Scope.TOTAL;
import static org.plantscope.testing.FlowBuilder.NOX;
import static org.plantscope.testing.FlowBuilder.UPKEEP;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.testing.FlowBuilder;
import org.plantscope.testing.Studies;

/** What an impossible scenario with flows says. */
class FlowConflictsTest {
    @Test
    void tooLittleRoomIsGivenInTonnesWithItsYear() {
        Conflict conflict =
                conflictOf(twoPlants().plantCount(1, 1).year(2030, 1).year(2031, 1.3));

        assertThat(conflict.explanation()).endsWith("1 plant holds at most 100 t of the 130 t to treat in 2031.");
        assertThat(conflict.remedies())
                .extracting(Remedy::sentence)
                .anyMatch(sentence -> sentence.contains("room for 30 t"));
    }

    @Test
    void aRuleIsNamedOnceForAllItsYears() {
        FlowBuilder study = twoPlants().limit(TOTAL, NOX, Aim.AT_MOST, 10);
        IntStream.rangeClosed(2030, 2034).forEach(year -> study.year(year, 1));

        assertThat(conflictOf(study).remedies())
                .extracting(Remedy::sentence)
                .anyMatch(sentence -> sentence.startsWith("Raise NOx limit to 100 kg in 2030 to 2034"));
    }

    @Test
    void anOutletThatWouldHaveToBeCleanIsSaidToBe() {
        assertThat(conflictOf(twoPlants().limit(TOTAL, NOX, Aim.AT_MOST, 70)).remedies())
                .extracting(Remedy::sentence)
                .anyMatch(sentence -> sentence.contains("that adds nothing to NOx, with room for 30 t"));
    }

    @Test
    void aLimitOnEachPlantIsEasedToARoundNumber() {
        assertThat(conflictOf(twoPlants().limit(EACH, NOX, Aim.AT_MOST, 7)).remedies())
                .extracting(Remedy::sentence)
                .contains("Raise NOx limit to 75 kg.");
    }

    @Test
    void aPlantThatTooLittleWasteCanReachIsNamed() {
        FlowBuilder study = twoPlants()
                .source("City", 90)
                .source("Village", 10)
                .route("City", "Ash", 0)
                .route("Village", "Birch", 0);

        assertThat(conflictOf(study.minimumLoad(0.5)
                                .lists(Set.of("Birch"), Set.of())
                                .landfill(0)
                                .plantCount(0, 2))
                        .explanation())
                .endsWith("Birch needs at least 40 t to run, but its routes reach only 10 t.");
    }

    @Test
    void theYearInWhichNoPlantIsLeftIsNamed() {
        FlowBuilder study = twoPlants()
                .lastYear("Ash", 2030)
                .lastYear("Birch", 2030)
                .landfill(1)
                .year(2030, 1)
                .year(2031, 1);
        Goal benchmark = new Goal("Clean", NOX, Aim.AT_MOST, 30, Goal.Scope.BENCHMARK, 1, Aspect.ENVIRONMENTAL, 1);

        assertThat(conflictOf(study).explanation()).endsWith("No plant can run in 2031.");
        assertThat(conflictOf(study.goal(benchmark)).explanation()).contains("no plant can run as it is in 2031.");
    }

    @Test
    void outletsThatHoldExactlyAllTheWasteNeedNoPlant() {
        FlowBuilder study = twoPlants()
                .source("Town", 0.1)
                .source("Village", 0.2)
                .outlet(outlet("Export", 0.3, 1))
                .plantCount(0, 2);

        assertThat(planOf(study.least(UPKEEP)).open()).isEmpty();
    }

    @Test
    void anAddedOutletComesWithLeaveToUseIt() {
        FlowBuilder study =
                twoPlants().waste(2).limit(TOTAL, FlowBuilder.measure(BuiltIn.WASTE_TO_OUTLETS), Aim.AT_MOST, 5);

        assertThat(conflictOf(study).remedies())
                .extracting(Remedy::sentence)
                .containsExactly(
                        "Add an outlet, such as landfill or export, with room for 20 t and raise Waste to outlets limit to 20 t.");
    }

    @Test
    void theRoomLeftCountsEveryClosedPlantThoughTheConflictNeedsFewer() {
        Conflict conflict = conflictOf(threeOfFourClosed());

        assertThat(conflict.rules())
                .filteredOn(rule -> rule.startsWith("Close"))
                .hasSize(2);
        assertThat(conflict.explanation()).contains("hold at most 100 t of the 280 t to treat");
    }

    @Test
    void closingFewerComesFirstAndNoReserveIsNegative() {
        List<Remedy> remedies = conflictOf(threeOfFourClosed()).remedies();

        assertThat(remedies.get(0).edits())
                .extracting(Remedy.Edit::kind)
                .containsExactly(RuleKind.CLOSE, RuleKind.CLOSE);
        assertThat(remedies.get(0).sentence()).matches("Take \\w+ and \\w+ off this scenario's Close list.");
        assertThat(remedies.get(1).sentence())
                .startsWith("Take Spare capacity limit off the Thresholds sheet and add an outlet")
                .endsWith("with room for 180 t.");
    }

    @Test
    void roomThatNeedsAnUpgradeIsSaidTo() {
        assertThat(conflictOf(twoPlants().waste(3).upgrade("Third line", "Ash", 1, FlowBuilder.CAPACITY, 0.5))
                        .explanation())
                .endsWith("The plants that can run hold, with upgrades, at most 230 t of the 300 t to treat.");
    }

    private static FlowBuilder threeOfFourClosed() {
        FlowBuilder study = new FlowBuilder();
        List.of("Ash", "Birch", "Cedar", "Elm").forEach(plant -> study.plant(plant, 70, 100, 70, 70, 10));
        return study.lists(Set.of(), Set.of("Birch", "Cedar", "Elm"))
                .limit(TOTAL, FlowBuilder.measure(BuiltIn.SPARE_CAPACITY), Aim.AT_LEAST, 10);
    }

    private static Conflict conflictOf(FlowBuilder study) {
        return Studies.answer(study.build()).conflict().orElseThrow();
    }
}
