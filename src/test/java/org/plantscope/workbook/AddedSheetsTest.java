package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddedSheetsTest {
    private final XSSFWorkbook workbook = new XSSFWorkbook();

    @BeforeEach
    void addTheUsersSheetAndOneOfOurs() {
        workbook.createSheet("scores");
        AddedSheets.create(workbook, "Summary");
    }

    private void assertRemovalLeaves(String... names) {
        AddedSheets.removeAll(workbook);
        assertThat(workbook).extracting(Sheet::getSheetName).containsExactly(names);
        assertThat(workbook.getAllNames()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                Scores | Scores (2)
                SUMMARY | SUMMARY (2)
                Goals | Goals (2)
                history | history (2)
                a/b: [c]? | a b c
                'Bob's' | Bob's
                *** | Sheet
                A1 | A1
                2030 | 2030
                TRUE | TRUE
                a!b, c | a!b, c
                焼却 炉 | 焼却 炉
                Close every plant that is older than thirty | Close every plant that is older
                """)
    void aNameIsMadeLegalAndUnique(String wanted, String given) {
        XSSFSheet sheet = AddedSheets.create(workbook, wanted);

        assertThat(sheet.getSheetName()).isEqualTo(given);
        assertThat(workbook.getSheetIndex(sheet)).isEqualTo(1);
        assertRemovalLeaves("scores");
    }

    @Test
    void longNamesThatBeginAlikeStayApart() {
        AddedSheets.create(workbook, "x".repeat(40) + "1");

        assertThat(AddedSheets.create(workbook, "x".repeat(40) + "2").getSheetName())
                .isEqualTo("x".repeat(27) + " (2)");
    }

    @Test
    void aCopyOfOurSheetIsTheUsers() {
        workbook.cloneSheet(0, "Summary (2)");

        assertRemovalLeaves("scores", "Summary (2)");
    }

    @Test
    void aSheetThatTheUserRenamedIsTheirs() {
        workbook.setSheetName(0, "March");

        assertRemovalLeaves("March", "scores");
    }

    @Test
    void aNewSheetUnderOurOldNameIsTheUsers() {
        workbook.removeSheetAt(0);
        workbook.createSheet("Summary");

        assertRemovalLeaves("scores", "Summary");
    }

    @Test
    void aCopyThatTookThePlaceOfOurDeletedSheetIsTheUsers() {
        workbook.cloneSheet(0, "Copy");
        workbook.removeSheetAt(0);
        // What Excel does to a name when its sheet is deleted.
        XSSFName mark = workbook.getAllNames().get(0);
        mark.setRefersToFormula("#REF!");
        workbook.setSheetName(1, "Summary");

        assertRemovalLeaves("scores", "Summary");
    }

    @Test
    void onlyTheOpeningSheetIsSelectedSoThatTypingChangesNoOther() {
        workbook.getSheet("scores").setSelected(true);

        AddedSheets.openOn(workbook.getSheet("Summary"));

        assertThat(workbook).extracting(Sheet::isSelected).containsExactly(true, false);
        assertThat(workbook.getActiveSheetIndex()).isZero();
    }
}
