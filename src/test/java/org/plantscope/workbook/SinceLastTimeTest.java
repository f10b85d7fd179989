package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.Answer;
import org.plantscope.testing.Answers;
import org.plantscope.testing.LibreOffice;
import org.plantscope.testing.OpenXml;

/** A result is edited and sent again, and says what changed. */
class SinceLastTimeTest {
    private static final String NOTHING = "no change to your input sheets, and no decision changed.";
    private static final String ONE_HARMLESS = "1 change to your input sheets, and no decision changed.";

    private static byte[] first = {};

    @BeforeAll
    static void answerOnce() throws Exception {
        Answer answer = Answers.to(Sample.scoresOnly()
                .sheet("Scenarios", "Scenario | Min plants | Max plants | Close", "Three | 3 | 3 | Derwent; Eden")
                .sheet("Settings", "Setting | Value", "Time limit | 30")
                .bytes());
        assertThat(json(answer).isMissingNode()).isTrue();
        first = answer.workbook();
    }

    private static Sample result() {
        return Sample.of(first);
    }

    private static JsonNode json(Answer answer) throws Exception {
        return new ObjectMapper().readTree(answer.json()).path("sinceLastTime");
    }

    /** The sentences, which the Summary must have too, without the time of the last run. */
    private static List<String> said(byte[] sent) throws Exception {
        Answer answer = Answers.to(sent);
        List<String> cells = new ArrayList<>();
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(answer.workbook()))) {
            workbook.getSheetAt(0).forEach(row -> row.forEach(cell -> cells.add(cell.toString())));
        }
        List<String> said = new ArrayList<>();
        for (JsonNode sentence : json(answer).path("summary")) {
            assertThat(cells).anyMatch(cell -> cell.startsWith(sentence.asText()));
            said.add(sentence.asText().replaceFirst("^Since the run of [-\\d :]+ UTC: ", ""));
        }
        return said;
    }

    @Test
    void anUntouchedResultSaysSoAndDoesNotGrow() throws Exception {
        byte[] second = Answers.to(first).workbook();
        byte[] fourth = Answers.to(Answers.to(second).workbook()).workbook();

        assertThat(said(second)).containsExactly(NOTHING);
        assertThat(fourth.length).isLessThan(second.length + 100);
        OpenXml.assertValid(fourth);
    }

    @Test
    void oneNumberIsNamedAndARemarkIsNoInput() throws Exception {
        assertThat(said(result().set("Plants!B2", 125000)
                        .set("Plants!H1", "Notes")
                        .set("Plants!H2", "Checked")
                        .bytes()))
                .containsExactly(ONE_HARMLESS, "On Plants: Waste for Avon went from 120,000 to 125,000.");
        assertThat(said(result().set("Settings!B2", 45).bytes()))
                .containsExactly(ONE_HARMLESS, "On Settings: Time limit went from 30 to 45.");
    }

    @Test
    void commitmentsAndLikelihoodsAreInputsToo() throws Exception {
        byte[] earlier = Answers.to(FlowSamples.pooled()
                        .sheet("Scenarios", "Scenario | Likelihood", "Low | 40%", "High | 60%")
                        .sheet(
                                "Commitments",
                                "Plant | Action | Not before | Scenario",
                                "Avon | close | never | Low",
                                "Avon | close | never | High")
                        .bytes())
                .workbook();

        assertThat(said(Sample.of(earlier)
                        .set("Scenarios!B2", "30%", "70%")
                        .clear("Commitments!D2")
                        .bytes()))
                .contains(
                        "On Scenarios: Likelihood for Low went from 40% to 30%; Likelihood for High went from 60% to 70%.")
                .anyMatch(
                        line -> line.startsWith("On Commitments: Scenario for") && line.contains("at Avon went from"));
    }

    @Test
    void coordinatesThatOnlyBeginToCountAreNoChange() throws Exception {
        byte[] scored = Answers.to(FlowSamples.pooled()
                        .set("Settings!B2", "Waste?")
                        .set("Settings!B3", "Capacity?")
                        .bytes())
                .workbook();
        byte[] switchedOn = Sample.of(scored)
                .set("Settings!B2", "Waste")
                .set("Settings!B3", "Capacity")
                .bytes();
        byte[] planned = Answers.to(switchedOn).workbook();

        assertThat(said(switchedOn)).noneMatch(sentence -> sentence.startsWith("On Plants"));
        assertThat(said(Sample.of(planned).set("Plants!J5", "Holm").bytes()))
                .anyMatch(sentence -> sentence.startsWith("On Plants: Island for Derwent"));
    }

    @Test
    void decisionsThatFollowAreNamed() throws Exception {
        byte[] sent = result().set("Scenarios!D2", "Avon; Eden").bytes();

        assertThat(said(sent))
                .containsExactly(
                        "1 change to your input sheets, and decisions changed in \"Three\".",
                        "On Scenarios: Close for Three gained Avon, and lost Derwent.",
                        "In \"Three\": Avon was open and is now closed; Derwent was closed and is now open.");
        assertThat(json(Answers.to(sent)).at("/scenarios/0/decisions/0"))
                .hasToString("{\"plant\":\"Avon\",\"from\":\"open\",\"to\":\"closed\"}");
        assertThat(said(result().sheet(
                                "Thresholds",
                                "Threshold | Measure | Applies to | Rule | Value",
                                "Much | Power | total | at least | 600000")
                        .bytes()))
                .contains("In \"Three\": there was a plan, and now none meets the rules.");
    }

    @Test
    void manyNumbersAreCounted() throws Exception {
        Sample sample = result();
        for (int row = 2; row <= 6; row++) {
            sample.set("Plants!E" + row, 50 + row);
        }

        assertThat(said(sample.bytes()))
                .containsExactly(
                        "5 changes to your input sheets, and no decision changed.",
                        "On Plants: 5 cells changed (Availability), for Avon, Brent, Café Nord and 2 more.");
    }

    @Test
    void aNewNameIsOneChangeWhereverItIsUsed() throws Exception {
        assertThat(said(result().set("Plants!A5", "Dee")
                        .set("Scenarios!D2", "Dee; Eden")
                        .bytes()))
                .containsExactly(ONE_HARMLESS, "On Plants: Derwent is now called Dee.");
        assertThat(said(result().set("Scenarios!A2", "Trio").bytes()))
                .containsExactly(ONE_HARMLESS, "On Scenarios: Three is now called Trio.");
        assertThat(said(result().set("Plants!D1", "Smog")
                        .set("Measures!A4", "Smog")
                        .bytes()))
                .containsExactly(ONE_HARMLESS, "On Measures: NOx is now called Smog.");
    }

    @Test
    void anAddedPlantAndScenarioAreNamed() throws Exception {
        assertThat(said(result().row("Plants!A7", "Fal | 100000 | 20000 | 300 | 70 | 800000 | close")
                        .row("Scenarios!A3", "Four | 4 | 4")
                        .bytes()))
                .containsExactly(
                        "2 changes to your input sheets, and decisions changed in \"Three\"; \"Four\" is new.",
                        "On Plants: Fal was added.",
                        "On Scenarios: Four was added.",
                        "In \"Three\": Fal is new, and closed.");
    }

    @Test
    void aTripThatNeedsFixingKeepsTheLastResultAsTheYardstick() throws Exception {
        Answer refused = Answers.to(result().set("Plants!D2", "n/a").bytes());

        assertThat(refused.results()).isEmpty();
        assertThat(said(Sample.of(refused.workbook()).set("Plants!D2", 96).bytes()))
                .containsExactly(ONE_HARMLESS, "On Plants: NOx for Avon went from 95.25 to 96.");
    }

    @Test
    void aSaveInLibreOfficeChangesNothing(@TempDir Path folder) throws Exception {
        LibreOffice.convert("xlsx", folder.resolve("saved"), Files.write(folder.resolve("result.xlsx"), first));

        assertThat(said(Files.readAllBytes(folder.resolve("saved/result.xlsx"))))
                .containsExactly(NOTHING);
    }

    @Test
    void withoutAWholeRecordNothingIsClaimed() throws Exception {
        byte[] damaged = result().change(
                        "Run details",
                        sheet -> sheet.getRow(sheet.getLastRowNum()).getCell(0).setBlank())
                .bytes();
        try (InputStream released = Objects.requireNonNull(
                getClass().getResourceAsStream("/org/plantscope/release/1.0.0/haulage-results.xlsx"))) {
            for (byte[] sent : List.of(damaged, released.readAllBytes())) {
                assertThat(said(sent)).singleElement().asString().contains("what changed is not known");
            }
        }
    }
}
