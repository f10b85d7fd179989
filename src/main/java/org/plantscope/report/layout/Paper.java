package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * How a page's columns go onto A4 paper so that its text prints at 7 points or more.
 *
 * @param columnBreaks the columns that start a new sheet of paper; none if one sheet takes them all
 */
record Paper(boolean upright, List<Integer> columnBreaks) {
    /** Points to a unit of column width, as printed. */
    static final double USUAL_POINTS = 5.6;
    /** The same on a computer without Calibri, where a wider font stands in and widens every column. */
    static final double WIDE_POINTS = 7.1;

    /** Paragraphs must span columns: LibreOffice cuts off a single column that is wider than the paper. */
    static final double NARROWEST_PAGE = 112;

    // These two give 7 points in the wider font, and nearly 9 in Calibri.
    static final double WIDEST_UPRIGHT = 115;
    static final double WIDEST_SIDEWAYS = 169;

    /** Still 7 points in Calibri, which is better than parting a table at no natural place. */
    private static final double WIDEST_UNPARTED = 215;
    /** Up to here, a little more wrapping is better than turning the paper. */
    private static final double NEARLY_UPRIGHT = 135;
    /** Still 7 points in Calibri. */
    private static final double WIDEST_IF_PREFERRED = 145;
    /** In rows. A taller one would be cut in two. */
    private static final int TALLEST_CHART_SIDEWAYS = 35;

    /** Chooses the paper, and narrows the columns to it. */
    static Paper fit(Page page, Widths widths) {
        boolean ratherUpright = widths.total() <= NEARLY_UPRIGHT
                || page.prefersUpright
                || page.blocks.stream().anyMatch(block -> block instanceof Chart chart && isTall(chart));
        if (ratherUpright && widths.leastTotal() <= (page.prefersUpright ? WIDEST_IF_PREFERRED : WIDEST_UPRIGHT)) {
            widths.narrow(widths.count(), WIDEST_UPRIGHT);
            widths.fillTo(NARROWEST_PAGE);
            return new Paper(true, List.of());
        }
        if (widths.leastTotal() <= (page.firstPairedColumn.isPresent() ? WIDEST_SIDEWAYS : WIDEST_UNPARTED)) {
            widths.narrow(widths.count(), WIDEST_SIDEWAYS);
            // A narrower page would print larger than need be, and leave too little height for a chart.
            widths.fillTo(WIDEST_SIDEWAYS);
            return new Paper(false, List.of());
        }
        page.firstPairedColumn.ifPresent(column -> widths.narrow(column, WIDEST_SIDEWAYS));
        return new Paper(false, columnBreaks(page, widths));
    }

    boolean isParted() {
        return !columnBreaks.isEmpty();
    }

    /** The chart, or its two halves to go side by side if it is taller than the paper. */
    List<Chart> parts(Chart chart) {
        return !upright && isTall(chart) ? chart.halves() : List.of(chart);
    }

    /** How many columns the first sheet of paper takes. */
    int firstColumns(Widths widths) {
        return isParted() ? columnBreaks.get(0) : widths.count();
    }

    double widestSheet(Widths widths) {
        double widest = 0;
        int from = 1;
        for (int to : columnBreaks) {
            widest = Math.max(widest, sheetWidth(widths, from, to));
            from = to;
        }
        return Math.max(widest, sheetWidth(widths, from, widths.count()));
    }

    private static boolean isTall(Chart chart) {
        return chart.rowCount() > TALLEST_CHART_SIDEWAYS;
    }

    private static List<Integer> columnBreaks(Page page, Widths widths) {
        List<Integer> breaks = new ArrayList<>();
        page.firstPairedColumn.ifPresent(breaks::add);
        int step = page.firstPairedColumn.isPresent() ? 2 : 1;
        int from = page.firstPairedColumn.orElse(1);
        for (int column = from + step; column + step <= widths.count(); column += step) {
            if (sheetWidth(widths, from, column + step) > WIDEST_SIDEWAYS) {
                breaks.add(column);
                from = column;
            }
        }
        return List.copyOf(breaks);
    }

    /** Of some later columns, with the first beside them. */
    private static double sheetWidth(Widths widths, int from, int to) {
        return widths.of(0) + widths.total(to) - widths.total(from);
    }
}
