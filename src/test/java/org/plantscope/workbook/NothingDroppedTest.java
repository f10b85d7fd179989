package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.workbook.Sample.Formula;

/** No row or cell is dropped, and no summary is counted, without a word. */
class NothingDroppedTest {
    private static final Study CLEAN = Sample.full().study();

    private final Sample sample = Sample.full();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UK total | 1260000 | 722000.5 | 945 | 87 | 9500000",
                "UK average | 252000 | 144400 | 189 | 87 | 1900000"
            })
    void aSummaryAboveThePlantsIsLeftOut(String row) {
        sample.change("Plants", sheet -> sheet.shiftRows(1, 5, 1)).row("Plants!A2", row);
        assertThat(sample.studyWarning("Plants!A2", "left out")).isEqualTo(CLEAN);
    }

    @Test
    void theSubtotalOfOnePlantIsLeftOut() {
        sample.change("Plants", sheet -> sheet.shiftRows(2, 5, 1))
                .row("Plants!A3", "West total | 120000 | 61000.5 | 95.25 | 85 | 900000");
        assertThat(sample.studyWarning("Plants!A3", "left out")).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#2+#4", "ROUND(AVERAGE(#2:#6),-2)", "STDEV(#2:#6)", "COUNT(#$2:#$6)", "MAX(#2:#6)"})
    void aRowWorkedOutFromItsColumnsIsLeftOut(String formula) {
        assertThat(withRowOf(formula).studyWarning("Plants!A7", "left out")).isEqualTo(CLEAN);
    }

    @Test
    void aCandidateOrRouteMayBeTheAverageOfTheOthers() {
        assertThat(withRowOf("AVERAGE(#2:#6)")
                        .set("Plants!G7", "candidate")
                        .row("Routes!A7", "South | Fenland")
                        .set("Routes!C7", new Formula("AVERAGE(C2:C6)", 7.4))
                        .study()
                        .plants())
                .extracting(Plant::name)
                .endsWith("Fenland");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total Energies Leeds", "Average Lane"})
    void theLastPlantMayStartWithTotalOrAverage(String name) {
        assertThat(Sample.scoresOnly().set("Plants!A6", name).study().plants())
                .extracting(Plant::name)
                .endsWith(name);
    }

    @Test
    void aNumberedOrMergedNameIsStillAScenario() {
        sample.sheet("Scenarios", "Scenario | | Max plants", "A) Today", "B) Fewer | | 3", "C) Again");
        assertThat(sample.study().scenarios())
                .extracting(Scenario::name)
                .containsExactly("A) Today", "B) Fewer", "C) Again");
        sample.sheet("Scenarios", "Scenario | | Max plants", "Today", "Fewer | | 3")
                .change("Scenarios", sheet -> {
                    sheet.addMergedRegion(CellRangeAddress.valueOf("A2:B2"));
                    sheet.addMergedRegion(CellRangeAddress.valueOf("A3:B3"));
                });
        assertThat(sample.study().scenarios()).extracting(Scenario::name).containsExactly("Today", "Fewer");
    }

    @Test
    void aNumberedNameWithoutFiguresIsNoFootnoteAmongOthersLikeIt() {
        sample.sheet("Sources", "Source | Supply", "1) North | 5", "2) South")
                .sheet("Routes", "Source | Plant | Cost per unit", "1) North | Avon | 1")
                .fails("Sources!B3", "is blank");
    }

    @ParameterizedTest
    @CsvSource({
        "A8, Prepared by: | the finance team",
        "A8, 1 | Estimated from the permit",
        "A7, All figures are for the calendar year",
        "A7, ------",
        "A7, ```"
    })
    void aFooterIsNotAPlant(String cell, String row) {
        assertThat(sample.row("Plants!" + cell, row).studyWarning("Plants!" + cell, "taken for a note"))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({
        "Plants!G1, Plants!G3",
        "Goals!G1, Goals!G3",
        "Scenarios!D1, Scenarios!D3",
        "Thresholds!F1, Thresholds!F2"
    })
    void aColumnThatLostItsHeaderIsPointedOut(String header, String cell) {
        sample.clear(header).studyWarning(cell, "a column with no header");
    }

    @Test
    void aMisspeltStatusColumnIsNoticedDespiteAMisspeltStatus() {
        sample.set("Plants!G1", "Staus").set("Plants!G3", "kep open").fails("Plants!G1", "Did you mean 'Status'?");
    }

    @Test
    void aSettingWhoseValueIsMisplacedIsPointedOut() {
        sample.clear("Settings!B2").set("Settings!C2", "variable").studyWarning("Settings!C2", "no header");
        sample.clear("Settings!C2")
                .set("Settings!A2", "Returns to scale: variable")
                .studyWarning("Settings!A2", "put its value under Value");
    }

    @Test
    void twoWaysOfWritingAPercentageAreNoticed() {
        Sample.full().set("Goals!F2", "60%", 40).fails("Goals!F3", "all without");
        sample.set("Plants!E3", 0.915).studyWarning("Plants!E3", "If it means 91.5%");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "."})
    void onePlainFigureSettlesTheMarkOfItsColumn(String mark) {
        sample.set("Sources!B2", "800" + mark + "000");
        assertThat(sample.studyWarning("Sources!B2", "It was read as 800000")).isEqualTo(CLEAN);
    }

    @Test
    void datesAndAddressesInOnesOwnTableAreNotMeasures() {
        Submission own = Sample.empty()
                .sheet(
                        "Ours",
                        "Plant | Waste（t） | Power | Opened | Address",
                        "Avon | 5 | 6 | 01/03/2015 | 1 High Street",
                        "Brent | 7 | 8 | 20/11/2001 | 22 Mill Lane",
                        "Eden | 9 | 4 | 13/01/1999 | 3 Dock Road")
                .read();
        assertThat(own.draft().orElseThrow().sheets().get(InputSheet.MEASURES))
                .extracting(row -> row.get(0))
                .containsExactly("Measure", "Waste", "Power");
    }

    @Test
    void aPlantSortedAboveTheHeaderIsPointedOut() {
        sample.change("Plants", sheet -> sheet.shiftRows(0, 5, 1)).row("Plants!A1", "Year | 2024 | 2024 | 2024");
        assertThat(sample.study()).isEqualTo(CLEAN);
        sample.row("Plants!A1", "Ash Vale | 1000 | 500 | 9").studyWarning("Plants!A1", "rows above the header");
    }

    @Test
    void aStarredMeasureIsNoFootnote() {
        assertThat(Sample.scoresOnly()
                        .set("Plants!F1", "*Budget")
                        .set("Measures!A6", "*Budget")
                        .clear("Measures!C6")
                        .study()
                        .measures())
                .hasSize(5);
    }

    private Sample withRowOf(String formula) {
        "BCDEF"
                .chars()
                .mapToObj(Character::toString)
                .forEach(column -> sample.set("Plants!" + column + 7, new Formula(formula.replace("#", column), null)));
        return sample.set("Plants!A7", "Fenland");
    }
}
