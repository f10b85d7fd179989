package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.fourPlants;
import static org.plantscope.report.MadeUp.needing;
import static org.plantscope.report.MadeUp.solved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.TrendWords;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.History;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Study;
import org.plantscope.testing.StudyBuilder;

/** Trends, more scores and data uncertainty, as they reach the workbook and the JSON. */
class TrustReportTest {
    /** Rising's step falls from 0.6 to 1/3, a gain of 20%. */
    private static final Results OVER_TIME = solved(StudyBuilder.fuelPowerNox()
            .plant("Best", 10, 8, 2)
            .plant("Rising", 10, 2, 2)
            .plant("Paused", 10, 7, 2)
            .plant("Gone", 10, 0, 0)
            .period("2022")
            .plant("Best", 10, 8, 2)
            .plant("Rising", 10, 2, 2)
            .plant("Gone", 10, 6, 2)
            .period("2023")
            .plant("Best", 10, 8, 2)
            .plant("Rising", 10, 4, 2)
            .plant("Paused", 10, 7, 2)
            .period("2024")
            .maxPlants(2)
            .build()
            .withScenarios(List.of(atMost("Two", 2), atMost("All", 3))));

    @Test
    void aStudyThatAsksForNoneGetsNoneAndASinglePeriodIsOnlyNamed() throws IOException {
        Results results = solved(
                StudyBuilder.fuelPowerNox().plant("A", 1, 1, 1).period("2024").scoresOnly());

        assertThat(Written.of(results).sheetNames()).doesNotContain("Trends", "More scores", "Uncertainty");
        assertThat(json(results).fieldNames())
                .toIterable()
                .contains("period")
                .doesNotContain("history", "trends", "moreScores", "uncertainty");
        assertThat(Summary.sentences(results)).contains("The scores and plans rest on the figures for 2024.");
    }

    @Test
    void everyChangeIsSplitAndEveryMissingOneExplained() {
        assertThat(Written.of(OVER_TIME).rows("Trends"))
                .contains(
                        "Rising | 2022 | 0.400 | 0.400 | First period.",
                        "Rising | 2024 | +20.0% | +20.0% | +20.0% | 0.0% | 0.667 | 0.667 | Marked for closing but improving.",
                        "Paused | 2024 | 0.933 | 0.933 | Not compared: it has no figures for 2023.",
                        "Gone | 2022 | no score | no score | First period.",
                        "Gone | 2023 | 0.857 | 0.857 | Not compared: it has no score for 2022, as figures of 0 make any gain look possible. It has no later figures.",
                        "2024 | 3 | +9.5% | +9.5% | +9.5% | 0.0%");
    }

    @Test
    void anImprovingPlantIsFlaggedInTheSummaryAndOnlyWhereItCloses() {
        Written written = Written.of(OVER_TIME);

        assertThat(written.rows("Summary"))
                .contains(
                        "Marked for closing but improving: Rising (productivity +20% in 2024). Find out why before you close it.",
                        "The scores and plans rest on the figures for 2024, the latest of 3 periods from 2022 to 2024.");
        assertThat(written.rows("Two"))
                .filteredOn(row -> row.contains("but improving"))
                .singleElement()
                .asString()
                .startsWith("Rising | closed");
        assertThat(written.rows("All")).noneMatch(row -> row.contains("but improving"));
    }

    @Test
    void anEarlierPeriodIsNeverCalledTheLatest() {
        History history = OVER_TIME.study().history().orElseThrow();

        assertThat(TrendWords.decidedOn(new History(history.periods(), "2023")).text())
                .isEqualTo(
                        "The scores and plans rest on the figures for 2023, as Settings asks, out of 3 periods from 2022 to 2024.");
    }

    @Test
    void theHistoryHoldsIndicesAndLeavesOutWhatDoesNotApply() throws IOException {
        JsonNode history = json(OVER_TIME).get("history");

        assertThat(history).hasSize(10);
        assertThat(history.get(3).has("productivityChange")).isFalse();
        assertThat(history.get(5).get("name").asText()).isEqualTo("Rising");
        assertThat(history.get(5).get("period").textValue()).isEqualTo("2024");
        assertThat(numbers(history.get(5), "efficiency", "productivityChange", "catchUp", "frontierShift"))
                .containsExactly(new double[] {2.0 / 3, 1.2, 1.2, 1}, within(1e-9));
    }

    @Test
    void aZeroThatHidesEveryChangeIsNamed() {
        Written written = Written.of(solved(StudyBuilder.fuelPowerNox()
                .plant("Unmetered", 10, 9, 0)
                .plant("Rising", 10, 2, 2)
                .period("2023")
                .plant("Rising", 10, 4, 2)
                .period("2024")
                .scoresOnly()));

        assertThat(written.rows("Trends"))
                .as("its output doubled")
                .anyMatch(row -> row.startsWith("Rising | 2024 | 0.0%"));
        for (String sheet : List.of("Summary", "Trends")) {
            assertThat(written.rows(sheet))
                    .anyMatch(row -> row.endsWith("Check the zeros of Unmetered in 2023, or leave out that row."));
        }
    }

    @Test
    void periodsThatShareNoPlantStillGiveASheet() {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Old", 1, 1, 1)
                .period("2023")
                .plant("New", 1, 2, 1)
                .period("2024")
                .scoresOnly();

        assertThat(Written.of(solved(study)).rows("Trends"))
                .contains("2024 | 1")
                .anyMatch(row -> row.endsWith("none can be called improving."));
    }

    @Test
    void eachMethodHasItsColumnAndAMissingScoreItsReason() throws IOException {
        Results results = solved(StudyBuilder.fuelPowerNox()
                .plant("Small", 2, 1, 2)
                .plant("Best", 4, 5, 4)
                .plant("Large", 12, 9, 12)
                .plant("Poor", 8, 5, 8)
                .returns(ReturnsToScale.VARIABLE)
                .moreScores(ExtraScore.values())
                .scoresOnly());
        JsonNode plants = json(results).get("plants");

        assertThat(numbers(plants.get(3), "radialInput", "radialOutput", "superEfficiency", "slacksBased"))
                .containsExactly(new double[] {0.5, 1.4, 0.5, 0.4}, within(1e-9));
        assertThat(plants.get(2).has("superEfficiency")).isFalse();
        assertThat(Written.of(results).rows("More scores"))
                .anyMatch(
                        row -> row.matches(
                                "Large .* 0.600 \\| too large \\| no score \\| 1.000 \\| 0.600 \\| No super-efficiency: no blend.*"))
                .noneMatch(row -> row.contains("orient"));
    }

    @Test
    void aSlipThatShapesEveryScoreIsNamedAndOnlyWhatWasAskedForIsShown() {
        List<String> rows = Written.of(solved(StudyBuilder.fuelPowerNox()
                        .plant("Slip", 10, 100, 2)
                        .plant("Ash", 10, 10, 2)
                        .plant("Birch", 10, 9, 2)
                        .moreScores(ExtraScore.SUPER_EFFICIENCY)
                        .scoresOnly()))
                .rows("More scores");

        assertThat(rows)
                .anyMatch(row -> row.startsWith("Check the figures of Slip. Its super-efficiency is 10.00"))
                .contains("Plant | Rank | Strict efficiency | Super-efficiency", "Slip | 10.000");
    }

    @Test
    void closeCallsAreNamedAndEveryKindOfScenarioIsAccountedFor() throws IOException {
        Results results = solved(fourPlants(
                atMost("Three", 3), needing("Too much", 301, 4), needing("Never", 999, 4), atMost("Slow", 2)));
        Results drawn = with(
                results,
                new Uncertainty(
                        0.05,
                        20,
                        List.of(),
                        List.of(
                                stability(results, 0, 10, 1, 1, 0.4, 0.6),
                                new Uncertainty.Stability(
                                        results.study().scenarios().get(1), 8, chances(results, false, 1, 1, 1, 1)),
                                new Uncertainty.Stability(
                                        results.study().scenarios().get(2), 0, List.of()))));
        Written written = Written.of(drawn);

        assertThat(written.rows("Summary"))
                .contains(
                        "With the plant figures off by up to ±5% (20 random draws), Cedar and Dale are close calls: a decision on each holds in less than 80% of the draws with a plan. The sampling error is at most ±25 percentage points.",
                        "Slightly different figures can leave no plan that meets the rules: \"Three\" in 10 of 20 draws.",
                        "Slightly different figures can give an impossible scenario a plan: \"Too much\" in 8 of 20 draws.",
                        "\"Slow\" was left out of the draws, having run out of time with your own figures.");
        assertThat(written.rows("Uncertainty"))
                .contains(
                        "Dale closed in \"Three\" | 40.0% | 25%",
                        "Three | 10 | 25% | 10 | 2", "Never | 0 | 20 | no plan");
        assertThat(written.rows("Three"))
                .anyMatch(row -> row.startsWith("Dale | closed") && row.endsWith("holds in 4 of 10 draws."));
        assertThat(json(drawn).at("/uncertainty/leftOut/0").asText()).isEqualTo("Slow");
    }

    @Test
    void noDrawsNeverReadsAsASafePlan() {
        Results results = solved(fourPlants(atMost("Three", 3)));
        Written written =
                Written.of(with(results, new Uncertainty(0.05, 0, List.of(), List.of(stability(results, 0, 0)))));

        for (String sheet : List.of("Summary", "Uncertainty")) {
            assertThat(written.rows(sheet))
                    .anyMatch(row -> row.startsWith("Time ran out before any variation"))
                    .noneMatch(row -> row.contains("close call"));
        }
    }

    @Test
    void aTinyScoreDoesNotReadAsZero() {
        assertThat(List.of(Phrases.efficiency(5e-7), Phrases.efficiency(0), Phrases.efficiency(0.004)))
                .containsExactly("under 0.001", "0", "0.004");
    }

    private static Uncertainty.Stability stability(Results results, int scenario, int drawsWithPlan, double... shares) {
        return new Uncertainty.Stability(
                results.study().scenarios().get(scenario), drawsWithPlan, chances(results, true, shares));
    }

    private static List<Uncertainty.Chance> chances(Results results, boolean planned, double... shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(plant -> new Uncertainty.Chance(
                        results.study().plants().get(plant), shares[plant], 0.25, planned && shares[plant] < 1))
                .toList();
    }

    /** Draws that ran out of time cannot be had on demand, so these are made up. */
    private static Results with(Results results, Uncertainty uncertainty) {
        return MadeUp.with(results, results.scenarios(), Optional.of(uncertainty));
    }

    private static double[] numbers(JsonNode node, String... fields) {
        return List.of(fields).stream()
                .mapToDouble(field -> node.get(field).doubleValue())
                .toArray();
    }

    private static JsonNode json(Results results) throws IOException {
        return new ObjectMapper().readTree(ResultJson.of(results, List.of(), MadeUp.RUN));
    }
}
