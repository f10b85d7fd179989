package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.testing.ThreeFutures.SETTINGS;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plantscope.report.OnePlanReportTest.Run;
import org.plantscope.testing.ThreeFutures;

/** What differs between the futures must not be lost when the report speaks of them together. */
class EachFutureWordsTest {
    private static final String SHEET = "One plan";

    @Test
    void eachFutureHasItsOwnOneOffCostsAndNoTableOfOwnPlansPassesForTheOnePlans() throws Exception {
        Run run = Run.of(
                Map.of("Prices", "Price,Measure,Kind,Per unit\nStaff,Upkeep,cost,1\nDemolition,Capacity,closing,1"));

        assertThat(run.text("Summary"))
                .contains(
                        "If waste is Low: One-off costs are £150 for closing.",
                        "If waste is Central: One-off costs are £100 for closing.",
                        "If waste is High: One-off costs are £50 for closing.");
        assertThat(run.written().rows("Summary"))
                .filteredOn(row -> row.matches("(Scenarios|Behind the|Kept and cut|What each scenario).*"))
                .hasSize(3)
                .allMatch(title -> title.contains("own plan"));
        assertThat(run.written().rows(SHEET)).contains("Behind the one plan's saving");
    }

    @Test
    void aQuotedCostNamesTheChangesInEveryFuture() throws Exception {
        Run run = Run.of(Map.of());

        // Only Low closes Ash, and with Ash kept it closes Birch instead.
        for (String sheet : List.of("Summary", SHEET)) {
            assertThat(run.written().rows(sheet))
                    .anyMatch(row -> row.contains("Keeping Ash open")
                            && row.contains("If waste is Low, that plan also closes Birch"));
        }
        assertThat(run.written().rows(SHEET))
                .as("Birch closes in Central, but keeping Cedar changes it in the other futures too")
                .anyMatch(row -> row.startsWith("Cedar | open |") && row.contains("Birch") && row.contains("High"));
    }

    @Test
    void aForecastThatIsCheaperButMissesAGoalIsSaidToBeBoth() throws Exception {
        Run run = Run.of(
                Map.of(
                        "Settings",
                        SETTINGS,
                        "Years",
                        "",
                        "Scenarios",
                        "Scenario,Likelihood,Waste to treat\nLow,25%,50%\nCentral,50%,70%\nHigh,25%,90%",
                        "Goals",
                        "Goal,Measure,Aim,Target,Applies to,Priority\nRoom,Spare capacity,at least,20,total,1\nCheap,Net cost,least,,total,2"));

        assertThat(run.message())
                .contains(
                        "It misses Room by 50% if waste is High, where the one plan meets it.",
                        "its Net cost is £600 lower on average");
    }

    @Test
    void manyDifferentOneOffCostsAreGivenAsARange() throws Exception {
        Run run = Run.of(Map.of(
                "Prices",
                "Price,Measure,Kind,Per unit\nStaff,Upkeep,cost,1\nDemolition,Capacity,closing,1",
                "Scenarios",
                "Scenario,Likelihood,Demolition\nLow,25%,1\nCentral,25%,1\nHigh,25%,1\nDear,25%,4",
                "Years",
                ThreeFutures.years("140%") + "\n2032,140%,Dear"));

        assertThat(run.text(SHEET)).contains("one-off costs are from £50 to £200 for closing.");
    }
}
