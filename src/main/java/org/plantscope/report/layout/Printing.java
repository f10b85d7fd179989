package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;

/** How a page goes onto A4 paper: upright or on its side, how many sheets across, and where a new one begins. */
final class Printing {
    private static final double SHORT_SIDE_POINTS = 595;
    private static final double LONG_SIDE_POINTS = 842;
    private static final double SIDE_MARGIN_INCHES = 0.5;
    private static final double TOP_MARGIN_INCHES = 0.7;
    private static final double POINTS_PER_INCH = 72;
    private static final double WIDEST_UPRIGHT = 155;
    private static final double WIDEST_IN_SMALL_PRINT = 200;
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
    private final List<Integer> columnBreaks;

    Printing(Page page, Grid grid) {
        this.page = page;
        this.grid = grid;
        boolean tallChart = page.blocks.stream()
                .anyMatch(block -> block instanceof Chart && block.rowCount() > TALLEST_CHART_SIDEWAYS);
        upright = grid.width() <= (tallChart || page.prefersUpright ? WIDEST_IN_SMALL_PRINT : WIDEST_UPRIGHT);
        double repeated = grid.width(1);
        pagesAcross = Math.max(1, (int) Math.ceil((grid.width() - repeated) / (Grid.WIDEST_PRINT - repeated)));
        columnBreaks = columnBreaks();
    }

    /** Excel ignores a break between columns when it is left to fit the page to the paper. */
    boolean fitsItself() {
        return columnBreaks.isEmpty();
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
        write(xml, "rowBreaks", breaks(), SpreadsheetVersion.EXCEL2007.getLastColumnIndex());
        write(xml, "colBreaks", columnBreaks, SpreadsheetVersion.EXCEL2007.getLastRowIndex());
    }

    private static void write(Xml xml, String element, List<Integer> breaks, int end) {
        if (!breaks.isEmpty()) {
            xml.open(element, "count", breaks.size(), "manualBreakCount", breaks.size());
            breaks.forEach(start -> xml.leaf("brk", "id", start, "max", end, "man", 1));
            xml.close();
        }
    }

    /** The columns that start a new sheet of paper; none where any column will do. */
    private List<Integer> columnBreaks() {
        List<Integer> breaks = new ArrayList<>();
        if (pagesAcross > 1 && page.firstPairedColumn.isPresent()) {
            for (int pair = page.firstPairedColumn.getAsInt(); pair + 2 <= grid.widths.size(); pair += 2) {
                if (breaks.isEmpty() || printedWidth(breaks.get(breaks.size() - 1), pair + 2) > Grid.WIDEST_PRINT) {
                    breaks.add(pair);
                }
            }
        }
        return breaks;
    }

    /** Of some later columns, with the first beside them. */
    private double printedWidth(int from, int to) {
        return grid.width(1) + grid.width(to) - grid.width(from);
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
        double down = (upright ? LONG_SIDE_POINTS : SHORT_SIDE_POINTS) - 2 * TOP_MARGIN_INCHES * POINTS_PER_INCH;
        return SAFETY * down / scale();
    }

    private double scale() {
        double across = (upright ? SHORT_SIDE_POINTS : LONG_SIDE_POINTS) - 2 * SIDE_MARGIN_INCHES * POINTS_PER_INCH;
        return Math.min(1, across / (widestSheet() * PRINTED_POINTS));
    }

    private double widestSheet() {
        if (fitsItself()) {
            return grid.width() / pagesAcross;
        }
        double widest = 0;
        int from = 1;
        for (int to : columnBreaks) {
            widest = Math.max(widest, printedWidth(from, to));
            from = to;
        }
        return Math.max(widest, printedWidth(from, grid.widths.size())) / SAFETY;
    }
}
