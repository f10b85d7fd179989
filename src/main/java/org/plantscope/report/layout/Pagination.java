package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the rows at which a new sheet of paper begins, as a typesetter breaks lines: the sheets are filled as evenly
 * as they can be, with no drawing or short table cut in two and no heading left behind.
 */
final class Pagination {
    /** What a break costs at each kind of place. A sheet that is left a third empty costs 0.11. */
    private static final double BETWEEN_SECTIONS = 0;

    private static final double BEFORE_A_CHART = 0.03;
    private static final double BETWEEN_PARAGRAPHS = 0.05;
    private static final double WITHIN_A_TABLE = 0.09;
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double OVERFULL = 100;

    /** A last sheet may well be short, though not of two rows. */
    private static final double LAST_SHEET_WEIGHT = 0.08;

    private static final int FEWEST_ROWS_APART = 4;

    /** A chart's rows may be lowered to this, to get it onto the sheet. */
    private static final double LOWEST_CHART_ROW = 13;

    /** Beyond this, and the last drawing, long lists run on by themselves. */
    private static final int MOST_ROWS = 600;

    /** Breaks suit Letter too, but an opening is rather kept whole on the A4 that the page is set up for. */
    private static final double A4_TO_LETTER = 1.1;

    /** Excel allows 1,026. */
    private static final int MOST_BREAKS = 1000;

    private final double[] heights;
    private final double[] lowest;
    private final double[] breakCost;
    private final double room;
    private final int end;

    private Pagination(Page page, double[] heights, double room) {
        this.heights = heights;
        lowest = heights.clone();
        breakCost = new double[heights.length];
        Arrays.fill(breakCost, NEVER);
        int row = 0;
        int drawn = 0;
        Block previous = new Block.Space();
        for (Block block : page.blocks) {
            allowBreaks(previous, block, row);
            row += block.rowCount();
            drawn = block instanceof Chart || block instanceof Block.Illustration ? row : drawn;
            previous = block;
        }
        int listStart =
                page.mainTable().map(table -> table.range().getFirstRow()).orElse(row);
        end = Math.max(drawn, Math.min(listStart, MOST_ROWS));
        // The main table's header is printed again on each later sheet.
        this.room = room - (listStart < row ? heights[listStart] : 0);
        keepOpeningTogether(page.openingRows);
    }

    /** Lowers the heights of the charts that must give way. */
    static List<Integer> breaks(Page page, double[] heights, double room) {
        return new Pagination(page, heights, room).breaks();
    }

    private void allowBreaks(Block previous, Block block, int row) {
        if (block instanceof Block.Space) {
            breakCost[row] = BETWEEN_SECTIONS;
        } else if (block instanceof Chart) {
            breakCost[row - 1] = BEFORE_A_CHART;
            for (int inside = row; inside < row + block.rowCount(); inside++) {
                lowest[inside] = Math.min(heights[inside], LOWEST_CHART_ROW);
            }
        } else if (block instanceof Table<?>) {
            for (int inside = FEWEST_ROWS_APART + 1; inside <= block.rowCount() - FEWEST_ROWS_APART; inside++) {
                breakCost[row + inside] = WITHIN_A_TABLE;
            }
        } else if (isParagraph(block) && isParagraph(previous)) {
            breakCost[row] = BETWEEN_PARAGRAPHS;
        }
    }

    private static boolean isParagraph(Block block) {
        return block instanceof Block.Line
                || (block instanceof Block.Text text && !text.style().bold());
    }

    private void keepOpeningTogether(int rows) {
        if (Arrays.stream(lowest, 0, rows).sum() <= room * A4_TO_LETTER) {
            Arrays.fill(breakCost, 0, rows, NEVER);
        }
    }

    private List<Integer> breaks() {
        double[] cost = new double[end + 1];
        int[] next = new int[end + 1];
        for (int start = end - 1; start >= 0; start--) {
            if (start == 0 || breakCost[start] < NEVER) {
                chooseNext(start, cost, next);
            }
        }
        List<Integer> breaks = new ArrayList<>();
        for (int start = 0; start < end; start = next[start]) {
            if (Arrays.stream(heights, start, next[start]).sum() > room) {
                System.arraycopy(lowest, start, heights, start, next[start] - start);
            }
            if (next[start] < end) {
                breaks.add(next[start]);
            }
        }
        return List.copyOf(breaks.subList(Math.max(0, breaks.size() - MOST_BREAKS), breaks.size()));
    }

    /** The best end for a sheet that begins at this row, given the best for every later one. */
    private void chooseNext(int start, double[] cost, int[] next) {
        cost[start] = NEVER;
        double full = 0;
        double least = 0;
        for (int after = start + 1; after <= end && (least <= room || cost[start] == NEVER); after++) {
            full += heights[after - 1];
            least += lowest[after - 1];
            double empty = Math.max(0, 1 - full / room);
            double own = after < end
                    ? breakCost[after] + empty * empty
                    : end == heights.length ? LAST_SHEET_WEIGHT * empty * empty : 0;
            double total = own + cost[after] + (least > room ? OVERFULL : 0);
            if (total < cost[start]) {
                cost[start] = total;
                next[start] = after;
            }
        }
    }
}
