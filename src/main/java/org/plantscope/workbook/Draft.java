package org.plantscope.workbook;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Line;

/**
 * A planner's own table, laid out for the template.
 *
 * @param sheets each sheet's rows from A1, the header first; a cell is a Double or text, which may be empty
 * @param understood how the table was read, in a few sentences
 */
public record Draft(Map<InputSheet, List<List<Object>>> sheets, List<String> understood) {
    public Draft(Map<InputSheet, List<List<Object>>> sheets) {
        this(sheets, List.of());
    }

    /** The sheets as they will read once they are written. */
    public Map<InputSheet, Grid> grids() {
        Map<InputSheet, Grid> grids = new EnumMap<>(InputSheet.class);
        sheets.forEach((sheet, rows) -> {
            List<Line> lines = new ArrayList<>();
            for (List<Object> row : rows) {
                List<Entry> entries = new ArrayList<>();
                for (int column = 0; column < row.size(); column++) {
                    Entry place = Entry.blank(sheet.title(), lines.size(), column);
                    if (row.get(column) instanceof Double number) {
                        entries.add(place.withNumber(Kind.NUMBER, number));
                    } else if (row.get(column) instanceof String text && !text.isEmpty()) {
                        entries.add(place.withText(Kind.TEXT, text));
                    }
                }
                lines.add(new Line(sheet.title(), lines.size(), entries, Set.of()));
            }
            grids.put(sheet, new Grid(sheet.title(), lines));
        });
        return grids;
    }
}
