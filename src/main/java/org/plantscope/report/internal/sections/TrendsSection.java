package org.plantscope.report.internal.sections;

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
import org.plantscope.report.internal.document.Cell;
import org.plantscope.report.internal.document.Chart;
import org.plantscope.report.internal.document.Column;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Figures;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Table;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.tables.Band;
import org.plantscope.report.internal.words.FleetPeriod;
import org.plantscope.report.internal.words.TrendWords;
import org.plantscope.study.Study;

/** Whether the plants are getting better: each one's latest change, the fleet's course, and then every score. */
public final class TrendsSection {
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

    private final Section section;
    private final Study study;
    private final Trends trends;
    private final Column<Row> names = Column.names("Plant", row -> row.trend().plant());
    private final List<Column<Row>> changes = changeColumns(row -> row.score().change());

    private TrendsSection(Section section, Study study, Trends trends) {
        this.section = section;
        this.study = study;
        this.trends = trends;
    }

    public static void addTo(Document document, Results results) {
        results.trends().ifPresent(trends -> {
            Section section = document.add("Trends", "Whether each plant is getting better, period by period.");
            new TrendsSection(section, results.study(), trends).fill(results);
        });
    }

    private void fill(Results results) {
        section.sentence(Sentence.joined(TrendWords.sentences(study, trends)));
        TrendWords.cautions(results).forEach(section::caution);
        section.note(TrendWords.meaning(study));
        latestChanges();
        fleet();
        section.heading("Every plant in every period");
        section.note("Each period is scored against its own plants. A change is from the period just before.");
        section.placeLast(table(trends.plants().stream()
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
            section.chart(Band.chart(section, "The plants' latest change in productivity", STRICT_CHANGE, bands));
        } else if (!rows.isEmpty()) {
            Table<Row> table = table(rows);
            section.chart(Chart.bars(
                    "Each plant's latest change in productivity",
                    table.series(names),
                    STRICT_CHANGE,
                    List.of(table.series(changes.get(0)))));
            section.heading("Each plant's latest change");
            section.place(table);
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
        section.chart(Chart.lines(
                "The average plant's productivity " + since,
                table.series(labels),
                "Change " + since,
                parts.stream().map(table::series).toList()));
        section.heading("The average plant " + since);
        section.note("Each step averages the plants that have a score in both periods, and builds on the steps before."
                + (periods.get(periods.size() - 1).sinceStart().isEmpty()
                        ? " The figures stop where no plant has one in both."
                        : ""));
        section.place(table);
    }

    private Table<Row> table(List<Row> rows) {
        List<Column<Row>> columns = new ArrayList<>(List.of(
                names, Column.figures("Period", row -> Cell.text(row.score().period()))));
        columns.addAll(changes);
        columns.add(Column.figures(
                "Efficiency", row -> ScoresSection.cell(row.score().efficiency())));
        columns.add(Column.figures(
                ScoresSection.STRICT, row -> ScoresSection.cell(row.score().strictEfficiency())));
        columns.add(Column.labels("Note", this::note));
        return new Table<>(rows, columns);
    }

    private Cell note(Row row) {
        Sentence note = TrendWords.note(study, trends, row.trend(), row.index());
        boolean isLatest = row.index() == row.trend().scores().size() - 1;
        return Cell.text(note).in(isLatest && row.trend().isClosingButImproving() ? Tone.WARNING : Tone.PLAIN);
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
