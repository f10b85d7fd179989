package org.plantscope.report.internal.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Trends;
import org.plantscope.analysis.Trends.Trend;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.efficiency.PeriodScore.Change;
import org.plantscope.report.internal.tables.Band;
import org.plantscope.report.internal.words.FleetPeriod;
import org.plantscope.report.internal.words.KnowledgeWords;
import org.plantscope.report.internal.words.TrendWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Table;
import org.plantscope.study.Study;
import org.plantscope.workbook.Look.Style;

/** Whether the plants are getting better: each one's latest change, the fleet's course, and then every score. */
public final class TrendsSheet {
    private static final String PRODUCTIVITY = "Productivity change";
    private static final String STRICT_CHANGE = "Strict change";

    /** One of a plant's scores. */
    private record Row(Trend trend, int index) {
        PeriodScore score() {
            return trend.scores().get(index);
        }

        double gain() {
            return TrendWords.gain(score().change().orElseThrow().strict());
        }
    }

    private final Page page;
    private final Study study;
    private final Trends trends;
    private final Column<Row> names = Column.names("Plant", row -> row.trend().plant());
    private final List<Column<Row>> changes = changeColumns(row -> row.score().change());

    private TrendsSheet(Page page, Study study, Trends trends) {
        this.page = page;
        this.study = study;
        this.trends = trends;
    }

    public static void addTo(Book book, Results results) {
        results.trends().ifPresent(trends -> {
            Page page = book.add("Trends", "Whether each plant is getting better, period by period.");
            new TrendsSheet(page, results.study(), trends).fill(results);
        });
    }

    private void fill(Results results) {
        page.sentence(String.join(" ", TrendWords.sentences(study, trends)));
        TrendWords.cautions(results).forEach(page::caution);
        page.note(TrendWords.MEANING + KnowledgeWords.onTrends(study));
        latestChanges();
        fleet();
        page.heading("Every plant in every period");
        page.note("Each period is scored against its own plants. A change is from the period just before.");
        page.placeLast(table(trends.plants().stream()
                .flatMap(trend -> IntStream.range(0, trend.scores().size()).mapToObj(index -> new Row(trend, index)))
                .toList()));
    }

    private void latestChanges() {
        List<Row> rows = TrendWords.compared(study, trends).stream()
                .map(trend -> new Row(trend, trend.scores().size() - 1))
                .sorted(Comparator.comparingDouble(Row::gain).reversed())
                .toList();
        if (rows.size() > Chart.MOST_BARS) {
            List<Band> bands =
                    Band.ofChanges(rows.stream().mapToDouble(Row::gain).toArray());
            page.chart(Band.chart(page, "The plants' latest change in productivity", STRICT_CHANGE, bands));
        } else if (!rows.isEmpty()) {
            Table<Row> table = table(rows);
            page.chart(Chart.bars(
                    "Each plant's latest change in productivity",
                    table.series(names),
                    STRICT_CHANGE,
                    List.of(table.series(changes.get(0)))));
            page.heading("Each plant's latest change");
            page.place(table);
        }
    }

    private void fleet() {
        List<FleetPeriod> periods = FleetPeriod.all(trends);
        String since = "since " + periods.get(0).label();
        Column<FleetPeriod> labels = Column.names("Period", FleetPeriod::label);
        List<Column<FleetPeriod>> parts = changeColumns(FleetPeriod::sinceStart);
        List<Column<FleetPeriod>> columns = new ArrayList<>(
                List.of(labels, Column.figures("Plants scored", period -> Figures.WHOLE.of(period.plants()))));
        columns.addAll(parts);
        Table<FleetPeriod> table = new Table<>(periods, columns);
        page.chart(Chart.lines(
                "The average plant's productivity " + since,
                table.series(labels),
                "Change " + since,
                parts.stream().map(table::series).toList()));
        page.heading("The average plant " + since);
        page.note("Each step averages the plants that have a score in both periods, and builds on the steps before."
                + (periods.get(periods.size() - 1).sinceStart().isEmpty()
                        ? " The figures stop where no plant has one in both."
                        : ""));
        page.place(table);
    }

    private Table<Row> table(List<Row> rows) {
        List<Column<Row>> columns = new ArrayList<>(List.of(
                names, Column.figures("Period", row -> Cell.text(row.score().period()))));
        columns.addAll(changes);
        columns.add(
                Column.figures("Efficiency", row -> ScoresSheet.cell(row.score().efficiency())));
        columns.add(Column.figures(
                ScoresSheet.STRICT, row -> ScoresSheet.cell(row.score().strictEfficiency())));
        columns.add(Column.labels("Note", this::note));
        return new Table<>(rows, columns);
    }

    private Cell note(Row row) {
        String note = TrendWords.note(study, trends, row.trend(), row.index());
        return Cell.text(note).in(note.startsWith(TrendWords.FLAG) ? Style.WARNING : Style.CELL);
    }

    private static <T> List<Column<T>> changeColumns(Function<T, Optional<Change>> change) {
        return List.of(
                changeColumn(STRICT_CHANGE, change, Change::strict),
                changeColumn(PRODUCTIVITY, change, Change::productivity),
                changeColumn("Catch-up", change, Change::catchUp),
                changeColumn("Frontier shift", change, Change::frontierShift));
    }

    private static <T> Column<T> changeColumn(
            String header, Function<T, Optional<Change>> change, ToDoubleFunction<Change> part) {
        return Column.figures(
                header,
                row -> change.apply(row)
                        .map(found -> Figures.CHANGE.of(TrendWords.gain(part.applyAsDouble(found))))
                        .orElse(Cell.EMPTY));
    }
}
