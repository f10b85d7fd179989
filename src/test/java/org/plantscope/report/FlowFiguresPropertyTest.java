package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.analysis.Results;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Life;
import org.plantscope.study.Money;
import org.plantscope.study.Outlet;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;

/** Whatever a study mixes, its report can be written, and the figures that it derives agree with the plan's own. */
class FlowFiguresPropertyTest {
    private static final double CLOSE = 1e-4;

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    private static Study study(Random random) {
        MadeUpFlows study = new MadeUpFlows();
        study.money = new Money(random.nextBoolean() ? "£" : "", random.nextInt(3) * 0.05, 10);
        study.prices = List.of(
                new Price("Upkeep", MadeUpFlows.UPKEEP, Price.Kind.COST, random.nextInt(3)),
                new Price("Sales", MadeUpFlows.POWER, Price.Kind.INCOME, 20 * random.nextInt(3)),
                new Price("Demolition", MadeUpFlows.CAPACITY, Price.Kind.CLOSING, random.nextInt(3)));
        for (int outlet = random.nextInt(3); outlet > 0; outlet--) {
            Map<String, Double> emits = random.nextBoolean() ? Map.of() : Map.of("NOx", 0.3);
            study.outlets.add(new Outlet("Tip " + outlet, OptionalDouble.of(40), random.nextInt(30), emits));
        }
        if (random.nextBoolean()) {
            study.goals.add(MadeUpFlows.noxAtMost(20 * random.nextInt(3)));
        }
        study.lives.put("Birch", new Life(OptionalInt.empty(), OptionalInt.of(random.nextBoolean() ? 2030 : 2040)));
        study.upgrades.add(new Upgrade(
                "Line",
                random.nextBoolean() ? "Ash" : "Cedar",
                500 * random.nextInt(3),
                OptionalInt.empty(),
                random.nextBoolean(),
                Map.of("Capacity", new Upgrade.Change(150, false), "NOx", new Upgrade.Change(-0.2, true))));
        if (random.nextInt(4) == 0) {
            study.settings = Settings.DEFAULTS.withTradeOff(List.of(MadeUpFlows.NOX, MadeUpFlows.NET_COST));
        }
        Scenario terms = study.scenario("Base", 0.4 + 0.3 * random.nextInt(5));
        return study.with(
                random.nextBoolean()
                        ? terms
                        : terms.withYears(List.of(
                                new Year(2030, 1, terms),
                                new Year(2031, 3, study.scenario("Base", 0.4 + 0.3 * random.nextInt(4))),
                                new Year(2034, 1, study.scenario("Base", 0.4 + 0.3 * random.nextInt(4))))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDerivedFiguresAddUp(int seed) throws IOException {
        Results results = MadeUp.solved(study(new Random(31L * seed * seed + seed)));
        Written written = Written.of(results);
        JsonNode json = new ObjectMapper().readTree(ResultJson.of(results, List.of(), MadeUp.RUN));
        assertThat(json.toString() + written.rows("Summary") + written.rows("Base"))
                .doesNotContain("NaN", "Infinity", "null", " .", "..");
        JsonNode scenario = json.at("/scenarios/0");
        if (!scenario.has("open")) {
            assertThat(scenario.get("status").asText()).isEqualTo("impossible");
            return;
        }
        JsonNode cheapest = scenario.at("/goals/0/result");
        assertThat(scenario.get("netCost").asDouble()).isCloseTo(cheapest.asDouble(), within(CLOSE));
        assertThat(sum(scenario.get("costLines"), "plan"))
                .isCloseTo(scenario.at("/costTotal/plan").asDouble(), within(CLOSE));
        assertThat(scenario.path("saving").asDouble())
                .isCloseTo(
                        saving(scenario, results.study().flows().orElseThrow().money()), within(0.01));
        for (JsonNode diversion : scenario.path("diversions")) {
            assertThat(diversion.get("to").findValuesAsText("name"))
                    .doesNotContain(diversion.get("plant").asText());
            if (!diversion.has("nearestSource")) {
                assertThat(diversion.get("quantity").asDouble())
                        .isCloseTo(lost(results.scenarios().get(0), diversion), within(CLOSE));
            }
        }
    }

    /** Calendar year by calendar year, from the two totals of each row. */
    private static double saving(JsonNode scenario, Money money) {
        double saving = 0;
        for (JsonNode row : scenario.has("years") ? scenario.get("years") : List.of(scenario)) {
            JsonNode nothing = row.at("/doingNothing/totals/Net cost");
            for (int year = row.path("year").asInt(2030);
                    nothing.isNumber() && year <= row.path("lastYear").asInt(2030);
                    year++) {
                saving += (nothing.asDouble() - row.at("/totals/Net cost").asDouble())
                        / Math.pow(1 + money.discountRate(), year - 2030);
            }
        }
        return saving;
    }

    /** The load that the closed plant would otherwise have had. */
    private static double lost(ScenarioResult result, JsonNode diversion) {
        List<Plan> rows = result.plan().orElseThrow().rows();
        int row = List.of(2030, 2031, 2034).indexOf(diversion.path("year").asInt(2030));
        Treatment before = (row == 0
                        ? result.doingNothing().get(0).treatment()
                        : rows.get(row - 1).treatment())
                .orElseThrow();
        return before.loads().stream()
                        .filter(load ->
                                load.plant().equals(diversion.get("plant").asText()))
                        .mapToDouble(Treatment.Load::load)
                        .sum()
                * rows.get(row).treatment().orElseThrow().waste()
                / before.waste();
    }

    private static double sum(JsonNode rows, String field) {
        return rows.findValues(field).stream().mapToDouble(JsonNode::asDouble).sum();
    }
}
