package org.plantscope.workbook.internal.owntable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.study.Role;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.internal.owntable.layout.LayoutChoices;
import org.plantscope.workbook.internal.owntable.layout.OwnColumn;
import org.plantscope.workbook.internal.owntable.layout.PlainTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** Copies a plain table to Plants, and suggests what belongs on Measures and Settings. */
final class DraftSheets {
    private static final int LONGEST_HEADER = 200;
    private static final int MOST_NAMED = 8;
    /** With more gaps than this share, a column that nothing speaks for is not worth a question. */
    private static final double MANY_GAPS = 0.1;

    private final PlainTable table;
    private final Findings findings;
    private final Notation notation;
    private final List<List<Object>> plants = new ArrayList<>();
    private final List<List<Object>> measures = new ArrayList<>();
    private final List<FlowGuess.Offered> offered = new ArrayList<>();
    private final Set<String> usedHeaders = new HashSet<>(Set.of("notes"));
    private final List<String> remarks = new ArrayList<>();
    private final List<String> notUsed = new ArrayList<>();
    private final Map<InputSheet, List<List<Object>>> sheets = new EnumMap<>(InputSheet.class);

    DraftSheets(PlainTable table, Findings findings) {
        this.table = table;
        this.findings = findings;
        notation = Notation.of(
                table.others().stream().filter(OwnColumn::isMeasure).flatMap(field -> field.cells().stream()));
        IntStream.rangeClosed(0, table.names().cells().size()).forEach(row -> plants.add(new ArrayList<>()));
        measures.add(headers(InputSheet.MEASURES));
        addColumns();
        sheets.put(InputSheet.PLANTS, plants);
        sheets.put(InputSheet.MEASURES, measures);
        suggestFlows();
    }

    Map<InputSheet, List<List<Object>>> sheets() {
        return sheets;
    }

    /** Sentences on the columns that are not asked about. */
    List<String> remarks() {
        return remarks;
    }

    private void addColumns() {
        List<OwnColumn> rest = new ArrayList<>(table.others());
        Optional<OwnColumn> status = take(rest, this::givesStatuses);
        add(Column.PLANT.header(), texts(Optional.of(table.names())));
        add(Column.STATUS.header(), texts(status));
        add(Column.PERIOD.header(), texts(table.periods()));
        List<OwnColumn> labels = rest.stream()
                .filter(field ->
                        field.content() == OwnColumn.Content.YEARS || field.content() == OwnColumn.Content.CODES)
                .toList();
        addCoordinates(rest);
        Map<String, Long> namesakes =
                rest.stream().collect(Collectors.groupingBy(field -> Text.key(field.name()), Collectors.counting()));
        for (OwnColumn field : rest) {
            // One coordinate without the other is something else: Länge is a length too.
            if (field.content() != OwnColumn.Content.TEXT && !labels.contains(field)) {
                boolean shared = namesakes.getOrDefault(Text.key(field.name()), 0L) > 1
                        || usedHeaders.contains(Text.key(field.name()));
                addMeasure(field, unused(shared ? field.nameAndUnit() : field.name(), field));
            } else {
                add(
                        unused(field.nameAndUnit(), field),
                        field.cells().stream().map(cell -> copied(cell, field)).toList());
            }
        }
        if (!labels.isEmpty()) {
            remarks.add(
                    "Taken for years or codes, and so not listed on Measures: " + LayoutChoices.titles(labels) + ".");
        }
        if (!notUsed.isEmpty()) {
            remarks.add("With many gaps, and so 'not used' on Measures until you give them a role: "
                    + Words.list(notUsed, MOST_NAMED) + ".");
        }
    }

    private void addCoordinates(List<OwnColumn> rest) {
        Optional<OwnColumn> latitude = rest.stream()
                .filter(field -> field.content() == OwnColumn.Content.LATITUDES)
                .findFirst();
        Optional<OwnColumn> longitude = rest.stream()
                .filter(field -> field.content() == OwnColumn.Content.LONGITUDES)
                .findFirst();
        if (latitude.isPresent() && longitude.isPresent()) {
            add(Column.LATITUDE.header(), degrees(latitude.get()));
            add(Column.LONGITUDE.header(), degrees(longitude.get()));
            rest.removeAll(List.of(latitude.get(), longitude.get()));
            remarks.add(
                    LayoutChoices.titles(List.of(latitude.get(), longitude.get())) + " say where the plants stand.");
        }
    }

    /** Degrees have no thousands, so the one mark in 55.676 is the decimal mark. */
    private static List<Object> degrees(OwnColumn field) {
        return field.cells().stream()
                .map(cell -> cell.isText() && cell.shown().matches("-?\\d{1,3}(?:[.,]\\d+)?")
                        ? Double.valueOf(cell.shown().replace(',', '.'))
                        : copied(cell, field))
                .toList();
    }

    private static Object copied(Entry cell, OwnColumn field) {
        boolean isLabel = field.content() == OwnColumn.Content.CODES || field.content() == OwnColumn.Content.YEARS;
        return cell.kind() == Entry.Kind.NUMBER && cell.text().isEmpty() && !isLabel
                ? (Object) cell.number()
                : cell.shown();
    }

    private void addMeasure(OwnColumn field, String name) {
        String unit = field.unit().isEmpty() ? RoleGuess.unit(field.name()) : field.unit();
        List<Entry> cells = field.cells();
        // What cannot be read is copied as it stands, and is asked about on the new sheet.
        Findings here = new Findings();
        NumberColumn numbers = new NumberColumn(cells, true, notation, here);
        List<Optional<Figure>> figures = cells.stream()
                .map(cell -> cell.isBlank() ? Optional.<Figure>empty() : numbers.read(cell, List.of(unit), () -> ""))
                .toList();
        here.problems().stream().filter(problem -> !problem.isError()).forEach(findings::add);
        // Where nothing shows whether 1.234 has a decimal point, it stays text, so that the results warn of it too.
        boolean isGuessed =
                notation == Notation.UNKNOWN && here.problems().stream().anyMatch(problem -> !problem.isError());
        boolean allPercent = figures.stream().anyMatch(Optional::isPresent)
                && figures.stream().flatMap(Optional::stream).allMatch(Figure::percent);
        add(
                name,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> figures.get(i)
                                .filter(figure -> figure.percent() == allPercent
                                        && !(isGuessed && figure.entry().isText()))
                                .<Object>map(Figure::shown)
                                .orElse(cells.get(i).shown()))
                        .toList());
        Optional<Role> role = RoleGuess.of(field.name(), field.unit());
        boolean isScored = role.filter(hinted -> hinted != Role.OTHER).isPresent();
        if (field.gaps() > (isScored ? 0.5 : MANY_GAPS) * cells.size() && !(isScored && isOnlyOneNeeded(field, role))) {
            notUsed.add(Text.quote(name));
            measures.add(List.of(name, InputFormat.NOT_USED.label(), allPercent ? "%" : unit));
        } else {
            measures.add(
                    List.of(name, role.orElse(Role.OTHER).label() + InputFormat.UNCONFIRMED, allPercent ? "%" : unit));
            offered.add(new FlowGuess.Offered(
                    name,
                    unit,
                    figures.stream()
                            .map(figure -> figure.map(Figure::shown).orElse(Double.NaN))
                            .toList()));
        }
    }

    /** There are no scores without an input and a good output, however many plants lack them. */
    private boolean isOnlyOneNeeded(OwnColumn field, Optional<Role> role) {
        return !role.equals(Optional.of(Role.EMISSION))
                && table.others().stream()
                        .filter(other -> other.isMeasure() && !other.equals(field))
                        .noneMatch(other ->
                                RoleGuess.of(other.name(), other.unit()).equals(role));
    }

    private void suggestFlows() {
        List<String> pair = FlowGuess.among(offered);
        if (!pair.isEmpty()) {
            sheets.put(
                    InputSheet.SETTINGS,
                    List.of(
                            headers(InputSheet.SETTINGS),
                            List.of(Setting.WASTE_TREATED.label(), pair.get(0) + InputFormat.UNCONFIRMED),
                            List.of(Setting.WASTE_CAPACITY.label(), pair.get(1) + InputFormat.UNCONFIRMED)));
            remarks.add(LayoutChoices.quoted(pair)
                    + " look like the waste treated and the capacity for it, so plans could say where the waste goes.");
            if (!usedHeaders.contains(Text.key(Column.LAST_YEAR.header()))
                    && table.others().stream().anyMatch(field -> field.content() == OwnColumn.Content.YEARS)) {
                remarks.add("If a column of years says when each plant's life ends, head it "
                        + Text.quote(Column.LAST_YEAR.header()) + " on Plants when you plan over years.");
            }
        }
    }

    /** A register of open plants says "Open" of each, which is no instruction to us. */
    private boolean givesStatuses(OwnColumn field) {
        if (!Text.word(field.name()).equals(Text.word(Column.STATUS.header()))) {
            return false;
        }
        List<String> words = field.cells().stream().map(Entry::shown).distinct().toList();
        if (words.size() == 1
                && !words.get(0).isEmpty()
                && Synonyms.choice(words.get(0), InputFormat.STATUSES).isEmpty()) {
            remarks.add("Every status is " + Text.quote(words.get(0)) + ", and every plant counts as operating.");
            return false;
        }
        return true;
    }

    /** The first such column, which is taken off the list. */
    private static Optional<OwnColumn> take(List<OwnColumn> fields, Predicate<OwnColumn> wanted) {
        Optional<OwnColumn> field = fields.stream().filter(wanted).findFirst();
        field.ifPresent(fields::remove);
        return field;
    }

    private String unused(String wanted, OwnColumn field) {
        boolean usable = !wanted.isEmpty() && wanted.length() <= LONGEST_HEADER;
        String header = usable && !usedHeaders.contains(Text.key(wanted))
                ? wanted
                : (usable ? wanted + " from " : "From ") + field.header().cell();
        String free = header;
        for (int copy = 2; usedHeaders.contains(Text.key(free)); copy++) {
            free = header + " " + copy;
        }
        return free;
    }

    private void add(String header, List<Object> cells) {
        usedHeaders.add(Text.key(header));
        plants.get(0).add(header);
        for (int i = 0; i < cells.size(); i++) {
            plants.get(i + 1).add(cells.get(i));
        }
    }

    private List<Object> texts(Optional<OwnColumn> field) {
        return field.map(found ->
                        found.cells().stream().<Object>map(Entry::shown).toList())
                .orElseGet(() -> Collections.nCopies(table.names().cells().size(), ""));
    }

    private static List<Object> headers(InputSheet sheet) {
        return sheet.columns().stream().<Object>map(Column::header).toList();
    }
}
