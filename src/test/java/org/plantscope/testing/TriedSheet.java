package org.plantscope.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A result workbook in the hands of an outside program, which finds things on Try it by their words. */
public final class TriedSheet {
    public final XSSFWorkbook workbook;
    public final Sheet sheet;

    public TriedSheet(byte[] content) throws IOException {
        this(content, "Try it");
    }

    public TriedSheet(byte[] content, String name) throws IOException {
        workbook = new XSSFWorkbook(new ByteArrayInputStream(content));
        sheet = workbook.getSheet(name);
    }

    /** The rows of the table whose header starts with this word, by their first cell. */
    public Map<String, Row> table(String firstHeader) {
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Row header : sheet) {
            if (text(header, 0).equals(firstHeader) && !text(header, 1).isEmpty()) {
                for (int row = header.getRowNum() + 1;
                        sheet.getRow(row) != null
                                && sheet.getRow(row).getCell(1) != null
                                && !text(sheet.getRow(row), 0).isEmpty();
                        row++) {
                    rows.put(text(sheet.getRow(row), 0), sheet.getRow(row));
                }
                break;
            }
        }
        rows.values().removeIf(row -> text(row, 0).length() > 200);
        return rows;
    }

    public TriedSheet set(String plant, String open) {
        table("Plant").get(plant).getCell(1).setCellValue(open);
        return this;
    }

    public List<String> plants(String open) {
        return table("Plant").values().stream()
                .filter(row -> text(row, 1).equals(open))
                .map(row -> text(row, 0))
                .toList();
    }

    public List<Cell> formulas() {
        List<Cell> found = new ArrayList<>();
        sheet.forEach(row -> row.forEach(found::add));
        found.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
        return found;
    }

    /** Without the results of formulas, as some programs save. */
    public byte[] saved() throws IOException {
        formulas().stream()
                .map(cell -> ((XSSFCell) cell).getCTCell())
                .filter(cell -> cell.isSetV())
                .forEach(cell -> cell.unsetV());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    public static String text(Row row, int column) {
        return row.getCell(column) != null && value(row.getCell(column)) instanceof String text ? text : "";
    }

    public static Object value(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case STRING, BLANK -> cell.getStringCellValue();
            default -> "Not a number or text: " + cell;
        };
    }
}
