package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Role;
import org.plantscope.testing.SharedTable;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class MoreScoresTest {
    static LongStream seeds() {
        return Studies.seeds(15);
    }

    @ParameterizedTest
    @CsvSource({
        "illinois_electric_plants.csv, CONSTANT, crs",
        "illinois_electric_plants.csv, VARIABLE, vrs",
        "japan_hospitals.csv, CONSTANT, crs",
        "japan_hospitals.csv, VARIABLE, vrs"
    })
    void radialAndSuperEfficiencyAgreeWithBenchmarking(String table, ReturnsToScale returns, String suffix)
            throws IOException {
        List<Map<String, String>> rows = SharedTable.rows(table);
        List<SecondOpinion> opinions = opinions(
                SharedTable.addPlants(SharedTable.measuresOf(rows), rows).returns(returns));

        for (int index = 0; index < rows.size(); index++) {
            Map<String, String> row = rows.get(index);
            SecondOpinion opinion = opinions.get(index);
            assertThat(opinion.radialInput().orElseThrow())
                    .isCloseTo(SharedTable.number(row, "exp_in_" + suffix), within(1e-7));
            assertThat(opinion.radialOutput().orElseThrow())
                    .isCloseTo(SharedTable.number(row, "exp_out_" + suffix), within(1e-7));
            assertThat(opinion.scale().orElseThrow().efficiency())
                    .isCloseTo(
                            SharedTable.number(row, "exp_in_crs") / SharedTable.number(row, "exp_in_vrs"),
                            within(1e-7));
            double lead = SharedTable.number(row, "exp_super_in_" + suffix);
            if (Double.isInfinite(lead)) {
                assertThat(opinion.superEfficiency()).isEmpty();
                assertThat(opinion.note()).startsWith("No super-efficiency: no blend of other plants");
            } else {
                assertThat(opinion.superEfficiency().orElseThrow()).isCloseTo(lead, within(1e-7));
            }
        }
    }

    /** The nine units of Tone (2003), "Dealing with undesirable outputs in DEA", as R's deaR 1.5.3 scores them. */
    @ParameterizedTest
    @CsvSource({
        "CONSTANT, 0.1 0.25 1 1 1 0.75 0.4285714286 0.6666666667 0.3582089552",
        "VARIABLE, 0.6666666667 1 1 1 1 0.9090909091 0.7058823529 0.8 0.6"
    })
    void theSlacksBasedScoreWithEmissionsAgreesWithDear(ReturnsToScale returns, String expected) {
        double[] good = {1, 2, 6, 8, 9, 5, 4, 6, 4};
        double[] bad = {1, 1, 2, 4, 7, 2, 3, 4, 6};
        StudyBuilder study = StudyBuilder.fuelPowerNox().returns(returns);
        IntStream.range(0, good.length).forEach(unit -> study.plant("Unit " + unit, 1, good[unit], bad[unit]));

        assertSlacksBased(study, expected);
    }

    /** The values published with DataEnvelopmentAnalysis.jl for the enhanced Russell measure, which is the same ratio. */
    @ParameterizedTest
    @CsvSource({
        "CONSTANT, 0.4 1 0.8 0.6 0.4 0.4 0.5142857143 0.2",
        "VARIABLE, 1 1 1 1 0.4 0.4761904762 0.8571428571 0.2"
    })
    void theSlacksBasedScoreWithoutEmissionsAgreesWithPublishedValues(ReturnsToScale returns, String expected) {
        double[] input = {2, 4, 8, 12, 6, 14, 14, 9.412};
        double[] output = {1, 5, 8, 9, 3, 7, 9, 2.353};
        StudyBuilder study = new StudyBuilder()
                .measures(Role.INPUT, "In")
                .measures(Role.GOOD_OUTPUT, "Out")
                .returns(returns);
        IntStream.range(0, input.length).forEach(unit -> study.plant("Unit " + unit, input[unit], output[unit]));

        assertSlacksBased(study, expected);
    }

    @Test
    void plantsEitherSideOfTheBestSizeAreTooSmallAndTooLarge() {
        assertThat(opinions(StudyBuilder.fuelPowerNox()
                        .plant("Small", 2, 1, 2)
                        .plant("Best", 4, 5, 4)
                        .plant("Large", 12, 9, 12)))
                .extracting(opinion -> opinion.scale().orElseThrow().size())
                .containsExactly(SecondOpinion.Size.TOO_SMALL, SecondOpinion.Size.RIGHT, SecondOpinion.Size.TOO_LARGE);
    }

    @Test
    void emissionsShrinkWithTheInputsAndStayPutWhenOutputGrows() {
        SecondOpinion poor = opinions(
                        StudyBuilder.fuelPowerNox().plant("Good", 10, 10, 4).plant("Poor", 100, 10, 5))
                .get(1);

        assertThat(poor.radialInput().orElseThrow()).isCloseTo(0.8, within(1e-9));
        assertThat(poor.radialOutput().orElseThrow()).isCloseTo(1.25, within(1e-9));
    }

    @Test
    void onlyWhatIsAskedForIsGiven() {
        SecondOpinion opinion = MoreScores.of(
                        StudyBuilder.fuelPowerNox()
                                .plant("A", 1, 1, 1)
                                .moreScores(ExtraScore.SLACKS_BASED)
                                .scoresOnly(),
                        Studies.scorer())
                .get(0);

        assertThat(List.of(opinion.radialInput(), opinion.radialOutput(), opinion.superEfficiency()))
                .containsOnly(OptionalDouble.empty());
        assertThat(opinion.slacksBased()).hasValue(1);
        assertThat(opinion.note()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theScoresKeepTheirKnownOrderAndEveryMissingOneIsExplained(long seed) {
        assertThat(opinions(RandomFleet.of(Studies.random(seed)))).allSatisfy(opinion -> {
            double input = opinion.radialInput().orElseThrow();
            assertThat(Math.min(1, opinion.superEfficiency().orElse(1))).isCloseTo(input, within(1e-6));
            assertThat(opinion.radialOutput().orElse(1)).isGreaterThanOrEqualTo(1);
            assertThat(opinion.slacksBased().orElse(0)).isLessThanOrEqualTo(input < 1 - 1e-4 ? 1 - 1e-6 : 1);
            boolean complete = opinion.scale().isPresent()
                    && Stream.of(opinion.radialOutput(), opinion.superEfficiency(), opinion.slacksBased())
                            .allMatch(OptionalDouble::isPresent);
            assertThat(opinion.note().isEmpty()).isEqualTo(complete);
        });
    }

    private static void assertSlacksBased(StudyBuilder study, String expected) {
        assertThat(opinions(study).stream()
                        .mapToDouble(opinion -> opinion.slacksBased().orElseThrow())
                        .toArray())
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }

    private static List<SecondOpinion> opinions(StudyBuilder study) {
        return MoreScores.of(study.moreScores(ExtraScore.values()).scoresOnly(), Studies.scorer());
    }
}
