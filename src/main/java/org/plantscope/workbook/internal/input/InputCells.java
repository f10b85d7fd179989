package org.plantscope.workbook.internal.input;

import java.util.Map;
import java.util.Optional;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;

/**
 * Every filled cell that a study was read from, known by its row's name and its header and not by its place. Moving a
 * row or a column, or writing in one that is not read, changes nothing here.
 *
 * @param sheets by title, then by the name of the row, in the planner's order. Settings is one row without a name
 */
public record InputCells(Map<String, Map<String, Map<Field, String>>> sheets) {
    public static final InputCells NONE = new InputCells(Map.of());

    /**
     * One cell of a named row.
     *
     * @param qualifier the period, plant, scenario or second measure of its row; empty on most sheets
     */
    public record Field(String column, String qualifier) {}

    /** Empty for a sheet that was not read. */
    public Map<String, Map<Field, String>> rows(InputSheet sheet) {
        return sheets.getOrDefault(sheet.title(), Map.of());
    }

    /** As it was typed. */
    public Optional<String> setting(Setting setting) {
        return Optional.ofNullable(
                rows(InputSheet.SETTINGS).getOrDefault("", Map.of()).get(new Field(setting.label(), "")));
    }
}
