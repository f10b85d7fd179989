package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;
import org.plantscope.study.WorthLimit;
import org.plantscope.testing.Studies;

/** Reading the Fixed column and the Worth sheet, and leaving alone a planner's own of those names. */
class FixedAndWorthTest {
    private static final String HEADER = "Measure | In units of | At least | At most";

    private final Study usual = sample().study();

    private static Sample sample() {
        return Sample.empty()
                .sheet(
                        "Plants",
                        "Plant | Waste | Power | Heat | NOx | SO2 | Dust | Age",
                        "Avon | 120 | 61 | 30 | 95 | 20 | 3 | 12",
                        "Brent | 340 | 190 | 70 | 240 | 45 | 8 | 20",
                        "Colne | 90 | 41 | 25 | 88 | 12 | 2 | 31")
                .sheet(
                        "Measures",
                        "Measure | Role | Unit",
                        "Waste | input | t",
                        "Power | good output | MWh",
                        "Heat | good output | MWh",
                        "NOx | emission | t",
                        "SO2 | emission | t",
                        "Dust | emission | t",
                        "Age | other");
    }

    private static Sample worth(String... rows) {
        return sample().sheet(
                        "Worth",
                        Stream.concat(Stream.of(HEADER), Stream.of(rows)).toArray(String[]::new));
    }

    @Test
    void bothAreRead() {
        Study study = worth("so2 | NOx | 0,8 t | 2", "Heat | Power | 0 | 0.5", "Dust | NOx | 3 | no limit")
                .set("Measures!D1", "Fixed", "no", null, "Yes", "-", false)
                .study();

        assertThat(study.fixedMeasures()).extracting(Measure::name).containsExactly("Heat");
        List<Measure> measures = study.measures();
        assertThat(study.settings().worth())
                .containsExactly(
                        new WorthLimit(measures.get(4), measures.get(3), OptionalDouble.of(0.8), OptionalDouble.of(2)),
                        new WorthLimit(
                                measures.get(2), measures.get(1), OptionalDouble.empty(), OptionalDouble.of(0.5)),
                        new WorthLimit(measures.get(5), measures.get(3), OptionalDouble.of(3), OptionalDouble.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        S02 | NOx | 1 | 2      # Worth!A2 # Did you mean 'SO2'?
        SO2 |     | 1 | 2      # Worth!B2 # Enter one of the measures
        Age | NOx | 1 | 2      # Worth!A2 # it is not scored
        SO2 | SO2 | 1 | 2      # Worth!B2 # Name another measure
        SO2 | Power | 1 | 2    # Worth!B2 # Name two measures of the same Role
        SO2 | NOx | -1 | 2     # Worth!C2 # cannot be negative
        SO2 | NOx | 1 | lots   # Worth!D2 # Enter a number
        SO2 | NOx | 3 | 2      # Worth!C2 # contradicts At most: Worth!D2
        SO2 | NOx |   | 0      # Worth!D2 # be rid of it for nothing
        Heat | Power |  | 0    # Worth!D2 # make it from nothing
        """)
    void aBadRowIsNamed(String row, String place, String words) {
        worth(row).fails(place, words);
    }

    @Test
    void limitsThatContradictEachOtherAreNamedTogether() {
        worth("SO2 | NOx | 2", "NOx | SO2 | 1").fails("Worth!C3", "contradicts Worth!C2");
        worth("SO2 | NOx | 2 | 9", "Heat | Power | 1 | 2", "Dust | SO2 | 3", "Dust | NOx | 1 | 5")
                .fails(
                        "Worth!D5",
                        "contradicts Worth!C2 and Worth!C4. These cannot all hold: one unit of SO2 counts as at least 2"
                                + " of NOx; one unit of Dust counts as at least 3 of SO2; one unit of Dust counts as at"
                                + " most 5 of NOx.");
    }

    @Test
    void limitsThatMeetExactlyDoNot() {
        Sample sample =
                worth("SO2 | NOx | 3 | 3", "Dust | SO2 | 7 | 7", "NOx | Dust").set("Worth!C4", 1 / 21.0);

        assertThat(sample.study().settings().worth()).hasSize(3);
    }

    static LongStream seeds() {
        return Studies.seeds(20);
    }

    /** With limits that are powers of two, prices that meet them all are among a few powers of two. */
    @ParameterizedTest
    @MethodSource("seeds")
    void limitsAreRefusedJustWhenNoPricesMeetThem(long seed) {
        Random random = Studies.random(seed);
        List<String> names = List.of("NOx", "SO2", "Dust");
        List<String> rows = new ArrayList<>();
        List<int[]> prices = new ArrayList<>(IntStream.range(0, 17 * 17)
                .mapToObj(pair -> new int[] {0, pair / 17 - 8, pair % 17 - 8})
                .toList());
        for (int row = 0; row < 3; row++) {
            int measure = random.nextInt(3);
            int other = (measure + 1 + random.nextInt(2)) % 3;
            int least = random.nextInt(4) - 2;
            int most = least + random.nextInt(3);
            rows.add(names.get(measure) + " | " + names.get(other) + " | " + Math.pow(2, least) + " | "
                    + Math.pow(2, most));
            prices.removeIf(price -> price[measure] - price[other] < least || price[measure] - price[other] > most);
        }

        try (Submission read = worth(rows.toArray(String[]::new)).read()) {
            assertThat(read.study().isPresent()).isEqualTo(!prices.isEmpty());
        }
    }

    @Test
    void whatChangesNothingGetsAWarning() {
        assertThat(worth("SO2 | NOx").studyWarning("Worth!A2", "sets no limit")).isEqualTo(usual);
        assertThat(sample().set("Measures!D1", "Fixed")
                        .set("Measures!D8", "yes")
                        .studyWarning("Measures!D8", "not scored"))
                .isEqualTo(usual);
        assertThat(sample().sheet("Limits", HEADER, "SO2 | NOx | 1 | 2").studyWarning("Limits", "rename it to 'Worth'"))
                .isEqualTo(usual);
    }

    @Test
    void somethingMustBeLeftToImprove() {
        sample().set("Measures!D1", "Fixed", "no", "yes", "yes", "yes", "yes", "yes")
                .fails("Measures!D3", "there is nothing to score");
    }

    @Test
    void aSlipInFixedIsAnError() {
        sample().set("Measures!D1", "Fixed", "no", "yse").fails("Measures!D3", "Did you mean 'yes'?");
        worth().set("Measures!D1", "Fixed", "no", "partly").fails("Measures!D3", "choose 'yes' or 'no'");
    }

    @Test
    void aPlannersOwnColumnCalledFixedIsLeftAlone() {
        assertThat(sample().set("Measures!D1", "Fixed", "yes", "in March", 1200)
                        .studyWarning(
                                "Measures!D1", "Measures!D3 holds 'in March', so the column was taken for your own"))
                .isEqualTo(usual);
        assertThat(sample().set("Measures!D1", "Mixed", "yes").studyWarning("Measures!D1", "was not used"))
                .isEqualTo(usual);
        assertThat(sample().set("Plants!I1", "Fixed", "yes", "no").study()).isEqualTo(usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Worth", "WORTH", "North"})
    void aPlannersOwnSheetIsLeftAloneHoweverLong(String name) {
        Sample sample = sample().sheet(name, "Plant | Book value | Measure", "Avon | #REF! | 3");
        sample.set(name + "!A3", IntStream.range(0, 1100).boxed().toArray());

        assertThat(sample.study()).isEqualTo(usual);
    }

    @Test
    void aPlannersOwnTableOnASheetCalledWorthIsDraftedAsEver() {
        Sample table = Sample.empty()
                .sheet("Worth", "Site | Waste (t) | Power (MWh)", "Avon | 10 | 5", "Brent | 20 | 9", "Colne | 15 | 8");

        try (Submission read = table.read()) {
            assertThat(read.draft().orElseThrow().sheets().get(InputSheet.PLANTS))
                    .hasSize(4);
            assertThat(read.workbook().getSheet("Worth").getRow(0).getCell(0).getStringCellValue())
                    .isEqualTo("Site");
        }
    }

    @Test
    void oneThatMayHaveBeenMeantAsLimitsGetsAWarning() {
        assertThat(sample().sheet("Worth", "Measure | Against | At least | At most", "SO2 | NOx | 1 | 2")
                        .studyWarning("Worth!A1", "taken for your own"))
                .isEqualTo(usual);
    }
}
