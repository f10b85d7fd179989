package org.plantscope.workbook.file;

import org.plantscope.study.Words;

/** The largest file that is opened. One within these limits is read in a heap of 1 GB. */
public final class FileLimits {
    private static final int MEGABYTE = 1024 * 1024;

    public static final int BYTES = 50 * MEGABYTE;

    static final long EXPANDED_BYTES = 600L * MEGABYTE;

    /** The next three count only what is loaded, which leaves out {@link ParkedRows}. */
    static final long LOADED_BYTES = 120L * MEGABYTE;

    static final int CELLS = 1_200_000;

    /** XML elements and attributes, which take about 100 bytes each. */
    static final long NODES = 7_000_000;

    static final int PARTS = 10_000;

    private FileLimits() {}

    public static void checkCells(long cells) throws Refusal {
        if (cells > CELLS) {
            throw Refusal.tooLarge("it has more than the limit of " + Words.count(CELLS, "cell") + " to read");
        }
    }

    public static Refusal tooManyRows(String sheet, int limit) {
        return Refusal.tooLarge(
                "its " + sheet + " sheet has more than the limit of " + Words.count(limit, "filled row"));
    }

    static String megabytes(long bytes) {
        return bytes / MEGABYTE + " MB";
    }
}
