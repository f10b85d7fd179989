package org.plantscope.workbook.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.study.Words;
import org.plantscope.workbook.file.Refusal;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** A planner's table with a row for each plant and period, and a column for each measure. */
public record PlainTable(Field names, Optional<Field> periods, List<Field> others) {
    private static final int FEWEST_FIGURES = 2;

    /** Empty when the sheets hold no table of plants. */
    public static Optional<PlainTable> of(List<OwnSheet> sheets, Choices choices, Findings findings)
            throws BadChoice, Refusal {
        Optional<Table> found = stacked(sheets, choices, findings);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Table table = YearsAcross.apply(found.get(), choices);
        Optional<LongForm> longForm = PlantsAcross.find(table, choices);
        if (longForm.isEmpty()) {
            longForm = LongForm.find(table, choices);
        }
        table = longForm.map(LongForm::table).orElse(table);
        List<Field> columns = longForm.map(LongForm::others).orElse(table.fields());
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        Field names = choices.field(Question.NAMES, columns, () -> Optional.of(PlantNames.likeliest(columns)))
                .orElseThrow();
        List<Field> rest =
                columns.stream().filter(field -> !field.equals(names)).toList();
        Optional<Field> periods = periods(table, names, rest, choices, YearsAcross.isPossible(found.get()));
        describe(names, periods, choices);
        table = longForm.isPresent()
                ? longForm.get().widened(names, periods, choices, findings)
                : table.with(Stream.of(Stream.of(names), periods.stream(), rest.stream())
                        .flatMap(each -> each)
                        .distinct()
                        .toList());
        return finished(
                Subtotals.without(table, periods.isPresent(), findings),
                periods.isPresent(),
                longForm.isEmpty(),
                choices);
    }

    private static Optional<Table> stacked(List<OwnSheet> sheets, Choices choices, Findings findings)
            throws BadChoice, Refusal {
        List<Optional<String>> years = sheets.stream()
                .map(sheet -> sheet.year().map(YearLabel::period))
                .toList();
        boolean byYear = years.stream().flatMap(Optional::stream).distinct().count() > 1;
        List<Table> tables = new ArrayList<>();
        List<Entry> labels = new ArrayList<>();
        for (OwnSheet sheet : sheets) {
            Optional<String> year = years.get(tables.size()).filter(label -> byYear);
            Table table = sheet.table(choices, findings).map(Ditto::apply).orElse(null);
            if (table == null) {
                return Optional.empty();
            }
            tables.add(
                    year.isEmpty() || YearsAcross.isPossible(table)
                            ? table
                            : table.with(table.fields().stream()
                                    .map(field -> YearsAcross.yearOf(field).equals(year)
                                            ? YearsAcross.withoutYear(field)
                                            : field)
                                    .toList()));
            labels.add(sheet.grid().corner().withText(Entry.Kind.TEXT, year.orElse(sheet.name())));
        }
        return Optional.of(tables.size() == 1 ? tables.get(0) : Stacking.of(tables, labels, PeriodColumn.SHEETS));
    }

    private static Optional<Field> periods(
            Table table, Field names, List<Field> among, Choices choices, boolean yearsInHeaders) throws BadChoice {
        List<Field> labels = among.stream()
                .filter(field -> !field.isMeasure() || Clue.TIME.isIn(field.name()))
                .toList();
        Optional<Field> periods =
                choices.field(Question.PERIODS, labels, () -> PeriodColumn.likeliest(table, names, labels));
        if (yearsInHeaders) {
            choices.offer(Question.PERIODS, YearsAcross.TITLE);
        }
        return periods;
    }

    private static void describe(Field names, Optional<Field> periods, Choices choices) {
        choices.remarks()
                .add(
                        0,
                        (names.name().equals(PlantNames.HEADERS)
                                        ? "The header names the plants"
                                        : (names.name().isEmpty()
                                                        ? names.title()
                                                        : "The column " + Text.quote(names.title()))
                                                + " names the plants")
                                + periods.map(field ->
                                                ", and the periods come from " + PeriodColumn.describe(field) + ".")
                                        .orElse(". No periods were taken."));
    }

    private static Optional<PlainTable> finished(
            Table table, boolean hasPeriods, boolean namesMayClash, Choices choices) throws BadChoice {
        List<Field> fields = table.fields();
        Optional<Field> periods = hasPeriods ? Optional.of(PeriodColumn.tidied(fields.get(1))) : Optional.empty();
        List<Field> others = fields.subList(hasPeriods ? 2 : 1, fields.size());
        if (others.stream().filter(field -> !field.isText()).count() + (hasPeriods ? 1 : 0) < FEWEST_FIGURES) {
            return Optional.empty();
        }
        Field names = namesMayClash
                ? PlantNames.toldApart(
                        table,
                        fields.get(0),
                        periods.stream().toList(),
                        others.stream().filter(field -> !field.isMeasure()).toList(),
                        choices)
                : fields.get(0);
        if (hasPeriods) {
            PlantNames.noticeRenamed(table, fields.get(0), others, choices);
        }
        return Optional.of(new PlainTable(names, periods, others));
    }

    /** Such as "12 plants in 2 periods (2024 and 2025)". */
    public String size() {
        String plants = Words.count(names.values().size(), "plant");
        return periods.map(field -> field.cells().stream()
                        .map(Entry::shown)
                        .filter(label -> !label.isEmpty())
                        .distinct()
                        .sorted()
                        .toList())
                .filter(labels -> !labels.isEmpty())
                .map(labels -> plants + " in " + Words.count(labels.size(), "period") + " ("
                        + Words.list(labels, Choices.MOST_NAMED) + "), "
                        + Words.count(names.cells().size(), "row") + " in all,")
                .orElse(plants);
    }
}
