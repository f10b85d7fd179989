package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.tables.CashTable;
import org.plantscope.report.internal.tables.Cells;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Objections;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Study;

/** The totals of plans with flows side by side, and each plan's changes against its yardstick. */
final class FlowComparison {
    private final Section section;
    private final Results results;
    private final Study study;
    private final Totals totals;
    private final List<PlanOutcome> outcomes;

    private record Row(String name, String unit, String shownAs, Function<PlanOutcome, TableCell> cells) {}

    FlowComparison(Section section, Results results, Totals totals) {
        this.section = section;
        this.results = results;
        this.totals = totals;
        study = results.study();
        outcomes = totals.outcomes();
    }

    void addAll() {
        PlanOutcome first = outcomes.get(0);
        Flows flows = first.flows();
        NumberStyle waste = totals.figures(flows.treated());
        NumberStyle money = NumberStyle.around(first.netCost());
        String currency = flows.money().currency();
        String costs = first.isDated() ? "all years" : "total";
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                "Waste to treat", flows.treated().unit(), "total", plan -> waste.of(plan.mean(Treatment::waste))));
        study.measures().forEach(measure -> rows.add(mean(measure, totals.figures(measure))));
        for (Measure measure : totals.builtIn()) {
            BuiltIn which = study.builtIn(measure).orElseThrow();
            rows.add(
                    switch (which) {
                        case NET_COST -> new Row(measure.name(), currency, costs, plan -> money.of(plan.netCost()));
                        case INVESTMENT ->
                            new Row(
                                    measure.name(),
                                    currency,
                                    costs,
                                    plan -> money.of(plan.last().treatment().total(which)));
                        default -> mean(measure, which.isMoney() ? money : waste);
                    });
        }
        section.heading("Totals by scenario");
        section.note("At each plan's loads, with what the outlets add. Scenarios may differ in their waste and prices."
                + (first.isDated()
                        ? " For an average year of " + Amounts.yearsOf(first.stretches())
                                + ", unless shown for all years; Net cost is discounted."
                        : ""));
        table(rows);
        new Objections(study, first).islands().ifPresent(section::note);

        List<Row> changes = new ArrayList<>();
        changes.add(against(
                "Net cost",
                currency,
                "difference",
                plan -> money.of(plan.netCosts().difference())));
        for (Measure measure : study.measures()) {
            changes.add(against(
                    totals.title(measure),
                    "",
                    "change",
                    plan -> Cells.change(NumberStyle.CHANGE, totals.change(plan.result(), measure))));
        }
        section.heading("Against " + totals.yardstick());
        section.note(FlowWords.meaning(Yardstick.among(outcomes))
                .then(FlowWords.exception(outcomes))
                .thenIf(
                        outcomes.stream().anyMatch(PlanOutcome::isPartlyCompared),
                        "Years in which it has no room are left out.")
                .then(FlowWords.uncountedIn(study, totals, outcomes)));
        table(changes);
        CashTable.addTo(section, outcomes);
    }

    private Row mean(Measure measure, NumberStyle figures) {
        return new Row(measure.name(), measure.unit(), totals.combinedAs(measure), plan -> {
            double mean = plan.mean(treatment -> totals.in(treatment, measure).orElse(Double.NaN));
            return Double.isNaN(mean) ? TableCell.EMPTY : figures.of(mean);
        });
    }

    private static Row against(String name, String unit, String shownAs, Function<PlanOutcome, TableCell> cells) {
        return new Row(
                name,
                unit,
                shownAs,
                plan -> plan.compared().isEmpty() ? Cells.noYardstick(plan.stretches()) : cells.apply(plan));
    }

    private void table(List<Row> rows) {
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(
                TableColumn.names("Measure", Row::name),
                TableColumn.figures("Unit", row -> TableCell.text(row.unit)),
                TableColumn.figures("Shown as", row -> TableCell.text(row.shownAs))));
        for (ScenarioResult result : results.scenarios()) {
            columns.add(TableColumn.figures(
                    result.scenario().name(),
                    row -> totals.outcome(result).map(row.cells).orElseGet(ComparisonSection::noPlan)));
        }
        section.table(rows, columns);
    }
}
