package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.Renamed;
import org.plantscope.testing.Shared;
import org.plantscope.testing.Studies;
import org.plantscope.testing.StudyBuilder;

/** What a reader is told of ties, and of inputs to spare. */
class RankReportTest {
    @Test
    void aChoiceBetweenEqualPlantsIsCalledATieEverywhere() throws IOException {
        JsonNode json = json(twins().maxPlants(2).build());

        assertThat(json.at("/plants/0").has("tiedWith")).isFalse();
        assertThat(json.at("/plants/1/tiedWith").toString()).isEqualTo("[\"Cedar\"]");
        assertThat(json.at("/plants/2/note").asText()).contains("ties with Birch");
        assertThat(json.at("/scenarios/0/decisions").findValuesAsText("reason"))
                .satisfiesExactly(
                        ash -> assertThat(ash).doesNotContain("tie"),
                        birch -> assertThat(birch).contains("a tie with Cedar"),
                        cedar -> assertThat(cedar).contains("a tie with Birch"));
        assertThat(json.get("summary").toString())
                .contains("Birch and Cedar tie for the lowest score", "Only the name decides")
                .doesNotContain("scores lowest");
    }

    @Test
    void equalPlantsThatFareAlikeWereNotToldApartByName() throws IOException {
        assertThat(json(twins().maxPlants(1).build())
                        .at("/scenarios/0/decisions")
                        .findValuesAsText("reason"))
                .hasSize(3)
                .noneMatch(reason -> reason.contains("a tie"));
    }

    @Test
    void plantsThatAllScoreNothingShareTheLowestScoreThoughTheirRanksDiffer() throws IOException {
        StudyBuilder fleet = StudyBuilder.fuelPowerNox().plant("Ash", 10, 8, 2);
        for (int plant = 1; plant <= 6; plant++) {
            fleet.plant("Kiln " + plant, 10, 0, plant);
        }
        JsonNode json = json(fleet.scoresOnly());

        assertThat(json.get("summary").toString()).contains("6 plants tie for the lowest score, at 0.");
        assertThat(json.findValues("tiedWith")).isEmpty();
    }

    @Test
    void aPlantThatScoresOneIsToldWhatItCouldSpare() throws IOException {
        JsonNode json = json(new StudyBuilder()
                .measures(Role.INPUT, "Fuel", "Crew")
                .measures(Role.GOOD_OUTPUT, "Power")
                .plant("Ash", 10, 8, 6)
                .plant("Birch", 10, 6, 6)
                .scoresOnly());

        assertThat(json.at("/plants/0/couldSpare/Crew").asDouble()).isCloseTo(2, within(1e-6));
        assertThat(json.at("/plants/0/note").asText()).contains("could spare 25% of its Crew (2)");
        assertThat(json.at("/plants/1").has("couldSpare")).isFalse();
        assertThat(json.get("summary").toString()).contains("Ash scores 1, but");
    }

    @Test
    void theSharedFleetsGiveTheirRightResults() throws IOException {
        Study powerless = Studies.read(Shared.file("inputs/ranked-by-alphabet.xlsx"));
        Map<String, String> swapped = Map.of("Katagami", "Yuzawa", "Yuzawa", "Katagami");
        assertThat(Studies.answer(powerless).plan().orElseThrow().open()).containsExactly("Akita", "Yuzawa");
        assertThat(Studies.answer(Renamed.plants(powerless, name -> swapped.getOrDefault(name, name)))
                        .plan()
                        .orElseThrow()
                        .open())
                .containsExactly("Akita", "Katagami");

        JsonNode beaten = json(Studies.read(Shared.file("inputs/beaten-plant-ranks-first.xlsx")));
        assertThat(beaten.at("/plants/1/rank").asInt()).isEqualTo(1);
        assertThat(beaten.at("/plants/0/couldSpare/Staff").asDouble()).isCloseTo(60, within(1e-6));
    }

    private static StudyBuilder twins() {
        return StudyBuilder.fuelPowerNox()
                .plant("Ash", 10, 8, 2)
                .plant("Birch", 10, 5, 4)
                .plant("Cedar", 10, 5, 4);
    }

    private static JsonNode json(Study study) throws IOException {
        return new ObjectMapper().readTree(ResultJson.of(Studies.run(study), List.of(), MadeUp.RUN));
    }
}
