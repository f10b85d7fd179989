package org.plantscope.report.layout;

import java.util.List;
import org.plantscope.workbook.Look;

/** The column widths and row heights at which nothing on a page is clipped. */
final class SheetGrid {
    static final double CHART_ROW_POINTS = 15;

    /** What a small screen shows. Paragraphs end here, however wide the tables. */
    private static final double WIDEST_TEXT = Paper.WIDEST_SIDEWAYS;

    private static final double FILTER_BUTTON_POINTS = 11;
    static final double ROW_PADDING_POINTS = 4;
    static final double SPACE_POINTS = 12;
    private static final double TALLEST_ROW_POINTS = 409;

    final Widths widths;
    final Paper paper;
    final double[] heights;
    /** How many columns a paragraph spans. They are all on the first sheet of paper. */
    final int textColumns;

    /** The rows that start a new sheet of paper. */
    final List<Integer> breaks;

    SheetGrid(Page page, Look look) {
        widths = new Widths(page, look);
        paper = Paper.fit(page, widths);
        double start = paper.isParted() ? widths.of(0) : 0;
        int span = 1;
        while (span < paper.firstColumns(widths)
                && (widths.total(span) - start < Paper.NARROWEST_PAGE * 0.9 || widths.total(span + 1) <= WIDEST_TEXT)) {
            span++;
        }
        textColumns = span;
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
        breaks = Pagination.breaks(page, heights, Printing.room(paper, widths));
    }

    /** Where a paragraph starts: clear of the first column, if that is printed on several sheets of paper across. */
    int firstColumn(Block.Text text) {
        return paper.isParted() && !text.style().bold() ? 1 : 0;
    }

    private double height(Block block, int row) {
        if (block instanceof Block.Text text) {
            return Lettering.height(text.text(), text.style(), room(firstColumn(text), textColumns))
                    + ROW_PADDING_POINTS;
        }
        if (block instanceof Block.Line line) {
            double label = Lettering.height(line.label().text, line.labelStyle(), room(0, 1));
            double text = Lettering.height(line.text(), Block.Line.TEXT_STYLE, room(1, textColumns));
            return Math.max(label, text) + ROW_PADDING_POINTS;
        }
        if (block instanceof Table<?> table) {
            double tallest = 0;
            for (int column = 0; column < table.columns.size(); column++) {
                Cell cell = table.cell(row, column);
                tallest =
                        Math.max(tallest, Lettering.height(cell.text, cell.style, widths.of(column) - Widths.PADDING));
            }
            return tallest + ROW_PADDING_POINTS;
        }
        if (block instanceof Chart chart) {
            // The rows were counted for the whole chart, so its halves get lower ones.
            return Math.floor(CHART_ROW_POINTS * paper.parts(chart).get(0).rowCount() / chart.rowCount());
        }
        return block instanceof Block.Illustration ? CHART_ROW_POINTS : SPACE_POINTS;
    }

    private double room(int from, int to) {
        return widths.total(to) - widths.total(from) - Widths.PADDING;
    }
}
