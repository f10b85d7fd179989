package org.plantscope.workbook.internal.finding;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.input.InputCells;
import org.plantscope.workbook.internal.input.InputCells.Field;
import org.plantscope.workbook.table.Entry;

/** Collects what the tables hold, by row name and header. */
final class FilledCells {
    /** The columns that tell apart rows of one name. */
    private static final Map<InputSheet, Column> QUALIFIERS = Map.of(
            InputSheet.PLANTS, Column.PERIOD,
            InputSheet.WORTH, Column.IN_UNITS_OF,
            InputSheet.ROUTES, Column.ROUTE_PLANT,
            InputSheet.UPGRADES, Column.UPGRADE_PLANT,
            InputSheet.YEARS, Column.YEAR_SCENARIO,
            InputSheet.COMMITMENTS, Column.ACTION);

    private FilledCells() {}

    static InputCells of(Collection<InputTable> tables) {
        Map<String, Map<String, Map<Field, String>>> sheets = new LinkedHashMap<>();
        for (InputTable table : tables) {
            sheets.put(table.sheet().title(), table.sheet() == InputSheet.SETTINGS ? settings(table) : rows(table));
        }
        return new InputCells(sheets);
    }

    private static Map<String, Map<Field, String>> settings(InputTable table) {
        Map<Field, String> values = new LinkedHashMap<>();
        for (InputRow row : table.rows()) {
            Synonyms.choice(HeaderRow.name(row.at(Column.SETTING)), List.of(Setting.values()))
                    .ifPresent(setting -> put(values, new Field(setting.label(), ""), row.at(Column.SETTING_VALUE)));
        }
        return Map.of("", values);
    }

    private static Map<String, Map<Field, String>> rows(InputTable table) {
        Column key = table.columns().get(0);
        Column qualifying = QUALIFIERS.get(table.sheet());
        Map<String, Entry> headers = new LinkedHashMap<>();
        table.columns().stream()
                .filter(column -> column != key && column != qualifying)
                .forEach(column -> table.header(column).ifPresent(header -> headers.put(column.header(), header)));
        table.ownNames().forEach(name -> table.header(name).ifPresent(header -> headers.put(name, header)));
        Map<String, Map<Field, String>> rows = new LinkedHashMap<>();
        // Several commitments may bind one action, each in other scenarios.
        Map<List<String>, Integer> copies = new HashMap<>();
        for (InputRow row : table.rows()) {
            Map<Field, String> cells = rows.computeIfAbsent(row.at(key).shown(), name -> new LinkedHashMap<>());
            String typed = qualifying == null ? "" : row.at(qualifying).shown();
            int copy = table.sheet() == InputSheet.COMMITMENTS
                    ? copies.merge(List.of(row.at(key).shown(), typed), 1, Integer::sum)
                    : 1;
            String qualifier = copy == 1 ? typed : typed + " (" + copy + ")";
            headers.forEach((column, header) -> put(cells, new Field(column, qualifier), row.under(header)));
        }
        return rows;
    }

    private static void put(Map<Field, String> cells, Field field, Entry entry) {
        String shown = entry.shown();
        if (!shown.isEmpty()) {
            cells.put(field, shown);
        }
    }
}
