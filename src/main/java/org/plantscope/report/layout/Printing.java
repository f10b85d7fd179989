package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How a page goes onto A4 paper: upright or on its side, how many sheets across, and where a new one begins. */
final class Printing {
    private static final double SHORT_SIDE_POINTS = 595;
    private static final double LONG_SIDE_POINTS = 842;
    private static final double SIDE_MARGIN_INCHES = 0.5;
    private static final double TOP_MARGIN_INCHES = 0.7;
    private static final double POINTS_PER_INCH = 72;
    private static final double WIDEST_UPRIGHT = 155;
    /** In rows. A taller one would be cut in two. */
    private static final int TALLEST_CHART_SIDEWAYS = 35;
    /** Columns print a little wider than they show. */
    private static final double PRINTED_POINTS = 5.6;

    /** Programs and printers differ in how much they fit. */
    private static final double SAFETY = 0.96;

    private static final int A4 = 9;
    private static final int LONGEST_HEADER = 100;

    private final Page page;
    private final Grid grid;
    private final boolean upright;
    private final int pagesAcross;

    Printing(Page page, Grid grid) {
        this.page = page;
        this.grid = grid;
        boolean tallChart = page.blocks.stream()
                .anyMatch(block -> block instanceof Chart && block.rowCount() > TALLEST_CHART_SIDEWAYS);
        upright = grid.width() <= (tallChart ? Grid.WIDEST_PRINT : WIDEST_UPRIGHT);
        double repeated = grid.width(1);
        pagesAcross = Math.max(1, (int) Math.ceil((grid.width() - repeated) / (Grid.WIDEST_PRINT - repeated)));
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
                "fitToWidth",
                pagesAcross,
                "fitToHeight",
                0,
                "orientation",
                upright ? "portrait" : "landscape");
        // In a header, & starts a code.
        String header = Lettering.shortened(page.title, LONGEST_HEADER)
                .replace("&", "&&")
                .replace('\n', ' ');
        xml.open("headerFooter")
                .text("oddHeader", Xml.cellText("&R" + header))
                .text("oddFooter", page.sheet.getCTWorksheet().getHeaderFooter().getOddFooter())
                .close();
        List<Integer> breaks = breaks();
        if (!breaks.isEmpty()) {
            xml.open("rowBreaks", "count", breaks.size(), "manualBreakCount", breaks.size());
            breaks.forEach(row -> xml.leaf("brk", "id", row, "max", 16_383, "man", 1));
            xml.close();
        }
    }

    /** The rows that start a new sheet of paper, so that no chart or short table is cut in two. */
    private List<Integer> breaks() {
        double room = room();
        List<Integer> breaks = new ArrayList<>();
        List<Integer> starts = sectionStarts();
        double used = 0;
        for (int section = 0; section + 1 < starts.size(); section++) {
            int start = starts.get(section);
            int end = starts.get(section + 1);
            double height = Arrays.stream(grid.heights, start, end).sum();
            boolean tooLittleLeft = height <= room ? used + height > room : used > room * 0.75;
            if (tooLittleLeft && used > room * 0.15) {
                breaks.add(start);
                used = 0;
            }
            used += height;
            // A long table runs on by itself, and does so a little later than is safe to count on.
            used %= room / SAFETY;
        }
        return breaks;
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
        double across = (upright ? SHORT_SIDE_POINTS : LONG_SIDE_POINTS) - 2 * SIDE_MARGIN_INCHES * POINTS_PER_INCH;
        double down = (upright ? LONG_SIDE_POINTS : SHORT_SIDE_POINTS) - 2 * TOP_MARGIN_INCHES * POINTS_PER_INCH;
        double scale = Math.min(1, across * pagesAcross / (grid.width() * PRINTED_POINTS));
        return SAFETY * down / scale;
    }
}
