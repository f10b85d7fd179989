package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;

/** A page's print set-up: its margins and scale, and the rows at which a new sheet of paper begins. */
final class Printing {
    private static final double SHORT_SIDE_POINTS = 595;
    private static final double LONG_SIDE_POINTS = 842;
    private static final double SIDE_MARGIN_INCHES = 0.5;
    private static final double TOP_MARGIN_INCHES = 0.55;
    private static final double POINTS_PER_INCH = 72;

    /** Programs and printers differ in how much they fit. */
    private static final double SAFETY = 0.96;

    private static final int A4 = 9;
    private static final int LONGEST_HEADER = 100;

    private final Page page;
    private final Grid grid;
    private final Paper paper;

    Printing(Page page, Grid grid) {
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
        write(xml, "rowBreaks", breaks(), SpreadsheetVersion.EXCEL2007.getLastColumnIndex());
        write(xml, "colBreaks", paper.columnBreaks(), SpreadsheetVersion.EXCEL2007.getLastRowIndex());
    }

    private static void write(Xml xml, String element, List<Integer> breaks, int end) {
        if (!breaks.isEmpty()) {
            xml.open(element, "count", breaks.size(), "manualBreakCount", breaks.size());
            breaks.forEach(start -> xml.leaf("brk", "id", start, "max", end, "man", 1));
            xml.close();
        }
    }

    /** The rows that start a new sheet of paper, so that no chart or short table is cut in two. */
    private List<Integer> breaks() {
        double room = room();
        List<Integer> breaks = new ArrayList<>();
        List<Integer> starts = sectionStarts();
        Set<Integer> charts = chartStarts();
        double used = 0;
        boolean ranOn = false;
        for (int section = 0; section + 1 < starts.size(); section++) {
            int start = starts.get(section);
            int end = starts.get(section + 1);
            double height = Arrays.stream(grid.heights, start, end).sum();
            boolean chart = charts.contains(start + 1);
            boolean tooLittleLeft = (chart || height <= room) ? used + height > room : used > room * 0.75;
            // Where a table that ran on has ended depends on the fonts, so no chart may count on the room left.
            if (chart ? tooLittleLeft || ranOn : tooLittleLeft && used > room * 0.15) {
                breaks.add(start);
                used = 0;
                ranOn = false;
            }
            used += height;
            ranOn |= used > room / SAFETY;
            // A long table runs on by itself, and does so a little later than is safe to count on.
            used %= room / SAFETY;
        }
        return breaks;
    }

    private Set<Integer> chartStarts() {
        Set<Integer> starts = new HashSet<>();
        int row = 0;
        for (Block block : page.blocks) {
            if (block instanceof Chart) {
                starts.add(row);
            } else if (block instanceof Block.Illustration) {
                // Its heading goes with it.
                starts.add(row - 1);
            }
            row += block.rowCount();
        }
        return starts;
    }

    /** The first row of each section, and then the row after the last. */
    private List<Integer> sectionStarts() {
        List<Integer> starts = new ArrayList<>(List.of(0));
        int row = 0;
        for (Block block : page.blocks) {
            if (block instanceof Block.Space) {
                starts.add(row);
            }
            row += block.rowCount();
        }
        starts.add(row);
        return starts;
    }

    /** The height of rows that one sheet of paper takes, once the page is shrunk to fit across. */
    private double room() {
        double down =
                (paper.upright() ? LONG_SIDE_POINTS : SHORT_SIDE_POINTS) - 2 * TOP_MARGIN_INCHES * POINTS_PER_INCH;
        return SAFETY * down / scale();
    }

    private double scale() {
        double across =
                (paper.upright() ? SHORT_SIDE_POINTS : LONG_SIDE_POINTS) - 2 * SIDE_MARGIN_INCHES * POINTS_PER_INCH;
        // A fixed scale must allow for the wider font, or the last columns would spill onto a sheet of their own.
        double points = fitsItself() ? Paper.USUAL_POINTS : Paper.WIDE_POINTS;
        return Math.min(1, across / (paper.widestSheet(grid.widths) * points));
    }
}
