package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.testing.Shared;
import org.plantscope.workbook.Sample.Formula;

class OwnTableTest {
    private static final String CSV = """
            Fleet returns

            ID|Site|Waste (t)|Power (MWh)|NOx (t)|Availability
            1|"%s, Nord"|120000|61000.5|1.125|85%%
            2|=1+1|340000|190000|2.5|91.5%%
            3|%<s|90000|41000|0.75|78%%
            |Total|550000|292000.5|4.375|
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            UTF-8        ! false ! ,    ! Café
            UTF-8        ! true  ! ;    ! 東京
            UTF-16LE     ! true  ! '\t' ! Łódź
            UTF-16BE     ! false ! |    ! Café
            windows-1252 ! false ! ;    ! Müllheizkraftwerk Göppingen
            windows-1251 ! false ! ;    ! Московский мусоросжигательный завод
            Shift_JIS    ! false ! ,    ! とうきょうの清掃工場とごみ処理しせつ
            """)
    void aCsvInAnyUsualFormComesBackInTheTemplate(String encoding, boolean marked, String separator, String name) {
        String text = CSV.formatted(name).replace("|", separator).replace("\n", "\r\n");
        String localised = separator.equals(";") ? text.replace('.', ',') : text;
        byte[] content = ((marked ? "\uFEFF" : "") + localised).getBytes(Charset.forName(encoding));

        Sample returned = returned(Submission.read(content, "fleet.csv"));
        assertThat(returned.cell("Plants!A3").getCellType()).isEqualTo(CellType.STRING);
        assertThat(returned.cell("'Your table'!B5").getStringCellValue()).isEqualTo("=1+1");
        Study study = confirmed(returned).study();

        assertThat(study.measures())
                .containsExactly(
                        new Measure("Waste", Role.INPUT, "t"),
                        new Measure("Power", Role.GOOD_OUTPUT, "MWh"),
                        new Measure("NOx", Role.EMISSION, "t"),
                        new Measure("Availability", Role.OTHER, "%"));
        assertThat(study.plants())
                .extracting(
                        Plant::name,
                        plant -> plant.values().get("NOx"),
                        plant -> plant.values().get("Availability"))
                .containsExactly(
                        tuple(name + ", Nord", 1.125, 85.0), tuple("=1+1", 2.5, 91.5), tuple(name, 0.75, 78.0));
    }

    @Test
    void oneStrayByteSpoilsOnlyItsOwnLetter() {
        byte[] content = "Plant,Waste,Power\nGöß Süd,1,2\nCafé,3,4\nA_,5,6".getBytes(StandardCharsets.UTF_8);
        content[content.length - 5] = (byte) 0xE9;
        Submission submission = Submission.read(content, "a.csv");
        assertThat(submission.problems()).anyMatch(problem -> problem.message().contains("was read as UTF-8"));
        assertThat(returned(submission).cell("Plants!A2").getStringCellValue()).isEqualTo("Göß Süd");
    }

    @Test
    void aQuoteThatIsNeverClosedIsNamed() {
        byte[] content = "Plant,Waste,Power\nAvon,1,2\n\"Brent,3,4\nEden,5,6\n".getBytes(StandardCharsets.UTF_8);
        Sample.assertOnly(Submission.read(content, "a.csv").problems(), Problem.Severity.ERROR, "", "after row 2");
    }

    @Test
    void aSheetNamedPlantsIsKeptUnderAnotherNameWithWhatRefersToIt() {
        Sample own =
                Sample.scoresOnly().without("Measures").sheet("Sums").set("Sums!A1", new Formula("Plants!B2", 120e3));
        Sample returned = returned(own.read());
        assertThat(returned.cell("Sums!A1").getCellFormula()).isEqualTo("'Plants (yours)'!B2");
        assertThat(confirmed(returned).study().plants())
                .isEqualTo(Sample.scoresOnly().study().plants());
    }

    @ParameterizedTest
    @CsvSource({
        "workbooks/colombia_courts.xlsx, Arauca",
        "workbooks/pydea_harish.xlsx, D1",
        "workbooks/pydea_libraries.xlsx, L1",
        "workbooks/dagzk_input_2018.xls, 1",
        "us_wte_egrid_panel_2014_2016_2018.csv, Covanta Stanislaus Energy"
    })
    void tablesAsTheirAuthorsSavedThemAreFound(String file, String firstPlant) throws IOException {
        Sample returned = returned(Submission.read(Files.readAllBytes(Shared.file("data/" + file)), file));
        assertThat(returned.cell("Plants!A2").getStringCellValue()).isEqualTo(firstPlant);
    }

    @Test
    void realBlanksAreAskedAboutUntilTheirPlantsAreLeftOut() throws IOException {
        byte[] content = Files.readAllBytes(Shared.file("data/us_wte_egrid2016_all.csv"));
        Sample returned = confirmed(returned(Submission.read(content, "all.csv")));
        List<Problem> blanks = returned.read().problems();
        assertThat(blanks).isNotEmpty().allMatch(problem -> problem.message().contains(" is blank. Enter "));

        blanks.forEach(problem -> returned.set("Plants!B" + problem.cell().replaceAll("\\D", ""), "leave out"));
        long leftOut = blanks.stream()
                .map(problem -> problem.cell().replaceAll("\\D", ""))
                .distinct()
                .count();
        assertThat(returned.read().study().orElseThrow().plants()).hasSize(72 - (int) leftOut);
    }

    /** The needs-fixing workbook. Sent back unchanged, it must give the same cells to fix, and still no study. */
    private static Sample returned(Submission submission) {
        assertThat(submission.study()).isEmpty();
        byte[] content = NeedsFixingWorkbook.write(submission);
        List<Problem> cellsToFix = submission.problems().stream()
                .filter(problem -> problem.isError() && !problem.cell().isEmpty())
                .toList();
        assertThat(Sample.read(content).problems())
                .filteredOn(Problem::isError)
                .isNotEmpty()
                .isEqualTo(cellsToFix);
        return Sample.of(content);
    }

    private static Sample confirmed(Sample sample) {
        for (Row row : sample.workbook.getSheet("Measures")) {
            Cell role = row.getCell(1);
            role.setCellValue(role.getStringCellValue().replace("?", ""));
        }
        return sample;
    }
}
