package org.plantscope.workbook.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plantscope.study.Words;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.Line.Trait;

/** The rows under a header that hold data, without the units row, repeated headers, notes and totals. */
public record Body(Optional<Line> units, List<Line> rows) {

    private static final int ROWS_NAMED = 8;
    private static final Set<String> UNITS_LABELS =
            Text.words(", unit, units, (unit), (units), [unit], [units], name, (name), text, unit of measure, uom");
    /**
     * The columns that are read.
     *
     * @param key the column that names each row
     * @param hasTotals whether people add Total rows under such a table
     * @param nameIsEnough whether a row with only a name is complete
     */
    public record Shape(int key, Set<Integer> words, Set<Integer> figures, boolean hasTotals, boolean nameIsEnough) {
        List<Entry> filled(Line line) {
            return line.entries().stream()
                    .filter(entry -> !entry.isBlank())
                    .filter(entry ->
                            entry.column() == key || words.contains(entry.column()) || figures.contains(entry.column()))
                    .toList();
        }
    }

    public static Body under(Line header, Grid grid, Shape shape, Findings findings) {
        List<Line> lines = grid.lines().stream()
                .filter(line -> line.row() > header.row() && !isEmpty(line, shape) && !repeats(header, line, shape))
                .toList();
        Optional<Line> units = lines.stream().findFirst().filter(line -> isUnitsRow(line, header, shape));
        List<Line> rows =
                NoteRows.without(header, lines.subList(units.isPresent() ? 1 : 0, lines.size()), shape, findings);
        if (shape.hasTotals()) {
            rows = SummaryRows.without(rows, shape, findings);
        }
        warnOfRowsAbove(header, grid, shape, findings);
        warnOf(Trait.HIDDEN, "hidden or filtered out", rows, shape, findings);
        warnOf(Trait.STRUCK_OUT, "struck out", rows, shape, findings);
        return new Body(units, rows);
    }

    /** The rows that are not plainly totals or averages of the others. */
    public static List<Line> withoutSummaries(List<Line> rows, Shape shape) {
        return SummaryRows.without(rows, shape, new Findings());
    }

    /** Formulas filled down past the last row give blanks and errors. */
    private static boolean isEmpty(Line line, Shape shape) {
        return line.at(shape.key()).isBlank()
                && shape.filled(line).stream().allMatch(entry -> entry.kind() == Kind.UNREADABLE);
    }

    private static boolean repeats(Line header, Line line, Shape shape) {
        if (!isSameText(header.at(shape.key()), line.at(shape.key()))) {
            return false;
        }
        List<Entry> filled = shape.filled(line);
        return (filled.size() > 1 || filled.get(0).merged())
                && filled.stream().allMatch(entry -> isSameText(header.at(entry.column()), entry));
    }

    private static boolean isSameText(Entry one, Entry other) {
        return one.isText() && other.isText() && Text.key(one.text()).equals(Text.key(other.text()));
    }

    private static boolean isUnitsRow(Line line, Line header, Shape shape) {
        boolean hasUnit = false;
        for (Entry entry : shape.filled(line)) {
            if (entry.merged() && isSameText(entry, header.at(entry.column()))) {
                continue;
            }
            if (shape.figures().contains(entry.column())) {
                if (!entry.isText() || isNumberWithoutUnit(entry)) {
                    return false;
                }
                hasUnit = true;
            } else if (!UNITS_LABELS.contains(Text.word(entry.shown())) && !isHint(entry)) {
                return false;
            }
        }
        return hasUnit;
    }

    /** "1000 t" and "£000" are units. */
    private static boolean isNumberWithoutUnit(Entry entry) {
        return NumberColumn.looksLikeNumber(entry) && !entry.shown().matches("\\p{Sc}?'?1?,?000(?:s| \\D+)?");
    }

    private static boolean isHint(Entry entry) {
        return entry.shown().matches("\\(.*\\)|\\[.*]|(?i:year)");
    }

    /** Sorting a sheet can carry its header down among the rows. */
    private static void warnOfRowsAbove(Line header, Grid grid, Shape shape, Findings findings) {
        grid.lines().stream()
                .takeWhile(line -> line.row() < header.row())
                .filter(line -> looksLikeData(line, shape))
                .findFirst()
                .map(line -> line.at(shape.key()))
                .ifPresent(name -> findings.warning(
                        name,
                        name.holds() + " and has figures, but rows above the header (row " + (header.row() + 1)
                                + ") were not used. If they belong to the table, move the header above them."));
    }

    /** A year repeated over every column is a title. */
    private static boolean looksLikeData(Line line, Shape shape) {
        List<Entry> filled = shape.filled(line);
        return !line.at(shape.key()).isBlank()
                && !line.is(Trait.SUMS_ITS_COLUMN)
                && filled.stream().map(Entry::shown).distinct().count() > 2
                && filled.stream()
                        .anyMatch(entry -> entry.isNumber() && shape.figures().contains(entry.column()));
    }

    private static void warnOf(Trait trait, String state, List<Line> rows, Shape shape, Findings findings) {
        List<Line> marked = rows.stream().filter(line -> line.is(trait)).toList();
        if (!marked.isEmpty()) {
            List<String> numbers =
                    marked.stream().map(line -> String.valueOf(line.row() + 1)).toList();
            String which = marked.size() == 1
                    ? "is in a row that is " + state + ", and it still counts."
                    : "is in one of " + Words.count(marked.size(), "row") + " that are " + state + " ("
                            + Words.list(numbers, ROWS_NAMED) + "), and they still count.";
            findings.warning(
                    marked.get(0).at(shape.key()),
                    which + " Delete a row that should not count, or for a plant set its Status to 'leave out'.");
        }
    }
}
