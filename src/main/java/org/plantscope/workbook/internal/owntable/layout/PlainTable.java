package org.plantscope.workbook.internal.owntable.layout;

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
public record PlainTable(OwnColumn names, Optional<OwnColumn> periods, List<OwnColumn> others) {
    private static final int FEWEST_FIGURES = 2;

    /** Empty when the sheets hold no table of plants. */
    public static Optional<PlainTable> of(List<OwnSheet> sheets, LayoutChoices choices, Findings findings)
            throws BadChoice, Refusal {
        Optional<OwnTable> found = stacked(sheets, choices, findings);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        OwnTable table = YearsAcross.apply(found.get(), choices);
        Optional<LongForm> longForm = PlantsAcross.find(table, choices);
        if (longForm.isEmpty()) {
            longForm = LongForm.find(table, choices);
        }
        table = longForm.map(LongForm::table).orElse(table);
        List<OwnColumn> columns = longForm.map(LongForm::others).orElse(table.fields());
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        OwnColumn names = choices.field(LayoutQuestion.NAMES, columns, () -> Optional.of(PlantNames.likeliest(columns)))
                .orElseThrow();
        List<OwnColumn> rest =
                columns.stream().filter(field -> !field.equals(names)).toList();
        Optional<OwnColumn> periods = periods(table, names, rest, choices, YearsAcross.isPossible(found.get()));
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

    private static Optional<OwnTable> stacked(List<OwnSheet> sheets, LayoutChoices choices, Findings findings)
            throws BadChoice, Refusal {
        List<Optional<String>> years = sheets.stream()
                .map(sheet -> sheet.year().map(YearLabel::period))
                .toList();
        boolean byYear = years.stream().flatMap(Optional::stream).distinct().count() > 1;
        List<OwnTable> tables = new ArrayList<>();
        List<Entry> labels = new ArrayList<>();
        for (OwnSheet sheet : sheets) {
            Optional<String> year = years.get(tables.size()).filter(label -> byYear);
            OwnTable table =
                    sheet.table(choices, findings).map(RepeatedLabels::apply).orElse(null);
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

    private static Optional<OwnColumn> periods(
            OwnTable table, OwnColumn names, List<OwnColumn> among, LayoutChoices choices, boolean yearsInHeaders)
            throws BadChoice {
        List<OwnColumn> labels = among.stream()
                .filter(field -> !field.isMeasure() || HeaderClue.TIME.isIn(field.name()))
                .toList();
        Optional<OwnColumn> periods =
                choices.field(LayoutQuestion.PERIODS, labels, () -> PeriodColumn.likeliest(table, names, labels));
        if (yearsInHeaders) {
            choices.offer(LayoutQuestion.PERIODS, YearsAcross.TITLE);
        }
        return periods;
    }

    private static void describe(OwnColumn names, Optional<OwnColumn> periods, LayoutChoices choices) {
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
            OwnTable table, boolean hasPeriods, boolean namesMayClash, LayoutChoices choices) throws BadChoice {
        List<OwnColumn> fields = table.fields();
        Optional<OwnColumn> periods = hasPeriods ? Optional.of(PeriodColumn.tidied(fields.get(1))) : Optional.empty();
        List<OwnColumn> others = fields.subList(hasPeriods ? 2 : 1, fields.size());
        if (others.stream().filter(field -> !field.isText()).count() + (hasPeriods ? 1 : 0) < FEWEST_FIGURES) {
            return Optional.empty();
        }
        OwnColumn names = namesMayClash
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
                        + Words.list(labels, LayoutChoices.MOST_NAMED) + "), "
                        + Words.count(names.cells().size(), "row") + " in all,")
                .orElse(plants);
    }
}
