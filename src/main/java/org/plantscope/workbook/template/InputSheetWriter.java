package org.plantscope.workbook.template;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Colour;
import org.plantscope.workbook.Look.Style;
import org.plantscope.workbook.Setting;

/** Writes one input sheet: a frozen header in row 1, any given rows, and hints and drop-downs all the way down. */
final class InputSheetWriter {
    /** A column that is never read. */
    static final String NOTES = "Notes";

    private static final Style OPTIONAL_HEADER = Style.HEADER.coloured(Colour.BLUE, Colour.PALE_BLUE);
    private static final Style OWN_HEADER = Style.HEADER.coloured(Colour.AMBER, Colour.PALE_AMBER);
    private static final Style FLOWS_HEADER = Style.HEADER.coloured(Colour.GREEN, Colour.PALE_GREEN);
    private static final Style NOTE = left(Style.CELL.coloured(Colour.GREY, Colour.WHITE));
    private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    private static final int OWN_COLUMNS_WITH_HINTS = 100;
    private static final int SPARE_HEADERS = 4;
    private static final int ROOM_FOR_MEASURES = 8;
    private static final Set<Column> YEARS = EnumSet.of(
            Column.FIRST_YEAR, Column.LAST_YEAR, Column.UPGRADE_LAST_YEAR, Column.YEAR, Column.NOT_BEFORE, Column.BY);
    private static final Set<Setting> PERCENTAGES =
            EnumSet.of(Setting.DATA_UNCERTAINTY, Setting.MINIMUM_LOAD, Setting.DISCOUNT_RATE);
    private static final int NUMBER_WIDTH = 13;
    private static final int WIDEST = 80;
    private static final int MOST_DECIMALS = 6;
    private static final int[] SETTING_WIDTHS = {25, 36, 92};

    private final XSSFSheet sheet;
    private final InputSheet kind;
    private final boolean withFlows;
    private final Look look;
    private final List<Column> leading;

    InputSheetWriter(XSSFSheet sheet, InputSheet kind, boolean withFlows, Look look) {
        this.sheet = sheet;
        this.kind = kind;
        this.withFlows = withFlows;
        this.look = look;
        // On Plants the planner's own measures come first, since scores need nothing else.
        leading = kind == InputSheet.PLANTS ? kind.columns() : kind.columnsWithFlows();
    }

    void write(Filling filling) {
        sheet.createRow(0).setHeightInPoints(34);
        if (kind == InputSheet.SETTINGS) {
            writeSettings(filling);
        } else {
            leading.forEach(column -> writeColumn(leading.indexOf(column), column, filling));
            writeOwnColumns(filling);
        }
        sheet.createFreezePane(1, 1);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.setTabColor(tabColour().xssf());
        TemplatePrinting.setUp(sheet, true);
    }

    private Colour tabColour() {
        if (kind == InputSheet.PLANTS || kind == InputSheet.MEASURES) {
            return Colour.BLUE;
        }
        return kind.isForFlows() ? Colour.GREEN : Colour.LINE;
    }

    private void writeColumn(int index, Column column, Filling filling) {
        AllowedInput entry = Guidance.of(column);
        boolean numeric = entry.kind() == AllowedInput.Kind.NUMBER;
        List<Object> cells = filling.column(filling.headers().indexOf(column.header()));
        boolean isShort = column == Column.PERIOD || column == Column.UNIT || column.isAddedByFlows();
        Style optional = column.isAddedByFlows() ? FLOWS_HEADER : OPTIONAL_HEADER;
        writeHeader(index, column.header(), column.isRequired() ? Style.HEADER : optional, numeric);
        writeCells(index, cells, numeric, YEARS.contains(column));
        setWidth(index, column.header(), cells, entry.kind() == AllowedInput.Kind.NAME && !isShort ? 22 : 12);
        AllowedInput.text(entry.hint()).applyTo(sheet, column.header(), new CellRangeAddressList(0, 0, index, index));
        entry.applyTo(sheet, column.header(), new CellRangeAddressList(1, LAST_ROW, index, index));
    }

    private void writeOwnColumns(Filling filling) {
        List<Column> trailing = new ArrayList<>(kind.columnsWithFlows());
        trailing.removeAll(leading);
        List<String> taken =
                new ArrayList<>(leading.stream().map(Column::header).toList());
        int next = leading.size();
        int firstOwn = next;
        for (int given = 0; given < filling.headers().size(); given++) {
            String header = filling.headers().get(given);
            Optional<Column> ours = trailing.stream()
                    .filter(column -> withFlows && column.header().equals(header))
                    .findFirst();
            if (ours.isPresent()) {
                inviteOwnColumns(firstOwn, next - 1);
                writeColumn(next++, ours.get(), filling);
                firstOwn = next;
            } else if (!taken.remove(header)) {
                writeOwnColumn(next++, header, filling.column(given));
            }
        }
        if (kind == InputSheet.PLANTS && filling.headers().isEmpty()) {
            // Even a preview or a print of the blank sheet should show where the measures go.
            for (int room = 0; room < ROOM_FOR_MEASURES; room++) {
                writeHeader(next, "", OWN_HEADER, true);
                setWidth(next++, "", List.of(), NUMBER_WIDTH);
            }
            inviteOwnColumns(firstOwn, next - 1);
            for (Column column : trailing) {
                writeColumn(next++, column, filling);
            }
            firstOwn = next;
        }
        leaveRoom(firstOwn, next);
    }

    private void writeOwnColumn(int index, String header, List<Object> cells) {
        boolean numeric = cells.stream().anyMatch(cell -> cell instanceof Number || cell instanceof Filling.Percent);
        writeHeader(index, header, header.equals(NOTES) ? OPTIONAL_HEADER : OWN_HEADER, numeric);
        writeCells(index, cells, numeric, false);
        setWidth(index, header, cells, NUMBER_WIDTH);
    }

    private void leaveRoom(int firstOwn, int firstFree) {
        if (Guidance.ofOwnColumns(kind).isPresent()) {
            inviteOwnColumns(
                    firstOwn,
                    Math.min(firstFree + OWN_COLUMNS_WITH_HINTS, SpreadsheetVersion.EXCEL2007.getLastColumnIndex()));
            // As the row's own style, the colour runs on to the right without widening what is printed.
            sheet.getRow(0).setRowStyle(look.of(OWN_HEADER.aligned(HorizontalAlignment.RIGHT)));
            IntStream.range(firstFree, firstFree + SPARE_HEADERS)
                    .forEach(index -> setWidth(index, "", List.of(), NUMBER_WIDTH));
        }
    }

    private void inviteOwnColumns(int first, int last) {
        Guidance.ofOwnColumns(kind).filter(own -> first <= last).ifPresent(own -> {
            own.header().applyTo(sheet, own.title(), new CellRangeAddressList(0, 0, first, last));
            own.body().applyTo(sheet, own.title(), new CellRangeAddressList(1, LAST_ROW, first, last));
        });
    }

    private void writeSettings(Filling filling) {
        List<String> given = filling.texts(Column.SETTING);
        List<Object> values = filling.column(filling.headers().indexOf(Column.SETTING_VALUE.header()));
        writeHeader(0, Column.SETTING.header(), Style.HEADER, false);
        writeHeader(1, Column.SETTING_VALUE.header(), Style.HEADER, false);
        writeHeader(2, NOTES, OPTIONAL_HEADER, false);
        int row = 1;
        for (Setting setting : Setting.values()) {
            AllowedInput entry = Guidance.of(setting);
            int position = given.indexOf(setting.label());
            Style value = left(Style.CELL.coloured(Colour.INK, Colour.PALE_AMBER))
                    .formatted(PERCENTAGES.contains(setting) ? "0.0%" : "General");
            Style label = setting.isForFlows() ? Style.CELL.coloured(Colour.GREEN, Colour.PALE_GREEN) : Style.CELL;
            put(row, 0, setting, left(label.inBold()));
            put(row, 1, position < 0 ? Guidance.initialValue(setting) : values.get(position), value);
            put(row, 2, entry.hint(), NOTE);
            sheet.getRow(row).setHeightInPoints(entry.hint().length() > 2 * SETTING_WIDTHS[2] ? 49 : 34);
            entry.applyTo(sheet, setting.label(), new CellRangeAddressList(row, row, 1, 1));
            row++;
        }
        IntStream.range(0, 3).forEach(index -> sheet.setColumnWidth(index, 256 * SETTING_WIDTHS[index]));
    }

    private void writeHeader(int index, String header, Style style, boolean numeric) {
        put(0, index, header, numeric ? style.aligned(HorizontalAlignment.RIGHT) : left(style));
        sheet.setDefaultColumnStyle(index, look.of(body(numeric)));
    }

    private void writeCells(int index, List<Object> cells, boolean numeric, boolean areYears) {
        // A column of Plants is one measure, so its digits line up. Elsewhere each row may have its own unit.
        String shared = numeric && (kind == InputSheet.PLANTS || kind == InputSheet.SOURCES) ? numberFormat(cells) : "";
        for (int row = 0; row < cells.size(); row++) {
            Object cell = cells.get(row);
            if (!"".equals(cell)) {
                String format = shared.isEmpty() ? numberFormat(List.of(cell)) : shared;
                if (cell instanceof Filling.Percent) {
                    format = "0%";
                }
                put(row + 1, index, cell, numeric && !areYears ? body(true).formatted(format) : body(numeric));
            }
        }
    }

    private void put(int row, int column, Object value, Style style) {
        Cell cell = CellUtil.getRow(row, sheet).createCell(column);
        cell.setCellStyle(look.of(style));
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Filling.Percent percent) {
            cell.setCellValue(percent.points() / 100.0);
        } else if (!"".equals(value)) {
            // In the file, _x0041_ stands for a letter, unless its first underscore is itself written that way.
            cell.setCellValue(Filling.text(value).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        }
    }

    private void setWidth(int index, String header, List<Object> cells, int least) {
        // A header may wrap onto a second line, but not within a word.
        int headerWidth = Math.max(
                header.length() / 2 + 2,
                header.replace(' ', '\n').lines().mapToInt(String::length).max().orElse(0));
        int cellWidth = cells.stream()
                .mapToInt(cell -> Filling.text(cell).length())
                .max()
                .orElse(0);
        sheet.setColumnWidth(index, 256 * Math.min(WIDEST, Math.max(least, Math.max(headerWidth, cellWidth) + 4)));
    }

    /** Thousands are grouped only where the same format also shows every digit that the figures have. */
    private static String numberFormat(List<Object> cells) {
        List<BigDecimal> numbers = cells.stream()
                .filter(Number.class::isInstance)
                .map(cell -> BigDecimal.valueOf(((Number) cell).doubleValue()).stripTrailingZeros())
                .toList();
        int decimals = numbers.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        boolean large = numbers.stream().anyMatch(number -> Math.abs(number.doubleValue()) >= 1000);
        if (decimals > MOST_DECIMALS || (!large && (decimals == 0 || numbers.size() == 1))) {
            return "General";
        }
        return decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
    }

    private static Style body(boolean numeric) {
        // Left to itself, text that only looks like a number stands out on the wrong side of its column.
        return numeric ? Style.CELL.wrapping(false) : left(Style.CELL.wrapping(false));
    }

    private static Style left(Style style) {
        return style.aligned(HorizontalAlignment.LEFT);
    }
}
