package org.plantscope.workbook.table;

import java.util.List;

/** The filled rows of one sheet, from top to bottom. */
public record Grid(String sheet, List<Line> lines) {
    public Entry corner() {
        return Entry.blank(sheet, 0, 0);
    }
}
