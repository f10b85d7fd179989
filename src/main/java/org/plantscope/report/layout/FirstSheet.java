package org.plantscope.report.layout;

import java.util.List;
import org.plantscope.workbook.Look.Style;

/** How much of an upright first sheet of paper is taken, before the page's widths are known. It errs on the full side. */
final class FirstSheet {
    private static final double TEXT_ROOM = Paper.NARROWEST_PAGE - Widths.PADDING;
    private static final double LABEL_ROOM = 20;
    private static final double WIDEST_LABEL = 47;
    private static final double FIGURE_HEADER_ROOM = 12;

    private FirstSheet() {}

    /** In points; below zero where the blocks do not fit. */
    static double roomAfter(List<Block> blocks) {
        return Printing.room(true, Paper.NARROWEST_PAGE * Paper.USUAL_POINTS)
                - blocks.stream().mapToDouble(FirstSheet::height).sum();
    }

    private static double height(Block block) {
        if (block instanceof Block.Text text) {
            return row(text.text(), text.style(), TEXT_ROOM);
        }
        if (block instanceof Block.Line line) {
            return Math.max(
                    row(line.label().text, line.labelStyle(), LABEL_ROOM),
                    row(line.text(), Block.Line.TEXT_STYLE, TEXT_ROOM - WIDEST_LABEL));
        }
        if (block instanceof Table<?> table) {
            double height = table.columns.stream()
                    .mapToDouble(column -> row(column.header, Style.HEADER, FIGURE_HEADER_ROOM))
                    .max()
                    .orElse(0);
            for (int row = 1; row < table.rowCount(); row++) {
                height += row(table.cell(row, 0).text, table.cell(row, 0).style, LABEL_ROOM);
            }
            return height;
        }
        return block instanceof Block.Space ? SheetGrid.SPACE_POINTS : block.rowCount() * SheetGrid.CHART_ROW_POINTS;
    }

    private static double row(String text, Style style, double room) {
        return Math.ceil(Lettering.height(text, style, room) + SheetGrid.ROW_PADDING_POINTS);
    }
}
