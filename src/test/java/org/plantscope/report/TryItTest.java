package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plantscope.jobs.Answer;
import org.plantscope.study.Problem;
import org.plantscope.testing.Answers;
import org.plantscope.testing.OpenXml;
import org.plantscope.testing.TriedSheet;

/** Try it over several trips. The fleet is made up: with two plants at most, Ash and Birch give the most Power. */
class TryItTest {
    private static final String ODD = "=1+\"Elm\"*";
    private static final Map<String, String> FLEET = Map.of(
            "Plants", "Plant,Waste,Power,NOx\nAsh,100,60,10\nBirch,100,50,12\n" + ODD + ",100,30,25",
            "Measures", "Measure,Role,Unit\nWaste,input,t\nPower,good output,MWh\nNOx,emission,kg",
            "Goals", "Goal,Measure,Aim,Target,Applies to\nSupply,Power,at least,120,total",
            "Thresholds", "Threshold,Measure,Applies to,Rule,Value\nElm's cap,NOx,total,at most,36",
            "Scenarios", "Scenario,Max plants\nTwo,2");

    @Test
    void anUntouchedSheetAddsNothingAndHoldsNoUsersTextInAFormula() throws Exception {
        TriedSheet first = sheetOf(first(Map.of()));

        assertThat(first.plants("yes")).containsExactly("Ash", "Birch");
        assertThat(first.table("Measure").get("Power (MWh)").getCell(1).getNumericCellValue())
                .isEqualTo(110);
        assertThat(first.formulas())
                .extracting(Cell::getCellFormula)
                .isNotEmpty()
                .noneMatch(formula -> formula.matches(".*(Elm|Ash|Power|Supply|Two|!).*"));
        assertThat(json(Answers.to(first.saved())).get("scenarios")).hasSize(1);
    }

    @Test
    void switchesGiveYourPlanOnEveryTripUntilTheyAreSwitchedBack() throws Exception {
        byte[] sent =
                sheetOf(first(Map.of())).set("Birch", "No ").set(ODD, "yes").saved();
        for (int trip = 0; trip < 2; trip++) {
            Answer answer = Answers.to(sent);
            JsonNode yours = json(answer).at("/scenarios/1");

            assertThat(yours.get("name").asText()).isEqualTo("Your plan");
            assertThat(yours.get("open")).extracting(JsonNode::asText).containsExactly(ODD, "Ash");
            assertThat(yours.at("/goalMiss/0").asDouble()).isCloseTo(0.25, within(1e-9));
            assertThat(yours.has("conflict")).isFalse();
            assertThat(json(answer).at("/plants/1/shareOpen").asDouble()).isEqualTo(1);
            assertThat(String.join(" ", answer.summary())).contains("Your plan", "closes Birch", "18% less Power");
            assertThat(sheetOf(answer).plants("yes")).containsExactly("Ash", ODD);
            sent = answer.workbook();
        }
        OpenXml.assertValid(sent);
        Answer back = Answers.to(
                new TriedSheet(sent).set("Birch", "yes").set(ODD, "no").saved());
        assertThat(json(back).get("scenarios")).hasSize(1);
        assertThat(sheetOf(back).workbook.getSheet("Your plan")).isNull();
    }

    @Test
    void aPlanThatBreaksRulesNamesThemAndStillHasItsFigures() throws Exception {
        Answer answer = Answers.to(sheetOf(first(Map.of())).set(ODD, "yes").saved());
        JsonNode yours = json(answer).at("/scenarios/1");

        assertThat(yours.get("conflict")).extracting(JsonNode::asText).containsExactly("Max plants", "Elm's cap");
        assertThat(yours.at("/totals/NOx").asDouble()).isEqualTo(47);
        assertThat(yours.at("/cautions/1").asText()).contains("Elm's cap", "It comes to 47 kg.");
        assertThat(TriedSheet.text(sheetOf(answer).sheet.getRow(1), 0))
                .isEqualTo("2 rules are broken. The first is Max plants: 1 too many open.");
    }

    @Test
    void wasteWithNowhereToGoIsSaidFirstAndPassesForNoSaving() throws Exception {
        Answer first = first(Map.of(
                "Settings", "Setting,Value\nWaste treated,Waste\nWaste capacity,Room",
                "Plants", "Plant,Waste,Room,Power,NOx\nAsh,100,160,60,10\nBirch,100,160,50,12\nCedar,100,100,30,25",
                "Measures", FLEET.get("Measures") + "\nRoom,other,t",
                "Prices", "Price,Measure,Kind,Per unit\nBurning,Waste,cost,2"));
        Answer answer =
                Answers.to(sheetOf(first).set("Birch", "no").set("Cedar", "yes").saved());
        JsonNode yours = json(answer).at("/scenarios/1");

        assertThat(yours.at("/conflict/0").asText()).isIn("Waste to treat", "Elm's cap");
        assertThat(yours.at("/totals/Waste").asDouble()).isCloseTo(260, within(1e-3));
        assertThat(yours.at("/cautions/0").asText()).startsWith("It leaves 40 t of waste with nowhere to go");
        assertThat(yours.has("saving")).isFalse();
        assertThat(yours.has("emissionsCut")).isFalse();
        assertThat(yours.at("/yourPlan/compared"))
                .extracting(row -> row.get("name").asText())
                .containsExactly("Plants open", "Room (t)", "Waste (t)");
        assertThat(TriedSheet.value(
                        sheetOf(answer).table("Measure").get("Net cost").getCell(3)))
                .isEqualTo("");
        assertThat(TriedSheet.text(sheetOf(answer).sheet.getRow(2), 0))
                .startsWith("WASTE WITH NOWHERE TO GO: 40.0 of 300.0");
    }

    @Test
    void aCautionOnTheRecommendedPlanIsNotTakenForOneOnYours() throws Exception {
        Answer first = first(Map.of());
        Answer second = Answers.to(sheetOf(first).set("Birch", "no").saved());

        assertThat(first.summary()).anyMatch(sentence -> sentence.startsWith("The closed plant's waste"));
        assertThat(second.summary())
                .anyMatch(sentence -> sentence.startsWith("On the leading plan: The closed plant's waste"));
    }

    @Test
    void anUnclearAnswerIsPointedOutAndTheSwitchesOutliveTheFixing() throws Exception {
        TriedSheet sheet = sheetOf(first(Map.of())).set("Birch", "maybe").set(ODD, "yes");
        Answer unclear = Answers.to(sheet.saved());

        assertThat(unclear.problems())
                .filteredOn(Problem::isError)
                .containsExactly(Problem.error(
                        "Try it",
                        sheet.table("Plant")
                                .get("Birch")
                                .getCell(1)
                                .getAddress()
                                .formatAsString(),
                        "Open holds 'maybe' for 'Birch'. Choose yes or no."));
        OpenXml.assertValid(unclear.workbook());
        assertThat(json(Answers.to(sheetOf(unclear).set("Birch", "no").saved())).at("/scenarios/1/open"))
                .extracting(JsonNode::asText)
                .containsExactly(ODD, "Ash");
    }

    @Test
    void aRenamedPlantLosesItsSwitchWithAWarning() throws Exception {
        TriedSheet sheet = sheetOf(first(Map.of())).set("Birch", "no").set(ODD, "yes");
        sheet.workbook.getSheet("Plants").getRow(3).getCell(0).setCellValue("Oak");
        Answer answer = Answers.to(sheet.saved());

        assertThat(json(answer).at("/scenarios/1/open"))
                .extracting(JsonNode::asText)
                .containsExactly("Ash");
        assertThat(answer.problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("no longer on Plants"))
                .anyMatch(message -> message.contains("did not list Oak"));
    }

    @Test
    void theSwitchesOutliveATripWithNoPlanAndOneWithNoOpenPlant() throws Exception {
        TriedSheet sheet = sheetOf(first(Map.of())).set("Birch", "no").set("Ash", "no");
        sheet.workbook.getSheet("Thresholds").getRow(1).getCell(4).setCellValue(1);
        Answer impossible = Answers.to(sheet.saved());
        TriedSheet kept = sheetOf(impossible);
        kept.workbook.getSheet("Thresholds").getRow(1).getCell(4).setCellValue(36);
        Answer empty = Answers.to(kept.saved());

        assertThat(impossible.problems()).anyMatch(problem -> problem.message().contains("no scenario has a plan"));
        assertThat(empty.problems()).anyMatch(problem -> problem.message().contains("it has no open plant"));
        assertThat(sheetOf(empty).plants("no")).hasSize(3);
    }

    @Test
    void thePlannersOwnSheetAndScenarioKeepTheirNames() throws Exception {
        Answer first = first(Map.of(
                "Try it",
                "Plant,Open,Recommended\nAsh,no,yes",
                "Scenarios",
                "Scenario,Max plants\nYour plan,2\nTry it,1"));
        assertThat(json(first).get("scenarios")).hasSize(2);

        Answer answer = Answers.to(new TriedSheet(first.workbook(), "Try it (2)")
                .set("Birch", "no")
                .saved());

        assertThat(json(answer).get("scenarios"))
                .extracting(each -> each.get("name").asText())
                .containsExactly("Your plan", "Try it", "Your plan (2)");
        assertThat(sheetOf(answer).sheet.getLastRowNum()).isEqualTo(1);
    }

    private static Answer first(Map<String, String> changed) throws Exception {
        Map<String, String> sheets = new TreeMap<>(FLEET);
        sheets.putAll(changed);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            sheets.forEach((name, text) -> {
                Sheet sheet = workbook.createSheet(name);
                for (String line : text.split("\n")) {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    Stream.of(line.split(","))
                            .forEach(cell -> row.createCell(row.getPhysicalNumberOfCells())
                                    .setCellValue(cell));
                }
            });
            workbook.write(bytes);
        }
        return Answers.to(bytes.toByteArray());
    }

    private static TriedSheet sheetOf(Answer answer) throws IOException {
        return new TriedSheet(answer.workbook());
    }

    private static JsonNode json(Answer answer) throws IOException {
        return new ObjectMapper().readTree(answer.json());
    }
}
