package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.study.Choice;
import org.plantscope.study.History;
import org.plantscope.study.Measure;
import org.plantscope.study.Period;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.HeaderRow;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.finding.Synonyms;
import org.plantscope.workbook.internal.owntable.layout.YearLabel;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/** Reads the Plants sheet: the plants of every period, and those that are left out. */
public final class PlantsSheet {
    private static final int PLANTS_NAMED = 8;

    private final InputTable table;
    private final Findings findings;
    private final List<InputRow> rows = new ArrayList<>();
    private final List<Status> statuses = new ArrayList<>();
    private final List<InputRow> leftOut = new ArrayList<>();
    private final Map<Measure, MeasureColumn> columns = new LinkedHashMap<>();
    private final Map<String, InputRow> decidedRows = new HashMap<>();
    private final Gaps gaps;
    private final Periods periods;
    private final int decidedOn;

    public PlantsSheet(InputTable table, MeasuresSheet measures, SettingsSheet settings, Findings findings) {
        this.table = table;
        this.findings = findings;
        Map<String, Choice> statusByWord = statusByWord();
        Function<InputRow, Choice> statusOf =
                row -> statusByWord.getOrDefault(row.at(Column.STATUS).holds(), Status.OPERATING);
        table.rows().stream()
                .filter(row -> !(statusOf.apply(row) instanceof Status))
                .forEach(leftOut::add);
        gaps = new Gaps(
                measures.measures().stream()
                        .flatMap(measure -> table.header(measure.name()).stream())
                        .toList(),
                settings,
                findings);
        List<InputRow> counted = table.rows().stream()
                .filter(row -> statusOf.apply(row) instanceof Status)
                .toList();
        rows.addAll(gaps.keep(
                counted, counted.stream().anyMatch(row -> !row.at(Column.PERIOD).isBlank())));
        rows.forEach(row -> statuses.add((Status) statusOf.apply(row)));
        periods = new Periods(rows.stream().map(row -> row.at(Column.PERIOD)).toList(), findings);
        decidedOn = periods.decidedOn(settings.value(Setting.PERIOD).filter(cell -> !table.isUnreadable()));
        if (!table.rows().isEmpty()) {
            measures.measures().forEach(measure -> readColumn(measure, measures));
        }
        Outliers.warn(List.copyOf(columns.values()), rows.size(), findings);
        warnOfLeftOut();
        noticeStatusUnderAnotherHeader();
        noticeStatusInAnotherPeriod();
        noticeMisspeltFlowColumns();
    }

    public ListedPlants fleet() {
        List<List<Plant>> byPeriod = plantsByPeriod();
        List<String> labels = periods.labels();
        for (int period = 0; period < byPeriod.size() && !table.rows().isEmpty(); period++) {
            if (byPeriod.get(period).stream().noneMatch(Plant::exists)) {
                reportNoExistingPlant(period);
            }
        }
        Optional<History> history = labels.isEmpty()
                ? Optional.empty()
                : Optional.of(new History(
                        IntStream.range(0, labels.size())
                                .mapToObj(period -> new Period(labels.get(period), byPeriod.get(period)))
                                .toList(),
                        labels.get(decidedOn)));
        return new ListedPlants(byPeriod.get(decidedOn), history, table, decidedRows, columns, findings);
    }

    /** A register's own word, such as "Closed", may stand in a thousand rows, and is asked about once. */
    private Map<String, Choice> statusByWord() {
        Map<String, Choice> byWord = new HashMap<>();
        table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.at(Column.STATUS).holds()))
                .forEach((word, alike) -> {
                    Entry first = alike.get(0).at(Column.STATUS);
                    if (alike.size() >= Gaps.FEWEST_GROUPED
                            && first.isText()
                            && !InputRow.isDefault(first)
                            && !isStatus(first)) {
                        findings.error(
                                first,
                                first.holds() + ", as do " + Words.count(alike.size() - 1L, "more cell") + " under it."
                                        + InputRow.howToChoose(
                                                first.shown(), Column.STATUS.header(), InputFormat.STATUSES)
                                        + " Find and Replace changes them all.");
                    } else {
                        alike.forEach(row ->
                                byWord.put(word, row.choice(Column.STATUS, InputFormat.STATUSES, Status.OPERATING)));
                    }
                });
        return byWord;
    }

    private void reportNoExistingPlant(int period) {
        List<Entry> candidates = rows.stream()
                .map(row -> row.at(Column.PERIOD))
                .filter(cell -> periods.positionOf(cell).equals(Optional.of(period)))
                .toList();
        candidates.forEach(cell -> findings.error(
                cell,
                cell.holds() + ", a period with no existing plant. A candidate needs no Period, so clear this cell."));
        if (candidates.isEmpty()) {
            findings.error(
                    table.header(Column.STATUS).orElse(table.start()),
                    "heads a list with no existing plant. At least one must be neither a candidate nor left out.");
        }
    }

    private List<List<Plant>> plantsByPeriod() {
        List<List<Plant>> byPeriod = new ArrayList<>();
        List<Map<String, InputRow>> seen = new ArrayList<>();
        for (int period = 0; period < Math.max(1, periods.labels().size()); period++) {
            byPeriod.add(new ArrayList<>());
            seen.add(new HashMap<>());
        }
        int[] periodOf = IntStream.range(0, rows.size()).map(this::periodOf).toArray();
        // Periods are joined by name, so a plant has one spelling: that of the period decided on, where it has one.
        Map<String, String> spellings = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String name = rows.get(i).at(Column.PLANT).shown();
            boolean decides = periodOf[i] == decidedOn;
            spellings.merge(Text.key(name), name, (earlier, later) -> decides ? later : earlier);
        }
        for (int i = 0; i < rows.size(); i++) {
            InputRow row = rows.get(i);
            String name = row.name(Column.PLANT, "plant").orElse("");
            if (periodOf[i] >= 0) {
                InputRow first = seen.get(periodOf[i]).putIfAbsent(Text.key(name), row);
                if (first != null && !name.isEmpty()) {
                    findings.reject(
                            row.at(Column.PLANT),
                            "So does " + first.at(Column.PLANT).place() + ". " + repeatRemedy(first, row));
                }
                Plant plant = plant(spellings.getOrDefault(Text.key(name), name), i);
                byPeriod.get(periodOf[i]).add(plant);
                if (periodOf[i] == decidedOn) {
                    decidedRows.put(plant.name(), row);
                }
            }
        }
        return byPeriod;
    }

    private Plant plant(String name, int index) {
        Map<String, Double> values = new HashMap<>();
        columns.forEach((measure, column) -> values.put(measure.name(), column.value(index)));
        return new Plant(name, statuses.get(index), values);
    }

    /** Negative when it cannot be told. A candidate has no past, so it needs no period. */
    private int periodOf(int index) {
        Entry cell = rows.get(index).at(Column.PERIOD);
        if (cell.isBlank() && (periods.labels().isEmpty() || statuses.get(index) == Status.CANDIDATE)) {
            return decidedOn;
        }
        Optional<Integer> position = periods.positionOf(cell);
        if (position.isEmpty()) {
            findings.reject(cell, "Enter the period of this row's figures.");
        }
        return position.orElse(-1);
    }

    /** Deleting is advised only where it loses nothing. */
    private String repeatRemedy(InputRow first, InputRow repeat) {
        Predicate<Entry> differs = header ->
                !first.under(header).shown().equals(repeat.under(header).shown());
        Optional<Entry> years = table.unknownHeaders().stream()
                .filter(header -> periods.labels().isEmpty() && differs.test(header))
                .filter(header -> Synonyms.isAboutTime(header.shown())
                        || Names.isNearMiss(header.shown(), Column.PERIOD.header())
                        || (YearLabel.fills(first.under(header)) && YearLabel.fills(repeat.under(header))))
                .findFirst();
        if (years.isPresent()) {
            return "If the rows are for different periods, rename the column "
                    + Text.quote(years.get().shown()) + " to 'Period'. Otherwise give each plant a name of its own.";
        }
        if (columns.keySet().stream()
                .flatMap(measure -> table.header(measure.name()).stream())
                .noneMatch(differs)) {
            return "Their figures are the same. Give each plant a name of its own, or delete the repeated row.";
        }
        return periods.labels().isEmpty()
                ? "Their figures differ. Give each plant a name of its own, or enter each row's Period if they are one plant."
                : "A plant has one row in each period: correct the name or the period, or join the two rows.";
    }

    private void readColumn(Measure measure, MeasuresSheet measures) {
        Optional<Entry> header = table.header(measure.name());
        if (header.isPresent()) {
            columns.put(measure, new MeasureColumn(measure, header.get(), rows, table, gaps, findings));
            return;
        }
        Entry cell = measures.cellOf(measure);
        Names unlisted =
                new Names(table.unknownHeaders().stream().map(Entry::shown).toList());
        findings.error(
                cell,
                cell.holds() + ", but the Plants sheet has no column of its own with that header."
                        + unlisted.didYouMean(measure.name())
                        + " Use the same name on both sheets, or delete this row.");
    }

    private void warnOfLeftOut() {
        if (leftOut.isEmpty()) {
            return;
        }
        List<String> names = leftOut.stream().map(PlantsSheet::describe).toList();
        findings.warning(
                leftOut.get(0).at(Column.STATUS),
                "says 'leave out'. Left out of every score, total and plan: " + Words.list(names, PLANTS_NAMED) + ".");
    }

    static String describe(InputRow row) {
        String period = row.at(Column.PERIOD).shown();
        String name = row.at(Column.PLANT).shown();
        return (name.isEmpty() ? "row " + (row.line().row() + 1) : name)
                + (period.isEmpty() ? "" : " (" + period + ")");
    }

    /** Ignoring such a column would quietly close a plant that was to stay open. */
    private void noticeStatusUnderAnotherHeader() {
        if (table.rows().stream().anyMatch(row -> !row.at(Column.STATUS).isBlank())) {
            return;
        }
        table.warnOfCellsWithoutHeader(PlantsSheet::isStatus);
        for (Entry header : table.unknownHeaders()) {
            List<Entry> filled = table.cellsUnder(header).stream()
                    .filter(cell -> !cell.isBlank())
                    .toList();
            long known = filled.stream().filter(PlantsSheet::isStatus).count();
            boolean misspelt = Names.isNearMiss(header.shown(), Column.STATUS.header());
            if (known > 0
                    && (2 * known > filled.size()
                            || misspelt
                            || Text.word(header.shown()).contains("status"))) {
                String rest = header.holds() + " and heads a column of statuses. Did you mean 'Status'? ";
                if (misspelt) {
                    findings.error(header, rest + "Correct the header.");
                } else {
                    findings.warning(header, rest + "Under any other header it is not used.");
                }
            }
        }
    }

    /** It is natural to give a plant's Status once, on its first row, but only the period decided on counts. */
    private void noticeStatusInAnotherPeriod() {
        Map<String, Entry> blanks = new HashMap<>();
        for (InputRow row : rows) {
            if (row.at(Column.STATUS).isBlank()
                    && periods.positionOf(row.at(Column.PERIOD)).equals(Optional.of(decidedOn))) {
                blanks.put(Text.key(row.at(Column.PLANT).shown()), row.at(Column.STATUS));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            if (statuses.get(i) != Status.OPERATING) {
                Entry given = rows.get(i).at(Column.STATUS);
                String plant = rows.get(i).at(Column.PLANT).shown();
                Optional.ofNullable(blanks.remove(Text.key(plant)))
                        .ifPresent(blank -> findings.warning(
                                blank,
                                "is blank, so " + plant + " counts as operating in "
                                        + periods.labels().get(decidedOn) + ", although " + given.place() + " "
                                        + given.holds() + ". Only this row's Status is used: enter the one you mean."));
            }
        }
    }

    /** Only a warning, since Altitude is not a slip for Latitude. */
    private void noticeMisspeltFlowColumns() {
        for (Column column : table.columns()) {
            if (column.isAddedByFlows() && table.header(column).isEmpty()) {
                table.unreadHeaders().stream()
                        .filter(header -> Names.isNearMiss(HeaderRow.name(header), column.header()))
                        .forEach(header -> findings.warning(
                                header,
                                header.holds() + ", so its column was not used. Did you mean "
                                        + Text.quote(column.header()) + "? If so, correct the header."));
            }
        }
    }

    private static boolean isStatus(Entry cell) {
        return cell.isText()
                && Synonyms.choice(cell.text(), InputFormat.STATUSES).isPresent();
    }
}
