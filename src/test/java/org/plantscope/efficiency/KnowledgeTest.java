package org.plantscope.efficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** Fixed measures and limits on Worth, on numbers that can be checked by eye. */
class KnowledgeTest {
    private static StudyBuilder fuelPowerNoxSo2() {
        return StudyBuilder.fuelPowerNox().measures(Role.EMISSION, "SO2");
    }

    private static PlantScore second(Study study) {
        return Scores.of(study, Studies.scorer()).get(1);
    }

    @Test
    void withEveryEmissionFixedTheScoreIsAShareOfOutput() {
        Study study = StudyBuilder.fuelPowerNox()
                .plant("Best", 10, 40, 5)
                .plant("Poor", 10, 10, 5)
                .scoresOnly();

        PlantScore poor = second(Knowledge.fixed(study, "NOx"));

        assertThat(poor.strictEfficiency().orElseThrow()).isCloseTo(0.25, within(1e-9));
        assertThat(poor.targets()).containsOnlyKeys("Fuel", "Power");
    }

    @Test
    void aRadialScoreWithNothingLeftToMoveSaysSo() {
        StudyBuilder fleet = StudyBuilder.fuelPowerNox()
                .plant("Best", 10, 40, 5)
                .plant("Poor", 10, 10, 5)
                .moreScores(ExtraScore.RADIAL);

        SecondOpinion noInput = MoreScores.of(Knowledge.fixed(fleet.scoresOnly(), "Fuel", "NOx"), Studies.scorer())
                .get(1);
        SecondOpinion noOutput = MoreScores.of(Knowledge.fixed(fleet.scoresOnly(), "Power"), Studies.scorer())
                .get(1);

        assertThat(noInput.radialInput()).isEmpty();
        assertThat(noInput.note()).contains("nothing to cut that is not Fixed");
        assertThat(noOutput.radialOutput()).isEmpty();
        assertThat(noOutput.note()).contains("all its good output is Fixed");
    }

    /** In NOx, with SO2 at its dearest, Clean emits 10 + 2 × 5 and the other 40. */
    @Test
    void aZeroNoLongerShieldsAPlantWhoseZeroHasALimitedWorth() {
        Study study = Knowledge.fixed(
                fuelPowerNoxSo2()
                        .plant("Clean", 10, 10, 10, 5)
                        .plant("No SO2", 10, 10, 40, 0)
                        .scoresOnly(),
                "Power");

        PlantScore limited = second(Knowledge.worth(study, "SO2", "NOx", 1, 2));

        assertThat(second(study).isEfficient()).isTrue();
        assertThat(limited.strictEfficiency().orElseThrow()).isCloseTo(0.5, within(1e-9));
        assertThat(limited.targets().get("NOx")).isCloseTo(20, within(1e-7));
        assertThat(limited.targets().get("SO2")).isZero();
        assertThat(limited.note()).isEqualTo("Its blend falls short on SO2, and by Worth makes up for that on NOx.");
    }

    /** Power sets the step at 0.25, so SO2 must fall to 6. Clean emits 7, and has NOx enough to swap for all of it. */
    @Test
    void aTargetSwapsNoMoreThanTheScoreNeeds() {
        StudyBuilder fleet = fuelPowerNoxSo2().plant("Clean", 10, 10, 10, 7).plant("Other", 10, 8, 100, 8);

        PlantScore other = second(Knowledge.worth(fleet.scoresOnly(), "SO2", "NOx", 0.8, 2));

        assertThat(other.strictEfficiency().orElseThrow()).isCloseTo(0.75, within(1e-9));
        assertThat(other.targets().get("SO2")).isCloseTo(6, within(1e-7));
        assertThat(other.targets().get("NOx")).isCloseTo(12, within(1e-7));
    }

    @Test
    void aBlendThatNeedsNoSwapIsTheTarget() {
        StudyBuilder fleet = fuelPowerNoxSo2().plant("Clean", 10, 10, 10, 5).plant("Other", 10, 8, 100, 8);

        PlantScore other = second(Knowledge.worth(fleet.scoresOnly(), "SO2", "NOx", 0.8, 2));

        assertThat(other.targets().get("SO2")).isCloseTo(5, within(1e-7));
        assertThat(other.targets().get("NOx")).isCloseTo(10, within(1e-7));
        assertThat(other.note()).isEmpty();
    }

    @Test
    void aFixedEmissionThatOutweighsAllTheOthersIsNamed() {
        Study study = Knowledge.fixed(
                fuelPowerNoxSo2()
                        .plant("Clean", 10, 10, 10, 5)
                        .plant("Sooty", 10, 10, 10, 50)
                        .scoresOnly(),
                "Power",
                "SO2");

        Results results = Studies.run(Knowledge.worth(study, "SO2", "NOx", 1, 2));

        PlantScore sooty = results.scores().get(1);
        assertThat(sooty.strictEfficiency()).hasValue(0);
        assertThat(sooty.targets().get("NOx")).isZero();
        assertThat(sooty.note()).contains("by the limits on Worth");
        assertThat(results.warnings()).anyMatch(warning -> warning.message().contains("the score of Sooty to 0"));
    }

    /** With a tonne of each alike, Other emits 41 and then 31, beside 15: steps of 26/41 and 16/31. */
    @Test
    void periodsAndDrawsFollowWorthInTheirStrictFiguresAlone() {
        Study study = fuelPowerNoxSo2()
                .plant("Clean", 8, 10, 10, 5)
                .plant("Other", 10, 10, 40, 1)
                .period("2023")
                .plant("Clean", 8, 10, 10, 5)
                .plant("Other", 10, 10, 30, 1)
                .period("2024")
                .uncertainty(0.001)
                .scoresOnly();

        Results results = Studies.run(Knowledge.worth(Knowledge.fixed(study, "Power"), "SO2", "NOx", 1, 1));

        PeriodScore latest =
                results.trends().orElseThrow().plants().get(1).scores().get(1);
        assertThat(latest.efficiency()).hasValue(1);
        assertThat(latest.change().orElseThrow().strict()).isCloseTo((1 + 26.0 / 41) / (1 + 16.0 / 31), within(1e-9));
        Uncertainty.ScoreRange drawn =
                results.uncertainty().orElseThrow().scores().get(1);
        assertThat(List.of(latest.strictEfficiency().orElseThrow(), drawn.lowest(), drawn.highest()))
                .allSatisfy(score -> assertThat(score).isCloseTo(15.0 / 31, within(0.003)));
    }
}
