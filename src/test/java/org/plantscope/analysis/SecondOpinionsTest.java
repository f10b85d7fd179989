package org.plantscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Problem;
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
