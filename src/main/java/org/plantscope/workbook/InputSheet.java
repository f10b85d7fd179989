package org.plantscope.workbook;

import java.util.Arrays;
import java.util.List;

/** The sheets that a planner fills in, in the order of the template. */
public enum InputSheet {
    PLANTS("Plants"),
    MEASURES("Measures"),
    WORTH("Worth"),
    GOALS("Goals"),
    THRESHOLDS("Thresholds"),
    SCENARIOS("Scenarios"),
    SOURCES("Sources"),
    ROUTES("Routes"),
    OUTLETS("Outlets"),
    PRICES("Prices"),
    UPGRADES("Upgrades"),
    YEARS("Years"),
    COMMITMENTS("Commitments"),
    SETTINGS("Settings");

    private final String title;

    InputSheet(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether it is read only in a study with flows. In any other, a sheet of this name is the planner's own. */
    public boolean isForFlows() {
        return this == OUTLETS || this == PRICES || this == UPGRADES || this == YEARS || this == COMMITMENTS;
    }

    /** Whether a sheet of this name is always ours, and never the planner's own. */
    public boolean isAlwaysRead() {
        return !isForFlows() && this != WORTH;
    }

    /** The columns that the sheet has wherever it is read. Some sheets also take columns that the planner names. */
    public List<Column> columns() {
        return columnsWithFlows().stream()
                .filter(column -> !column.isAddedByFlows())
                .toList();
    }

    /** Its columns in a study with flows. */
    public List<Column> columnsWithFlows() {
        return Arrays.stream(Column.values())
                .filter(column -> column.sheet() == this)
                .toList();
    }
}
