package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.clean;
import static org.plantscope.report.MadeUp.fourPlants;
import static org.plantscope.report.MadeUp.needing;
import static org.plantscope.report.MadeUp.plant;
import static org.plantscope.report.MadeUp.solved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Results;
import org.plantscope.study.Problem;

class ResultJsonTest {
    private static final Problem HIDDEN_ROW = Problem.warning("Plants", "A3", "Row 3 is hidden.");

    private static JsonNode json(Results results) throws IOException {
        return new ObjectMapper().readTree(ResultJson.of(results, List.of(HIDDEN_ROW), MadeUp.RUN));
    }

    @Test
    void aPlanHasThePublishedFields() throws IOException {
        JsonNode json = json(solved(fourPlants(clean("Base"))));
        JsonNode scenario = json.at("/scenarios/0");

        assertThat(json.get("format").asInt()).isEqualTo(1);
        assertThat(scenario.get("status").asText()).isEqualTo("optimal");
        assertThat(scenario.at("/goalMiss/0").asDouble()).isCloseTo(0.25, within(1e-6));
        assertThat(scenario.get("changes").asInt()).isEqualTo(2);
        assertThat(scenario.get("meritCost").asInt()).isEqualTo(3);
        assertThat(scenario.get("open")).hasToString("[\"Ash\",\"Birch\"]");
        assertThat(scenario.get("firm")).hasToString("[\"Ash\",\"Birch\",\"Cedar\",\"Dale\"]");
        assertThat(scenario.fieldNames()).toIterable().doesNotContain("conflict", "shipments", "gap");
        assertThat(json.at("/plants/1/peers/0/name").asText()).isEqualTo("Ash");
        assertThat(json.at("/plants/1/targets/Power").asDouble()).isCloseTo(100, within(1e-6));
        assertThat(json.at("/plants/3/shareOpen")).hasToString("0.0");
        assertThat(json.at("/problems/0/cell").asText()).isEqualTo("A3");
    }

    @Test
    void aPageCanDrawTheChartsFromItAlone() throws IOException {
        JsonNode json = json(solved(fourPlants(clean("Base"))));

        assertThat(json.get("mainOutput").asText()).isEqualTo("Power");
        assertThat(json.at("/scenarios/0/outputKept").asDouble()).isCloseTo(0.6, within(1e-12));
        assertThat(json.at("/scenarios/0/emissionsCut/NOx").asDouble()).isCloseTo(0.7, within(1e-12));
        assertThat(json.at("/scenarios/0/totals/Availability").asDouble()).isEqualTo(92);
        assertThat(json.at("/scenarios/0/decisions/3/action").asText()).isEqualTo("closed");
    }

    @Test
    void anImpossibleScenarioHasAConflictAndNothingOfAPlan() throws IOException {
        JsonNode json = json(solved(fourPlants(needing("Base", 200, 2))));

        assertThat(json.at("/scenarios/0/conflict"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrder("Max plants", "Enough power");
        assertThat(json.at("/scenarios/0").fieldNames())
                .toIterable()
                .containsExactly("name", "status", "inShort", "summary", "conflict", "explanation", "remedies");
        assertThat(json.at("/plants/0").has("shareOpen")).isFalse();
    }

    @Test
    void firmIsLeftOutWhenTimeRanOutBeforeItWasKnown() throws IOException {
        JsonNode scenario =
                json(MadeUp.outOfTime(solved(fourPlants(clean("Base"))))).at("/scenarios/0");

        assertThat(scenario.get("status").asText()).isEqualTo("best found");
        assertThat(scenario.at("/gap/fraction").asDouble()).isCloseTo(0.2, within(1e-12));
        assertThat(scenario.has("firm")).isFalse();
    }

    @Test
    void aMissingScoreIsLeftOutAndExplained() throws IOException {
        JsonNode idle = json(solved(MadeUp.study(List.of(plant("Ash", 100, 10, 90), plant("Idle", 0, 0, 0)))))
                .at("/plants/1");

        assertThat(idle.fieldNames())
                .toIterable()
                .contains("rank", "note")
                .doesNotContain("efficiency", "strictEfficiency", "peers", "targets");
    }

    @Test
    void aWorkbookThatNeedsFixingGivesOnlyItsProblems() throws IOException {
        byte[] json = ResultJson.of(List.of(Problem.error("", "", "Not a \"workbook\".")));

        assertThat(new ObjectMapper().readTree(json))
                .hasToString(
                        "{\"format\":1,\"problems\":[{\"severity\":\"error\",\"message\":\"Not a \\\"workbook\\\".\"}]}");
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        Results results =
                solved(MadeUp.withHaulage(fourPlants(clean("Base"), atMost("Three", 3), needing("Too much", 999, 4))));
        Set<String> fields = new TreeSet<>();
        collect(json(results), fields);
        collect(json(MadeUp.outOfTime(results)), fields);
        results.study().measures().forEach(measure -> fields.remove(measure.name()));

        assertThat(fields).contains("shipments", "gap", "spearman", "remedies");
        assertThat(Files.readString(Path.of("docs", "json.md")))
                .contains(fields.stream().map(field -> "`" + field + "`").toList());
    }

    /** The document is the page's own, and is not offered to other programs. */
    static void collect(JsonNode node, Set<String> fields) {
        node.fieldNames().forEachRemaining(fields::add);
        node.propertyStream()
                .filter(field -> !field.getKey().equals("document"))
                .forEach(field -> collect(field.getValue(), fields));
        if (node.isArray()) {
            node.forEach(item -> collect(item, fields));
        }
    }
}
