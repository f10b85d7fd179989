package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;

/** A small made-up workbook that uses every sheet, to be changed cell by cell and then read. */
final class Sample {
    /** A value shown in an Excel number format. */
    record Formatted(Object value, String format) {}

    /** A formula, with the result that is saved beside it, or null for none. */
    record Formula(String text, Double saved) {}

    final Workbook workbook;

    Sample(Workbook workbook) {
        this.workbook = workbook;
    }

    static Sample empty() {
        return new Sample(new XSSFWorkbook());
    }

    static Sample of(byte[] content) {
        try {
            return new Sample(new XSSFWorkbook(new ByteArrayInputStream(content)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Sample full() {
        return empty().filled();
    }

    static Sample scoresOnly() {
        return empty().withPlants();
    }

    Sample withPlants() {
        return sheet(
                        "Plants",
                        "Plant | Waste | Power | NOx | Availability | Budget | Status",
                        "Avon | 120000 | 61000.5 | 95.25 | 85 | 900000 |",
                        "Brent | 340000 | 190000 | 240.5 | 91.5 | 2500000 | keep open",
                        "Café Nord | 90000 | 41000 | 88.75 | 78 | 700000 |",
                        "Derwent | 510000 | 305000 | 410 | 88 | 3900000 |",
                        "Eden | 200000 | 125000 | 110.5 | 93 | 1500000 | candidate")
                .sheet(
                        "Measures",
                        "Measure | Role | Unit",
                        "Waste | input | t",
                        "Power | good output | MWh",
                        "NOx | emission | t",
                        "Availability | other | %",
                        "Budget | other | £");
    }

    Sample filled() {
        return withPlants()
                .sheet(
                        "Goals",
                        "Goal | Measure | Aim | Target | Applies to | Weight | Aspect | Priority",
                        "Clean air | NOx | at most | 600 | total | 2 | |",
                        "Best blend | Power | at least | 150000 | benchmark | | financial | 2")
                .sheet(
                        "Thresholds",
                        "Threshold | Measure | Applies to | Rule | Value | Either-or group",
                        "Enough power | Power | total | at least | 400000 | supply",
                        "Well run | Availability | average | at least | 86 | supply")
                .sheet(
                        "Scenarios",
                        "Scenario | Max plants | Min plants | Keep open | Close | Environmental weight"
                                + " | Financial weight | Social weight | Clean air | Enough power",
                        "Today",
                        "Fewer | 3 | 2 | Avon; Café Nord | Derwent | 2 | 1 | 1 | 450.5 | 250000")
                .sheet("Sources", "Source | Supply", "North | 800000", "South | 650000")
                .sheet(
                        "Routes",
                        "Source | Plant | Cost per unit | Fixed cost | Min | Max",
                        "North | Avon | 7.5 | 20000 | 5000 | 150000",
                        "North | Brent | 6.25",
                        "South | Café Nord | 9",
                        "South | Derwent | 5.75 | | | 600000",
                        "South | Eden | 8.5")
                .sheet(
                        "Settings",
                        "Setting | Value",
                        "Returns to scale | variable",
                        "Reference plant | Brent",
                        "Waste demand | Waste",
                        "Transport budget | Budget",
                        "Shortfall penalty | 0.5",
                        "Time limit | 30",
                        "More scores | radial; slacks-based",
                        "Data uncertainty | 5");
    }

    /** Replaces or adds a sheet. Cells are joined by "|", and those that look like plain numbers become numbers. */
    Sample sheet(String name, String... rows) {
        without(name).workbook.createSheet(name);
        for (int row = 0; row < rows.length; row++) {
            row("'" + name + "'!A" + (row + 1), rows[row]);
        }
        return this;
    }

    Sample without(String... sheets) {
        Arrays.stream(sheets)
                .filter(name -> workbook.getSheetIndex(name) >= 0)
                .forEach(name -> workbook.removeSheetAt(workbook.getSheetIndex(name)));
        return this;
    }

    Sample row(String start, String cells) {
        CellReference first = new CellReference(start);
        String[] texts = cells.split("\\|", -1);
        for (int i = 0; i < texts.length; i++) {
            String text = texts[i].strip();
            if (!text.isEmpty()) {
                Sheet sheet = workbook.getSheet(first.getSheetName());
                put(
                        CellUtil.getRow(first.getRow(), sheet).createCell(first.getCol() + i),
                        text.matches("-?\\d+(\\.\\d+)?") ? (Object) Double.valueOf(text) : text);
            }
        }
        return this;
    }

    /** Fills cells downwards from one such as "Plants!B2". Null clears a cell. */
    Sample set(String start, Object... values) {
        CellReference first = new CellReference(start);
        for (int i = 0; i < values.length; i++) {
            Sheet sheet = workbook.getSheet(first.getSheetName());
            put(CellUtil.getRow(first.getRow() + i, sheet).createCell(first.getCol()), values[i]);
        }
        return this;
    }

    Sample clear(String cell) {
        return set(cell, new Object[] {null});
    }

    Sample change(String sheet, Consumer<Sheet> change) {
        change.accept(workbook.getSheet(sheet));
        return this;
    }

    Cell cell(String place) {
        CellReference at = new CellReference(place);
        return CellUtil.getCell(CellUtil.getRow(at.getRow(), workbook.getSheet(at.getSheetName())), at.getCol());
    }

    void put(Cell cell, Object value) {
        if (value instanceof Formatted formatted) {
            put(cell, formatted.value());
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(formatted.format()));
            cell.setCellStyle(style);
        } else if (value instanceof Formula formula) {
            ((XSSFCell) cell).getCTCell().addNewF().setStringValue(formula.text());
            if (formula.saved() != null) {
                cell.setCellValue(formula.saved());
            }
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value instanceof FormulaError error) {
            cell.setCellErrorValue(error.getCode());
        } else if (value != null) {
            cell.setCellValue(value.toString());
        }
    }

    byte[] bytes() {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Submission read() {
        return read(bytes());
    }

    static Submission read(byte[] content) {
        return Submission.read(content, "sample.xlsx");
    }

    /** The study, which must come with no problem at all. */
    Study study() {
        return studyOf(read());
    }

    static Study studyOf(Submission submission) {
        assertThat(submission.problems()).isEmpty();
        return submission.study().orElseThrow();
    }

    /** The study, which must come with just one warning. */
    Study studyWarning(String place, String words) {
        Submission submission = read();
        assertOnly(submission.problems(), Problem.Severity.WARNING, place, words);
        return submission.study().orElseThrow();
    }

    /** There must be no study, and just this one problem. */
    void fails(String place, String words) {
        Submission submission = read();
        assertOnly(submission.problems(), Problem.Severity.ERROR, place, words);
        assertThat(submission.study()).isEmpty();
    }

    static String place(Problem problem) {
        return problem.sheet() + (problem.cell().isEmpty() ? "" : "!" + problem.cell());
    }

    static void assertOnly(List<Problem> problems, Problem.Severity severity, String place, String words) {
        assertThat(problems).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains(words);
            assertThat(place(problem)).as(problem.message()).isEqualTo(place);
            assertThat(problem.severity()).as(problem.message()).isEqualTo(severity);
        });
    }
}
