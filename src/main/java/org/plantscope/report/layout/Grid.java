package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.workbook.Look;
import org.plantscope.workbook.Look.Style;

/** The column widths and row heights at which nothing on a page is clipped. */
final class Grid {
    static final double CHART_ROW_POINTS = 15;
    /** Any wider, and the print would be too small to read, so it takes several sheets of paper across. */
    static final double WIDEST_PRINT = 225;

    private static final double NARROWEST_PAGE = 112;
    /** What a small screen shows. Paragraphs end here, however wide the tables. */
    private static final double WIDEST_TEXT = 165;

    private static final double NARROWEST_COLUMN = 8;
    private static final double WIDEST_HEADER = 22;
    /** The indent and the cell's own margins. */
    private static final double PADDING = 2.6;

    private static final double FILTER_BUTTON_POINTS = 11;
    private static final double ROW_PADDING_POINTS = 4;
    private static final double SPACE_POINTS = 12;
    private static final double TALLEST_ROW_POINTS = 409;

    final List<Double> widths = new ArrayList<>();
    final double[] heights;
    /** How many columns a paragraph spans. */
    final int textColumns;

    /** Measures the page, and enters its styles in the workbook, which is saved before any row is written. */
    Grid(Page page, Look look) {
        for (Block block : page.blocks) {
            if (block instanceof Table<?> table) {
                widen(table, look);
            } else if (block instanceof Block.Line line) {
                look.of(line.labelStyle());
                look.of(Block.Line.TEXT_STYLE);
                widen(0, Math.min(WIDEST_HEADER, line.label().width()));
            } else if (block instanceof Block.Text text) {
                look.of(text.style());
            }
        }
        // Paragraphs must span columns: LibreOffice cuts off a single column that is wider than the paper.
        widen(0, 0);
        if (page.mainTable().isPresent()) {
            // The first column is printed on every sheet of paper, and the title with it.
            widen(0, Math.min(WIDEST_HEADER, Lettering.width(page.title, Style.TITLE)));
        }
        if (width() < NARROWEST_PAGE) {
            widths.add(NARROWEST_PAGE - width());
        }
        double start = width() > WIDEST_PRINT ? width(1) : 0;
        int span = 1;
        while (span < widths.size() && (width(span) - start < NARROWEST_PAGE * 0.9 || width(span + 1) <= WIDEST_TEXT)) {
            span++;
        }
        textColumns = width() > WIDEST_PRINT ? Math.min(span, page.firstPairedColumn.orElse(span)) : span;
        heights = new double[page.rowCount()];
        int row = 0;
        for (Block block : page.blocks) {
            for (int index = 0; index < block.rowCount(); index++) {
                heights[row++] = Math.min(TALLEST_ROW_POINTS, Math.ceil(height(block, index)));
            }
        }
        page.mainTable()
                .ifPresent(table -> heights[table.range().getFirstRow()] =
                        Math.min(TALLEST_ROW_POINTS, heights[table.range().getFirstRow()] + FILTER_BUTTON_POINTS));
    }

    /** Where a paragraph starts: clear of the first column, if that is printed on several sheets of paper across. */
    int firstColumn(Block.Text text) {
        return width() > WIDEST_PRINT && !text.style().bold() ? 1 : 0;
    }

    double width() {
        return width(widths.size());
    }

    /** Of the first so many columns. */
    double width(int columns) {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            sum += widths.get(column);
        }
        return sum;
    }

    private void widen(Table<?> table, Look look) {
        for (int column = 0; column < table.columns.size(); column++) {
            String header = table.columns.get(column).header;
            // A header may take two lines before it widens its column.
            double width = Math.min(
                    WIDEST_HEADER,
                    Math.max(Lettering.longestWord(header, Style.HEADER), Lettering.width(header, Style.HEADER) * 0.6));
            for (int row = 0; row < table.rowCount(); row++) {
                Cell cell = table.cell(row, column);
                look.of(table.style(cell, column));
                if (row > 0) {
                    width = Math.max(width, Math.min(cell.width(), table.columns.get(column).widest));
                }
            }
            widen(column, width);
        }
    }

    private void widen(int column, double textWidth) {
        if (column == widths.size()) {
            widths.add(NARROWEST_COLUMN);
        }
        widths.set(column, Math.max(widths.get(column), Math.ceil(textWidth + PADDING + 0.1)));
    }

    private double height(Block block, int row) {
        if (block instanceof Block.Text text) {
            double room = width(textColumns) - width(firstColumn(text)) - PADDING;
            return Lettering.height(text.text(), text.style(), room) + ROW_PADDING_POINTS;
        }
        if (block instanceof Block.Line line) {
            double label = Lettering.height(line.label().text, line.labelStyle(), width(1) - PADDING);
            double text = Lettering.height(line.text(), Block.Line.TEXT_STYLE, width(textColumns) - width(1) - PADDING);
            return Math.max(label, text) + ROW_PADDING_POINTS;
        }
        if (block instanceof Table<?> table) {
            double tallest = 0;
            for (int column = 0; column < table.columns.size(); column++) {
                Cell cell = table.cell(row, column);
                tallest = Math.max(tallest, Lettering.height(cell.text, cell.style, widths.get(column) - PADDING));
            }
            return tallest + ROW_PADDING_POINTS;
        }
        return block instanceof Chart ? CHART_ROW_POINTS : SPACE_POINTS;
    }
}
