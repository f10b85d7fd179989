package org.plantscope.workbook.internal.finding;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** A row read as the header of an input sheet: which of its cells names which column. */
public final class HeaderRow {
    private static final int ROWS_SEARCHED = 200;

    private final List<Column> known;
    private final Line line;
    private final Map<Column, List<Entry>> columns = new EnumMap<>(Column.class);
    private final Map<String, List<Entry>> ownColumns = new LinkedHashMap<>();
    private final List<Entry> unknown = new ArrayList<>();

    /** Exact headers are matched first, so that "NOx (2019)" never takes the place of "NOx". */
    private HeaderRow(List<Column> known, Line line, Names ownNames) {
        this.known = known;
        this.line = line;
        line.entries().stream().filter(entry -> !entry.shown().isEmpty()).forEach(unknown::add);
        for (Column column : known) {
            bind(column, entry -> Text.key(entry.shown()).equals(Text.key(column.header())));
        }
        bindOwn(ownNames, false);
        for (Column column : known) {
            bind(column, entry -> Text.word(name(entry)).equals(Text.word(column.header())));
        }
        bindOwn(ownNames, true);
        for (Column column : known) {
            bind(column, entry -> Synonyms.isOtherHeaderFor(column, name(entry)));
        }
    }

    /**
     * The first of the rows that name the most columns.
     *
     * @param ownNames the headers that the planner chooses: measures on Plants, goals and thresholds on Scenarios
     */
    static Optional<HeaderRow> find(List<Column> known, Grid grid, Names ownNames, Findings findings) {
        HeaderRow best = null;
        for (Line line :
                grid.lines().subList(0, Math.min(ROWS_SEARCHED, grid.lines().size()))) {
            if (line.entries().stream().noneMatch(Entry::isText)
                    || (best != null && line.entries().size() <= best.score())) {
                continue;
            }
            HeaderRow row = new HeaderRow(known, line, ownNames);
            if (row.score() > (best == null ? 0 : best.score())) {
                if (best != null && best.isComplete() && best.score() > 1 && line.row() > best.line.row() + 2) {
                    findings.error(
                            line.entries().get(0),
                            "starts a second table with other columns. Join the two under one header row.");
                }
                best = row;
            }
        }
        return Optional.ofNullable(best);
    }

    Line line() {
        return line;
    }

    boolean isComplete() {
        return known.stream().filter(Column::isRequired).allMatch(columns::containsKey);
    }

    Optional<Entry> of(Column column) {
        return columns.getOrDefault(column, List.of()).stream().findFirst();
    }

    Optional<Entry> of(String ownName) {
        return ownColumns.getOrDefault(ownName, List.of()).stream().findFirst();
    }

    List<String> ownNames() {
        return List.copyOf(ownColumns.keySet());
    }

    List<Entry> unknown() {
        return List.copyOf(unknown);
    }

    /** Reports repeated, misspelt and missing headers. A misspelt one is then read, to find the problems under it. */
    void check(Findings findings) {
        columns.forEach((column, headers) -> reportRepeats(column.header(), headers, findings));
        ownColumns.forEach((name, headers) -> reportRepeats(name, headers, findings));
        for (Column column : known) {
            // Plants may have any other columns, such as State beside Status.
            if (columns.containsKey(column) || (column.sheet() == InputSheet.PLANTS && !column.isRequired())) {
                continue;
            }
            bind(column, entry -> Names.isNearMiss(name(entry), column.header()));
            of(column)
                    .ifPresent(header -> findings.reject(
                            header, "Did you mean " + Text.quote(column.header()) + "? Correct the header."));
        }
    }

    void reportMissing(Set<Column> excused, Findings findings) {
        List<String> missing = known.stream()
                .filter(column -> column.isRequired() && !columns.containsKey(column) && !excused.contains(column))
                .map(column -> Text.quote(column.header()))
                .toList();
        if (!missing.isEmpty()) {
            findings.error(
                    line.entries().get(0),
                    "starts a header row that lacks " + Words.list(missing) + ". Add "
                            + (missing.size() == 1 ? "a column with that header" : "columns with those headers")
                            + ", or rename the ones you have.");
        }
    }

    public static String name(Entry header) {
        return Heading.of(header.isText() ? header.text() : header.shown()).name();
    }

    int score() {
        return columns.size() + ownColumns.size();
    }

    private void bind(Column column, Predicate<Entry> matches) {
        if (!columns.containsKey(column)) {
            List<Entry> headers = unknown.stream().filter(matches).toList();
            if (!headers.isEmpty()) {
                columns.put(column, headers);
                unknown.removeAll(headers);
            }
        }
    }

    private void bindOwn(Names ownNames, boolean withoutUnit) {
        Map<String, List<Entry>> found = new LinkedHashMap<>();
        for (Entry entry : List.copyOf(unknown)) {
            ownNames.find(withoutUnit ? name(entry) : entry.shown())
                    .filter(name -> !ownColumns.containsKey(name))
                    .ifPresent(name -> {
                        found.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
                        unknown.remove(entry);
                    });
        }
        ownColumns.putAll(found);
    }

    private static void reportRepeats(String name, List<Entry> headers, Findings findings) {
        for (Entry repeat : headers.subList(1, headers.size())) {
            findings.reject(
                    repeat,
                    "That is a second column for " + Text.quote(name) + ", after "
                            + headers.get(0).cell() + ". Rename or delete one of them.");
        }
    }
}
