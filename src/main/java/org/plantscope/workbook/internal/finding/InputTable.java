package org.plantscope.workbook.internal.finding;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Choice;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Measure;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.table.Body;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;
import org.plantscope.workbook.table.Units;

/** The table of one input sheet, wherever it stands on the sheet. Every input sheet is read through this class. */
public final class InputTable {
    private static final Set<Column> FIGURES = EnumSet.of(
            Column.AT_LEAST,
            Column.AT_MOST,
            Column.TARGET,
            Column.WEIGHT,
            Column.PRIORITY,
            Column.THRESHOLD_VALUE,
            Column.MAX_PLANTS,
            Column.MIN_PLANTS,
            Column.ENVIRONMENTAL_WEIGHT,
            Column.FINANCIAL_WEIGHT,
            Column.SOCIAL_WEIGHT,
            Column.SUPPLY,
            Column.COST_PER_UNIT,
            Column.FIXED_COST,
            Column.ROUTE_MIN,
            Column.ROUTE_MAX,
            Column.FIRST_YEAR,
            Column.LAST_YEAR,
            Column.WASTE_TO_TREAT,
            Column.LIKELIHOOD,
            Column.DISTANCE,
            Column.OUTLET_MOST,
            Column.OUTLET_COST,
            Column.PER_UNIT,
            Column.UPGRADE_COST,
            Column.UPGRADE_LAST_YEAR,
            Column.PRICE_WRITE_OFF,
            Column.UPGRADE_WRITE_OFF,
            Column.YEAR_WASTE_TO_TREAT,
            Column.YEAR_MIN_PLANTS,
            Column.YEAR_MAX_PLANTS);
    /** Often pasted from a map, so their decimal mark says nothing of the planner's own. */
    private static final Set<Column> COORDINATES =
            EnumSet.of(Column.LATITUDE, Column.LONGITUDE, Column.SOURCE_LATITUDE, Column.SOURCE_LONGITUDE);

    private static final Set<InputSheet> NAME_IS_ENOUGH =
            EnumSet.of(InputSheet.SCENARIOS, InputSheet.SETTINGS, InputSheet.OUTLETS, InputSheet.YEARS);
    private static final Set<InputSheet> WITH_TOTALS =
            EnumSet.of(InputSheet.PLANTS, InputSheet.SOURCES, InputSheet.ROUTES);
    private static final Set<Column> OF_MIXED_SIZES = EnumSet.of(
            Column.AT_LEAST,
            Column.AT_MOST,
            Column.TARGET,
            Column.THRESHOLD_VALUE,
            Column.PER_UNIT,
            Column.SETTING_VALUE);

    private static final List<Choice> OPTIONAL_CHOICES = Stream.of(
                    Aspect.values(), ReturnsToScale.values(), ExtraScore.values())
            .<Choice>flatMap(Stream::of)
            .toList();

    private final InputSheet sheet;
    private final List<Column> columns;
    private final Grid grid;
    private final Findings findings;
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final Map<Column, NumberColumn> numbers = new EnumMap<>(Column.class);
    private final Map<Entry, NumberColumn> ownNumbers = new HashMap<>();
    private @Nullable HeaderRow header;
    private Body body = new Body(Optional.empty(), List.of());
    private Notation notation = Notation.UNKNOWN;
    private List<InputRow> rows = List.of();
    private boolean unreadable;

    /** A sheet that is absent has an empty grid, and gives a table with no rows. */
    InputTable(InputSheet sheet, List<Column> columns, Grid grid, Names ownNames, Findings findings) {
        this.sheet = sheet;
        this.columns = columns;
        this.grid = grid;
        this.findings = findings;
        HeaderRow.find(columns, grid, ownNames, findings).ifPresentOrElse(this::readUnder, this::reportNoHeader);
    }

    public InputSheet sheet() {
        return sheet;
    }

    /** The format's columns that were looked for. */
    public List<Column> columns() {
        return columns;
    }

    public List<InputRow> rows() {
        return rows;
    }

    /** True when an error already says that the table was not understood, so that none need follow from it. */
    public boolean isUnreadable() {
        return unreadable;
    }

    /** The cell to point at when the whole table is meant. */
    public Entry start() {
        return header == null ? grid.corner() : header.line().entries().get(0);
    }

    /** The cell where a planner would add the first row. */
    public Entry firstFreeCell() {
        return Entry.blank(grid.sheet(), start().row() + 1, start().column());
    }

    public Optional<Entry> header(Column column) {
        return header == null ? Optional.empty() : header.of(column);
    }

    public Optional<Entry> header(String ownName) {
        return header == null ? Optional.empty() : header.of(ownName);
    }

    List<String> ownNames() {
        return header == null ? List.of() : header.ownNames();
    }

    public List<Entry> unknownHeaders() {
        return header == null ? List.of() : header.unknown();
    }

    public List<Entry> cellsUnder(Entry heading) {
        return body.rows().stream().map(line -> line.at(heading.column())).toList();
    }

    /** The unit that a column states in its header or in the units row; empty when it states none. */
    public String unit(Entry heading) {
        return unitCell(heading)
                .map(Entry::shown)
                .orElseGet(() -> Heading.of(heading.text()).unit());
    }

    /** Figures are never converted, so a column that names another unit than its measure deserves a word. */
    public void checkUnit(Entry heading, Measure measure) {
        boolean partOfName =
                unitCell(heading).isEmpty() && Text.key(heading.shown()).equals(Text.key(measure.name()));
        if (!partOfName) {
            checkUnit(unitCell(heading).orElse(heading), unit(heading), measure);
        }
    }

    public void checkUnit(Entry cell, String stated, Measure measure) {
        if (!Text.word(stated).isEmpty() && !measure.unit().isEmpty() && !Units.same(stated, measure.unit())) {
            findings.warning(
                    cell,
                    "says " + Text.quote(stated) + ", but the Measures sheet has " + measure.name() + " in "
                            + Text.quote(measure.unit())
                            + ". The figures were used as they stand; if the units differ, convert them.");
        }
    }

    public NumberColumn numbers(List<Entry> cells) {
        return new NumberColumn(cells, true, notation, findings);
    }

    public NumberColumn numbersUnder(Entry heading) {
        return ownNumbers.computeIfAbsent(heading, key -> numbers(cellsUnder(heading)));
    }

    public NumberColumn numbers(Column column) {
        return numbers.computeIfAbsent(
                column,
                key -> new NumberColumn(
                        header(column).map(this::cellsUnder).orElse(List.of()),
                        !OF_MIXED_SIZES.contains(column),
                        notation,
                        findings));
    }

    /** Negative for a column that the table lacks. */
    int position(Column column) {
        return positions.getOrDefault(column, -1);
    }

    /** The headers of columns that hold something, yet are neither read nor plainly remarks. */
    public List<Entry> unreadHeaders() {
        return unknownHeaders().stream()
                .filter(heading -> !Synonyms.isRemark(HeaderRow.name(heading)))
                .filter(heading -> !cellsUnder(heading).stream().allMatch(Entry::isBlank))
                .toList();
    }

    /** Whether an unread header would be read in a study with flows. */
    public boolean isForFlows(Entry heading) {
        return sheet.columnsWithFlows().stream()
                .filter(column -> column.isAddedByFlows() && !columns.contains(column))
                .filter(column -> LaterNames.suits(column, cellsUnder(heading)))
                .anyMatch(column -> Text.word(column.header()).equals(Text.word(HeaderRow.name(heading)))
                        || (column == Column.LIKELIHOOD && Synonyms.isOtherHeaderFor(column, HeaderRow.name(heading))));
    }

    public void warnOfUnreadColumns() {
        Names headers = new Names(Stream.concat(columns.stream(), sheet.columns().stream())
                .distinct()
                .filter(column -> header(column).isEmpty())
                .map(Column::header)
                .toList());
        for (Entry heading : unreadHeaders()) {
            if (isForFlows(heading)) {
                findings.warning(heading, heading.holds() + ", which was not used. " + InputTables.NEEDS_FLOWS);
                continue;
            }
            findings.warning(
                    heading,
                    LaterNames.whyNotFixed(this, heading)
                            .orElseGet(() -> heading.holds() + ", which is not a column of the " + sheet.title()
                                    + " sheet, so it was not used." + headers.didYouMean(heading.shown())
                                    + " If it only holds remarks, start its header with 'Note'."));
        }
    }

    /**
     * Points out the first cell of a column with no header that seems meant to count. Row numbers to the left of the
     * table and remarks beside it are common, and are not.
     */
    public void warnOfCellsWithoutHeader(Predicate<Entry> seemsMeant) {
        HeaderRow headers = header;
        if (headers == null) {
            return;
        }
        body.rows().stream()
                .flatMap(line -> line.entries().stream())
                .filter(cell -> cell.column() > start().column()
                        && headers.line().at(cell.column()).isBlank())
                .filter(seemsMeant)
                .findFirst()
                .ifPresent(cell -> findings.warning(
                        cell, cell.holds() + " in a column with no header, so it was not used. Give the column one."));
    }

    /** Its cell in the units row. */
    public Optional<Entry> unitCell(Entry heading) {
        return body.units().map(line -> line.at(heading.column())).filter(cell -> !cell.isBlank() && !cell.merged());
    }

    private void readUnder(HeaderRow found) {
        header = found;
        found.check(findings);
        Set<Integer> words = new HashSet<>();
        Set<Integer> figures = new HashSet<>();
        for (Column column : columns) {
            found.of(column).ifPresent(heading -> {
                positions.put(column, heading.column());
                (FIGURES.contains(column) || COORDINATES.contains(column) ? figures : words).add(heading.column());
            });
        }
        found.ownNames().forEach(name -> found.of(name).ifPresent(heading -> figures.add(heading.column())));
        int key = position(columns.get(0));
        if (key < 0) {
            unreadable = true;
            found.reportMissing(Set.of(), findings);
            return;
        }
        words.remove(key);
        boolean nameIsEnough = NAME_IS_ENOUGH.contains(sheet) || (words.isEmpty() && figures.isEmpty());
        body = Body.under(
                found.line(),
                grid,
                new Body.Shape(key, words, figures, WITH_TOTALS.contains(sheet), nameIsEnough),
                findings);
        if (positions.containsKey(Column.LIKELIHOOD)) {
            body = LikelihoodTotal.without(body, key, position(Column.LIKELIHOOD));
        }
        Set<Integer> ownFigures = new HashSet<>(figures);
        COORDINATES.forEach(column -> ownFigures.remove(position(column)));
        notation = Notation.of(body.rows().stream()
                .flatMap(line -> line.entries().stream())
                .filter(entry -> ownFigures.contains(entry.column())));
        rows = body.rows().stream()
                .map(line -> new InputRow(this, line, findings))
                .toList();
        if (!rows.isEmpty()) {
            found.reportMissing(needsNoTarget() ? Set.of(Column.TARGET) : Set.of(), findings);
        }
        if (sheet != InputSheet.PLANTS) {
            warnOfCellsWithoutHeader(cell -> cell.isNumber()
                    || Synonyms.choice(cell.shown(), OPTIONAL_CHOICES).isPresent());
        }
    }

    private boolean needsNoTarget() {
        return sheet == InputSheet.GOALS
                && rows.stream()
                        .allMatch(row -> Synonyms.choice(row.at(Column.AIM).shown(), List.of(Aim.LEAST, Aim.MOST))
                                .isPresent());
    }

    private void reportNoHeader() {
        if (grid.lines().isEmpty()) {
            return;
        }
        String wanted = Words.list(columns.stream()
                .filter(Column::isRequired)
                .map(column -> Text.quote(column.header()))
                .toList());
        Entry first = grid.lines().get(0).entries().get(0);
        unreadable = Stream.of(InputSheet.PLANTS, InputSheet.MEASURES).anyMatch(sheet::equals)
                || grid.lines().stream().anyMatch(line -> line.entries().size() > 1);
        String rest = "starts a sheet that has no header row with " + wanted;
        if (unreadable) {
            findings.error(first, rest + ". Add one above the table, or rename the sheet if it is not meant for us.");
        } else {
            findings.warning(first, rest + ", so the sheet was not used. Add one if it is meant to be.");
        }
    }
}
