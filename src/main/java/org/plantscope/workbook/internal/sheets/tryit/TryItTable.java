package org.plantscope.workbook.internal.sheets.tryit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.plantscope.study.Words;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.internal.ooxml.SheetTitles;
import org.plantscope.workbook.table.Text;

/**
 * The table of plants on our Try it sheet, as it came back. Only what is typed is read, never a result that a program
 * may have dropped or left stale.
 *
 * @param year the one that the sheet shows
 * @param header the row of the table's header, from 0
 * @param scenario the one that the page asked to start from, at the end of that row
 */
public record TryItTable(XSSFSheet sheet, List<Line> lines, OptionalInt year, int header, Optional<String> scenario) {
    public static final String TITLE = "Try it";
    public static final String PLANT = "Plant";
    public static final String OPEN = "Open";
    public static final String RECOMMENDED = "Recommended";
    public static final String YOUR_LOAD = "Your load";
    public static final String YEAR = "Year";
    public static final String YEAR_SHOWN = "Year shown";
    public static final String YES = "yes";
    public static final String NO = "no";

    static final String START_FROM = "Start from";

    /** One plant's row, and where its Open cell is. */
    public record Line(String plant, String open, String recommended, OptionalDouble load, CellReference cell) {
        boolean isYes() {
            return open.equalsIgnoreCase(YES);
        }

        boolean isClear() {
            return isYes() || open.equalsIgnoreCase(NO);
        }

        boolean isSwitched() {
            return !open.equalsIgnoreCase(recommended);
        }
    }

    /** Our sheets of that name: it has a number if the user has such a sheet, and a scenario may be called so too. */
    public static List<XSSFSheet> sheetsIn(XSSFWorkbook workbook) {
        return AddedSheets.all(workbook).stream()
                .filter(sheet -> SheetTitles.is(sheet, TITLE))
                .toList();
    }

    /** Takes the rows of sheets that are too large to be loaded, by the sheet's name. */
    static Optional<TryItTable> in(XSSFWorkbook workbook, Map<String, Iterable<Row>> unloaded) {
        return sheetsIn(workbook).stream()
                .map(sheet -> read(sheet, unloaded.getOrDefault(sheet.getSheetName(), sheet)))
                .filter(table -> !table.lines.isEmpty())
                .findFirst();
    }

    private static TryItTable read(XSSFSheet sheet, Iterable<Row> rows) {
        List<Line> lines = new ArrayList<>();
        OptionalInt year = OptionalInt.empty();
        Map<String, Integer> columns = Map.of();
        int header = 0;
        Optional<String> scenario = Optional.empty();
        for (Row row : rows) {
            if (columns.isEmpty()) {
                OptionalDouble shown = number(row.getCell(1));
                if (text(row.getCell(0)).equals(YEAR_SHOWN) && shown.isPresent()) {
                    year = OptionalInt.of((int) shown.getAsDouble());
                }
                columns = headers(row);
                header = row.getRowNum();
                scenario = Optional.ofNullable(columns.get(START_FROM)).map(label -> text(row.getCell(label + 1)));
                continue;
            }
            Line line = line(row, columns);
            if (!line.recommended.equalsIgnoreCase(YES) && !line.recommended.equalsIgnoreCase(NO)) {
                if (line.recommended.isEmpty()) {
                    continue;
                }
                break;
            }
            lines.add(line);
        }
        return new TryItTable(sheet, lines, year, header, scenario);
    }

    /** Empty for any row but the table's header. */
    private static Map<String, Integer> headers(Row row) {
        Map<String, Integer> columns = new HashMap<>();
        row.forEach(cell -> columns.putIfAbsent(text(cell), cell.getColumnIndex()));
        return columns.keySet().containsAll(List.of(PLANT, OPEN, RECOMMENDED)) ? columns : Map.of();
    }

    private static Line line(Row row, Map<String, Integer> columns) {
        int open = requireNonNull(columns.get(OPEN));
        Integer load = columns.get(YOUR_LOAD);
        return new Line(
                text(row.getCell(requireNonNull(columns.get(PLANT)))),
                text(row.getCell(open)),
                text(row.getCell(requireNonNull(columns.get(RECOMMENDED)))),
                load == null ? OptionalDouble.empty() : number(row.getCell(load)),
                new CellReference(row.getRowNum(), open));
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (typeOf(cell)) {
            case STRING -> Text.tidy(cell.getStringCellValue());
            case NUMERIC -> Words.exact(cell.getNumericCellValue());
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            default -> "";
        };
    }

    private static OptionalDouble number(@Nullable Cell cell) {
        return cell != null && typeOf(cell) == CellType.NUMERIC && Double.isFinite(cell.getNumericCellValue())
                ? OptionalDouble.of(cell.getNumericCellValue())
                : OptionalDouble.empty();
    }

    private static CellType typeOf(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }
}
