package org.plantscope.report.layout;

import java.util.List;
import java.util.stream.DoubleStream;

/** The cells of one column of a table, for a chart to draw. */
public final class Series {
    final String name;
    final List<Cell> cells;

    private final Table<?> table;
    private final int column;
    /** The table's rows above the first cell, not counting its header. */
    final int skipped;

    /** False where it has a name of its own, which no cell holds. */
    final boolean namedByHeader;

    Series(String name, Table<?> table, int column, List<Cell> cells) {
        this(name, table, column, cells, 0, true);
    }

    private Series(String name, Table<?> table, int column, List<Cell> cells, int skipped, boolean namedByHeader) {
        this.skipped = skipped;
        this.namedByHeader = namedByHeader;
        this.name = name;
        this.table = table;
        this.column = column;
        this.cells = cells;
    }

    public String name() {
        return name;
    }

    String nameAddress() {
        return table.address(column, 0, 0);
    }

    String address() {
        return table.address(column, skipped + 1, skipped + cells.size());
    }

    Series part(int from, int to) {
        return new Series(name, table, column, cells.subList(from, to), skipped + from, namedByHeader);
    }

    /** Some of the rows, as a series of their own. */
    public Series rows(String newName, int from, int to) {
        return new Series(newName, table, column, cells.subList(from, to), skipped + from, false);
    }

    /** The rows of this whole column that the other series has. */
    Series beside(Series other) {
        return part(other.skipped, other.skipped + other.cells.size());
    }

    DoubleStream numbers() {
        return cells.stream().filter(Cell::isNumber).mapToDouble(cell -> cell.number);
    }

    /** How the first number is shown. */
    Figures figures() {
        return cells.stream()
                .filter(Cell::isNumber)
                .map(cell -> cell.figures)
                .findFirst()
                .orElse(Figures.WHOLE);
    }
}
