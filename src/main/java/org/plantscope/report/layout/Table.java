package org.plantscope.report.layout;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.plantscope.workbook.AddedSheets;
import org.plantscope.workbook.Look.Style;

/** A header and its rows, at their place on a page. */
public final class Table<T> implements Block {
    final List<Column<T>> columns;

    private final List<T> rows;
    private String sheetName = "";
    private int headerRow;
    private Style headerStyle = Style.HEADER;

    /** A table to chart first and {@link Page#place} further down. Otherwise use {@link Page#table}. */
    public Table(List<T> rows, List<Column<T>> columns) {
        this.rows = List.copyOf(rows);
        this.columns = List.copyOf(columns);
    }

    /** One of this table's columns, for a chart on any page. */
    public Series series(Column<T> column) {
        int index = columns.indexOf(column);
        if (index < 0 || rows.isEmpty()) {
            throw new IllegalArgumentException("The table has no figures for " + column.header);
        }
        return new Series(
                column.header, this, index, rows.stream().map(column::cell).toList());
    }

    void makeRoomForFilters() {
        headerStyle = Style.HEADER.raised();
    }

    void placeAt(String newSheetName, int row) {
        sheetName = newSheetName;
        headerRow = row;
    }

    /** Some rows of a column, as a formula names them. Row 0 is the header. */
    String address(int column, int firstRow, int lastRow) {
        if (sheetName.isEmpty()) {
            throw new IllegalStateException("A chart draws on a table that is on no page");
        }
        String letters = "$" + CellReference.convertNumToColString(column) + "$";
        String first = AddedSheets.reference(sheetName) + letters + (headerRow + firstRow + 1);
        return firstRow == lastRow ? first : first + ":" + letters + (headerRow + lastRow + 1);
    }

    @Override
    public int rowCount() {
        return rows.size() + 1;
    }

    /** Row 0 is the header. */
    Cell cell(int row, int column) {
        return row == 0
                ? Cell.text(columns.get(column).header).in(headerStyle)
                : columns.get(column).cell(rows.get(row - 1));
    }

    Style style(Cell cell, int column) {
        Style aligned = cell.style.aligned(columns.get(column).alignment);
        return cell.isNumber() ? aligned.formatted(cell.figures.paddedFormat()).wrapping(false) : aligned;
    }

    CellRangeAddress range() {
        return new CellRangeAddress(headerRow, headerRow + rows.size(), 0, columns.size() - 1);
    }
}
