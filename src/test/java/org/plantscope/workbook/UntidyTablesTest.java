package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.workbook.Sample.Formatted;
import org.plantscope.workbook.Sample.Formula;

class UntidyTablesTest {
    private static final Study CLEAN = Sample.full().study();
    private static final String SUMS = " | 1260000 | 722000.5 | 945 | | 9500000";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total",
                "TOTAL:",
                "Grand total",
                "Average (all plants)",
                "Fleet total",
                "Summe",
                "合计",
                "UK total",
                ""
            })
    void aRowOfTotalsIsLeftOutAndSaidSo(String label) {
        assertThat(Sample.full().row("Plants!A7", label + SUMS).studyWarning("Plants!A7", "left out"))
                .isEqualTo(CLEAN);
    }

    @Test
    void aRowThatSumsItsColumnIsATotalWhateverItsName() {
        Sample sample =
                Sample.full().row("Plants!A7", "England" + SUMS).set("Plants!B7", new Formula("SUM(B2:B6)", 1260e3));
        assertThat(sample.studyWarning("Plants!A7", "left out")).isEqualTo(CLEAN);
    }

    @Test
    void aLastRowThatMerelyAddsUpIsKeptAndPointedOut() {
        Sample sample = Sample.scoresOnly().row("Plants!A7", "England | 1260000 | 722000.5 | 945 | 87 | 9500000");
        assertThat(sample.studyWarning("Plants!A7", "looks like a row of totals")
                        .plants())
                .hasSize(6);
    }

    @Test
    void aPlantWithTotalInItsNameIsAPlant() {
        assertThat(Sample.scoresOnly()
                        .set("Plants!A3", "Total Energies Lyon", "Max")
                        .study()
                        .plants())
                .extracting(Plant::name)
                .contains("Total Energies Lyon", "Max");
    }

    @Test
    void hiddenRowsCountWithAWarning() {
        Sample sample = Sample.full().change("Plants", sheet -> {
            sheet.getRow(2).setZeroHeight(true);
            sheet.getRow(3).setZeroHeight(true);
        });
        assertThat(sample.studyWarning("Plants!A3", "hidden or filtered out (3 and 4), and they still count"))
                .isEqualTo(CLEAN);
    }

    @Test
    void aNameWithoutFiguresIsMissingDataUnlessItStandsApart() {
        assertThat(Sample.full().set("Plants!A7", "Fleet").read().problems())
                .extracting(Sample::place)
                .containsExactly("Plants!B7", "Plants!C7", "Plants!D7", "Plants!E7", "Plants!F7");
        assertThat(Sample.full().set("Plants!A9", "Checked in May").studyWarning("Plants!A9", "taken for a note"))
                .isEqualTo(CLEAN);
    }

    @Test
    void aScenarioNeedsOnlyItsNameEvenAfterAGap() {
        assertThat(Sample.full()
                        .set("Scenarios!A6", "Do nothing", "Note: agreed in May")
                        .study()
                        .scenarios())
                .extracting(Scenario::name)
                .containsExactly("Today", "Fewer", "Do nothing");
    }

    @Test
    void excelTablesRepeatedHeadersAndFormulasFilledDownAreHarmless() {
        Sample sample = Sample.full()
                .change(
                        "Plants",
                        sheet -> ((XSSFSheet) sheet)
                                .createTable(new AreaReference("A1:G6", SpreadsheetVersion.EXCEL2007)))
                .set("Plants!E7", new Formula("C7/B7", null))
                .change("Routes", sheet -> sheet.shiftRows(3, 5, 2))
                .row("Routes!A5", "Source | Plant | Cost per unit | Fixed cost | Min | Max");
        assertThat(sample.study()).isEqualTo(CLEAN);
    }

    @Test
    void aHeaderOfTwoRowsIsReadByItsLowerRow() {
        Sample sample = Sample.full()
                .change("Plants", sheet -> sheet.shiftRows(0, 5, 1))
                .row("Plants!A1", "Plant | In and out")
                .clear("Plants!A2")
                .change("Plants", sheet -> {
                    sheet.addMergedRegion(CellRangeAddress.valueOf("A1:A2"));
                    sheet.addMergedRegion(CellRangeAddress.valueOf("B1:D1"));
                });
        assertThat(sample.study()).isEqualTo(CLEAN);
    }

    @Test
    void aNameMergedDownBelongsToEachRowButAFigureIsAskedAbout() {
        Sample merged = Sample.full()
                .clear("Routes!A3")
                .change("Routes", sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3")))
                .clear("Thresholds!F3")
                .change("Thresholds", sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("F2:F3")));
        assertThat(merged.study()).isEqualTo(CLEAN);
        Sample.full()
                .change("Plants", sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("D2:D3")))
                .fails("Plants!D3", "is merged with the cell above");
    }

    @Test
    void aSecondTableIsNotReadInPlaceOfTheFirst() {
        Sample.full()
                .sheet(
                        "Scenarios",
                        "Scenario | Max plants",
                        "One | 4",
                        "",
                        "Scenario | Max plants | Min plants",
                        "Two | 4 | 2")
                .fails("Scenarios!A4", "starts a second table");
    }

    @Test
    void namesMayBeNumbersOrInAnyScriptOrHoldSemicolons() {
        Study study = Sample.scoresOnly()
                .set("Plants!A2", 101, "Nord; Ost", "東京清掃工場", new Formatted(7, "000"), "=1+1")
                .sheet("Scenarios", "Scenario | Keep open | Close", "2030 | nord;  ost; 東京清掃工場; | 101", "B | 007\n=1+1")
                .study();
        assertThat(study.plants()).extracting(Plant::name).containsExactly("101", "Nord; Ost", "東京清掃工場", "007", "=1+1");
        assertThat(study.scenarios().get(0).name()).isEqualTo("2030");
        assertThat(study.scenarios())
                .extracting(Scenario::keepOpen)
                .containsExactly(Set.of("Nord; Ost", "東京清掃工場"), Set.of("007", "=1+1"));
        assertThat(study.scenarios().get(0).close()).containsExactly("101");
    }

    @Test
    void aNameKeepsItsInnerSpacesAndIsFoundWithoutThem() {
        Study study = Sample.full().set("Plants!A4", " Café  Nord ").study();
        assertThat(study.plants().get(2).name()).isEqualTo("Café  Nord");
        assertThat(study.scenarios().get(1).keepOpen()).contains("Café  Nord");
    }

    @Test
    void aListThatCanBeReadInTwoWaysIsAskedAbout() {
        Sample.scoresOnly()
                .set("Plants!A2", "A", "B", "A; B")
                .sheet("Scenarios", "Scenario | Close", "One | A; B")
                .fails("Scenarios!B2", "can be read in two ways");
    }

    @Test
    void subscriptsMatchPlainDigitsAndCaseOnlyCountsWhereItMust() {
        Study study = Sample.scoresOnly()
                .row("Plants!D1", "NO₂ | CO | Co")
                .set("Measures!A4", "NO2", "Co", "CO")
                .study();
        assertThat(study.measures()).extracting(Measure::name).endsWith("NO2", "Co", "CO");
        assertThat(List.of("NO2", "CO", "Co").stream().map(study.plants().get(0).values()::get))
                .containsExactly(95.25, 85.0, 900e3);
    }

    @Test
    void aPlannersOwnListOfSourcesIsLeftAlone() {
        assertThat(Sample.scoresOnly()
                        .sheet("Sources", "Report | Year", "Annual returns | 2024")
                        .study())
                .isEqualTo(Sample.scoresOnly().study());
    }
}
