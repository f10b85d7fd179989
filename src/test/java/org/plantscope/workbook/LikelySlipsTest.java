package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.workbook.FlowSamples.changed;
import static org.plantscope.workbook.FlowSamples.dated;
import static org.plantscope.workbook.FlowSamples.oneYear;
import static org.plantscope.workbook.FlowSamples.pooled;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.jobs.Answer;
import org.plantscope.study.Problem;
import org.plantscope.testing.Answers;
import org.plantscope.testing.Shared;
import org.plantscope.testing.SharedTable;
import org.plantscope.workbook.Sample.Formatted;
import org.plantscope.workbook.internal.sheets.slips.MissingCodes;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;

/** Figures that are probably wrong are questioned at their cells, and honest ones are left in peace. */
class LikelySlipsTest {
    /** The straight lines are 100, 44, 11, 11, 44 and 100 km long. */
    private static Sample listed() {
        return pooled().clear("Plants!G6")
                .sheet(
                        "Sources",
                        "Source | Supply | Latitude | Longitude",
                        "North | 160000 | 55.9 | 10",
                        "South | 200000 | 55.1 | 10")
                .sheet(
                        "Routes",
                        "Source | Plant | Cost per unit | Distance | Max",
                        "North | Avon | 26 | 130",
                        "North | Brent | 12 | 60",
                        "North | Colne | 3 | 15",
                        "South | Avon | 3 | 15",
                        "South | Brent | 11 | 55",
                        "South | Colne | 25 | 125")
                .set("Plants!G5", "leave out", "leave out");
    }

    private static List<Problem> slips(Submission submission) {
        return submission.problems().stream().filter(Problem::isLikelySlip).toList();
    }

    private static List<String> questioned(Sample sample) {
        Submission submission = sample.read();
        assertThat(submission.study()).as("%s", submission.problems()).isPresent();
        return slips(submission).stream().map(Sample::place).toList();
    }

    private static void assertRefusedAsARate(Sample sample, String place) {
        assertThat(sample.read().problems())
                .filteredOn(Problem::isError)
                .singleElement()
                .satisfies(error -> {
                    assertThat(Sample.place(error)).isEqualTo(place);
                    assertThat(error.message()).contains("whole trip");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "£/t/km",
                "per tonne-km",
                "EUR/tkm",
                "€/t·km",
                "$ per ton-mile",
                "$/ton/mi",
                "€/(t*km)",
                "kr/tonkm",
                "€ je Tonnenkilometer",
                "€ par tonne-kilomètre",
                "€/t por kilómetro",
                "€ al chilometro",
                "руб/ткм",
                "円/トンキロ",
                "元/吨公里",
                "円/t・km",
                "€/t/100 km",
                "£ t-1 km-1",
                "PER KM"
            })
    void aRateForEachKilometreIsRefusedWhereverItIsStated(String unit) {
        assertRefusedAsARate(
                listed().set("Routes!C1", "Cost per unit [" + unit.replaceAll("[()]", "") + "]"), "Routes!C1");
        assertRefusedAsARate(listed().set("Routes!C3", "0.2 " + unit), "Routes!C3");
        assertRefusedAsARate(listed().set("Routes!C4", new Formatted(0.2, "0.00\" " + unit + "\"")), "Routes!C4");
        assertRefusedAsARate(
                listed().change("Routes", sheet -> sheet.shiftRows(1, 6, 1)).set("Routes!C2", unit), "Routes!C2");
    }

    @Test
    void aRateIsAlsoRefusedInEscapedLettersAndOnOutlets() {
        assertRefusedAsARate(listed().set("Routes!C4", new Formatted(0.2, "[$€-407]0.00\\/\\t\\k\\m")), "Routes!C4");
        assertRefusedAsARate(oneYear().set("Outlets!C1", "Cost per unit (EUR/t/km)"), "Outlets!C1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"£/t", "EUR per tonne", "£/t up to 50 km", "€/kilogram", "円/キログラム", "mixed waste"})
    void aCostForTheTripMayStateItsUnit(String unit) {
        assertThat(questioned(listed().set("Routes!C1", "Cost per unit (" + unit + ")")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        C | 0.2 0.2 0.2 0.2 0.2 0.2               | Routes!C2
        C | 0.15 0.2 0.3 0.28 0.22 0.16           | Routes!C2
        C | 26 12 3 3 11 0.2                      | Routes!C7
        C | 26 12 3 3 9999 9999                   | Routes!C6
        C | 0.026 0.012 0.003 0.003 0.011 0.025   |
        C | 15 15 15 15 15 15                     |
        C | 0 0 0 0 0 0                           |
        C | 26 12 0 3 11 8                        |
        D | 130000 60000 15000 15000 55000 125000 | Routes!D2
        D | 130 600 15 15 55 125                  | Routes!D3
        D | 130 60 15 15 55 12.5                  | Routes!D7
        D | 81 37 9 9 34 78                       | Routes!D2
        D | 0.13 0.06 0.015 0.015 0.055 0.125     | Routes!D2
        D | 130 60 15 15 55 9999                  | Routes!D7
        D | 130 60 190 15 55 125                  |
        D | 250 110 28 28 110 250                 |
        D | 100 44 6 11 44 100                    |
        E | 99999999 5000 5000 5000 5000 5000     |
        """)
    void theFiguresOfRoutesSpeakForThemselves(String column, String figures, String place) {
        Sample sample = listed().set(
                        "Routes!" + column + "2",
                        Stream.of(figures.split(" ")).map(Double::valueOf).toArray());
        assertThat(questioned(sample)).isEqualTo(Stream.ofNullable(place).toList());
    }

    @Test
    void aRateInYenIsKnownByWhatThePlantsSpend() {
        Sample sample = listed().set("Routes!C2", 30, 30, 30, 30, 30, 30);
        assertThat(questioned(sample)).isEmpty();
        sample.sheet("Prices", "Price | Measure | Kind | Per unit", "Burning | Waste | cost | 12000");
        assertThat(questioned(sample)).containsExactly("Routes!C2");
    }

    @Test
    void honestRoutesAreNeverQuestionedInAnyMoney() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            double rate = Math.pow(10, 6 * random.nextDouble() - 4);
            double handling = 10 * rate * random.nextDouble();
            Sample sample = listed();
            int row = 2;
            for (int steps : new int[] {9, 4, 1, 1, 4, 9}) {
                double km = steps * FlowSamples.STEP_KM * (1.05 + random.nextDouble());
                sample.set("Routes!C" + row, handling + rate * km * (0.7 + 0.6 * random.nextDouble()))
                        .set("Routes!D" + row++, km);
            }
            assertThat(questioned(sample)).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Routes!C2=0.2                                  | Routes!C2
        Routes!D2=140000                               | Routes!D2
        Routes!D2=700                                  |
        Routes!D2=12                                   |
        Routes!C2=0.2, Routes!E2=0                     |
        Plants!E3=999                                  | Plants!E3
        Plants!E3=999.9, Plants!E4=9999                | Plants!E3
        Plants!E3=999, Plants!E4=999, Plants!E5=600    | Plants!E3
        Plants!E3=999, Plants!E5=600                   |
        Plants!F3=-999                                 | Plants!F3
        Plants!B2=99999                                |
        Plants!L2=9999                                 |
        Sources!B4=9999999                             | Sources!B4
        Outlets!A3=Export, Outlets!C3=999              | Outlets!C3
        Outlets!A3=Export, Outlets!B3=9999999, Outlets!C3=120 |
        Upgrades!C3=999999999                          | Upgrades!C3
        Years!D4=999                                   | Years!D4
        Years!E4=99999                                 |
        """)
    void everySheetIsLookedAt(String changes, String place) {
        assertThat(questioned(changed(dated(), changes)))
                .isEqualTo(Stream.ofNullable(place).toList());
    }

    @Test
    void oneWarningNamesEveryCodeAndNoOtherRepeatsIt() {
        changed(pooled(), "Plants!E2=999999, Plants!D4=9999999, Plants!E5=999999")
                .studyWarning("Plants!D4", "E2 holds 999999 and E5 holds 999999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        District heat  | other | TJ     |     | true
        Fernwärme      | other |        |     | true
        Lime           | input | t      |     | true
        Generated      | other | MWh    |     | true
        Variable cost  | input | EUR    |     | true
        District heat  | other | TJ     | no  | false
        District heat  | other | TJ     | yes | false
        Staff          | input | people |     | false
        Personal       | input |        |     | false
        Fixed cost     | other | EUR    |     | false
        Boiler power   | other | MW     |     | false
        Heat capacity  | other | TJ     |     | false
        Dust           | other | mg/Nm3 |     | false
        """)
    void anAmountThatComesOfBurningMustSayWhetherItFollowsLoad(
            String name, String role, String unit, String follows, boolean isQuestioned) {
        Sample sample = pooled().set("Plants!F1", name)
                .set("Measures!A6", name)
                .set("Measures!B6", role)
                .set("Measures!C6", unit)
                .set("Measures!D6", follows);
        assertThat(questioned(sample)).as("while nothing uses it").isEmpty();
        Map.of(
                        "Goals", new String[] {"Goal | Measure | Aim | Applies to", "G | " + name + " | most | total"},
                        "Prices", new String[] {"Price | Measure | Kind | Per unit", "P | " + name + " | cost | 2"},
                        "Thresholds",
                                new String[] {
                                    "Threshold | Measure | Applies to | Rule | Value",
                                    "T | " + name + " | total | at least | 7000000"
                                })
                .forEach((sheet, rows) -> {
                    assertThat(questioned(sample.sheet(sheet, rows)))
                            .as(sheet)
                            .isEqualTo(isQuestioned ? List.of("Measures!D6") : List.of());
                    sample.without(sheet);
                });
    }

    @Test
    void aSlipStandsOnTheFirstPageOfEveryView() throws Exception {
        Answer answer =
                Answers.to(changed(oneYear(), "Plants!E3=999, Settings!B12=").bytes());
        String slip = answer.problems().stream()
                .filter(Problem::isLikelySlip)
                .findFirst()
                .orElseThrow()
                .message();
        List<String> top = new ArrayList<>();
        Sample.of(answer.workbook()).workbook.getSheet("Summary").forEach(row -> {
            if (row.getRowNum() < 10) {
                row.forEach(cell -> top.add(cell.toString()));
            }
        });

        assertThat(top).contains(slip);
        assertThat(answer.summary()).contains(slip);
        assertThat(new ObjectMapper().readTree(answer.json()).at("/cautions/0").asText())
                .isEqualTo(slip);
    }

    @ParameterizedTest
    @CsvSource({
        "routes-rate-per-tonne-km, Routes!C1, true",
        "distance-metres, Routes!D3, false",
        "sentinel-999, Plants!C5, false",
        "heat-at-half-load, Measures!A6, false"
    })
    void theSharedSlipsAreFound(String name, String place, boolean stops) throws IOException {
        assertThat(Sample.read(Files.readAllBytes(Shared.file("inputs/" + name + ".xlsx")))
                        .problems())
                .filteredOn(problem -> stops ? problem.isError() : problem.isLikelySlip())
                .map(Sample::place)
                .containsExactly(place);
    }

    @ParameterizedTest
    @EnumSource
    void theExamplesAreNotQuestioned(Example example) {
        assertThat(questioned(Sample.of(Template.filledWith(example)))).isEmpty();
    }

    @Test
    void theSharedCasesAreNotQuestioned() throws IOException {
        for (Path file : files("cases", ".xlsx")) {
            try (Submission submission = Sample.read(Files.readAllBytes(file))) {
                assertThat(slips(submission)).as("%s", file).isEmpty();
                assertThat(submission.problems())
                        .as("%s", file)
                        .noneMatch(problem -> problem.message().contains("whole trip"));
            }
        }
    }

    /** Codes are all that a table of plants can be questioned for. Every column is tried, whatever role it might get. */
    @Test
    void realTablesHoldNoCodes() throws IOException {
        for (Path file : files("data", ".csv")) {
            List<Map<String, String>> rows = SharedTable.rows(file.getFileName().toString());
            for (String header : rows.get(0).keySet()) {
                assertThat(MissingCodes.among(rows.stream()
                                .map(row -> Entry.blank(header, 0, 0).withText(Entry.Kind.TEXT, row.get(header)))
                                .toList()))
                        .as("%s", file)
                        .isEmpty();
            }
        }
        for (Path file : files("data/workbooks", "")) {
            Submission drafted =
                    Submission.read(Files.readAllBytes(file), file.getFileName().toString());
            List<List<Object>> rows = drafted.draft().orElseThrow().sheets().get(InputSheet.PLANTS);
            for (int column = 0; column < rows.get(0).size(); column++) {
                int at = column;
                assertThat(MissingCodes.among(rows.stream()
                                .filter(row -> at < row.size())
                                .map(row -> Entry.blank("", 0, at).withText(Entry.Kind.TEXT, Drafts.shown(row.get(at))))
                                .toList()))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.list(Shared.file(folder))) {
            List<Path> files = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }
}
