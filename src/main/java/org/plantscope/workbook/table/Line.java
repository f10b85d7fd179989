package org.plantscope.workbook.table;

import java.util.List;
import java.util.Set;

/** A row that holds something, with its filled cells from left to right. */
public record Line(String sheet, int row, List<Entry> entries, Set<Trait> traits) {
    /** What a row's looks and formulas say about it. */
    public enum Trait {
        HIDDEN,
        BOLD,
        STRUCK_OUT,
        MERGED_ACROSS,
        /** One of its formulas adds up or averages other rows of its own column. */
        SUMS_ITS_COLUMN,
        /** Most of its figures are such formulas. */
        MOSTLY_SUMS
    }

    public Entry at(int column) {
        int low = 0;
        int high = entries.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Entry entry = entries.get(middle);
            if (entry.column() == column) {
                return entry;
            } else if (entry.column() < column) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Entry.blank(sheet, row, column);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
