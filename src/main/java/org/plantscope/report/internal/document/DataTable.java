package org.plantscope.report.internal.document;

import java.util.List;

/** A header and its rows. The first column names each row. */
public record DataTable<T>(List<T> rows, List<TableColumn<T>> columns) {
    public DataTable {
        rows = List.copyOf(rows);
        columns = List.copyOf(columns);
    }

    /** One of this table's columns, for a chart in any section. */
    public ChartSeries series(TableColumn<T> column) {
        int index = columns.indexOf(column);
        if (index < 0 || rows.isEmpty()) {
            throw new IllegalArgumentException("The table has no figures for " + column.header());
        }
        return new ChartSeries(column.header(), this, index, 0, rows.size());
    }

    public TableCell cell(int row, int column) {
        return columns.get(column).cells().apply(rows.get(row));
    }
}
