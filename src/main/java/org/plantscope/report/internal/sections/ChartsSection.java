package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Medium;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.tables.Band;
import org.plantscope.report.internal.tables.CashTable;
import org.plantscope.report.internal.tables.ScenariosTable;
import org.plantscope.report.internal.words.Amounts;
import org.plantscope.report.internal.words.FlowWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.PlanWords;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Words;

/** The charts for a meeting: scores, share open, and output kept against emissions cut. */
public final class ChartsSection {
    /** Scenarios that come to the same, and so are one point of a chart. */
    private record Point(List<String> scenarios, ScenarioResult result) {}

    private final Section section;
    private final Results results;
    private final Totals totals;

    private ChartsSection(Section section, Results results, Totals totals) {
        this.section = section;
        this.results = results;
        this.totals = totals;
    }

    /** Returns the chart that best sums the study up. */
    public static TableChart addTo(
            Document document,
            Results results,
            Totals totals,
            ScoresSection scores,
            Optional<ComparisonSection> comparison) {
        Section section = document.add(
                "Charts",
                switch (SummaryWords.planned(results).size()) {
                    case 0 -> "The scores at a glance.";
                    case 1 -> "The scores, and what the plan keeps and cuts.";
                    default -> "The scores, how often each plant is open, and what each plan keeps and cuts.";
                });
        section.only(Medium.WORKBOOK)
                .note("These are ordinary Excel charts: copy them into a report, or restyle them.");
        ChartsSection charts = new ChartsSection(section, results, totals);
        Optional<TableChart> costs = charts.costs();
        Optional<TableChart> tradeOff = charts.tradeOff();
        boolean few = results.scores().size() <= TableChart.MOST_BARS;
        TableChart scoresChart = few ? scores.chart() : charts.scoreBands();
        section.chart(scoresChart);
        comparison
                .filter(any -> SummaryWords.planned(results).size() > 1)
                .ifPresent(compared -> section.chart(few ? compared.shareChart() : charts.shareBands()));
        return costs.or(() -> tradeOff.filter(chart -> charts.points().size() > 1))
                .orElse(scoresChart);
    }

    private Optional<TableChart> costs() {
        Yardstick yardstick = Yardstick.among(totals.outcomes());
        List<PlanOutcome> outcomes = totals.outcomes().stream()
                .filter(outcome -> outcome.yardstick().equals(yardstick))
                .filter(outcome ->
                        outcome.saving().isPresent() && !outcome.costs().isEmpty())
                .toList();
        if (outcomes.isEmpty() || outcomes.size() > TableChart.MOST_BARS / 2) {
            return Optional.empty();
        }
        PlanOutcome first = outcomes.get(0);
        NumberStyle figures = NumberStyle.around(
                first.netCosts().figures().map(Math::abs).max().orElseThrow());
        TableColumn<PlanOutcome> names = TableColumn.names(
                "Scenario",
                outcome -> outcome.result().scenario().name()
                        + (outcome.isPartlyCompared() ? ", " + Amounts.yearsOf(outcome.compared()) + " only" : ""));
        TableColumn<PlanOutcome> plan = TableColumn.figures(
                "Its plan", outcome -> figures.of(outcome.netCosts().plan()));
        TableColumn<PlanOutcome> nothing = TableColumn.figures(
                yardstick.title(), outcome -> figures.of(outcome.netCosts().yardstick()));
        String title = "Net cost against " + yardstick.name();
        section.heading(title);
        section.note("Each scenario at its own waste and prices, "
                + (first.isDated()
                        ? "added up and discounted over the years in which " + yardstick.name() + " has room."
                        : "for a year."));
        DataTable<PlanOutcome> table = section.table(
                outcomes,
                List.of(names, nothing, plan, TableColumn.figures("Saving", outcome -> figures.of(outcome.saving()))));
        TableChart chart = TableChart.bars(
                title,
                table.series(names),
                Phrases.labelled(first.flows().measure(BuiltIn.NET_COST)),
                List.of(table.series(plan), table.series(nothing)));
        section.chart(chart);
        CashTable.addTo(section, outcomes);
        return Optional.of(chart);
    }

    private Optional<TableChart> tradeOff() {
        List<Point> points = points();
        List<TableColumn<Point>> cuts = PlanWords.leadingEmissions(results.study()).stream()
                .filter(emission -> points.stream()
                        .anyMatch(point -> totals.cut(point.result(), emission).isPresent()))
                .map(emission -> TableColumn.<Point>figures(
                        ScenariosTable.cutHeader(totals, emission),
                        point -> NumberStyle.PERCENT.of(totals.cut(point.result(), emission).stream()
                                .map(cut -> Contrast.matters(cut) ? cut : 0)
                                .findAny())))
                .toList();
        if (points.isEmpty() || cuts.isEmpty()) {
            return Optional.empty();
        }
        TableColumn<Point> names = TableColumn.names("Scenario", point -> Words.list(point.scenarios(), 1));
        TableColumn<Point> kept = TableColumn.figures(
                ScenariosTable.keptHeader(totals),
                point -> NumberStyle.PERCENT.of(ScenariosTable.kept(totals, point.result())));
        List<TableColumn<Point>> columns = new ArrayList<>(List.of(names, kept));
        columns.addAll(cuts);
        section.heading("What each plan keeps and cuts");
        section.note(Sentence.of("Against {yardstick}.", Value.name(totals.yardstick()))
                .thenIf(
                        results.study().flows().isEmpty(),
                        "Scenarios that open the same plants share a row, and no closed plant's waste is placed.")
                .then(Sentence.of("In the chart, higher and further right is better."))
                .then(FlowWords.uncountedIn(results.study(), totals, totals.outcomes())));
        DataTable<Point> table = section.table(points, columns);
        String cutTitle = cuts.size() == 1 ? cuts.get(0).header() : "Emissions cut";
        TableChart chart = TableChart.scatter(
                        ScenariosTable.keptHeader(totals) + " against emissions cut",
                        table.series(kept),
                        cutTitle,
                        cuts.stream().map(table::series).toList())
                .naming(table.series(names));
        section.chart(chart);
        return Optional.of(chart);
    }

    private List<Point> points() {
        if (results.study().flows().isPresent()) {
            // The same plants come to something else under other waste, prices or goals.
            Yardstick yardstick = Yardstick.among(totals.outcomes());
            return totals.outcomes().stream()
                    .filter(outcome ->
                            !outcome.compared().isEmpty() && outcome.yardstick().equals(yardstick))
                    .map(outcome ->
                            new Point(List.of(outcome.result().scenario().name()), outcome.result()))
                    .toList();
        }
        Map<Set<String>, Point> byOpenPlants = new LinkedHashMap<>();
        for (ScenarioResult result : SummaryWords.planned(results)) {
            Plan plan = result.plan().orElseThrow();
            byOpenPlants
                    .computeIfAbsent(plan.open(), open -> new Point(new ArrayList<>(), result))
                    .scenarios()
                    .add(result.scenario().name());
        }
        return List.copyOf(byOpenPlants.values());
    }

    private TableChart scoreBands() {
        DoubleStream scores = results.scores().stream().flatMapToDouble(score -> score.strictEfficiency().stream());
        return Band.chart(
                section, "How efficient the plants are", ScoresSection.STRICT, Band.ofScores(scores.toArray()));
    }

    private TableChart shareBands() {
        DoubleStream shares = results.shareOpen().values().stream().mapToDouble(Double::doubleValue);
        return Band.chart(
                section,
                "How often the plants are open",
                ComparisonSection.SHARE_OPEN,
                Band.ofShares(shares.toArray()));
    }
}
