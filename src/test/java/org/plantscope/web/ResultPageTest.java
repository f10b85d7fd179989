package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.Setting;

/** Reading a result. */
class ResultPageTest extends InBrowser {
    @Test
    void oneClickRunsTheExampleAndThePageAgreesWithItsJson() throws Exception {
        browser.open(site, "");
        assertThat(browser.texts(".example h3")).startsWith("Regional", "Years", "Emissions");
        browser.click("Try the emissions example");
        browser.await("#scores svg", "1.000");
        String job = "/api/jobs/" + browser.driver.getCurrentUrl().replaceFirst(".*job=", "");
        JsonNode result = site.get(job + "/result.json").json();

        assertThat(browser.texts("#summary li"))
                .isEqualTo(result.get("summary")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        assertThat(browser.texts("figure > svg[role=img][aria-label]")).hasSize(3);
        for (JsonNode plant : result.get("plants")) {
            String name = plant.get("name").asText();
            String row = ":nth-child(" + plant.get("rank") + ")";
            assertThat(browser.texts("#scores svg g" + row + " text")).first().isEqualTo(name);
            assertThat(barLength("#scores svg g" + row))
                    .isCloseTo(plant.get("strictEfficiency").asDouble(), within(1e-6));
            assertThat(browser.texts("#how-often-open title"))
                    .contains(name + ": "
                            + Math.round(100 * plant.get("shareOpen").asDouble()) + "%");
            int place = browser.texts("#decisions tbody th").indexOf(name) + 1;
            assertThat(browser.texts("#decisions tbody tr:nth-child(" + place + ") button"))
                    .map(cell -> cell.substring(2).toLowerCase())
                    .isEqualTo(decisions(result, name));
        }
        browser.assertFits("example");
        browser.click("Download the results");
        assertThat(browser.downloaded("plantscope-example-emissions - results.xlsx"))
                .isEqualTo(site.get(job + "/result.xlsx").bytes());
    }

    @Test
    void everyReasonIsReachedByKeyboardAndTheGridIsOneTabStop() throws Exception {
        JsonNode result = show(Map.of("Scenarios!A3", List.of("One plant", 1)));

        browser.find("#decisions input").sendKeys(Keys.TAB);
        assertThat(browser.find(".reason").getText()).startsWith("Middling in “Two plants”: open");
        browser.press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
        assertThat(browser.find(".reason").getText())
                .isEqualTo("Weak in “One plant”: closed, on merit. "
                        + result.at("/scenarios/1/decisions/2/reason").asText());
        browser.assertFits("reason");
        assertThat(browser.texts("#decisions tbody [tabindex='0']")).containsExactly("✕ Closed on merit");
        browser.click("Only plants that some plan closes or builds");
        assertThat(browser.texts("#decisions tbody th")).containsExactly("Middling", "Weak");
    }

    @Test
    void anImpossibleScenarioShowsItsRemediesAndWarningsAreListed() throws Exception {
        JsonNode result = show(Map.of(
                "Thresholds!A2", List.of("Enough power", "Power", "total", "at least", 130),
                "Scenarios!A3", List.of("One plant", 1)));

        assertThat(browser.texts(".scenario .badge")).containsExactly("Solved", "Impossible");
        assertThat(result.at("/scenarios/1/remedies"))
                .isNotEmpty()
                .allSatisfy(remedy ->
                        assertThat(browser.find(".scenario[open]").getText()).contains(remedy.asText()));
        assertThat(browser.texts("#decisions thead th")).containsExactly("Plant", "Two plants");
        assertThat(browser.texts("#warnings td:last-child"))
                .isNotEmpty()
                .isEqualTo(result.get("problems").findValuesAsText("message"));
        browser.assertFits("impossible");
    }

    @Test
    void aScenariosRowSaysWhichGoalsItMisses() throws Exception {
        show(Map.of(
                "Goals!A2", List.of("<b>Enough</b>", "Power", "at least", 120, "total"),
                "Scenarios!A3", List.of("One plant", 1)));

        assertThat(browser.texts(".scenario .badge")).containsExactly("Solved", "Falls short");
        assertThat(browser.texts(".scenario summary .verdict"))
                .containsExactly("Meets every goal. ", "Misses “<b>Enough</b>” by 33%. ");
        browser.assertFits("missed-goal");
    }

    @Test
    void aMissedTargetOfZeroIsGivenNoPercentage() throws Exception {
        show(Map.of(
                "Goals!A2", List.of("No waste", "Waste", "at most", 0, "total"),
                "Scenarios!A2", List.of("Two plants", 2, 2)));

        assertThat(browser.texts(".verdict")).containsExactly("Misses “No waste”. ");
    }

    @Test
    void aScenariosRowSaysWhereHaulageFallsShort() throws Exception {
        Map<String, List<Object>> rows = new HashMap<>(Map.of(
                "Plants!F1", List.of("Budget"),
                "Plants!F2", List.of(500),
                "Plants!F3", List.of(45),
                "Plants!F4", List.of(500),
                "Measures!A4", List.of("Budget", "other"),
                "Sources!A2", List.of("Town", 150),
                "Routes!A2", List.of("Town", "Strong", 1),
                "Routes!A3", List.of("Town", "Middling", 1),
                "Scenarios!A2", List.of("Strong alone", 1, 1, "Strong"),
                "Scenarios!A3", List.of("Both", 2, 2, "Strong; Middling")));
        rows.putAll(Map.of(
                setting(Setting.WASTE_DEMAND), List.of("Waste"),
                setting(Setting.TRANSPORT_BUDGET), List.of("Budget"),
                setting(Setting.SHORTFALL_PENALTY), List.of(1000)));
        show(rows);

        assertThat(browser.texts(".scenario .badge")).containsExactly("Solved", "Falls short");
        assertThat(browser.texts(".verdict"))
                .containsExactly(
                        "Meets all demand for waste. ",
                        "Demand for waste is not met at 1 plant. Haulage is over budget at 1 plant. ");
    }

    @Test
    void theGridOpensOnTheChangesAndExplainsItsLabels() throws Exception {
        show(eachBetterThanTheLast("Plant", 40, 38));

        assertThat(browser.texts("#decisions tbody th")).startsWith("Plant 2", "Plant 1", "Plant 40", "Plant 39");
        assertThat(browser.texts("#decisions dl > *"))
                .containsExactly(
                        "On merit", "The goals allow either, so the fewest changes and then the ranking decide.");
    }

    @Test
    void longNamesLeaveEveryNoteInViewAndACandidateIsCountedApart() throws Exception {
        Map<String, List<Object>> rows = new HashMap<>(Map.of(
                setting(Setting.MORE_SCORES),
                List.of("all"),
                "Plants!A8",
                List.of("Lower Wendle", "candidate", 2024, 100, 50)));
        for (int plant = 1; plant <= 3; plant++) {
            String name = "Upper Wendle County Resource Recovery " + plant;
            rows.put("Plants!A" + 2 * plant, List.of(name, "", 2023, 100, 60));
            rows.put("Plants!A" + (2 * plant + 1), List.of(name, "", 2024, 100, 40 + 10 * plant));
        }
        show(rows);
        browser.assertFits("long-names");

        assertThat((List<?>) browser.driver.executeScript("""
                        return [...document.querySelectorAll(".scroller:has(.wordy)")]
                            .map((scroller) => scroller.scrollWidth - scroller.clientWidth);
                        """))
                .as("pixels hidden at desk width")
                .isEqualTo(List.of(0L, 0L, 0L, 0L));
        assertThat(browser.texts("#trends table:not(.wordy) tr > :nth-child(-n + 3)"))
                .containsExactly("Period", "Plants", "Candidates, not built", "2023", "3", "0", "2024", "3", "1");
    }

    @Test
    void theTrendsChartDrawsTheStrictChange() throws Exception {
        JsonNode result = show(Map.of(
                "Plants!F1", List.of("NOx"),
                "Measures!A4", List.of("NOx", "emission"),
                "Plants!A2", List.of("Clean", "", 2023, 100, 80, 10),
                "Plants!A3", List.of("Clean", "", 2024, 100, 80, 10),
                "Plants!A4", List.of("Dirty", "", 2023, 100, 60, 60),
                "Plants!A5", List.of("Dirty", "", 2024, 100, 70, 90)));
        double strict = result.at("/history/3/strictChange").asDouble();
        String shown = String.format(Locale.ROOT, "%+.1f%%", 100 * (strict - 1));

        assertThat(result.at("/history/3/productivityChange").asDouble()).isNotCloseTo(strict, within(0.01));
        assertThat(browser.texts("#trends svg title")).contains("Dirty: " + shown);
        assertThat(browser.texts("#trends .wordy tbody tr:last-child > *")).startsWith("Dirty", "2024", shown);
    }

    @Test
    void aSearchThatRanOutOfTimeNeverReadsAsSolved() throws Exception {
        String limit = setting(Setting.TIME_LIMIT);
        open(site.finished(
                "Long.xlsx", FilledTemplates.typedInto(FilledTemplates.endless(), Map.of(limit, List.of(1)))));

        assertThat(browser.texts(".scenario[open] .badge")).singleElement().isIn("Not proven best", "Out of time");
        assertThat(browser.texts("#decisions small")).doesNotContain("firm", "on merit");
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
                "Scenarios!A3", List.of("One plant", 1),
                "Scenarios!A4", List.of("Also one", 1)));

        assertThat(browser.texts("#kept-and-cut tbody tr > *"))
                .containsExactly("Two plants", "78%", "60%", "One plant and Also one", "44%", "90%");
        // The axes run from 40% to 100% and from 0% to 100%.
        List<?> place = (List<?>) browser.driver.executeScript("""
                const box = (selector) => document.querySelector(`#kept-and-cut figure > svg ${selector}`).getBoundingClientRect();
                const [point, level, upright] = [box(".point"), box("> .rule"), box("> .rule[d*=V]")];
                return [(point.x + point.width / 2 - level.x) / level.width,
                        (upright.bottom - point.y - point.height / 2) / upright.height];
                """);
        assertThat(0.4 + 0.6 * (Double) place.get(0)).isCloseTo(140.0 / 180, within(0.005));
        assertThat((Double) place.get(1)).isCloseTo(0.6, within(0.005));
    }

    @Test
    void namesStayTextHoweverOddOrLong() throws Exception {
        String markup = "<b>Ash & \"Elm\"</b>";
        String unbroken = "Llanfair".repeat(20);
        String job = site.finished(
                markup.replaceAll("[/\"]", "") + ".xlsx",
                FilledTemplates.typedInto(
                        FilledTemplates.small(),
                        Map.of(
                                "Plants!A2", List.of(markup),
                                "Plants!A3", List.of("constructor"),
                                "Plants!A4", List.of(unbroken),
                                "Scenarios!A3", List.of("<i>" + unbroken, 1))));
        open(job);

        assertThat(browser.texts("h1")).containsExactly("<b>Ash & Elm<b>.xlsx");
        assertThat(browser.texts("#decisions tbody th")).containsExactly("constructor", unbroken, markup);
        assertThat(browser.texts("main b, main i")).isEmpty();
        browser.assertFits("odd-names");
    }

    @Test
    void thousandsOfPlantsAreCountedInBandsPagedAndSearched() throws Exception {
        show(eachBetterThanTheLast("Malmö", 2454, 2400));

        assertThat(browser.texts("#scores svg title"))
                .hasSize(11)
                .contains("1 (efficient): 1 plant", "0.4–0.5: 245 plants", "0.5–0.6: 246 plants");
        assertThat(browser.texts("#scores tbody tr:nth-child(2) > *"))
                .as("a score just below 1 does not read as 1")
                .containsExactly("Malmö 2453", "2", "0.9996", "0.9996", "Malmö 2454");
        browser.assertFits("thousands");
        browser.click("Last");
        assertThat(browser.texts("#decisions .pager span")).containsExactly("Rows 2,451 to 2,454 of 2,454");
        browser.find("#decisions input[type=search]").sendKeys("malmo 1234");
        assertThat(browser.texts("#decisions tbody th")).containsExactly("Malmö 1234");
    }

    @Test
    void theTrendsExampleAnswersAllThreeQuestions() throws Exception {
        browser.open(site, "");
        browser.assertFits("examples");
        browser.click("Try the trends example");
        browser.await("#uncertainty svg", "Ivyminster");

        assertThat(browser.texts("#trends .caution")).singleElement().asString().contains("improving: Foxglove Hill");
        assertThat(browser.texts("#trends svg title"))
                .startsWith("Foxglove Hill: +9.7%")
                .endsWith("Ivyminster: -2.8%");
        assertThat(barEdge("#trends svg g:last-child", 1))
                .as("a fall ends where a rise starts")
                .isCloseTo(barEdge("#trends svg g:first-child", 0), within(1e-6));
        assertThat(browser.texts("#more-scores tbody tr:first-child > *"))
                .startsWith("Brackenby", "1.000", "1.000", "1.000", "1.000", "right size", "1.186", "1.000", "0.908");
        assertThat(browser.texts("#score-ranges tbody tr:first-child > *"))
                .containsExactly("Ashenford", "1.000", "0.950", "0.894", "0.994");
        assertThat(browser.texts("#score-ranges svg title")).hasSize(12);
        JsonNode last = site.get(
                        "/api/jobs/" + browser.driver.getCurrentUrl().replaceFirst(".*job=", "") + "/result.json")
                .json()
                .at("/plants/8/scoreRange");
        assertThat(barEdge("#uncertainty svg g:last-child", 0))
                .isCloseTo(last.get("lowest").asDouble(), within(1e-6));
        assertThat(barEdge("#uncertainty svg g:last-child", 1))
                .isCloseTo(last.get("highest").asDouble(), within(1e-6));
        assertThat(browser.texts("#decisions tr:has(.doubt) th"))
                .containsExactly("Gannetstow", "Foxglove Hill", "Heronhithe");
        assertThat(browser.texts("#decisions dt")).contains("Think twice");
        browser.assertFits("trends");
        browser.click("Only close calls");
        assertThat(browser.texts("#uncertainty tbody th")).containsExactly("Heronhithe", "Gannetstow");
        browser.click("Only plants marked for closing but improving");
        assertThat(browser.texts("#trends .wordy tbody td:nth-child(2)"))
                .containsExactly("2021", "2022", "2023", "2024");
    }

    @Test
    void aLargeFleetsChartsKeepToTheLongestBarsAndNoDrawsIsSaidPlainly() throws Exception {
        Map<String, List<Object>> rows = new HashMap<>(Map.of(
                setting(Setting.MORE_SCORES), List.of("super-efficiency"),
                setting(Setting.DATA_UNCERTAINTY), List.of("5%"),
                setting(Setting.TIME_LIMIT), List.of(0.001)));
        for (int plant = 1; plant <= 100; plant++) {
            rows.put("Plants!A" + 2 * plant, List.of("Plant " + plant, "", 2023, 100, 100));
            rows.put("Plants!A" + (2 * plant + 1), List.of("Plant " + plant, "", 2024, 100, 40 + plant));
        }
        show(rows);
        browser.await("#more-scores svg text", "");

        assertThat(browser.texts("#trends svg title"))
                .hasSize(25)
                .startsWith("Plant 100: +40.0%")
                .endsWith("Plant 1: -59.0%");
        assertThat(browser.texts("#more-scores figcaption"))
                .singleElement()
                .asString()
                .endsWith("the 25 widest of 100");
        assertThat(browser.texts("#uncertainty li")).singleElement().asString().startsWith("Time ran out before any");
        assertThat(browser.texts("#uncertainty table")).isEmpty();
        browser.assertFits("large-trends");
    }

    private static String setting(Setting setting) {
        return "Settings!B" + (setting.ordinal() + 2);
    }

    /** Where a bar starts (0) or ends (1), as a share of its track. */
    private double barEdge(String group, int edge) {
        return (attribute(group + " .bar", "x") - attribute(group + " .track", "x"))
                        / attribute(group + " .track", "width")
                + edge * barLength(group);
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

    private void open(String job) {
        browser.open(site, job.replace("/api/jobs/", "?job="));
        browser.await("#scores svg text", "");
    }

    private double barLength(String group) {
        return attribute(group + " .bar", "width") / attribute(group + " .track", "width");
    }

    private static List<String> decisions(JsonNode result, String plant) {
        List<String> found = new ArrayList<>();
        for (JsonNode decision : result.get("scenarios").findParents("basis")) {
            if (decision.get("plant").asText().equals(plant)) {
                found.add(decision.get("action").asText() + " "
                        + decision.get("basis").asText());
            }
        }
        return found;
    }

    private static Map<String, List<Object>> eachBetterThanTheLast(String name, int plants, int mostOpen) {
        Map<String, List<Object>> rows = new HashMap<>(Map.of("Scenarios!A2", List.of("Fewer", mostOpen)));
        for (int plant = 1; plant <= plants; plant++) {
            rows.put("Plants!A" + (plant + 1), List.of(name + " " + plant, "", "", 100, plant));
        }
        return rows;
    }
}
