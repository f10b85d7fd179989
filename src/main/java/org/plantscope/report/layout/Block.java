package org.plantscope.report.layout;

import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.plantscope.report.internal.picture.Picture;
import org.plantscope.workbook.Look.Style;

/** One of the things that follow each other down a page. Each has its rows to itself, so none covers another. */
sealed interface Block permits Table, Chart, Block.Illustration, Block.Text, Block.Line, Block.Space, Block.Hidden {
    default int rowCount() {
        return 1;
    }

    /** A title, heading or paragraph, across the page. */
    record Text(String text, Style style) implements Block {}

    /** A picture, and the words for someone who cannot see it. */
    record Illustration(String title, String description, Picture picture) implements Block {
        /** In points, from the corner of its first cell. */
        static final double INSET = 4;

        @Override
        public int rowCount() {
            return (int) Math.ceil((picture.height() + 2 * INSET) / SheetGrid.CHART_ROW_POINTS);
        }
    }

    /** A label, and text beside it. */
    record Line(Cell label, String text) implements Block {
        static final Style TEXT_STYLE = Style.CELL.aligned(HorizontalAlignment.LEFT);

        Style labelStyle() {
            return label.style.aligned(HorizontalAlignment.LEFT);
        }
    }

    /** Text for a later run to read, in a row that is neither shown nor printed. */
    record Hidden(String text) implements Block {}

    /** A gap, at which a printed page may end. */
    record Space() implements Block {}
}
