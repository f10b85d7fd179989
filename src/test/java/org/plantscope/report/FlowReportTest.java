package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.report.MadeUp.solved;
import static org.plantscope.report.MadeUpFlows.NET_COST;
import static org.plantscope.report.MadeUpFlows.NOX;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Year;
import org.plantscope.testing.OpenXml;

/** The sheets and the JSON of plans with flows, upgrades, years and a trade-off. */
class FlowReportTest {
    private static final Results BASE = solved(new MadeUpFlows().base());
    private static final Results DATED = solved(MadeUpFlows.dated());
    private static final Results RICH = solved(MadeUpFlows.rich());

    private static JsonNode json(Results results) throws IOException {
        return new ObjectMapper().readTree(ResultJson.of(results, List.of(), MadeUp.RUN));
    }

    @Test
    void aScenariosSheetSetsCostsEmissionsAndLoadsAgainstDoingNothing() {
        assertThat(Written.of(BASE).rows("Base"))
                .containsSubsequence(
                        "Upkeep | 5,000 | 2,000 | -3,000",
                        "Haulage | 0 | 600 | 600",
                        "Net cost | 5,000 | 2,600 | -2,400",
                        "NOx (t) | 70.00 | 40.00 | -30.00 | -42.9%",
                        "per t treated in the plants | 0.2333 | 0.1333 | -0.1000 | -42.9%",
                        "Cheapest | proven best | least | 2,600 | The least Net cost (EUR) a year",
                        "Ash | 100.0 | 200.0 | 200.0 | 100% | Full.",
                        "Cedar | The 100 t that it would get when doing nothing go to Ash.")
                .noneMatch(row -> row.contains("Goal miss"));
    }

    @Test
    void noSheetComparesAPlanWithFlowsWithToday() {
        for (Results results : List.of(RICH, DATED)) {
            Written written = Written.of(results);
            assertThat(written.sheetNames().stream().flatMap(sheet -> written.rows(sheet).stream()))
                    .noneMatch(row -> row.contains("today's fleet") || row.contains("not placed"));
        }
    }

    @Test
    void decisionsRunFromTheClosestCallToTheClearest() {
        List<String> rows = Written.of(BASE).rows("Base");
        assertThat(rows.subList(rows.indexOf("What each decision is worth"), rows.indexOf("What stays as it is")))
                .map(row -> row.replaceAll(" \\| [^|]*$", ""))
                .containsSubsequence("Cedar | closed | 1 | 1,800 | EUR", "Ash | open | 2 | no plan");
    }

    @Test
    void decisionsThatWereNotReversedAreNamed() {
        ScenarioResult result = BASE.scenarios().get(0);
        List<Decision> decisions = new ArrayList<>(result.decisions());
        Decision first = decisions.get(0);
        decisions.set(0, new Decision(first.plant(), first.action(), first.basis(), first.reason()));
        assertThat(Written.of(MadeUpFlows.changed(BASE, result.gap(), decisions))
                        .rows("Base"))
                .contains("Skipped for lack of time: Ash.")
                .anyMatch(row -> row.contains("closest calls of the 2 decisions tried: "));
    }

    @Test
    void aTimelineHasThePlantsDownAndTheYearsAcross() {
        assertThat(Written.of(DATED).rows("Timeline, Base"))
                .containsSubsequence(
                        "Plant | 2030–2031 | 2032 | What happens",
                        "Birch | 100.0 | 150.0 | Upgraded in 2032 (Rebuild).",
                        "Cedar | closed | closed | Closes in 2030.",
                        "All the waste | 300.0 | 330.0",
                        "2032 | 330.0 | 350.0 | 300.0")
                .anyMatch(row -> row.startsWith("2032 | no room | "));
    }

    @Test
    void aSavingOverFewerYearsThanTheNetCostBesideItNamesThem() {
        Written written = Written.of(DATED);
        assertThat(written.rows("Summary")).anyMatch(row -> row.endsWith(" | 4,320 | 2030–2031"));
        assertThat(written.rows("Charts")).contains("Base, 2030–2031 only | 9,000 | 4,680 | 4,320");
    }

    @Test
    void aLongTimelineGoesOnInASecondTable() {
        MadeUpFlows study = new MadeUpFlows();
        Scenario terms = study.scenario("Base", 1);
        List<Year> years = IntStream.range(2030, 2050)
                .mapToObj(year -> new Year(year, 1, terms))
                .toList();
        Written written = Written.of(solved(study.with(terms.withYears(years))));
        assertThat(written.rows("Timeline, Base")).contains("Continued, 2040–2049", "Cedar" + " | closed".repeat(10));
    }

    @Test
    void aRateIsAveragedOverTheOpenPlantsAndHasNoFigurePerTonne() {
        Study base = new MadeUpFlows().base();
        Measure dust = new Measure("Dust", Role.EMISSION, "mg/Nm³");
        Study study = new Study(
                Stream.concat(base.measures().stream(), Stream.of(dust)).toList(),
                base.plants().stream()
                        .map(plant -> plant.with(dust, plant.value(NOX)))
                        .toList(),
                base.scenarios(),
                Optional.empty(),
                Optional.empty(),
                base.settings(),
                base.flows());
        assertThat(Written.of(solved(study)).rows("Base"))
                .containsSequence("Average Dust (mg/Nm³) | 23.33 | 15.00 | -8.33 | -35.7%", "");
    }

    @Test
    void aLongSheetLinksToEachOfItsLists() {
        Study base = new MadeUpFlows().base();
        List<Plant> plants = new ArrayList<>(base.plants());
        IntStream.range(0, 16)
                .forEach(index -> plants.add(new Plant(
                        "Old " + index, Status.CLOSE, base.plants().get(2).values())));
        Written written = Written.of(solved(base.withPlants(plants)));
        List<String> rows = written.rows("Base");
        assertThat(rows).anyMatch(row -> row.startsWith("It closes 17 plants, among them Cedar, "));
        assertThat(written.workbook().getSheet("Base").getHyperlinkList())
                .hasSize(6)
                .allSatisfy(link -> {
                    int target = Integer.parseInt(link.getLocation().replaceAll(".*!A", ""));
                    assertThat(rows.get(link.getFirstRow())).startsWith(rows.get(target - 1) + " | ");
                });
    }

    @Test
    void aBusinessCasePricesEachTonneAvoided() throws IOException {
        assertThat(json(RICH).at("/scenarios/0/businessCases/0/sentence").asText())
                .isEqualTo(
                        "Filter at Ash costs EUR 1,000. Each year, at the same load, it cuts NOx by 10 t; it saves nothing."
                                + " It does not pay back. Avoiding NOx this way costs EUR 10 a tonne.");
        assertThat(json(DATED).at("/scenarios/0/businessCases/0/sentence").asText())
                .contains("Rebuild at Birch in 2032 costs EUR 500.", "no room for the waste");
    }

    @Test
    void eachStepOfTheTradeOffHasItsPriceAndItsChanges() throws IOException {
        JsonNode curve = json(RICH).get("tradeOff");
        assertThat(curve.get("measures")).hasToString("[\"Net cost\",\"NOx\"]");
        assertThat(curve.at("/points/1/sentence").asText())
                .isEqualTo("Cutting the next 10 t of NOx costs EUR 10 a tonne: it adds EUR 100 to Net cost.");
        assertThat(curve.at("/points/1/inShort").asText()).isEqualTo("Upgrades Ash (Filter).");
        assertThat(curve.at("/doingNothing/values/1").asDouble()).isCloseTo(70, within(1e-6));
        assertThat(Written.of(RICH).rows("Trade-off")).anyMatch(row -> row.startsWith("Doing nothing | 5,000 | 70.00"));
    }

    @Test
    void aPriceIsInMoneyWhicheverMeasureIsNamedFirst() throws IOException {
        Study study = MadeUpFlows.rich();
        JsonNode curve = json(solved(study.withSettings(study.settings().withTradeOff(List.of(NOX, NET_COST)))))
                .get("tradeOff");
        assertThat(curve.get("priceUnit").asText()).isEqualTo("EUR a tonne of NOx");
        assertThat(curve.at("/points/1/price").asDouble()).isCloseTo(10, within(1e-3));
    }

    @Test
    void aCutThatTheTradeOffBuysBySendingWasteAwayIsCalledThat() throws IOException {
        MadeUpFlows study = new MadeUpFlows();
        study.outlets.add(new Outlet("Landfill", OptionalDouble.of(50), 100, Map.of()));
        study.settings = Settings.DEFAULTS.withTradeOff(List.of(NET_COST, NOX));
        JsonNode curve = json(solved(study.base())).get("tradeOff");
        assertThat(curve.at("/cautions/0").asText()).contains("no figure for NOx", "moved elsewhere");
        assertThat(curve.at("/points/1/inShort").asText()).endsWith("t more to outlets.");
    }

    @Test
    void aTradeOffWithoutFlowsSaysThatTheWasteIsNotPlaced() {
        Study study = MadeUp.fourPlants(MadeUp.atMost("Base", 4));
        Results results = solved(study.withSettings(study.settings().withTradeOff(List.of(MadeUp.POWER, MadeUp.NOX))));
        assertThat(Written.of(results).rows("Trade-off"))
                .anyMatch(row -> row.contains("waste is not placed"))
                .anyMatch(row -> row.endsWith(
                        "Cutting the next 40 t of NOx costs 1.25 MWh a tonne: it loses 50 MWh of Power. Closes Dale."));
    }

    @Test
    void theJsonHasThePublishedFieldsAndWithYearsTheyDescribeTheLastRow() throws IOException {
        JsonNode scenario = json(DATED).at("/scenarios/0");
        assertThat(scenario.get("upgrades"))
                .hasToString("[{\"plant\":\"Birch\",\"upgrade\":\"Rebuild\",\"year\":2032}]");
        assertThat(scenario.get("years"))
                .extracting(row -> row.get("year").asInt())
                .containsExactly(2030, 2032);
        for (String field : List.of("open", "paused", "loads", "outlets", "shipments", "totals", "doingNothing")) {
            assertThat(scenario.required(field)).as(field).isEqualTo(scenario.at("/years/1/" + field));
        }
        assertThat(scenario.at("/years/0/doingNothing/totals/Net cost").asDouble())
                .isCloseTo(5000, within(1e-6));
        assertThat(scenario.at("/doingNothing/unplaced").asDouble()).isCloseTo(30, within(1e-6));
        assertThat(scenario.get("netCost").asDouble())
                .isCloseTo(scenario.at("/goals/0/result").asDouble(), within(1e-6));
        assertThat(json(BASE)
                        .at("/scenarios/0/decisions/2/ifReversed/results/Cheapest")
                        .asDouble())
                .isCloseTo(4400, within(1e-3));
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        Set<String> fields = new TreeSet<>();
        for (Results results : List.of(DATED, RICH, MadeUpFlows.stoppedAt(BASE, 2000))) {
            ResultJsonTest.collect(json(results), fields);
        }
        fields.removeIf(field -> Character.isUpperCase(field.charAt(0)));
        assertThat(fields).contains("timeline", "priceUnit", "ifReversed", "costPerUnitAvoided");
        assertThat(Files.readString(Path.of("docs", "json.md")))
                .contains(fields.stream().map(field -> "`" + field + "`").toList());
    }

    @Test
    void excelsOwnValidatorAcceptsTheNewCharts() {
        OpenXml.assertValid(Written.of(RICH).bytes());
        OpenXml.assertValid(Written.of(DATED).bytes());
    }

    @Test
    void aTimelineIsReplacedWhenTheResultIsSentInAgain() throws IOException {
        Written first = Written.of(DATED);
        Written again = Written.into(Written.read(first.bytes()).workbook(), DATED);
        assertThat(again.sheetNames()).isEqualTo(first.sheetNames()).containsSequence("Base", "Timeline, Base");
        assertThat(again.parts()).hasSameSizeAs(first.parts());
    }
}
