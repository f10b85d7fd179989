package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.template.Example;

/** The page against the workbook, which is read back with POI and formatted as Excel would. */
class OneDocumentPageTest extends InBrowser {
    /** A4 less the browser's usual margins. */
    private static final int PAPER = 715;

    private static final DataFormatter EXCEL = new DataFormatter(Locale.UK);

    /** Turns every page of every table in view. A table is its rows, and a row its cells with | between them. */
    private static final String TABLES = """
            const text = (row) => [...row.cells].map((cell) => cell.textContent.trim()).join("|");
            return [...document.querySelectorAll(".on-screen")].map((table) => {
              const rows = [...table.querySelectorAll("tr")].map(text);
              const next = [...table.querySelectorAll(".pager button")][2];
              while (next?.ariaDisabled === "false") {
                next.click();
                rows.push(...[...table.querySelectorAll("tbody tr")].map(text));
              }
              return rows;
            });
            """;

    /** The same from the copies for paper, each put together again from its parts. */
    private static final String PRINTED_TABLES = """
            window.dispatchEvent(new Event("beforeprint"));
            return [...document.querySelectorAll(".on-paper")].map(({children: parts}) =>
              [...parts[0].rows].map((_, row) => [...parts]
                .flatMap((part, index) => [...part.rows[row].cells].slice(index ? 1 : 0))
                .map((cell) => cell.checkVisibility() && cell.getBoundingClientRect().right <= arguments[0]
                  ? cell.textContent.trim() : "lost")
                .join("|")));
            """;

    @ParameterizedTest
    @EnumSource(Example.class)
    void eachTableOfTheWorkbookIsOnThePageAndPrintsWhole(Example example) throws Exception {
        byte[] input = site.get("/api/examples/" + example.label() + ".xlsx").bytes();
        String job = site.finished(example.fileName(), input);
        open(job);

        List<Object> onPage = new ArrayList<>();
        for (String topic : browser.texts("nav a")) {
            browser.read(topic);
            browser.assertFits(example.label() + "-" + topic);
            List<?> first = (List<?>) browser.driver.executeScript(TABLES);
            assertThat(printed()).as("%s on paper", topic).isEqualTo(first);
            onPage.addAll(first);
            List<String> scenarios = browser.texts(".top option:not(:checked)");
            for (String scenario : scenarios) {
                browser.pick("Scenario", scenario);
                onPage.addAll((List<?>) browser.driver.executeScript(TABLES));
            }
        }

        byte[] result = site.get(job + "/result.xlsx").bytes();
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(result))) {
            List<List<String>> tables = AddedSheets.all(workbook).stream()
                    .filter(sheet -> !sheet.getSheetName().equals("Try it"))
                    .flatMap(sheet -> tablesOn(sheet).stream())
                    .toList();
            assertThat(tables).hasSizeGreaterThan(8);
            assertThat(tables.stream().filter(table -> !onPage.contains(table)))
                    .as("tables that the page lacks")
                    .isEmpty();
        }
    }

    private Object printed() {
        browser.resize(PAPER);
        browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        Object tables = browser.driver.executeScript(PRINTED_TABLES, PAPER);
        browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        return tables;
    }

    /** Excel rounds a half up. POI may not, where a share times 100 falls just short of it. */
    private static String shown(Cell cell) {
        if (cell == null || cell.getCellType() != CellType.NUMERIC) {
            return EXCEL.formatCellValue(cell);
        }
        CellStyle style = cell.getCellStyle();
        return EXCEL.formatRawCellContents(
                cell.getNumericCellValue() * (1 + 1e-14), style.getDataFormat(), style.getDataFormatString());
    }

    /** A table starts at a row in the headers' colour, and ends at an empty row or one that runs across the sheet. */
    private static List<List<String>> tablesOn(XSSFSheet sheet) {
        List<List<String>> tables = new ArrayList<>();
        int columns = 0;
        for (Row row : sheet) {
            boolean isText = sheet.getMergedRegions().stream().anyMatch(merged -> merged.containsRow(row.getRowNum()));
            if (isText || row.getCell(0) == null) {
                columns = 0;
            } else if (Colour.BLUE
                    .xssf()
                    .equals(((XSSFCellStyle) row.getCell(0).getCellStyle()).getFillForegroundColorColor())) {
                columns = row.getLastCellNum();
                tables.add(new ArrayList<>());
            }
            if (columns > 0) {
                List<String> cells = new ArrayList<>();
                for (int column = 0; column < columns; column++) {
                    cells.add(shown(row.getCell(column)).strip());
                }
                tables.get(tables.size() - 1).add(String.join("|", cells));
            }
        }
        return tables;
    }
}
