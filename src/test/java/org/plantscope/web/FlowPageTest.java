package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

/** Reading a result in which all the waste is placed. The studies are made up, and small enough to check by eye. */
class FlowPageTest extends InBrowser {
    /** Either plant could take the town's 100 t. Ash costs 1,000 to keep, and the other 3,000 but is cleaner. */
    private static final Map<String, String> TWO_PLANTS = Map.of(
            "Plants", """
                    Plant,Latitude,Longitude,Waste,Capacity,Power,NOx,Upkeep
                    <b>Ash</b>,55.5,11.5,60,125,30,12,1000
                    札幌工場,55.7,12.3,40,100,20,2,3000""",
            "Measures", """
                    Measure,Role,Unit
                    Waste,input,t
                    Capacity,other,t
                    Power,good output,MWh
                    NOx,emission,kg
                    Upkeep,other,£""",
            "Settings", "Setting,Value\nWaste treated,Waste\nWaste capacity,Capacity",
            "Sources", "Source,Supply,Latitude,Longitude\nTown,100,55.4,11.9",
            "Routes", "Source,Plant,Cost per unit,Distance\nTown,<b>Ash</b>,1,30\nTown,札幌工場,2,60",
            "Prices", "Price,Measure,Kind,Per unit\nStaff,Upkeep,cost,1",
            "Goals", "Goal,Measure,Aim,Target,Applies to\nCheap,Net cost,least,,total");

    @Test
    void aPlanIsShownWithItsMapAndAgainstDoingNothing() throws Exception {
        JsonNode result = show(Map.of("Scenarios", "Scenario,Close\nFree\nNo Ash,<b>Ash</b>"));

        assertThat(browser.texts("#the-plan .headline"))
                .containsExactly(result.at("/scenarios/0/headline").asText());
        assertThat(browser.texts(".map text")).contains("<b>Ash</b>", "札幌工場", "Town");
        assertThat(browser.texts(".map circle title")).contains("<b>Ash</b>: Stays open. Treats 100 of 125 t");
        assertThat(rows(".loads")).containsExactly("<b>Ash</b>|100.0|125.0|80%|", "All the waste|100.0|||");
        assertThat(rows("#the-plan .sentences"))
                .contains("札幌工場|"
                        + result.at("/scenarios/0/diversions/0/sentence").asText())
                .contains("Cheap|The least Net cost|1|£1,100|Proven", "Town|→ <b>Ash</b>|100.0|30.00|100.0");
        assertThat(rows("#cost-and-emissions"))
                .contains("Staff|4,000|1,000|-3,000", "Haulage|100|100|0", "Net cost|4,100|1,100|-3,000");
        assertThat(browser.texts(".scenario .verdict"))
                .as("a least goal is not met or missed")
                .isEmpty();
        assertThat(rows("#closest-calls"))
                .containsExactlyInAnyOrder(
                        "1. <b>Ash</b>|Open|Closing <b>Ash</b> would cost £2,100 a year more. That plan also keeps 札幌工場 open.",
                        "1. 札幌工場|Closed|Keeping 札幌工場 open would cost £2,100 a year more. That plan also closes <b>Ash</b>.");
        browser.assertFits("flows");

        browser.find("#cost-and-emissions option:last-child").click();
        assertThat(rows(".loads")).first().isEqualTo("札幌工場|100.0|100.0|100%|");
        assertThat(rows("#cost-and-emissions"))
                .contains(
                        "NOx (kg)|20.00|5.00|-15.00|-75.0%",
                        "NOx per t treated in the plants (kg)|0.2000|0.0500|-0.1500|-75.0%");
        browser.click("Enlarge");
        browser.assertFits("flows-enlarged");
        assertThat(browser.find(".map [role=img]").getSize().width)
                .isGreaterThan(browser.find(".map").getSize().width);
    }

    @Test
    void theSamePlantsAtOtherLoadsAreAnotherPointAndTheTradeOffListsItsSteps() throws Exception {
        JsonNode curve = show(Map.of(
                        "Settings", TWO_PLANTS.get("Settings") + "\nMinimum load,0%\nTrade-off,Net cost; NOx",
                        "Thresholds", "Threshold,Measure,Applies to,Rule,Value\nCap,NOx,total,at most,20",
                        "Scenarios", "Scenario,Min plants,Cap\nLoose,2\nTight,2,11"))
                .get("tradeOff");

        assertThat(rows("#kept-and-cut")).containsExactly("Loose|100%|0%", "Tight|100%|45%");
        assertThat(browser.texts("#kept-and-cut .note").get(0)).contains("against doing nothing");
        assertThat(browser.texts("#trade-off .step"))
                .hasSizeGreaterThan(1)
                .isEqualTo(curve.get("points").findValuesAsText("sentence"));
        assertThat(rows("#trade-off")).contains("Doing nothing|4,100|20.00", "Tight|4,160|11.00");
        browser.await("#trade-off svg title", "Tight: Net cost (£) 4,160, NOx (kg) 11.00");
        browser.assertFits("trade-off");
    }

    @Test
    void yearsGetATimelineAndSayWhereDoingNothingCannotBeCompared() throws Exception {
        JsonNode result = show(Map.of(
                "Plants", """
                        Plant,Status,Last year,Waste,Capacity,Power,NOx,Upkeep
                        <b>Ash</b>,,2031,60,125,30,12,1000
                        札幌工場,candidate,,40,100,20,2,3000""",
                "Years", "Year\n2030\n2033"));

        assertThat(browser.texts(".map")).as("no plant has coordinates").isEmpty();
        assertThat(browser.texts(".timeline thead th")).containsExactly("Plant", "2030–2031", "2032", "2033");
        assertThat(rows(".timeline"))
                .containsExactly(
                        "<b>Ash</b>|● Running 100.0|✕ Closed|✕ Closed",
                        "札幌工場|○ Not built|● Running 100.0|● Running 100.0",
                        "All the waste| 100.0| 100.0| 100.0");
        assertThat(browser.texts("#year-by-year figcaption"))
                .containsExactly("Capacity against waste", "Net cost", "NOx");
        assertThat(browser.find("#year-by-year figure:last-child > svg").getDomAttribute("aria-label"))
                .contains("This plan: 20.00 in 2030–2031; 5.000 in 2032", "Doing nothing: 20.00 in 2030–2031; – in");
        assertThat(browser.texts("#cost-and-emissions .caution"))
                .singleElement()
                .asString()
                .contains("no room for 100.0 t of the waste in 2032", "only the years that can be compared");
        assertThat(browser.texts("#cost-and-emissions td"))
                .contains(result.at("/scenarios/0/businessCases/0/sentence").asText());
        assertThat(browser.texts("#decisions button"))
                .anyMatch(cell -> cell.contains("Retired 2032"))
                .anyMatch(cell -> cell.contains("Built 2032"));
        browser.assertFits("years");
    }

    /** The rows of the tables that the selector finds or holds, each with | between its cells. */
    private List<String> rows(String selector) {
        Object rows = browser.driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])]"
                        + ".map(row => [...row.cells].map(cell => cell.textContent).join('|'))",
                selector + " :is(tbody, tfoot) tr");
        return ((List<?>) rows).stream().map(String::valueOf).toList();
    }

    /** The two plants' study, with these sheets added or replaced. */
    @Test
    void clickingPlantsOnTheMapGetsThatPlanSolved() throws Exception {
        show(Map.of());
        assertThat(browser.texts("#your-plan")).isEmpty();

        browser.find("#try-it circle.switch").click();
        browser.click("札幌工場");
        browser.await("#try-it [role=status]", "Switched: <b>Ash</b> off and 札幌工場 on.");
        browser.assertFits("try-it");
        browser.click("Solve this plan");

        browser.await("#your-plan", "Your plan closes <b>Ash</b>, and keeps 札幌工場 open.");
        assertThat(rows("#your-plan")).contains("Net cost (£)|3,200|1,100|+2,100");
        assertThat(browser.texts("#the-plan option"))
                .as("it is not among the recommendations")
                .isEmpty();
        assertThat(browser.texts("#try-it label.switched")).containsExactly("<b>Ash</b>", "札幌工場");
        browser.assertFits("your-plan");
    }

    private JsonNode show(Map<String, String> changed) throws Exception {
        Map<String, String> sheets = new HashMap<>(TWO_PLANTS);
        sheets.putAll(changed);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            sheets.forEach((name, text) -> fill(workbook.createSheet(name), text));
            workbook.write(bytes);
        }
        String job = site.finished("Region.xlsx", bytes.toByteArray());
        JsonNode result = site.get(job + "/result.json").json();
        assertThat(site.get(job).text("state")).as("%s", result.get("problems")).isEqualTo("done");
        browser.open(site, job.replace("/api/jobs/", "?job="));
        browser.await("#scores svg text", "");
        return result;
    }

    private static void fill(Sheet sheet, String text) {
        text.lines().forEach(line -> {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String cell : line.split(",", -1)) {
                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
            }
        });
    }
}
