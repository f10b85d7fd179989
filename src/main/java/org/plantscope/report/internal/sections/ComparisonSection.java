package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.tables.BranchTables;
import org.plantscope.report.internal.tables.Cells;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.selection.Decision;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Words;

/** Plants down and scenarios across, and under them the fleet's totals in each scenario. */
public final class ComparisonSection {
    static final String SHARE_OPEN = "Share of scenarios open";

    /** A plant, and its position in the study and so among each scenario's decisions. */
    private record Row(int position, PlantScore score, double share) {}

    private final TableColumn<Row> names =
            TableColumn.names("Plant", row -> row.score().plant().name());
    private final TableColumn<Row> ranks =
            TableColumn.figures("Rank", row -> NumberStyle.WHOLE.of(row.score().rank()));
    private final TableColumn<Row> shares = TableColumn.figures(SHARE_OPEN, row -> NumberStyle.SHARE.of(row.share()));
    private final DataTable<Row> table;

    private ComparisonSection(Section section, Results results, Totals totals) {
        int planned = SummaryWords.planned(results).size();
        section.sentence("What each scenario does with each plant; firm decisions are in bold. The share counts the "
                + Words.count(planned, "scenario") + " with a plan"
                + (results.study().scenarios().get(0).years().isEmpty() ? "" : ", in the last year")
                + ". The fleet's totals follow the last plant.");
        List<Row> rows = IntStream.range(0, results.scores().size())
                .mapToObj(position -> row(results, position))
                .sorted(Comparator.comparingDouble(Row::share)
                        .reversed()
                        .thenComparingInt(row -> row.score().rank()))
                .toList();
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(names, ranks, shares));
        AcrossFutures.of(results, totals).ifPresent(across -> {
            section.note(
                    "One plan is the plan for all the futures, and counts in no share or total. Each other column is a plan for that scenario alone.");
            columns.add(TableColumn.figures(
                    OnePlan.NAME, row -> BranchTables.decided(row.score().plant(), across)));
        });
        for (ScenarioResult result : results.scenarios()) {
            columns.add(TableColumn.figures(result.scenario().name(), row -> decision(result, row)));
        }
        table = section.mainTable(rows, columns);
        if (results.study().flows().isPresent()) {
            new FlowComparison(section, results, totals).addAll();
        } else {
            totals(section, results, totals);
        }
        if (planned > 1 && results.rankComparison().isEmpty()) {
            section.note(
                    "There is no rank comparison, because all plants tie on the share of scenarios open or on strict efficiency.");
        }
    }

    /** There is nothing to compare unless some scenario has a plan. */
    public static Optional<ComparisonSection> addTo(Document document, Results results, Totals totals) {
        if (SummaryWords.planned(results).isEmpty()) {
            return Optional.empty();
        }
        Section section =
                document.add("Comparison", "Every plant in every scenario, and the fleet's totals side by side.");
        return Optional.of(new ComparisonSection(section, results, totals));
    }

    TableChart shareChart() {
        return TableChart.bars(
                "How often each plant is open", table.series(names), SHARE_OPEN, List.of(table.series(shares)));
    }

    TableChart shareByRankChart() {
        return TableChart.scatter(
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

    private static TableCell decision(ScenarioResult result, Row row) {
        if (result.plan().isEmpty()) {
            return noPlan();
        }
        Decision decision = result.decisions().get(row.position());
        return Cells.decided(result.plan().get(), decision, decision.basis() == Decision.Basis.FIRM);
    }

    private static void totals(Section section, Results results, Totals totals) {
        List<TableColumn<Measure>> columns = new ArrayList<>(ScenarioSection.todayColumns(totals));
        for (ScenarioResult result : results.scenarios()) {
            columns.add(TableColumn.figures(
                    result.scenario().name(),
                    measure -> result.plan()
                            .map(plan -> totals.figures(measure).of(totals.under(plan, measure)))
                            .orElseGet(ComparisonSection::noPlan)));
        }
        section.heading("Totals by scenario");
        section.table(results.study().measures(), columns);
    }

    static TableCell noPlan() {
        return Cells.quiet("no plan");
    }
}
