package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

class SecondOpinionsTest {
    private final StudyBuilder study = StudyBuilder.fuelPowerNox().moreScores(ExtraScore.values());

    @BeforeEach
    void ninePlantsEachWorseThanTheLast() {
        IntStream.rangeClosed(1, 9).forEach(plant -> study.plant("P" + plant, 10, 20 - plant, 10 + plant));
    }

    @Test
    void methodsThatAgreeRaiseNothing() {
        SecondOpinions opinions =
                Studies.run(study.scoresOnly()).secondOpinions().orElseThrow();

        assertThat(opinions.disagreements()).isEmpty();
        assertThat(opinions.suspects()).isEmpty();
    }

    @Test
    void leadersWithNoSuperEfficiencyDoNotShiftTheOthersPlaces() {
        StudyBuilder leaders = StudyBuilder.fuelPowerNox()
                .measures(Role.GOOD_OUTPUT, "Heat", "Metal", "Steam")
                .moreScores(ExtraScore.SUPER_EFFICIENCY)
                .plant("Heat only", 10, 1, 10, 5, 0, 0)
                .plant("Metal only", 10, 1, 10, 0, 5, 0)
                .plant("Steam only", 10, 1, 10, 0, 0, 5);
        IntStream.rangeClosed(1, 6).forEach(plant -> leaders.plant("P" + plant, 10, 20 - plant, 10, 0, 0, 0));
        SecondOpinions opinions =
                Studies.run(leaders.scoresOnly()).secondOpinions().orElseThrow();

        assertThat(opinions.plants())
                .filteredOn(opinion -> opinion.superEfficiency().isEmpty())
                .hasSize(3);
        assertThat(opinions.disagreements()).isEmpty();
    }

    @Test
    void aSlipOfTheUnitIsExposed() {
        Results results = Studies.run(study.plant("Slip", 10, 1900, 11).scoresOnly());

        assertThat(results.secondOpinions().orElseThrow().suspects())
                .extracting(suspect -> suspect.plant().name())
                .containsExactly("Slip");
        assertThat(results.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("100 times the inputs or emissions of Slip", "Check its figures");
    }

    @Test
    void wasteThatOnlyTheSlacksShowIsADisagreement() {
        assertThat(Studies.run(study.plant("Sooty", 10, 19, 500).scoresOnly())
                        .secondOpinions()
                        .orElseThrow()
                        .disagreements())
                .containsExactly(Map.entry(
                        "Sooty", "It is efficient by strict efficiency, but clearly not by the slacks-based score."));
    }
}
