package org.plantscope.workbook.internal.ooxml;

import java.util.Iterator;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** Unloaded rows with no formula and no rich text. They can be had as the file stores them, far sooner than from POI. */
public interface PlainRows extends Iterable<Row> {
    /** Counted from 0, with its cells from left to right. */
    record StoredRow(int number, boolean hidden, List<StoredCell> cells) {}

    /** The value of an "inlineStr" is its text. */
    record StoredCell(
            int column, long style, String type, @Nullable String value) {}

    Iterator<StoredRow> stored();
}
