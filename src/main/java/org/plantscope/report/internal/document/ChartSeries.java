package org.plantscope.report.internal.document;

import java.util.List;
import java.util.stream.IntStream;

/** The cells of one column of a table, from one row up to another, for a chart to draw. */
public record ChartSeries(String name, DataTable<?> table, int column, int from, int to) {
    /** Some of the rows, as a series of their own. */
    public ChartSeries rows(String newName, int newFrom, int newTo) {
        return new ChartSeries(newName, table, column, from + newFrom, from + newTo);
    }

    public List<TableCell> cells() {
        return IntStream.range(from, to)
                .mapToObj(row -> table.cell(row, column))
                .toList();
    }
}
