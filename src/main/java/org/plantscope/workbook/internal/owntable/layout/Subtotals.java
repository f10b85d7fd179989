package org.plantscope.workbook.internal.owntable.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.study.Words;
import org.plantscope.workbook.table.Body;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.Text;

/**
 * Leaves out rows of totals, of the whole table and of each period. A doubtful row is copied without a word, and gets
 * its one verdict when Plants is read.
 */
final class Subtotals {
    private Subtotals() {}

    /** The first column has the names, and the second any periods. */
    static OwnTable without(OwnTable table, boolean hasPeriods, Findings findings) {
        List<OwnColumn> fields = table.fields();
        Set<Integer> figures = IntStream.range(hasPeriods ? 2 : 1, fields.size())
                .filter(column -> fields.get(column).isMeasure())
                .boxed()
                .collect(Collectors.toSet());
        Body.Shape shape = new Body.Shape(0, Set.of(), figures, true, false);
        List<Line> lines = IntStream.range(0, table.size())
                .mapToObj(row -> line(table, row))
                .toList();
        Set<Integer> kept = new TreeSet<>();
        for (List<Integer> rows : table.groups(hasPeriods ? List.of(fields.get(1)) : List.of())) {
            if (!hasPeriods || !HeaderClue.TOTAL.isAllOf(fields.get(1).keys().get(rows.get(0)))) {
                Body.withoutSummaries(rows.stream().map(lines::get).toList(), shape)
                        .forEach(line -> kept.add(line.row()));
            }
        }
        List<Entry> left = IntStream.range(0, table.size())
                .filter(row -> !kept.contains(row))
                .mapToObj(row -> fields.stream()
                        .map(field -> field.cells().get(row))
                        .filter(cell -> !cell.isBlank())
                        .findFirst()
                        .orElse(fields.get(0).cells().get(row)))
                .distinct()
                .toList();
        if (left.isEmpty()) {
            return table;
        }
        List<String> places = left.stream()
                .map(name -> (name.isBlank() ? "" : Text.quote(name.shown()) + " in ") + name.place())
                .toList();
        findings.warning(
                left.get(0),
                (left.size() == 1
                                ? (left.get(0).isBlank()
                                                ? "stands for"
                                                : left.get(0).holds() + " and stands for")
                                        + " totals or averages, which were left out."
                                : "and others stand for totals or averages, which were left out: "
                                        + Words.list(places, LayoutChoices.MOST_NAMED) + ".")
                        + " If that is wrong, add the plant on Plants under another name.");
        OwnTable rest = table.rows(List.copyOf(kept));
        // In the long form, a total of everything has no item, and so has made a column with no name.
        return rest.with(rest.those(field -> !field.name().isEmpty()
                || rest.fields().indexOf(field) < 2
                || !field.values().isEmpty()));
    }

    private static Line line(OwnTable table, int row) {
        List<Entry> entries = new ArrayList<>();
        for (int column = 0; column < table.fields().size(); column++) {
            Entry cell = table.fields().get(column).cells().get(row);
            if (!cell.isBlank()) {
                entries.add(cell.movedTo(row, column, false));
            }
        }
        return new Line("", row, entries, table.traits().get(row));
    }
}
