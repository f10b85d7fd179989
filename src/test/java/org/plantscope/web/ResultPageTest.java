package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.Setting;

/** Reading a result. */
class ResultPageTest extends InBrowser {
    @Test
    void oneClickRunsTheExampleAndThePageOpensOnItsAnswer() throws Exception {
        browser.open(site, "");
        assertThat(browser.texts(".example h3")).startsWith("Regional", "Years", "Futures", "Emissions");
        browser.assertFits("examples");
        browser.click("Try the emissions example");
        browser.await("#summary", "");
        String job = "/api/jobs/" + browser.driver.getCurrentUrl().replaceFirst(".*job=", "");
        JsonNode result = site.get(job + "/result.json").json();
        assertThat(browser.texts(".parts > :first-child"))
                .containsExactly(result.at("/summary/0").asText());

        browser.read("Charts");
        String chart = "figure:has([aria-label^='How efficient'])";
        for (JsonNode plant : result.get("plants")) {
            String bar = chart + " g:nth-of-type(" + plant.get("rank") + ")";
            assertThat(browser.texts(bar + " text"))
                    .first()
                    .isEqualTo(plant.get("name").asText());
            assertThat(attribute(bar + " .bar", "width") / attribute(chart + " .bar", "width"))
                    .isCloseTo(plant.get("strictEfficiency").asDouble(), within(1e-6));
        }
        browser.click("Download the results");
        assertThat(browser.downloaded("plantscope-example-emissions - results.xlsx"))
                .isEqualTo(site.get(job + "/result.xlsx").bytes());
    }

    @Test
    void theKeyboardLeadsToAScenarioWhichOutlastsAReload() throws Exception {
        JsonNode result = show(Map.of("Scenarios!A3", List.of("One plant", 1)));
        browser.driver.findElement(By.linkText("One plant")).sendKeys(Keys.ENTER);
        browser.await("h2:focus", "One plant");
        browser.driver.navigate().refresh();
        browser.await("#plans h2", "One plant");
        assertThat(browser.texts("#plans td"))
                .contains(result.at("/scenarios/1/decisions/2/reason").asText());
        browser.read("Try it");
        assertThat(browser.texts(".switches label:has(:checked)")).containsExactly("Strong");
    }

    @Test
    void anImpossibleScenarioShowsItsRemediesAndWarningsAreListed() throws Exception {
        JsonNode result = show(Map.of(
                "Thresholds!A2", List.of("Enough power", "Power", "total", "at least", 130),
                "Scenarios!A3", List.of("One plant", 1)));
        assertThat(browser.texts("#summary .tone-bad")).containsExactly("impossible");
        assertThat(browser.texts("#summary dd"))
                .containsAll(result.get("problems").findValuesAsText("message"));

        browser.read("Plans");
        browser.pick("Scenario", "One plant");
        assertThat(result.at("/scenarios/1/remedies"))
                .isNotEmpty()
                .allSatisfy(remedy -> assertThat(browser.texts("#plans p")).contains(remedy.asText()));
        browser.assertFits("impossible");
    }

    @Test
    void aSearchThatRanOutOfTimeNeverReadsAsSolved() throws Exception {
        String limit = "Settings!B" + (Setting.TIME_LIMIT.ordinal() + 2);
        open(site.finished(
                "Long.xlsx", FilledTemplates.typedInto(FilledTemplates.endless(), Map.of(limit, List.of(1)))));

        assertThat(browser.texts("#summary .tone-warning")).singleElement().isIn("best found", "no plan found");
        browser.assertFits("out-of-time");
    }

    @Test
    void keptAndCutAreDrawnWhereTheirFiguresSay() throws Exception {
        show(Map.of(
                "Plants!F1", List.of("NOx"),
                "Plants!F2", List.of(10),
                "Plants!F3", List.of(30),
                "Plants!F4", List.of(60),
                "Measures!A4", List.of("NOx", "emission"),
                "Scenarios!A3", List.of("One plant", 1)));
        browser.read("Charts");

        assertThat(browser.rows("#charts")).contains("Two plants|77.8%|60.0%", "One plant|44.4%|90.0%");
        // The axes run from 40% to 80% and from 60% to 90%.
        List<?> place = (List<?>) browser.driver.executeScript("""
                const box = (selector) => document.querySelector(`figure > svg ${selector}`).getBoundingClientRect();
                const [point, level, upright] = [box(".point"), box("> .rule"), box("> .rule[d*=V]")];
                return [(point.x + point.width / 2 - level.x) / level.width,
                        (upright.bottom - point.y - point.height / 2) / upright.height];
                """);
        assertThat(0.4 + 0.4 * ((Number) place.get(0)).doubleValue()).isCloseTo(140.0 / 180, within(0.005));
        assertThat(0.6 + 0.3 * ((Number) place.get(1)).doubleValue()).isCloseTo(0.6, within(0.005));
    }

    @Test
    void namesStayTextHoweverOddOrLong() throws Exception {
        String markup = "<b>Ash & \"Elm\"</b>";
        String unbroken = "Llanfair".repeat(20);
        String scenario = "<i>#&=%" + unbroken;
        open(site.finished(
                markup.replaceAll("[/\"]", "") + ".xlsx",
                FilledTemplates.typedInto(
                        FilledTemplates.small(),
                        Map.of(
                                "Plants!A2", List.of(markup),
                                "Plants!A3", List.of("constructor"),
                                "Plants!A4", List.of(unbroken),
                                "Scenarios!A3", List.of(scenario, 1)))));

        assertThat(browser.texts("h1")).containsExactly("<b>Ash & Elm<b>.xlsx");
        for (String topic : browser.texts("nav a")) {
            browser.read(topic);
            assertThat(browser.texts("main b, main i")).isEmpty();
            browser.assertFits("odd-names");
        }
        browser.read("Plans");
        browser.pick("Scenario", scenario);
        assertThat(browser.texts("#plans h2")).singleElement().asString().endsWith(scenario);
        assertThat(browser.texts("#plans tbody th")).contains("constructor", unbroken, markup);
    }

    @Test
    void thousandsOfPlantsAreCountedInBandsPagedAndSearched() throws Exception {
        Map<String, List<Object>> rows = new HashMap<>(Map.of("Scenarios!A2", List.of("Fewer", 2400)));
        for (int plant = 1; plant <= 2454; plant++) {
            rows.put("Plants!A" + (plant + 1), List.of("Malmö " + plant, "", "", 100, plant));
        }
        show(rows);

        browser.read("Charts");
        assertThat(browser.rows("#charts")).contains("1 (efficient)|1", "0.4–0.5|245", "0.5–0.6|246");
        browser.read("Scores");
        assertThat(browser.texts("#scores tbody tr:nth-child(2) > *"))
                .as("a score just below 1 does not read as 1")
                .startsWith("Malmö 2453", "2", "0.9996", "0.9996");
        browser.assertFits("thousands");

        browser.click("Last");
        assertThat(browser.texts(".pager span")).containsExactly("Rows 2,451 to 2,454 of 2,454");
        browser.find("input[type=search]").sendKeys("malmo 1234");
        assertThat(browser.texts("tbody th")).containsExactly("Malmö 1234");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void aJobOfAnEarlierReleaseStillShowsAndDownloads(String release, @TempDir Path data) throws Exception {
        Path store = Files.copy(
                Path.of("src/test/resources/org/plantscope/release", release, "jobs.sqlite"),
                data.resolve("jobs.sqlite"));
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + store);
                Statement statement = database.createStatement()) {
            statement.executeUpdate("UPDATE job SET door = 'web', file_name = '" + release + ".xlsx'");
        }
        String id = TestQueue.jobIds(data).get(0);
        try (Site earlier =
                new Site(WebConfig.DEFAULT, () -> TestQueue.open(data, new JobsConfig(2, 10, 365_000, 0)))) {
            JsonNode result = earlier.get("/api/jobs/" + id + "/result.json").json();
            assertThat(result.has("document")).isFalse();
            browser.open(earlier, "?job=" + id);
            browser.await(".voice-headline", result.at("/summary/0").asText());
            assertThat(browser.texts("#summary td"))
                    .containsAll(result.get("problems").findValuesAsText("message"));
            browser.assertFits("earlier");
            browser.read("Scores");
            assertThat(browser.texts("tbody th")).hasSize(result.get("plants").size());
            browser.read("Plans");
            assertThat(browser.texts("#plans td"))
                    .contains(result.at("/scenarios/0/decisions/0/reason").asText());
            assertThat(earlier.get("/api/jobs/" + id + "/result.xlsx").bytes()).startsWith('P', 'K');
        }
    }

    private double attribute(String selector, String name) {
        return Double.parseDouble(browser.find(selector).getDomAttribute(name));
    }

    /** The small study, with these rows typed in. */
    private JsonNode show(Map<String, List<Object>> rows) throws Exception {
        String job = site.finished("Fleet.xlsx", FilledTemplates.typedInto(FilledTemplates.small(), rows));
        assertThat(site.get(job).text("state"))
                .as(site.get(job).text("message"))
                .isEqualTo("done");
        open(job);
        return site.get(job + "/result.json").json();
    }
}
