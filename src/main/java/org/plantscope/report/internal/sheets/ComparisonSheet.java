package org.plantscope.report.internal.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.tables.Styles;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Table;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Words;

/** Plants down and scenarios across, and under them the fleet's totals in each scenario. */
public final class ComparisonSheet {
    static final String SHARE_OPEN = "Share of scenarios open";

    /** A plant, and its position in the study and so among each scenario's decisions. */
    private record Row(int position, PlantScore score, double share) {}

    private final Column<Row> names =
            Column.names("Plant", row -> row.score().plant().name());
    private final Column<Row> ranks =
            Column.figures("Rank", row -> Figures.WHOLE.of(row.score().rank()));
    private final Column<Row> shares = Column.figures(SHARE_OPEN, row -> Figures.SHARE.of(row.share()));
    private final Table<Row> table;

    private ComparisonSheet(Page page, Results results, Totals totals) {
        int planned = SummaryWords.planned(results).size();
        page.sentence("What each scenario does with each plant; firm decisions are in bold. The share counts the "
                + Words.count(planned, "scenario") + " with a plan"
                + (results.study().scenarios().get(0).years().isEmpty() ? "" : ", in the last year")
                + ". The fleet's totals follow the last plant.");
        List<Row> rows = IntStream.range(0, results.scores().size())
                .mapToObj(position -> row(results, position))
                .sorted(Comparator.comparingDouble(Row::share)
                        .reversed()
                        .thenComparingInt(row -> row.score().rank()))
                .toList();
        List<Column<Row>> columns = new ArrayList<>(List.of(names, ranks, shares));
        for (ScenarioResult result : results.scenarios()) {
            columns.add(Column.figures(result.scenario().name(), row -> decision(result, row)));
        }
        table = page.mainTable(rows, columns);
        if (results.study().flows().isPresent()) {
            new FlowComparison(page, results, totals).addAll();
        } else {
            totals(page, results, totals);
        }
        if (planned > 1 && results.rankComparison().isEmpty()) {
            page.note(
                    "There is no rank comparison, because all plants tie on the share of scenarios open or on strict efficiency.");
        }
    }

    /** There is nothing to compare unless some scenario has a plan. */
    public static Optional<ComparisonSheet> addTo(Book book, Results results, Totals totals) {
        if (SummaryWords.planned(results).isEmpty()) {
            return Optional.empty();
        }
        Page page = book.add("Comparison", "Every plant in every scenario, and the fleet's totals side by side.");
        return Optional.of(new ComparisonSheet(page, results, totals));
    }

    Chart shareChart() {
        return Chart.bars(
                "How often each plant is open", table.series(names), SHARE_OPEN, List.of(table.series(shares)));
    }

    Chart shareByRankChart() {
        return Chart.scatter(
                "How often a plant is open, against its rank (1 is best)",
                table.series(ranks),
                SHARE_OPEN,
                List.of(table.series(shares)));
    }

    private static Row row(Results results, int position) {
        PlantScore score = results.scores().get(position);
        return new Row(
                position, score, results.shareOpen().getOrDefault(score.plant().name(), 0.0));
    }

    private static Cell decision(ScenarioResult result, Row row) {
        if (result.plan().isEmpty()) {
            return noPlan();
        }
        Decision decision = result.decisions().get(row.position());
        return Styles.decided(result.plan().get(), decision, decision.basis() == Decision.Basis.FIRM);
    }

    private static void totals(Page page, Results results, Totals totals) {
        List<Column<Measure>> columns = new ArrayList<>(ScenarioSheet.todayColumns(totals));
        for (ScenarioResult result : results.scenarios()) {
            columns.add(Column.figures(
                    result.scenario().name(),
                    measure -> result.plan()
                            .map(plan -> totals.figures(measure).of(totals.under(plan, measure)))
                            .orElseGet(ComparisonSheet::noPlan)));
        }
        page.heading("Totals by scenario");
        page.table(results.study().measures(), columns);
    }

    static Cell noPlan() {
        return Styles.quiet("no plan");
    }
}
