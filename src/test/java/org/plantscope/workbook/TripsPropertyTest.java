package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Verdict;
import org.plantscope.testing.Answers;
import org.plantscope.testing.LibreOffice;
import org.plantscope.testing.OpenXml;

/** Workbooks rich in Excel's features go round five times, with mistakes and a save in LibreOffice on the way. */
class TripsPropertyTest {
    /** The formats and the author's name that the first marks bring, and that all later ones use again. */
    private static final int BYTES_OF_FIRST_MARKS = 2_500;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("trips", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fiveTripsChangeNothing(int seed, @TempDir Path folder) throws Exception {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Feature> features = Arrays.stream(Feature.values())
                .filter(feature -> seed == 0 || random.nextInt(3) > 0)
                .toList();
        List<Boolean> mistakes = new ArrayList<>(List.of(true, true, false, random.nextBoolean()));
        Collections.shuffle(mistakes, random);
        mistakes.add(false);
        int savedAfter = random.nextInt(4);

        JsonNode figures = figures(Answers.to(HandMade.study().bytes()));
        byte[] file = Feature.addTo(HandMade.study(), features).bytes();
        List<String> sheets = new Belongings(file).sheetNames();
        List<String> errors = OpenXml.errors(file);
        Map<String, String> belongings = new Belongings(file).of(sheets);
        Map<Verdict, Belongings> earlier = new EnumMap<>(Verdict.class);
        for (int trip = 0; trip < mistakes.size(); trip++) {
            String story = "trip %d of %s, saved after %d, with %s".formatted(trip, mistakes, savedAfter, features);
            boolean mistake = mistakes.get(trip);
            Answer answer = Answers.to(withMistake(file, mistake));
            file = answer.workbook();
            Belongings returned = new Belongings(withMistake(file, false));

            assertThat(answer.verdict()).as(story).isEqualTo(mistake ? Verdict.NEEDS_FIXING : Verdict.DONE);
            if (!mistake) {
                assertThat(figures(answer)).as(story).isEqualTo(figures);
            }
            assertThat(returned.sheetNames()).as(story).endsWith(sheets.toArray(String[]::new));
            returned.assertHas(sheets, mistake ? unmarked(belongings) : belongings, story);
            assertThat(OpenXml.errors(file)).as(story).isSubsetOf(errors);
            returned.assertNoLooseEnds();
            Belongings before = earlier.put(answer.verdict(), returned);
            if (before != null && before.sheetNames().equals(returned.sheetNames())) {
                assertThat(returned.parts.byName).as(story).hasSameSizeAs(before.parts.byName);
                assertThat(returned.unpackedSize()).as(story).isLessThan(before.unpackedSize() + BYTES_OF_FIRST_MARKS);
            }

            if (trip == savedAfter) {
                // LibreOffice drops and respells much, so what it saves is the new measure.
                file = savedByLibreOffice(file, answer.extension(), folder);
                Belongings saved = new Belongings(withMistake(file, false));
                sheets = sheets.stream().filter(saved.sheetNames()::contains).toList();
                belongings = mistake ? unmarked(saved.of(sheets)) : saved.of(sheets);
                errors = OpenXml.errors(file);
                earlier.clear();
            }
        }
    }

    /** Brent's NOx is negative, or is not. */
    static byte[] withMistake(byte[] workbook, boolean mistake) throws IOException {
        Belongings file = new Belongings(workbook);
        return file.parts
                .change(file.partOf("Plants"), xml -> xml.replaceFirst(">-?240.5<", mistake ? ">-240.5<" : ">240.5<"))
                .bytes();
    }

    private static Map<String, String> unmarked(Map<String, String> belongings) {
        Map<String, String> rest = new TreeMap<>(belongings);
        rest.keySet().removeIf(way -> way.matches("Plants( > (comments|vmlDrawing).*)?"));
        return rest;
    }

    private static JsonNode figures(Answer answer) throws IOException {
        JsonNode json = new ObjectMapper().readTree(answer.json());
        json.findParents("seconds").forEach(timed -> ((ObjectNode) timed).remove("seconds"));
        return new ObjectMapper().createArrayNode().add(json.required("plants")).add(json.required("scenarios"));
    }

    private static byte[] savedByLibreOffice(byte[] file, String extension, Path folder) throws Exception {
        LibreOffice.convert("xlsx", folder.resolve("saved"), Files.write(folder.resolve("trip." + extension), file));
        return Files.readAllBytes(folder.resolve("saved/trip.xlsx"));
    }
}
