package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.atMost;
import static org.plantscope.report.MadeUp.clean;
import static org.plantscope.report.MadeUp.fourPlants;
import static org.plantscope.report.MadeUp.solved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.analysis.Results;
import org.plantscope.testing.LibreOffice;

/** A result workbook is edited and sent in again. */
class SentAgainTest {
    private static final Results RESULTS =
            solved(fourPlants(clean("Bob's plan"), atMost("2030", 3), atMost("Run details", 2)));

    /** A workbook whose sheets have names that we want, and things that depend on the order of sheets. */
    private static XSSFWorkbook usersOwn() {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.createSheet("SUMMARY").createRow(0).createCell(0).setCellValue("Mine");
        XSSFSheet plants = workbook.createSheet("Plants");
        plants.createRow(0).createCell(0).setCellFormula("SUMMARY!A1");
        plants.setRepeatingRows(CellRangeAddress.valueOf("1:2"));
        workbook.setPrintArea(1, "$A$1:$C$9");
        XSSFName local = workbook.createName();
        local.setNameName("Rate");
        local.setSheetIndex(1);
        local.setRefersToFormula("Plants!$B$2");
        return workbook;
    }

    private static void assertUsersOwnIsWhole(Written written) {
        XSSFWorkbook workbook = written.workbook();
        XSSFSheet plants = workbook.getSheet("Plants");
        assertThat(written.rows("SUMMARY")).containsExactly("Mine");
        assertThat(plants.getRow(0).getCell(0).getCellFormula()).isEqualTo("SUMMARY!A1");
        assertThat(plants.getRepeatingRows().formatAsString()).isEqualTo("1:2");
        assertThat(workbook.getPrintArea(workbook.getSheetIndex(plants))).isEqualTo("Plants!$A$1:$C$9");
        assertThat(workbook.getName("Rate").getSheetIndex()).isEqualTo(workbook.getSheetIndex(plants));
    }

    @Test
    void twiceOverNothingPilesUpAndNothingOfTheUsersIsLost() throws IOException {
        Written first = Written.into(usersOwn(), RESULTS);
        Written second = Written.into(Written.read(first.bytes()).workbook(), RESULTS);
        Written third = Written.into(second.workbook(), RESULTS);

        assertThat(first.sheetNames())
                .startsWith("Summary (2)")
                .containsSubsequence("Run details (2)", "Run details", "SUMMARY");
        assertThat(third.sheetNames()).isEqualTo(first.sheetNames());
        assertThat(third.parts()).hasSameSizeAs(first.parts());
        assertThat(third.parts().get("xl/styles.xml"))
                .hasSameSizeAs(first.parts().get("xl/styles.xml"));
        assertThat(third.workbook().getAllNames())
                .hasSameSizeAs(first.workbook().getAllNames());
        assertUsersOwnIsWhole(third);
    }

    @Test
    void afterASaveByLibreOfficeOurSheetsAreStillReplaced(@TempDir Path folder) throws Exception {
        Written first = Written.into(usersOwn(), RESULTS);
        LibreOffice.convert("xlsx", folder.resolve("saved"), Files.write(folder.resolve("result.xlsx"), first.bytes()));
        Written saved = Written.read(Files.readAllBytes(folder.resolve("saved/result.xlsx")));

        Written again = Written.into(saved.workbook(), RESULTS);

        assertThat(again.sheetNames()).isEqualTo(first.sheetNames());
        assertThat(charts(again)).isEqualTo(charts(first));
        assertUsersOwnIsWhole(again);
    }

    @Test
    void theSheetOfAScenarioThatIsGoneGoesTooAndTheUsersChartStays() throws IOException {
        XSSFWorkbook edited = Written.into(usersOwn(), RESULTS).workbook();
        edited.getSheet("Plants")
                .createDrawingPatriarch()
                .createChart(new XSSFClientAnchor(0, 0, 0, 0, 3, 3, 9, 9))
                .setTitleText("My chart");

        Written again = Written.into(edited, solved(fourPlants()));

        assertThat(again.sheetNames())
                .containsExactly("Summary (2)", "Scores", "Charts", "Run details", "SUMMARY", "Plants");
        assertThat(charts(again)).isEqualTo(3);
        assertThat(again.workbook()
                        .getSheet("Plants")
                        .getDrawingPatriarch()
                        .getCharts()
                        .get(0)
                        .getTitleText()
                        .getString())
                .isEqualTo("My chart");
        assertUsersOwnIsWhole(again);
    }

    private static long charts(Written written) throws IOException {
        return written.parts().keySet().stream()
                .filter(name -> name.startsWith("xl/charts/chart"))
                .count();
    }
}
