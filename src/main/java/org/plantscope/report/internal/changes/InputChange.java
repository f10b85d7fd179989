package org.plantscope.report.internal.changes;

import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.input.InputCells.Field;

/**
 * One difference between the input sheets of two runs.
 *
 * @param row its name now, or its last if it was removed; empty on Settings
 * @param field of a changed cell
 * @param from a cell's earlier content, empty if it was blank; or a renamed row's earlier name
 */
public record InputChange(InputSheet sheet, Kind kind, String row, Field field, String from, String to) {
    /** What happened: to a cell, to a row, or to the order of the scenarios, whose first leads the answer. */
    public enum Kind {
        CHANGED,
        ADDED,
        REMOVED,
        RENAMED,
        REORDERED
    }

    static InputChange ofRow(InputSheet sheet, Kind kind, String row, String earlierName) {
        return new InputChange(sheet, kind, row, new Field("", ""), earlierName, "");
    }
}
