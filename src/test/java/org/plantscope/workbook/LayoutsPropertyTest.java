package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.testing.Answers;

/** However a study is laid out, it is the same study. Use -Dlayouts=N for a longer search. */
class LayoutsPropertyTest {
    private static final int LAYOUTS = Integer.getInteger("layouts", 120);

    static LongStream seeds() {
        return LongStream.range(0, LAYOUTS);
    }

    /** Writing and solving take longer than reading. */
    static LongStream fewerSeeds() {
        return LongStream.range(LAYOUTS, LAYOUTS + Math.max(1, LAYOUTS / 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyFigureLandsWithItsPlantYearAndMeasure(long seed) {
        RandomLayout layout = new RandomLayout(seed);
        Submission read = layout.sample().read();

        assertThat(read.draft()).as("%s", layout).isPresent();
        assertThat(figures(read.draft().orElseThrow(), layout))
                .as("%s: %s", layout, Drafts.understood(read))
                .containsExactlyInAnyOrderElementsOf(plainRows(layout));
        assertThat(Drafts.rows(read, InputSheet.MEASURES).stream()
                        .skip(1)
                        .map(row -> row.replaceFirst("\\|.*\\|", "|")))
                .as("%s", layout)
                .containsExactlyElementsOf(IntStream.range(0, RandomLayout.UNITS.size())
                        .mapToObj(i -> layout.measures().get(i) + " | " + RandomLayout.UNITS.get(i))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theScoresAreThoseOfThePlainTableOnceTheRolesAreConfirmed(long seed) throws Exception {
        RandomLayout layout = new RandomLayout(seed);
        Sample reply = Sample.of(NeedsFixingWorkbook.write(layout.sample().read()));
        Sample plain = Sample.empty()
                .sheet(
                        "Plants",
                        Stream.concat(
                                        Stream.of("Plant|Period|" + String.join("|", layout.measures())),
                                        plainRows(layout).stream())
                                .toArray(String[]::new))
                .sheet("Measures", "Measure | Role");
        for (int i = 0; i < RandomLayout.ROLES.size(); i++) {
            Drafts.answer(
                    reply,
                    "Measures",
                    layout.measures().get(i),
                    RandomLayout.ROLES.get(i).label());
            plain.row(
                    "Measures!A" + (i + 2),
                    layout.measures().get(i) + "|" + RandomLayout.ROLES.get(i).label());
        }

        Map<String, Double> expected = scores(plain);
        Map<String, Double> found = scores(reply);

        assertThat(expected.values()).anyMatch(score -> score < 0.99);
        assertThat(found).as("%s", layout).containsOnlyKeys(expected.keySet());
        expected.forEach((plant, score) ->
                assertThat(found.get(plant)).as("%s, %s", plant, layout).isCloseTo(score, within(1e-6)));
    }

    private static Map<String, Double> scores(Sample sample) throws Exception {
        JsonNode json = new ObjectMapper().readTree(Answers.to(sample.bytes()).json());
        Map<String, Double> scores = new HashMap<>();
        for (String list : List.of("plants", "history")) {
            json.path(list)
                    .forEach(plant -> scores.put(
                            plant.get("name").asText() + plant.path("period").asText(),
                            plant.get("efficiency").asDouble()));
        }
        return scores;
    }

    private static List<String> figures(Draft draft, RandomLayout layout) {
        List<List<Object>> rows = draft.sheets().get(InputSheet.PLANTS);
        List<String> wanted = Stream.concat(Stream.of("Plant", "Period"), layout.measures().stream())
                .toList();
        assertThat(rows.get(0)).as("%s: %s", layout, draft.understood()).containsAll(wanted);
        return rows.stream()
                .skip(1)
                .map(row -> wanted.stream()
                        .map(header -> Drafts.shown(row.get(rows.get(0).indexOf(header))))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static List<String> plainRows(RandomLayout layout) {
        return layout.years().stream()
                .flatMap(year -> IntStream.range(0, RandomLayout.PLANTS.size())
                        .mapToObj(plant -> RandomLayout.PLANTS.get(plant) + "|"
                                + (layout.years().size() > 1 ? year : "") + "|"
                                + IntStream.range(0, RandomLayout.ROLES.size())
                                        .mapToObj(measure -> Drafts.shown(RandomLayout.figure(plant, measure, year)))
                                        .collect(Collectors.joining("|"))))
                .toList();
    }
}
