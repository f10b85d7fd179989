package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.study.Study;
import org.plantscope.testing.SharedTable;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class TrendsTest {
    @Test
    void theIndexAgreesWithThatPublishedForChinasProvinces() throws IOException {
        List<Map<String, String>> rows = SharedTable.rows("china_provinces_co2_ddf.csv");
        StudyBuilder study = SharedTable.measuresOf(rows);
        byYear(rows)
                .forEach((year, ofYear) -> SharedTable.addPlants(study, ofYear).period(year));
        Trends trends = Studies.run(study.scoresOnly()).trends().orElseThrow();

        assertThat(rows).hasSize(90).allSatisfy(row -> {
            PeriodScore score =
                    trend(trends, row.get("dmu")).scores().get(trends.periods().indexOf(row.get("year")));
            assertThat(score.efficiency().orElseThrow())
                    .isCloseTo(1 - SharedTable.number(row, "exp_ddf_g0yb_crs"), within(1e-4));
            assertThat(score.change().isPresent()).isEqualTo(!row.get("exp_gml").isEmpty());
            score.change()
                    .ifPresent(change -> assertThat(
                                    new double[] {change.productivity(), change.catchUp(), change.frontierShift()})
                            .containsExactly(
                                    Stream.of("exp_gml", "exp_gml_effch", "exp_gml_techch")
                                            .mapToDouble(column -> SharedTable.number(row, column))
                                            .toArray(),
                                    within(1e-4)));
        });
    }

    @Test
    void everyPlantOfTheUsPanelIsFollowedAsItComesAndGoes() throws IOException {
        List<Map<String, String>> rows = SharedTable.rows("us_wte_egrid_panel_2014_2016_2018.csv").stream()
                .filter(row -> Stream.of("heat_input_MJ", "net_generation_MJ", "nox_kg")
                        .allMatch(column -> !row.get(column).isEmpty() && SharedTable.number(row, column) >= 0))
                .toList();
        StudyBuilder study = StudyBuilder.fuelPowerNox();
        byYear(rows).forEach((year, ofYear) -> {
            ofYear.forEach(row -> study.plant(
                    row.get("oris_id"),
                    SharedTable.number(row, "heat_input_MJ"),
                    SharedTable.number(row, "net_generation_MJ"),
                    SharedTable.number(row, "nox_kg")));
            study.period(year);
        });
        Trends trends = Studies.run(study.scoresOnly()).trends().orElseThrow();

        assertThat(trends.plants().stream()
                        .mapToInt(trend -> trend.scores().size())
                        .sum())
                .isEqualTo(rows.size());
        assertThat(trends.plants()).extracting(trend -> trend.scores().size()).contains(1, 2, 3);
        assertThat(trends.plants())
                .filteredOn(trend -> trend.latestChange().isPresent())
                .hasSizeGreaterThan(50);
    }

    @Test
    void aPlantThatClosesWhileImprovingIsFlaggedAndAGapGivesNoChange() {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Best", 10, 8, 2)
                .plant("Rising", 10, 2, 2)
                .plant("Paused", 10, 7, 2)
                .period("2022")
                .plant("Best", 10, 8, 2)
                .plant("Rising", 10, 2, 2)
                .period("2023")
                .plant("Best", 10, 8, 2)
                .plant("Rising", 10, 4, 2)
                .plant("Paused", 10, 7, 2)
                .period("2024")
                .maxPlants(2)
                .build();
        Trends trends = Studies.run(study).trends().orElseThrow();
        PeriodScore.Change change = trend(trends, "Rising").latestChange().orElseThrow();

        assertThat(trends.plants())
                .filteredOn(Trends.Trend::isClosingButImproving)
                .extracting(Trends.Trend::plant)
                .containsExactly("Rising");
        assertThat(change.productivity()).isCloseTo((1 + 0.6) / (1 + 1.0 / 3), within(1e-9));
        assertThat(change.frontierShift()).isCloseTo(1, within(1e-9));
        assertThat(trend(trends, "Paused").latestChange()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"95, 450, false", "105, 230, true"})
    void aHeavyPolluterImprovesOnlyByGettingBetterWhateverThePublishedIndexSays(
            double power, double nox, boolean improving) {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Best", 200, 150, 100)
                .plant("Juno", 200, 100, 300)
                .period("2023")
                .plant("Best", 200, 150, 100)
                .plant("Juno", 200, power, nox)
                .period("2024")
                .scoresOnly();
        Trends.Trend juno = trend(Studies.run(study).trends().orElseThrow(), "Juno");
        PeriodScore.Change change = juno.latestChange().orElseThrow();

        assertThat(juno.isImproving()).isEqualTo(improving);
        assertThat(change.strict()).isCloseTo(power / 100, within(1e-9));
        assertThat(change.productivity() > 1).isEqualTo(!improving);
    }

    @Test
    void aStudyThatAsksForNothingMoreGetsNothingMore() {
        Results results = Studies.run(
                StudyBuilder.fuelPowerNox().plant("A", 1, 1, 1).period("2024").build());

        assertThat(List.of(results.trends(), results.secondOpinions(), results.uncertainty()))
                .containsOnly(Optional.empty());
    }

    private static Map<String, List<Map<String, String>>> byYear(List<Map<String, String>> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.get("year"), TreeMap::new, Collectors.toList()));
    }

    private static Trends.Trend trend(Trends trends, String plant) {
        return trends.plants().stream()
                .filter(trend -> trend.plant().equals(plant))
                .findFirst()
                .orElseThrow();
    }
}
