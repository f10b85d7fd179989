package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.workbook.Drafts.CHOICES;
import static org.plantscope.workbook.Drafts.answer;
import static org.plantscope.workbook.Drafts.confirmed;
import static org.plantscope.workbook.Drafts.returned;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Verdict;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.testing.Answers;
import org.plantscope.testing.OpenXml;

/** What the first reply says of a planner's own table, and changing that in a cell. All figures are made up. */
class ChoicesTest {
    private static final String HEADER = "Permit | Anlage | Waste | Power";

    private final Sample own = Sample.empty()
            .sheet("2023", HEADER, "EP/1 | Avon | 120000 | 610", "EP/2 | Brent | 340000 | 1750")
            .sheet("2024", HEADER + " | NOx", "EP/1 | Avon | 125000 | 640 | 90", "EP/2 | Brent | 330000 | 1800 | 200")
            .sheet("Rivals", "Site | Staff | Heat", "Cray | 30 | 5000", "Dart | 45 | 7000");

    @Test
    void theFirstReplyStartsWithWhatWasUnderstoodAndNamesTheSheetItLeft() {
        Submission first = own.read();
        byte[] reply = NeedsFixingWorkbook.write(first);

        assertThat(first.problems().get(0).message())
                .startsWith(
                        "Plantscope read 2 plants in 2 periods (2023 and 2024), 4 rows in all, from the sheets '2023' and '2024'."
                                + " It did not read 'Rivals'. The column 'Anlage' names the plants, and the periods come from the sheet names.");
        assertThat(first.problems())
                .filteredOn(problem -> !problem.isError())
                .map(Problem::sheet)
                .containsExactly("Rivals");
        assertThat(Sample.of(reply).cell("Problems!A4").getStringCellValue()).startsWith("Plantscope read 2 plants");
        assertThat(Sample.of(NeedsFixingWorkbook.write(Sample.read(reply)))
                        .workbook
                        .getSheet("Problems (2)"))
                .isNull();
        OpenXml.assertValid(reply);
    }

    @Test
    void changedChoicesAreFollowedOnTheSameTripAndKeptOnTheNext() throws Exception {
        Sample reply = confirmed(returned(own.read()));
        answer(reply, CHOICES, "Plant names", "permit");
        answer(reply, CHOICES, "Sheets", "2024");

        Answer answer = Answers.to(reply.bytes());

        assertThat(answer.verdict()).isEqualTo(Verdict.DONE);
        OpenXml.assertValid(answer.workbook());
        Sample result = Sample.of(answer.workbook());
        assertThat(result.study().plants()).map(Plant::name).containsExactly("EP/1", "EP/2");
        assertThat(result.study().history()).isEmpty();
        assertThat(result.cell("'2023'!B3").getStringCellValue()).isEqualTo("Brent");

        answer(answer(result, CHOICES, "Sheets", "2023"), "Measures", "Power", "output");
        Study older = result.read().study().orElseThrow();
        assertThat(older.plants()).map(Plant::name).containsExactly("EP/1", "EP/2");
        assertThat(older.measures()).map(Measure::name).containsExactly("Waste", "Power");
    }

    @Test
    void anotherSheetBringsItsOwnRolesToConfirm() {
        Sample reply = answer(confirmed(returned(own.read())), CHOICES, "Sheets", "Rivals");

        Sample second = returned(reply.read());

        assertThat(confirmed(second).study().plants().get(1).values()).isEqualTo(Map.of("Staff", 45.0, "Heat", 7000.0));
    }

    @Test
    void whatThePlannerTypedOnPlantsIsKeptAndStopsTheRun() {
        Sample reply = confirmed(returned(own.read())).set("Plants!B4", "keep open");
        Submission second = answer(reply, CHOICES, "Plant names", "Permit").read();
        byte[] content = NeedsFixingWorkbook.write(second);

        assertThat(second.study()).isEmpty();
        assertThat(second.problems())
                .anyMatch(problem -> problem.isError() && problem.message().contains("kept as 'Plants (before)'"));
        assertThat(Sample.of(content).cell("'Plants (before)'!B4").getStringCellValue())
                .isEqualTo("keep open");
        assertThat(Sample.of(content).cell("Plants!A4").getStringCellValue()).isEqualTo("EP/1");
        OpenXml.assertValid(content);
    }

    @ParameterizedTest
    @CsvSource({
        "Sheets, 2023; 2042, '2042' is not among the choices",
        "Plant names, Anlge, Did you mean 'Anlage'?",
        "Header rows, 40, Enter up to 6 filled rows",
        "Plants run, sideways, 'down' and 'across'"
    })
    void aChoiceThatDoesNotFitIsNamedAndNothingChanges(String question, String typed, String words) {
        Sample reply = answer(confirmed(returned(own.read())), "Measures", "NOx", "not used");

        answer(reply, CHOICES, question, typed)
                .fails(Drafts.beside(reply, CHOICES, question).replace("'", ""), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Plants run    ; across ; |P|Q / A|5|6 / B|7|9 / C|8|4                           ; P, Q
            Header rows   ; 3      ; Plant|A|B|C / Avon|1|2|4 / Site|X|Y / Cray|5|6 / Dart|7|9 ; Cray, Dart
            Told apart by ; Owner  ; Plant|Town|Owner|A|B / Avon|Hull|Jo|5|6 / Avon|York|Al|7|9 ; Avon (Jo), Avon (Al)
            Periods       ; none   ; Plant|Year|A|B / Avon|2023|5|6 / Avon|2024|7|9          ; Avon (2023), Avon (2024)
            Items         ; What   ; Plant|What|A|B / Avon|X|5|6 / Avon|Y|7|9 / Cray|X|1|2   ; Avon, Cray
            """)
    void eachGuessCanBeOverruled(String question, String choice, String table, String names) {
        Sample reply =
                answer(returned(Sample.empty().sheet("Own", table.split(" / ")).read()), CHOICES, question, choice);

        Sample second = Sample.of(NeedsFixingWorkbook.write(reply.read()));

        assertThat(second.workbook.getSheet("Plants"))
                .map(row -> row.getCell(0).getStringCellValue())
                .containsExactly(("Plant, " + names).split(", "));
    }

    @Test
    void flowsAreSuggestedWhereWasteAndCapacityArePlainAndCountOnlyOnceTakenUp() {
        String[] table = {
            "Plant | Abfall (t) | Kapazität (t/a) | Strom",
            "Avon | 120000 | 150000 | 610",
            "Brent | 340000 | 350000 | 1750"
        };
        Sample reply = confirmed(returned(Sample.empty().sheet("Own", table).read()));
        String place = Drafts.beside(reply, "Settings", "Waste treated").replace("'", "");

        assertThat(reply.studyWarning(place, "holds 'Abfall?', a suggestion that was not used")
                        .scenarios())
                .isEmpty();
        answer(answer(reply, "Settings", "Waste treated", "Abfall"), "Settings", "Waste capacity", "Kapazität");
        assertThat(reply.read().study().orElseThrow().flows()).isPresent();

        Submission daily = Sample.empty()
                .sheet(
                        "Own",
                        "Plant | Waste | Capacity | Power",
                        "Avon | 120000 | 400 | 610",
                        "Brent | 340000 | 990 | 1750")
                .read();
        assertThat(daily.draft().orElseThrow().sheets()).doesNotContainKey(InputSheet.SETTINGS);
    }
}
