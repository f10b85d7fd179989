package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Style;

/** The widths of a page's columns, and how far each can give way by wrapping its text. */
final class Widths {
    /** The indent and the cell's own margins. */
    static final double PADDING = 2.6;

    private static final double NARROWEST_COLUMN = 8;
    private static final double WIDEST_HEADER = 22;
    /** Text is not narrowed to many more lines than this. */
    private static final int MOST_LINES = 6;

    private final List<Double> widths = new ArrayList<>();
    private final List<Double> least = new ArrayList<>();

    /** Measures the page, and enters its styles in the workbook, which is saved before any row is written. */
    Widths(Page page, Look look) {
        // Paragraphs need a column even where there is no table.
        widen(0, 0, 0);
        for (Block block : page.blocks) {
            if (block instanceof Table<?> table) {
                widen(table, look);
            } else if (block instanceof Block.Line line) {
                look.of(line.labelStyle());
                look.of(Block.Line.TEXT_STYLE);
                widenFirst(line.label().width());
            } else if (block instanceof Block.Hidden) {
                look.of(Block.Line.TEXT_STYLE);
            } else if (block instanceof Block.Text text) {
                look.of(text.style());
            }
        }
        if (page.mainTable().isPresent()) {
            // The first column is printed on every sheet of paper, and the title with it.
            widenFirst(Lettering.width(page.title, Style.TITLE));
        }
    }

    int count() {
        return widths.size();
    }

    double of(int column) {
        return widths.get(column);
    }

    double total() {
        return total(count());
    }

    /** Of the first so many columns. */
    double total(int columns) {
        return sum(widths, columns);
    }

    /** With all text wrapped as far as it may be. */
    double leastTotal() {
        return sum(least, count());
    }

    /** Brings the first so many columns as near to the limit as they go. Those with most to spare give most. */
    void narrow(int columns, double limit) {
        double excess = total(columns) - limit;
        double spare = total(columns) - sum(least, columns);
        for (int column = 0; column < columns && excess > 0 && spare > 0; column++) {
            double own = of(column) - least.get(column);
            double given = Math.min(own, Math.rint(excess * own / spare));
            widths.set(column, of(column) - given);
            excess -= given;
            spare -= own;
        }
    }

    /** Adds an empty column, if one is needed to reach the total. */
    void fillTo(double total) {
        double missing = total - total();
        if (missing > 0) {
            widths.add(missing);
            least.add(missing);
        }
    }

    private void widen(Table<?> table, Look look) {
        for (int index = 0; index < table.columns.size(); index++) {
            Column<?> column = table.columns.get(index);
            double word = Lettering.longestWord(column.header, Style.HEADER);
            double header = Lettering.width(column.header, Style.HEADER);
            // A header may take two lines before it widens its column, or four where room is short.
            double wanted = Math.min(WIDEST_HEADER, Math.max(word, header * 0.6));
            double needed = Math.min(WIDEST_HEADER, Math.max(word, header * 0.3));
            for (int row = 0; row < table.rowCount(); row++) {
                Cell cell = table.cell(row, index);
                look.of(table.style(cell, index));
                if (row > 0) {
                    double whole = cell.width();
                    double width = Math.min(whole, column.widest);
                    double wrapped = Math.min(width, Math.max(column.narrowest, whole / MOST_LINES));
                    wanted = Math.max(wanted, width);
                    needed = Math.max(needed, cell.isNumber() ? width : wrapped);
                }
            }
            widen(index, wanted, needed);
        }
    }

    private void widenFirst(double textWidth) {
        double width = Math.min(WIDEST_HEADER, textWidth);
        widen(0, width, width);
    }

    private void widen(int column, double wanted, double needed) {
        if (column == count()) {
            widths.add(NARROWEST_COLUMN);
            least.add(NARROWEST_COLUMN);
        }
        widths.set(column, Math.max(of(column), padded(wanted)));
        least.set(column, Math.max(least.get(column), padded(needed)));
    }

    private static double padded(double textWidth) {
        return Math.ceil(textWidth + PADDING + 0.1);
    }

    private static double sum(List<Double> widths, int columns) {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            sum += widths.get(column);
        }
        return sum;
    }
}
