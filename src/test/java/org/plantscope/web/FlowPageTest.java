package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plantscope.testing.ThreeFutures;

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
        show(Map.of("Scenarios", "Scenario,Close\nFree\nNo Ash,<b>Ash</b>"));
        browser.read("Plans");

        assertThat(browser.texts(".map text")).contains("<b>Ash</b>", "札幌工場", "Town");
        assertThat(browser.texts(".map circle title")).contains("<b>Ash</b>: Stays open. Treats 100 of 125 t");
        assertThat(browser.rows("#plans")).contains("Staff|4,000|1,000|-3,000", "Net cost|4,100|1,100|-3,000");
        assertThat(browser.texts("#plans td"))
                .contains("Closing <b>Ash</b> would cost £2,100 a year more. That plan also keeps 札幌工場 open.");
        browser.assertFits("flows");

        browser.pick("Scenario", "No Ash");
        assertThat(browser.rows("#plans")).contains("Net cost|4,100|3,200|-900");
        browser.click("Enlarge");
        browser.assertFits("flows-enlarged");
        assertThat(browser.find(".map [role=img]").getSize().width)
                .isGreaterThan(browser.find(".map").getSize().width);
    }

    @Test
    void theTradeOffMarksEachScenario() throws Exception {
        show(Map.of(
                "Settings", TWO_PLANTS.get("Settings") + "\nMinimum load,0%\nTrade-off,Net cost; NOx",
                "Thresholds", "Threshold,Measure,Applies to,Rule,Value\nCap,NOx,total,at most,20",
                "Scenarios", "Scenario,Min plants,Cap\nLoose,2\nTight,2,11"));
        browser.read("Trade-off");

        assertThat(browser.texts("svg title")).contains("Tight: NOx (kg) 11.00, Scenarios 4,160");
        browser.assertFits("trade-off");
    }

    @Test
    void anyYearHasItsMapLoadsAndShipmentsAndTheChartsHaveFigures() throws Exception {
        show(Map.of("Plants", """
                Plant,Status,Last year,Latitude,Longitude,Waste,Capacity,Power,NOx,Upkeep
                <b>Ash</b>,,2031,55.5,11.5,60,125,30,12,1000
                札幌工場,candidate,,55.7,12.3,40,100,20,2,3000""", "Years", "Year\n2030\n2033"));
        browser.read("Year by year");

        assertThat(browser.texts(".map svg title"))
                .contains("<b>Ash</b>: Stays open. Treats 100 of 125 t", "札幌工場: Not built");
        assertThat(browser.rows("[aria-label='Shipments in 2030–2031'] tbody"))
                .containsExactly("<b>Ash</b>|100.00|30|1|100.0|Town");
        assertThat(browser.texts("[aria-label^='Net cost against'] text.name")).contains("1,100", "3,200");
        browser.assertFits("years");

        browser.pick("Year", "2032");
        browser.driver.navigate().refresh();
        browser.await(".map figcaption", "in 2032");
        assertThat(browser.texts(".map svg title")).contains("札幌工場: Built (2032). Treats 100 of 100 t");
        assertThat(browser.rows("[aria-label='Load against capacity in 2032'] tbody"))
                .containsExactly("札幌工場|new|100.00|100.00|100%|Full.");
    }

    @Test
    void clickingPlantsOnTheMapGetsThatPlanSolvedAsOneMoreScenario() throws Exception {
        show(Map.of("Years", "Year\n2030\n2033"));
        browser.read("Try it");

        browser.find("circle.switch").click();
        assertThat(browser.find("circle.switched").getCssValue("stroke-width")).isEqualTo("3px");
        assertThat(browser.find("circle.switched").getCssValue("vector-effect")).isEqualTo("non-scaling-stroke");
        browser.click("札幌工場");
        browser.assertFits("try-it");
        browser.click("Solve this plan");

        String name = "Your plan: <b>Ash</b> off and 札幌工場 on";
        browser.await("#plans h2", name);
        assertThat(browser.texts("#plans option")).containsExactly(name, "Base");
        assertThat(browser.texts("#plans h3")).contains("Where the plans differ", "Net cost against doing nothing");
        browser.assertFits("your-plan");
        browser.read("Year by year");
        assertThat(browser.texts("h2")).first().asString().endsWith(name);

        browser.read("Try it");
        assertThat(browser.texts("label.switched")).containsExactly("<b>Ash</b>", "札幌工場");
        assertThat(browser.texts(".map svg title")).contains("<b>Ash</b>: Closed (2030)");
        browser.click("Back to the leading plan");
        assertThat(browser.texts(".switched")).isEmpty();
        assertThat(browser.texts(".map svg title")).contains("<b>Ash</b>: Stays open. Treats 100 of 125 t");

        browser.open(site, "");
        browser.await("#recent a", name);
    }

    @Test
    void aWhatIfStartsFromAnyScenario() throws Exception {
        show(Map.of(
                "Settings",
                TWO_PLANTS.get("Settings") + "\nMinimum load,0%",
                "Scenarios",
                "Scenario,Min plants\nFree\nBoth,2"));
        browser.read("Try it");
        browser.pick("Scenario", "Both");
        browser.click("<b>Ash</b>");
        browser.click("Solve this plan");

        browser.await("#plans h2", "Your plan from \"Both\": <b>Ash</b> off");
        assertThat(browser.rows("#plans")).anyMatch(row -> row.startsWith("Net cost (£)|3,200|4,100|-900"));
        assertThat(browser.texts("#plans p")).noneMatch(sentence -> sentence.contains("leading plan"));

        // The next try is not held to the scenario of the last.
        browser.read("Try it");
        browser.pick("Scenario", "Free");
        browser.click("札幌工場");
        browser.click("Solve this plan");
        browser.await("#plans h2", "Your plan: 札幌工場 on");
        assertThat(browser.rows("#plans")).anyMatch(row -> row.startsWith("Net cost (£)|4,100|1,100|3,000"));
    }

    /** The two plants' study, with these sheets added or replaced. */
    private void show(Map<String, String> changed) throws Exception {
        Map<String, String> sheets = new HashMap<>(TWO_PLANTS);
        sheets.putAll(changed);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            sheets.forEach((name, text) -> ThreeFutures.fill(workbook.createSheet(name), text));
            workbook.write(bytes);
        }
        String job = site.finished("Region.xlsx", bytes.toByteArray());
        JsonNode result = site.get(job + "/result.json").json();
        assertThat(site.get(job).text("state")).as("%s", result.get("problems")).isEqualTo("done");
        open(job);
    }
}
