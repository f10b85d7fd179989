package org.plantscope.workbook.internal.owntable.layout;

import org.plantscope.study.Choice;

/** The choices that reading a planner's table makes, each of which the planner may make otherwise. */
public enum LayoutQuestion implements Choice {
    SHEETS("Sheets", "The sheets that hold the table. Put ';' between several."),
    HEADER_ROWS("Header rows", "The rows that head the columns, such as 3, or 2 to 4."),
    DIRECTION("Plants run", "'down' if each plant has a row, 'across' if each has a column."),
    NAMES("Plant names", "The column that names the plants."),
    TOLD_APART("Told apart by", "Where different plants share a name, the column that is added to it."),
    PERIODS("Periods", "Where the year of each figure is found."),
    ITEMS("Items", "If each figure has a row of its own, the column that says what it is a figure of."),
    AMOUNTS("Amounts", "If each figure has a row of its own, the column that holds it.");

    private final String label;
    private final String meaning;

    LayoutQuestion(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    @Override
    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }
}
