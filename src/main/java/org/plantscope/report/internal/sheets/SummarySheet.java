package org.plantscope.report.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.Account;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.selection.Decision.Action;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;
import org.plantscope.workbook.Look.Style;

/** The first sheet: the answer, a row for each scenario, the warnings, a chart and the way to the other sheets. */
public final class SummarySheet {
    private final Page page;
    private final Results results;
    private final Totals totals;

    /** A scenario's answer and its sheet. */
    private record Row(ScenarioResult result, Page sheet) {}

    public SummarySheet(Page page, Results results, Totals totals) {
        this.page = page;
        this.results = results;
        this.totals = totals;
    }

    public void fill(Book book, List<Page> scenarioSheets, List<Problem> warnings, Chart chart) {
        Account account = SummaryWords.of(results, totals);
        account.lead().forEach(page::sentence);
        account.cautions().forEach(page::caution);
        if (!warnings.isEmpty()) {
            page.caution(
                    "Read the " + Phrases.agreeing(warnings.size(), "warning", Words.count(warnings.size(), "warning"))
                            + " below before you rely on this answer.");
        }
        if (!scenarioSheets.isEmpty()) {
            scenarios(scenarioSheets);
        }
        if (!account.details().isEmpty()) {
            page.heading("More to know");
            account.details().forEach(page::sentence);
        }
        if (!warnings.isEmpty()) {
            page.heading("Warnings");
            warnings.forEach(warning -> page.line(place(book, warning), warning.message()));
        }
        page.chart(chart);
        page.heading("In this workbook");
        book.pages().stream()
                .filter(other -> !other.purpose().isEmpty())
                .forEach(other -> page.line(other.link(other.sheetName()), other.purpose()));
        page.note(
                "Your own sheets follow these. Change them and send this workbook in again: the sheets with green tabs"
                        + " are then replaced, so rename any that you want to keep.");
    }

    private void scenarios(List<Page> sheets) {
        List<Row> rows = IntStream.range(0, sheets.size())
                .mapToObj(index -> new Row(results.scenarios().get(index), sheets.get(index)))
                .toList();
        List<Column<Row>> columns = new ArrayList<>();
        columns.add(Column.labels(
                "Scenario", row -> row.sheet().link(row.result().scenario().name())));
        columns.add(Column.labels("Status", row -> status(row.result())));
        boolean anyPlan = !SummaryWords.planned(results).isEmpty();
        List<Column<Row>> misses = misses();
        if (anyPlan) {
            columns.add(planned(
                    "Plants open",
                    Figures.WHOLE,
                    result ->
                            OptionalDouble.of(result.plan().orElseThrow().open().size())));
            columns.add(count("Closed", Action.CLOSED));
            if (results.study().plants().stream().anyMatch(plant -> !plant.exists())) {
                columns.add(count("Built", Action.BUILT));
            }
            columns.addAll(misses);
            columns.add(planned(ChartsSheet.keptHeader(totals), Figures.PERCENT, totals::outputKept));
            for (Measure emission : PlanWords.leadingEmissions(results.study())) {
                columns.add(planned(
                        ChartsSheet.cutHeader(totals, emission),
                        Figures.PERCENT,
                        result -> totals.cut(result, emission)));
            }
        }
        columns.add(Column.sentences("In short", row -> Cell.text(PlanWords.inShort(row.result()))));
        page.heading("Scenarios");
        page.table(rows, columns);
        page.note("Click a scenario for its sheet."
                + (anyPlan
                        ? " Optimal means proven best. Kept and cut are against today's fleet; a negative cut is a rise."
                        : "")
                + (misses.isEmpty() ? "" : " " + GoalTables.GOAL_MISS));
    }

    private List<Column<Row>> misses() {
        List<LeastMiss> all = results.scenarios().stream()
                .flatMap(result -> result.goalMiss().stream())
                .toList();
        return GoalTables.missColumns(all, row -> row.result().goalMiss());
    }

    private static Column<Row> planned(
            String header, Figures figures, Function<ScenarioResult, OptionalDouble> figure) {
        return Column.figures(
                header, row -> row.result().plan().isPresent() ? figures.of(figure.apply(row.result())) : Cell.EMPTY);
    }

    private static Column<Row> count(String header, Action action) {
        return Column.figures(
                header,
                row -> row.result().plan().isPresent()
                        ? Figures.WHOLE.of(PlanWords.names(row.result(), action).size())
                        : Cell.EMPTY);
    }

    private static Cell status(ScenarioResult result) {
        return Cell.text(result.status().label())
                .in(
                        switch (result.status()) {
                            case OPTIMAL -> Style.GOOD;
                            case BEST_FOUND, NO_PLAN_FOUND -> Style.WARNING;
                            case IMPOSSIBLE -> Style.BAD;
                        });
    }

    private static Cell place(Book book, Problem warning) {
        String sheet = warning.sheet();
        if (sheet.isEmpty()) {
            return Cell.text("This study");
        }
        String label = warning.cell().isEmpty() ? sheet : sheet + "!" + warning.cell();
        return book.hasSheet(sheet)
                ? Cell.link(label, sheet, warning.cell().isEmpty() ? "A1" : warning.cell())
                : Cell.text(label);
    }
}
