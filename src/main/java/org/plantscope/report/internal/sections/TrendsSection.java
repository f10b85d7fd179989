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
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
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
    private final TableColumn<Row> names =
            TableColumn.names("Plant", row -> row.trend().plant());
    private final List<TableColumn<Row>> changes =
            changeColumns(row -> row.score().change());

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
        if (rows.size() > TableChart.MOST_BARS) {
            List<Band> bands =
                    Band.ofChanges(rows.stream().mapToDouble(Row::gain).toArray());
            section.chart(Band.chart(section, "The plants' latest change in productivity", STRICT_CHANGE, bands));
        } else if (!rows.isEmpty()) {
            DataTable<Row> table = table(rows);
            section.chart(TableChart.bars(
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
        TableColumn<FleetPeriod> labels = TableColumn.names("Period", FleetPeriod::label);
        List<TableColumn<FleetPeriod>> parts = changeColumns(FleetPeriod::sinceStart);
        List<TableColumn<FleetPeriod>> columns = new ArrayList<>(
                List.of(labels, TableColumn.figures("Plants scored", period -> NumberStyle.WHOLE.of(period.plants()))));
        columns.addAll(parts);
        DataTable<FleetPeriod> table = new DataTable<>(periods, columns);
        section.chart(TableChart.lines(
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

    private DataTable<Row> table(List<Row> rows) {
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(
                names,
                TableColumn.figures("Period", row -> TableCell.text(row.score().period()))));
        columns.addAll(changes);
        columns.add(TableColumn.figures(
                "Efficiency", row -> ScoresSection.cell(row.score().efficiency())));
        columns.add(TableColumn.figures(
                ScoresSection.STRICT, row -> ScoresSection.cell(row.score().strictEfficiency())));
        columns.add(TableColumn.labels("Note", this::note));
        return new DataTable<>(rows, columns);
    }

    private TableCell note(Row row) {
        Sentence note = TrendWords.note(study, trends, row.trend(), row.index());
        boolean isLatest = row.index() == row.trend().scores().size() - 1;
        return TableCell.text(note).in(isLatest && row.trend().isClosingButImproving() ? Tone.WARNING : Tone.PLAIN);
    }

    private static <T> List<TableColumn<T>> changeColumns(Function<T, Optional<Change>> change) {
        return List.of(
                changeColumn(STRICT_CHANGE, change, Change::strict),
                changeColumn(PRODUCTIVITY, change, Change::productivity),
                changeColumn("Catch-up", change, Change::catchUp),
                changeColumn("Frontier shift", change, Change::frontierShift));
    }

    private static <T> TableColumn<T> changeColumn(
            String header, Function<T, Optional<Change>> change, ToDoubleFunction<Change> part) {
        return TableColumn.figures(
                header,
                row -> change.apply(row)
                        .map(found -> NumberStyle.CHANGE.of(TrendWords.gain(part.applyAsDouble(found))))
                        .orElse(TableCell.EMPTY));
    }
}
