package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.study.Status;
import org.plantscope.testing.SharedTable;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class ScoresTest {
    @Test
    void aPlantThatCouldMakeAThirdMoreWithAThirdLessNoxScoresTwoThirds() {
        PlantScore poor = scores(
                        StudyBuilder.fuelPowerNox().plant("Good", 10, 8, 2).plant("Poor", 10, 6, 3))
                .get("Poor");

        assertThat(poor.strictEfficiency().orElseThrow()).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(poor.rank()).isEqualTo(2);
        assertThat(poor.peers()).extracting(Peer::name).containsExactly("Good");
        assertThat(poor.targets().get("Power")).isCloseTo(8, within(1e-9));
        assertThat(poor.targets().get("NOx")).isCloseTo(2, within(1e-9));
    }

    @Test
    void withoutEmissionsTheScoreIsOutputOverBestOutput() {
        StudyBuilder study = new StudyBuilder()
                .measures(Role.INPUT, "Fuel")
                .measures(Role.GOOD_OUTPUT, "Power")
                .plant("Good", 1, 8)
                .plant("Poor", 2, 4);

        assertThat(scores(study).get("Poor").efficiency().orElseThrow()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void theDirtiestPlantIsPerfectOnlyUnderTheEquality() {
        StudyBuilder study =
                StudyBuilder.fuelPowerNox().plant("Clean", 10, 10, 1).plant("Dirty", 10, 8, 9);
        PlantScore dirty = scores(study).get("Dirty");

        assertThat(dirty.efficiency()).hasValue(1);
        assertThat(dirty.strictEfficiency().orElseThrow()).isCloseTo(0.75, within(1e-9));
        assertThat(dirty.isEfficientOnlyUnderEquality()).isTrue();
        assertThat(dirty.targets().get("NOx")).as("the slack is taken up too").isCloseTo(1, within(1e-9));
    }

    @Test
    void variableReturnsCompareASmallPlantOnlyWithItsOwnSize() {
        StudyBuilder study =
                StudyBuilder.fuelPowerNox().plant("Large", 10, 20, 1).plant("Small", 1, 1, 1);

        assertThat(scores(study).get("Small").isEfficient()).isFalse();
        assertThat(scores(study.returns(ReturnsToScale.VARIABLE)).get("Small").isEfficient())
                .isTrue();
    }

    @Test
    void aCandidateIsNobodyElsesPeer() {
        Map<String, PlantScore> scores = scores(StudyBuilder.fuelPowerNox()
                .plant("Old", 10, 6, 3)
                .plant("Superb", Status.CANDIDATE, 10, 60, 1)
                .plant("Fair", Status.CANDIDATE, 10, 7, 3)
                .plant("Weak", Status.CANDIDATE, 10, 3, 3));

        assertThat(scores.values())
                .filteredOn(PlantScore::isEfficient)
                .extracting(score -> score.plant().name())
                .containsExactlyInAnyOrder("Old", "Superb", "Fair");
        assertThat(scores.get("Weak").peers()).extracting(Peer::name).containsExactly("Old");
    }

    @Test
    void tiesGoToTheLowerEmissionIntensityAndThenToTheLargerPlant() {
        Map<String, PlantScore> scores = scores(StudyBuilder.fuelPowerNox()
                .plant("A", 10, 10, 5)
                .plant("C", 10, 5, 1)
                .plant("B", 30, 15, 3));

        assertThat(Stream.of("B", "C", "A").map(name -> scores.get(name).rank()))
                .containsExactly(1, 2, 3);
        assertThat(scores.get("C").peers()).containsExactly(new Peer("C", 1));
    }

    @Test
    void aPlantWithNothingToScoreSaysWhyAndRanksLast() {
        Map<String, PlantScore> scores = scores(StudyBuilder.fuelPowerNox()
                .plant("A idle", 10, 0, 0)
                .plant("B burning", 10, 0, 4)
                .plant("C working", 10, 5, 4));

        assertThat(scores.get("A idle").strictEfficiency()).isEmpty();
        assertThat(scores.get("A idle").note()).contains("no good output");
        assertThat(scores.get("A idle").rank()).isEqualTo(3);
        assertThat(scores.get("B burning").strictEfficiency()).hasValue(0);
    }

    @Test
    void aPlantWithoutEmissionsScoresNoLowerThanWithATrace() {
        PlantScore weak = scores(
                        StudyBuilder.fuelPowerNox().plant("Strong", 10, 9, 0).plant("Weak", 10, 3, 0))
                .get("Weak");

        assertThat(weak.strictEfficiency()).hasValue(0);
        assertThat(weak.note()).contains("no emissions");
    }

    @Test
    void strictScoresAgreeWithTheTextbook() throws IOException {
        List<Map<String, String>> rows = SharedTable.rows("textbook_apz5_env.csv");
        Map<String, PlantScore> scores = scores(SharedTable.addPlants(SharedTable.measuresOf(rows), rows));

        assertThat(rows)
                .hasSize(5)
                .allSatisfy(row -> assertThat(
                                scores.get(row.get("dmu")).strictEfficiency().orElseThrow())
                        .isCloseTo(1 - SharedTable.number(row, "exp_ddf_g0yb_crs_ineq"), within(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2013", "2014", "2015"})
    void scoresAgreeWithThosePublishedForChinasProvinces(String year) throws IOException {
        List<Map<String, String>> rows = SharedTable.rows("china_provinces_co2_ddf.csv").stream()
                .filter(row -> row.get("year").equals(year))
                .toList();
        Map<String, PlantScore> scores = scores(SharedTable.addPlants(SharedTable.measuresOf(rows), rows));

        assertThat(rows)
                .hasSize(30)
                .allSatisfy(row -> assertThat(
                                scores.get(row.get("dmu")).efficiency().orElseThrow())
                        .isCloseTo(1 - SharedTable.number(row, "exp_ddf_g0yb_crs"), within(1e-4)));
    }

    private static Map<String, PlantScore> scores(StudyBuilder study) {
        return Scores.of(study.scoresOnly(), Studies.scorer()).stream()
                .collect(Collectors.toMap(score -> score.plant().name(), score -> score));
    }
}
