package org.plantscope.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook as a planner has it in Excel: read by what its cells show, and typed into under its headings. */
final class Desk {
    private final XSSFWorkbook workbook;
    private final DataFormatter shown = new DataFormatter(Locale.UK);

    Desk(byte[] content) throws IOException {
        workbook = new XSSFWorkbook(new ByteArrayInputStream(content));
        shown.setUseCachedValuesForFormulaCells(true);
    }

    boolean has(String sheet) {
        return workbook.getSheet(sheet) != null;
    }

    /** Each row goes where its first cell already stands, or else below the last. A new heading takes a free column. */
    void type(String sheet, List<List<String>> table) {
        List<String> headings = table.get(0);
        Row header = header(sheet, headings.subList(0, 2));
        for (List<String> entries : table.subList(1, table.size())) {
            Row row = rowFor(header, entries.get(0));
            for (int at = 0; at < headings.size(); at++) {
                Cell cell = CellUtil.getCell(row, columnFor(header, headings.get(at)));
                if (!text(cell).equals(entries.get(at))) {
                    enter(cell, entries.get(at));
                }
            }
        }
    }

    void replace(String sheet, String old, String text) {
        List<Cell> found = cells(sheet).filter(cell -> text(cell).equals(old)).toList();
        assertThat(found).as("cells of %s that hold '%s'", sheet, old).hasSize(1);
        enter(found.get(0), text);
    }

    List<String> texts(String sheet) {
        return cells(sheet).map(this::text).filter(text -> !text.isEmpty()).toList();
    }

    /** The rows under these headings, down to the first empty one. */
    List<List<String>> table(String sheet, List<String> headings) {
        Row header = header(sheet, headings);
        List<Integer> columns = headings.stream().map(line(header)::indexOf).toList();
        List<List<String>> table = new ArrayList<>();
        for (Row row = header; row != null && !text(row.getCell(columns.get(0))).isEmpty(); row = below(row)) {
            table.add(columns.stream().map(row::getCell).map(this::text).toList());
        }
        return table;
    }

    byte[] saved() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    private void enter(Cell cell, String typed) {
        if (!typed.matches("-?\\d[\\d,]*(\\.\\d+)?%?")) {
            cell.setCellValue(typed);
            return;
        }
        double number = Double.parseDouble(typed.replaceAll("[,%]", ""));
        if (typed.endsWith("%")) {
            cell.setCellValue(number / 100);
            CellUtil.setCellStyleProperty(
                    cell,
                    CellPropertyType.DATA_FORMAT,
                    workbook.createDataFormat().getFormat("0%"));
        } else {
            cell.setCellValue(number);
        }
    }

    private Row header(String sheet, List<String> headings) {
        Optional<Row> header =
                rows(sheet).filter(row -> line(row).containsAll(headings)).findFirst();
        assertThat(header).as("a row of %s headed %s", sheet, headings).isPresent();
        return header.orElseThrow();
    }

    private Row rowFor(Row header, String name) {
        Sheet sheet = header.getSheet();
        return IntStream.iterate(header.getRowNum() + 1, row -> row + 1)
                .mapToObj(row -> CellUtil.getRow(row, sheet))
                .filter(row -> List.of(name, "").contains(text(row.getCell(0))))
                .findFirst()
                .orElseThrow();
    }

    private int columnFor(Row header, String heading) {
        if (!line(header).contains(heading)) {
            CellUtil.getCell(header, line(header).indexOf("")).setCellValue(heading);
        }
        return line(header).indexOf(heading);
    }

    /** It ends with an empty cell. */
    private List<String> line(Row row) {
        return IntStream.rangeClosed(0, Math.max(0, row.getLastCellNum()))
                .mapToObj(column -> text(row.getCell(column)))
                .toList();
    }

    private static Row below(Row row) {
        return row.getSheet().getRow(row.getRowNum() + 1);
    }

    private Stream<Row> rows(String sheet) {
        return StreamSupport.stream(workbook.getSheet(sheet).spliterator(), false);
    }

    private Stream<Cell> cells(String sheet) {
        return rows(sheet).flatMap(row -> StreamSupport.stream(row.spliterator(), false));
    }

    private String text(Cell cell) {
        return shown.formatCellValue(cell).replaceAll("[\\s\u00a0]+", " ").strip();
    }
}
