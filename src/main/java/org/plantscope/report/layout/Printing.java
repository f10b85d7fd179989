package org.plantscope.report.layout;

import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;

/** A page's print set-up: its paper, margins and scale. */
final class Printing {
    private static final double SHORT_SIDE_POINTS = 595;
    private static final double LONG_SIDE_POINTS = 842;
    private static final double LETTER_SHORT = 612;
    private static final double LETTER_LONG = 792;
    private static final double SIDE_MARGIN_INCHES = 0.5;
    private static final double TOP_MARGIN_INCHES = 0.55;
    private static final double POINTS_PER_INCH = 72;

    /** Programs and printers differ in how much they fit. */
    private static final double SAFETY = 0.98;

    private static final int A4 = 9;
    private static final int LONGEST_HEADER = 100;

    private final Page page;
    private final SheetGrid grid;
    private final Paper paper;

    Printing(Page page, SheetGrid grid) {
        this.page = page;
        this.grid = grid;
        paper = grid.paper;
    }

    /** Excel ignores a break between columns when it is left to fit the page to the paper. */
    boolean fitsItself() {
        return !paper.isParted();
    }

    void write(Xml xml) {
        xml.leaf(
                "pageMargins",
                "left",
                SIDE_MARGIN_INCHES,
                "right",
                SIDE_MARGIN_INCHES,
                "top",
                TOP_MARGIN_INCHES,
                "bottom",
                TOP_MARGIN_INCHES,
                "header",
                0.3,
                "footer",
                0.3);
        xml.leaf(
                "pageSetup",
                "paperSize",
                A4,
                "scale",
                fitsItself() ? 100 : (int) (100 * scale()),
                "fitToWidth",
                paper.columnBreaks().size() + 1,
                "fitToHeight",
                0,
                "orientation",
                paper.upright() ? "portrait" : "landscape");
        // In a header, & starts a code.
        String header = Lettering.shortened(page.title, LONGEST_HEADER)
                .replace("&", "&&")
                .replace('\n', ' ');
        xml.open("headerFooter")
                .text("oddHeader", Xml.cellText("&R" + header))
                .text("oddFooter", page.sheet.getCTWorksheet().getHeaderFooter().getOddFooter())
                .close();
        write(xml, "rowBreaks", grid.breaks, SpreadsheetVersion.EXCEL2007.getLastColumnIndex());
        write(xml, "colBreaks", paper.columnBreaks(), SpreadsheetVersion.EXCEL2007.getLastRowIndex());
    }

    private static void write(Xml xml, String element, List<Integer> breaks, int end) {
        if (!breaks.isEmpty()) {
            xml.open(element, "count", breaks.size(), "manualBreakCount", breaks.size());
            breaks.forEach(start -> xml.leaf("brk", "id", start, "max", end, "man", 1));
            xml.close();
        }
    }

    /** The height of rows that one sheet takes, of A4 or Letter, once a page so many points wide is shrunk onto it. */
    static double room(boolean upright, double width) {
        return upright
                ? Math.min(room(SHORT_SIDE_POINTS, LONG_SIDE_POINTS, width), room(LETTER_SHORT, LETTER_LONG, width))
                : Math.min(room(LONG_SIDE_POINTS, SHORT_SIDE_POINTS, width), room(LETTER_LONG, LETTER_SHORT, width));
    }

    /** The same for a page as it is set up, at a fixed scale if it is parted. */
    static double room(Paper paper, Widths widths) {
        double width = paper.widestSheet(widths);
        return room(paper.upright(), width * (paper.isParted() ? Paper.WIDE_POINTS : Paper.USUAL_POINTS));
    }

    private static double room(double across, double down, double width) {
        double scale = Math.min(1, (across - 2 * SIDE_MARGIN_INCHES * POINTS_PER_INCH) / width);
        return SAFETY * (down - 2 * TOP_MARGIN_INCHES * POINTS_PER_INCH) / scale;
    }

    private double scale() {
        double across =
                (paper.upright() ? SHORT_SIDE_POINTS : LONG_SIDE_POINTS) - 2 * SIDE_MARGIN_INCHES * POINTS_PER_INCH;
        // A fixed scale must allow for the wider font, or the last columns would spill onto a sheet of their own.
        double points = fitsItself() ? Paper.USUAL_POINTS : Paper.WIDE_POINTS;
        return Math.min(1, across / (paper.widestSheet(grid.widths) * points));
    }
}
