package org.plantscope.workbook.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.plantscope.study.Words;
import org.plantscope.workbook.table.Entry.Kind;
import org.plantscope.workbook.table.Line.Trait;

/** The rows under a header that hold data, without the units row, repeated headers, notes and totals. */
public record Body(Optional<Line> units, List<Line> rows) {
    private static final int SENTENCE_WORDS = 5;
    private static final int ROWS_NAMED = 8;
    private static final Set<String> UNITS_LABELS =
            Text.words(", unit, units, (unit), (units), [unit], [units], name, (name), text, unit of measure, uom");
    private static final Pattern NOTE =
            Pattern.compile("(?iu)(?:[*†‡¹²³⁴⁵]|# |\\(\\w\\) |\\[\\w] |\\w\\) |n\\.?b\\.?[: ]"
                    + "|(?:foot)?notes?(?: \\d+)?(?:$| ?[:.–-])|(?:data )?(?:sources?|key|legend|quelle|fuente) ?:).*");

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
        List<Line> rows = withoutNotes(lines.subList(units.isPresent() ? 1 : 0, lines.size()), shape, findings);
        if (shape.hasTotals()) {
            rows = SummaryRows.without(rows, shape, findings);
        }
        warnOf(Trait.HIDDEN, "hidden or filtered out", rows, shape, findings);
        warnOf(Trait.STRUCK_OUT, "struck out", rows, shape, findings);
        return new Body(units, rows);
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

    private static List<Line> withoutNotes(List<Line> lines, Shape shape, Findings findings) {
        int lastFull = lines.size() - 1;
        while (lastFull >= 0 && isLoneText(lines.get(lastFull), shape)) {
            lastFull--;
        }
        boolean boldStandsOut = lastFull >= 0
                && lines.stream().filter(line -> line.is(Trait.BOLD)).count() * 2 < lines.size();
        boolean belowTable = false;
        List<Line> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            belowTable |= i > lastFull && i > 0 && line.row() > lines.get(i - 1).row() + 1;
            if (!isLoneText(line, shape)) {
                rows.add(line);
            } else if (isMarkedAsNote(line, shape)) {
                belowTable |= i > lastFull;
            } else if (readsAsNote(line, shape, belowTable, boldStandsOut)) {
                Entry text = shape.filled(line).get(0);
                findings.warning(
                        text,
                        text.holds() + " and nothing beside it, so it was taken for a note or heading. If it belongs"
                                + " to the table, fill in its row.");
            } else {
                rows.add(line);
            }
        }
        return rows;
    }

    private static boolean isLoneText(Line line, Shape shape) {
        List<Entry> filled = shape.filled(line);
        if (filled.isEmpty() || !filled.get(0).isText()) {
            return false;
        }
        // "Source:" in one cell and its text in the next.
        boolean labelled = filled.size() == 2
                && filled.get(1).isText()
                && filled.get(0).shown().length() < 12
                && NOTE.matcher(filled.get(0).shown()).matches()
                && !shape.nameIsEnough();
        return (filled.size() == 1 || labelled)
                && filled.stream().noneMatch(entry -> !Double.isNaN(NumberColumn.plainValue(entry)));
    }

    private static boolean isMarkedAsNote(Line line, Shape shape) {
        Entry text = shape.filled(line).get(0);
        return line.is(Trait.MERGED_ACROSS)
                || (text.merged() && line.entries().size() == 1)
                || NOTE.matcher(text.shown()).matches();
    }

    private static boolean readsAsNote(Line line, Shape shape, boolean belowTable, boolean boldStandsOut) {
        String text = shape.filled(line).get(0).shown();
        long words = text.chars().filter(c -> c == ' ').count() + 1;
        boolean sentence = words >= SENTENCE_WORDS && text.endsWith(".");
        if (shape.nameIsEnough()) {
            return belowTable && (words >= SENTENCE_WORDS || text.endsWith(".") || text.contains(": "));
        }
        return belowTable || sentence || (boldStandsOut && line.is(Trait.BOLD));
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
