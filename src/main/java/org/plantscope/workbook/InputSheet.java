package org.plantscope.workbook;

import java.util.Arrays;
import java.util.List;

/** The sheets that a planner fills in, in the order of the template. */
public enum InputSheet {
    PLANTS("Plants"),
    MEASURES("Measures"),
    GOALS("Goals"),
    THRESHOLDS("Thresholds"),
    SCENARIOS("Scenarios"),
    SOURCES("Sources"),
    ROUTES("Routes"),
    SETTINGS("Settings");

    private final String title;

    InputSheet(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The columns that the format names. Plants and Scenarios also take columns that the planner names. */
    public List<Column> columns() {
        return Arrays.stream(Column.values())
                .filter(column -> column.sheet() == this)
                .toList();
    }
}
