package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plantscope.workbook.Drafts.confirmed;
import static org.plantscope.workbook.Drafts.returned;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void realBlanksAreAskedAboutByColumnUntilTheirPlantsAreLeftOut() throws IOException {
        byte[] content = Files.readAllBytes(Shared.file("data/us_wte_egrid2016_all.csv"));
        Sample returned = confirmed(returned(Submission.read(content, "all.csv")));
        Submission asked = returned.read();
        long lacking = asked.cellsToMark().stream()
                .filter(Problem::isError)
                .map(problem -> problem.cell().replaceAll("\\D", ""))
                .distinct()
                .count();
        assertThat(asked.problems())
                .filteredOn(Problem::isError)
                .isNotEmpty()
                .allMatch(problem -> problem.message().contains("(" + lacking + " of 72 plants)"));

        Drafts.answer(returned, "Settings", "Missing figures", "leave out");

        assertThat(returned.read().study().orElseThrow().plants()).hasSize(72 - (int) lacking);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs/sheet-a-year.xlsx          | 12 plants in 3 periods (2023, 2024 and 2025), 36 rows | Waste, Staff, Power, NOx
            inputs/year-column.xlsx           | 12 plants in 2 periods (2024 and 2025), 24 rows       | Waste, Staff, Power, NOx
            inputs/long-form.xlsx             | 12 plants in 2 periods (2024 and 2025), 24 rows       | Waste t, Staff people, Power MWh, NOx t
            inputs/years-across.xlsx          | 12 plants in 2 periods (2024 and 2025), 24 rows       | Waste, Staff, Power, NOx
            inputs/plants-across.xlsx         | 12 plants from                                        | Waste, Staff, Power, NOx
            inputs/several-names.xlsx         | 'Anlage' names the plants                             | Waste, Staff, Power, NOx
            inputs/mostly-unused-columns.xlsx | 'Site code' and 'Year built'                          | Waste, Staff, Power, NOx
            inputs/stacked-header.xlsx        | 12 plants from | Waste t, Staff people, Power made MWh, Power sold MWh, Heat made GJ, Heat sold GJ, NOx t
            data/denmark_wte_2023.csv         | 23 plants from | lines, fired_MW MW, fuel_TJ TJ, waste_TJ TJ, heat_sold_TJ TJ, power_sold_TJ TJ
            """)
    void theFirstReplyAsksOnlyForRolesAndTheSecondIsAStudy(String file, String understood, String measures)
            throws IOException {
        Submission first = Submission.read(Files.readAllBytes(Shared.file(file)), file);

        assertThat(first.problems().get(0).message()).contains(understood);
        assertThat(first.problems().stream().skip(1))
                .allMatch(problem -> problem.message().contains("a suggested role for"));
        assertThat(confirmed(returned(first)).read().study().orElseThrow().measures())
                .map(measure -> (measure.name() + " " + measure.unit()).strip())
                .containsExactly(measures.split(", "));
    }
}
