package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.jobs.Answer;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.testing.Answers;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.OpenXml;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.template.Template;

/** Fixed, Worth, cross-efficiency and the bootstrap, from the template to the results. The plants are made up. */
class SmallFleetReportTest {
    private static Answer answer;

    /** All make the same power from the same waste. With SO2 at 2 NOx or less, Colne emits 60 to Avon's 40 at best. */
    @BeforeAll
    static void send() throws Exception {
        answer = Answers.to(FilledTemplates.typedInto(
                Template.blank(),
                Map.ofEntries(
                        Map.entry("Plants!D1", List.of("Waste", "Power", "Heat", "NOx", "SO2")),
                        Map.entry("Plants!A2", List.of("Avon", "", "", 100, 50, 20, 20, 10)),
                        Map.entry("Plants!A3", List.of("Brent", "", "", 100, 50, 20, 10, 20)),
                        Map.entry("Plants!A4", List.of("Colne", "", "", 100, 50, 10, 50, 5)),
                        Map.entry("Plants!A5", List.of("Derwent", "", "", 125, 50, 20, 40, 40)),
                        Map.entry("Measures!A2", List.of("Waste", "input", "t")),
                        Map.entry("Measures!A3", List.of("Power", "good output", "MWh", "", "yes")),
                        Map.entry("Measures!A4", List.of("Heat", "good output", "MWh", "", "yes")),
                        Map.entry("Measures!A5", List.of("NOx", "emission", "t")),
                        Map.entry("Measures!A6", List.of("SO2", "emission", "t")),
                        Map.entry("Worth!A2", List.of("SO2", "NOx", 0.8, 2)),
                        Map.entry(
                                "Settings!B" + (Setting.MORE_SCORES.ordinal() + 2),
                                List.of("cross-efficiency; bootstrap")))));
    }

    private static JsonNode json(Answer of) throws IOException {
        return new ObjectMapper().readTree(of.json());
    }

    @Test
    void theJsonHasTheNewScoresAndNoTargetForAFixedMeasure() throws IOException {
        JsonNode colne = json(answer).get("plants").get(2);

        assertThat(colne.get("strictEfficiency").asDouble()).isCloseTo(40.0 / 60, within(1e-9));
        assertThat(colne.get("efficiency").asDouble()).isEqualTo(1);
        assertThat(colne.get("strictWithoutWorth").asDouble()).isEqualTo(1);
        assertThat(colne.get("efficientOnlyUnderEquality").asBoolean()).isFalse();
        assertThat(colne.get("note").asText()).contains("outside your limits on Worth");
        assertThat(colne.get("targets").fieldNames()).toIterable().containsExactly("Waste", "NOx", "SO2");
        assertThat(colne.at("/targets/NOx").asDouble()).isCloseTo(50 * 40.0 / 60, within(1e-6));
        assertThat(colne.at("/peers/0/name").asText()).isEqualTo("Avon");
        assertThat(colne.get("crossEfficiency").asDouble()).isBetween(0.5, 1.0);
        assertThat(colne.get("bootstrap").fieldNames()).toIterable().containsExactly("corrected", "low", "high");
        assertThat(json(answer).at("/scoreRanges/draws").asInt()).isEqualTo(2000);
        assertThat(json(answer).at("/worth/0/atMost").asDouble()).isEqualTo(2);
    }

    @Test
    void theSheetsSayWhichScoresFollow() {
        Written written = Written.read(answer.workbook());

        assertThat(String.join("\n", written.rows("Scores")))
                .contains(
                        "makes as much good output with at least 20% less",
                        "Power and Heat are Fixed", "follow your limits on Worth; efficiency does not")
                .doesNotContain("Heat target");
        assertThat(String.join("\n", written.rows("Summary")))
                .contains(
                        "the input score and the score ranges. These do not: cross-efficiency.",
                        "1 t of SO2 counts as 0.8 to 2 t of NOx",
                        "without them, Colne would score 1",
                        "These do not: efficiency, the input score, cross-efficiency and the score ranges.");
        assertThat(written.rows("More scores")).contains("The leaders, best all round first");
        assertThat(written.rows("Score ranges")).contains("Plant | Input score | Corrected score | Low | High | Range");
        assertThat(written.rows("Run details")).contains("Fixed | Power and Heat");
    }

    @Test
    void theResultIsValid() throws Exception {
        OpenXml.assertValid(answer.workbook());
    }

    @Test
    void sentAgainItGivesTheSameAndNamesAChangedLimit() throws Exception {
        assertThat(json(Answers.to(answer.workbook())).get("plants"))
                .isEqualTo(json(answer).get("plants"));

        Answer changed = Answers.to(FilledTemplates.typedInto(answer.workbook(), Map.of("Worth!D2", List.of(3))));

        assertThat(String.join("\n", Written.read(changed.workbook()).rows("Summary")))
                .contains("On Worth: At most for SO2 in NOx went from 2 to 3.");
    }

    @Test
    void aLimitThatUndoesFixedIsNamedAndFixedIsNotPromised() throws Exception {
        Answer swapped = Answers.to(FilledTemplates.typedInto(
                answer.workbook(),
                Map.of("Measures!E3", List.of("no"), "Worth!A3", List.of("Heat", "Power", 0.2, 0.3))));

        assertThat(String.join("\n", Written.read(swapped.workbook()).rows("Summary")))
                .contains("Heat is Fixed, but a limit on Worth lets a blend swap it with Power")
                .doesNotContain("A blend must still do as well");
        assertThat(String.join("\n", Written.read(answer.workbook()).rows("Summary")))
                .contains("A blend must still do as well")
                .doesNotContain("lets a blend swap", "hardly matters");
    }

    @Test
    void limitsThatLookMeantForAnotherUnitAreNamed() throws Exception {
        Answer slip = Answers.to(FilledTemplates.typedInto(
                answer.workbook(), Map.of("Measures!C6", List.of("kg"), "Worth!C2", List.of(800, 2000))));

        assertThat(String.join("\n", Written.read(slip.workbook()).rows("Summary")))
                .contains("the fleet's SO2 counts more than 30 times as much as its NOx");
    }

    private static StudyBuilder inputs() {
        return new StudyBuilder().measures(Role.INPUT, "Staff", "Fuel").measures(Role.GOOD_OUTPUT, "Power");
    }

    @Test
    void whenManyPlantsAreEfficientTheWarningPointsToBoth() {
        StudyBuilder study = inputs();
        for (int plant = 1; plant <= 10; plant++) {
            study.plant("Plant " + plant, plant, 10.0 / plant, plant % 2 == 0 ? 1 : 0.5);
        }

        assertThat(Studies.run(study.scoresOnly()).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("6 of 10 score 1", "cross-efficiency", "bootstrap");
    }

    @Test
    void aPlantSoFarBehindThatItDistortsTheRangesIsNamed() {
        StudyBuilder study = inputs().moreScores(ExtraScore.BOOTSTRAP)
                .plant("Avon", 1, 1, 10)
                .plant("Brent", 1, 1, 9)
                .plant("Colne", 1, 1, 8)
                .plant("Idle", 1, 1, 0.1);

        assertThat(Written.of(Studies.run(study.scoresOnly())).rows("Score ranges"))
                .anyMatch(row -> row.contains("Idle scores under a tenth of the middle plant"));
    }

    @Test
    void bothSaySoWhenTheTimeLimitCutsThemShort() {
        StudyBuilder study = inputs().moreScores(ExtraScore.CROSS_EFFICIENCY, ExtraScore.BOOTSTRAP);
        Random random = Studies.random(1);
        for (int plant = 0; plant < 1500; plant++) {
            study.plant("Plant " + plant, 1 + random.nextDouble(), 1 + random.nextDouble(), 1);
        }

        Results results = Studies.run(study.timeLimit(Duration.ofMillis(1)).scoresOnly());

        assertThat(results.warnings())
                .extracting(Problem::message)
                .satisfiesExactly(
                        cross -> assertThat(cross).startsWith("Cross-efficiency was cut short"),
                        ranges -> assertThat(ranges).contains("bootstrap was cut short", "too few to give ranges"));
        assertThat(results.secondOpinions().orElseThrow().plants())
                .allMatch(opinion -> opinion.radialInput().isPresent()
                        && opinion.crossEfficiency().isEmpty()
                        && opinion.bootstrap().isEmpty());
        assertThat(Written.of(results).sheetNames()).contains("More scores").doesNotContain("Score ranges");
        assertThat(String.join(" ", Written.of(results).rows("Summary"))).contains("only the input score was compared");
    }
}
