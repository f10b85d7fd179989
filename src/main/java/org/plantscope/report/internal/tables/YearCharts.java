package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/** A dated plan against its yardstick, year by year: capacity and waste, Net cost, and each emission. */
public final class YearCharts {
    private final Section section;
    private final Study study;
    private final Totals totals;
    private final PlanOutcome outcome;
    private final Flows flows;
    private final TableColumn<YearOutcome> years = TableColumn.names("Years", YearOutcome::label);

    public YearCharts(Section section, Study study, Totals totals, PlanOutcome outcome) {
        this.section = section;
        this.study = study;
        this.totals = totals;
        this.outcome = outcome;
        flows = outcome.flows();
    }

    public void addAll() {
        capacity();
        if (!outcome.costs().isEmpty()) {
            Measure cost = flows.measure(BuiltIn.NET_COST);
            NumberStyle figures =
                    NumberStyle.around(outcome.mean(treatment -> Math.abs(treatment.total(BuiltIn.NET_COST))));
            String axis = Phrases.labelled("Net cost a year", cost);
            against(
                    "Net cost",
                    axis,
                    Sentence.of(
                            "{axis}, not discounted. It includes the yearly charge for one-off costs.",
                            Value.name(axis)),
                    treatment -> OptionalDouble.of(treatment.total(BuiltIn.NET_COST)),
                    figures);
        }
        for (Measure emission : PlanWords.leadingEmissions(study)) {
            String axis = Phrases.labelled(totals.title(emission), emission);
            against(
                    totals.title(emission),
                    axis,
                    Sentence.of("{axis} in one year.", Value.name(axis))
                            .then(FlowWords.uncountedIn(study, totals, List.of(outcome))),
                    treatment -> totals.in(treatment, emission),
                    totals.figures(emission));
        }
    }

    private void capacity() {
        NumberStyle waste = totals.figures(flows.treated());
        TableColumn<YearOutcome> toTreat = TableColumn.figures(
                "Waste to treat", row -> waste.of(row.treatment().waste()));
        TableColumn<YearOutcome> planned =
                TableColumn.figures("Capacity, this plan", row -> waste.of(PlanOutcome.capacity(row.treatment())));
        TableColumn<YearOutcome> untouched = TableColumn.figures(
                "Capacity, " + outcome.yardstick().name(), row -> waste.of(outcome.yardsticksCapacity(study, row)));
        List<TableColumn<YearOutcome>> columns = new ArrayList<>(List.of(years, toTreat, planned, untouched));
        if (!flows.network().outlets().isEmpty()) {
            columns.add(TableColumn.figures(
                    "To outlets, this plan", row -> waste.of(row.treatment().total(BuiltIn.WASTE_TO_OUTLETS))));
        }
        String title = "Capacity against waste";
        DataTable<YearOutcome> table = new DataTable<>(outcome.stretches(), columns);
        section.chart(TableChart.columnsUnderLine(
                title,
                table.series(years),
                Phrases.labelled("Waste a year", flows.treated()),
                List.of(table.series(planned), table.series(untouched)),
                table.series(toTreat)));
        section.note(Phrases.labelled("Amounts", flows.treated()) + " are for one year.");
        section.place(table);
    }

    private void against(
            String name, String axis, Sentence note, Function<Treatment, OptionalDouble> figure, NumberStyle figures) {
        Function<YearOutcome, Contrast> contrast = row ->
                new Contrast(row.yardstick().map(figure).orElse(OptionalDouble.empty()), figure.apply(row.treatment()));
        TableColumn<YearOutcome> plan = TableColumn.figures(
                "This plan", row -> figures.of(contrast.apply(row).plan()));
        TableColumn<YearOutcome> nothing = TableColumn.figures(
                outcome.yardstick().title(),
                row -> row.yardstick().isPresent()
                        ? figures.of(contrast.apply(row).yardstick())
                        : Cells.noYardstick(List.of(row)));
        String title = name + " against " + outcome.yardstick().name();
        DataTable<YearOutcome> table = new DataTable<>(
                outcome.stretches(),
                List.of(
                        years,
                        nothing,
                        plan,
                        TableColumn.figures(
                                "Difference",
                                row -> figures.of(contrast.apply(row).difference()))));
        section.chart(TableChart.columns(
                title, table.series(years), axis, List.of(table.series(plan), table.series(nothing))));
        section.note(note.thenIf(
                outcome.compared().size() < outcome.stretches().size(),
                "{yardstick} has no bar where it has no figure.",
                Value.name(outcome.yardstick().subject())));
        section.place(table);
    }
}
