package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Text;

/** Fills in a name or year that is written only on the first of its rows, as pivot tables do. */
final class RepeatedLabels {
    private RepeatedLabels() {}

    static OwnTable apply(OwnTable table) {
        List<OwnColumn> fields = new ArrayList<>(table.fields());
        List<OwnColumn> labels =
                fields.stream().takeWhile(field -> !field.isMeasure()).toList();
        for (int index = labels.size() - 2; index >= 0; index--) {
            OwnColumn field = fields.get(index);
            long blanks = field.keys().stream().filter(String::isEmpty).count();
            if (3 * blanks < table.size()
                    || field.keys().get(0).isEmpty()
                    || Text.word(field.name()).equals("status")) {
                continue;
            }
            // Only if the rows cannot be told apart without it, and can be with it.
            List<OwnColumn> others = new ArrayList<>(fields.subList(0, labels.size()));
            others.remove(index);
            int without = table.groups(others).size();
            others.add(filled(field));
            if (3 * without <= 2 * table.size() && 2 * table.groups(others).size() >= 3 * without) {
                fields.set(index, filled(field));
            }
        }
        return table.with(fields);
    }

    private static OwnColumn filled(OwnColumn field) {
        List<Entry> cells = new ArrayList<>(field.cells());
        for (int row = 1; row < cells.size(); row++) {
            if (cells.get(row).isBlank()) {
                cells.set(row, cells.get(row - 1));
            }
        }
        return field.with(cells);
    }
}
