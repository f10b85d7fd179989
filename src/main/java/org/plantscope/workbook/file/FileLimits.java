package org.plantscope.workbook.file;

import org.plantscope.study.Words;
import org.plantscope.workbook.file.PartScan.Mark;

/** The largest file that is opened. One within these limits is read in a heap of 1 GB. */
public final class FileLimits {
    private static final int MEGABYTE = 1024 * 1024;

    public static final int BYTES = 50 * MEGABYTE;

    static final long EXPANDED_BYTES = 600L * MEGABYTE;

    static final int PARTS = 10_000;

    private static final int INPUT_CELLS = 1_200_000;

    /** The next three count only what is held in memory, which leaves out {@link ParkedRows}. */
    private static final long LOADED_BYTES = 120L * MEGABYTE;

    private static final int LOADED_CELLS = 600_000;

    /** XML elements and attributes, which take about 160 bytes each. */
    private static final long LOADED_NODES = 3_200_000;

    private FileLimits() {}

    /** For a file that is converted or copied, and so held whole. */
    public static void checkLoadedCells(long cells) throws Refusal {
        if (cells > LOADED_CELLS) {
            throw Refusal.tooLarge(
                    "in this form it would take more than the limit of " + Words.count(LOADED_CELLS, "cell"));
        }
    }

    /** For a CSV file or a table of the user's own, which comes back twice: as it was, and in the template. */
    public static void checkTableCells(long cells) throws Refusal {
        if (cells > LOADED_CELLS / 2) {
            throw Refusal.tooLarge("its table has more than the limit of " + Words.count(LOADED_CELLS / 2, "cell"));
        }
    }

    static void checkInput(Mark input) throws Refusal {
        if (input.cells() > INPUT_CELLS) {
            throw Refusal.tooLarge("its input sheets have more than the limit of " + Words.count(INPUT_CELLS, "cell"));
        }
        checkBytes(input);
    }

    static void checkLoaded(Mark loaded) throws Refusal {
        checkBytes(loaded);
        if (loaded.nodes() > LOADED_NODES) {
            throw Refusal.tooLarge("its cells, texts, pivot data and styles are together more than can be held");
        }
    }

    private static void checkBytes(Mark size) throws Refusal {
        if (size.bytes() > LOADED_BYTES) {
            throw Refusal.tooLarge("its input sheets, or its texts and pictures, unpack to more than the limit of "
                    + megabytes(LOADED_BYTES));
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
