package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.analysis.Uncertainty.ScoreRange;
import org.plantscope.analysis.Uncertainty.Stability;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.words.CloseCall;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.UncertaintyWords;
import org.plantscope.study.Words;

/** Whether slightly different figures would change the plans and the scores. */
public final class UncertaintySection {
    private static final int MOST_CLOSE_CALLS = 30;

    /** A plant, and its position in the study and so among each scenario's chances. */
    private record Row(int position, PlantScore score, Optional<ScoreRange> range) {}

    private final Section section;
    private final UncertaintyWords words;
    private final Uncertainty uncertainty;

    private UncertaintySection(Section section, UncertaintyWords words) {
        this.section = section;
        this.words = words;
        uncertainty = words.uncertainty;
    }

    public static void addTo(Document document, Results results) {
        UncertaintyWords.of(results).ifPresent(words -> {
            Section section =
                    document.add("Uncertainty", "Whether slightly different figures would change the answer.");
            words.sentences().forEach(section::sentence);
            new UncertaintySection(section, words).fill(results);
        });
    }

    private void fill(Results results) {
        if (uncertainty.draws() < Uncertainty.MOST_DRAWS) {
            section.caution("There was time for " + Phrases.partOf(uncertainty.draws(), Uncertainty.MOST_DRAWS)
                    + " draws. For more, raise Time limit on the Settings sheet.");
        }
        section.note("In a draw, each figure of each plant is moved up or down at random, on its own, and the study is"
                + " solved again. An error that all the figures share, such as a biased meter, is not tried.");
        if (uncertainty.draws() > 0) {
            closeCalls();
            scenarios();
            plants(results);
        }
    }

    private void closeCalls() {
        if (words.closeCalls.isEmpty()) {
            return;
        }
        TableColumn<CloseCall> names = TableColumn.names(
                "Decision",
                call -> call.plant() + " " + call.decision().action().label() + " in "
                        + Phrases.quoted(call.scenario()));
        section.heading("Close calls");
        section.note("How often each decision holds in the draws. Check these plants' figures first."
                + (words.closeCalls.size() > MOST_CLOSE_CALLS
                        ? " These are the closest " + Phrases.partOf(MOST_CLOSE_CALLS, words.closeCalls.size())
                                + "; the last table marks them all."
                        : ""));
        section.table(
                words.closeCalls.stream().limit(MOST_CLOSE_CALLS).toList(),
                List.of(
                        names,
                        TableColumn.figures("Holds in", call -> NumberStyle.PERCENT.of(call.holds())),
                        TableColumn.figures(
                                "Sampling error (±)",
                                call -> NumberStyle.SHARE.of(call.chance().samplingError()))));
    }

    private void scenarios() {
        if (uncertainty.scenarios().isEmpty()) {
            return;
        }
        section.heading("The draws in each scenario");
        section.note(
                "Only so many draws were made, so a share could be off by its sampling error (with 95% confidence).");
        section.table(
                uncertainty.scenarios(),
                List.of(
                        TableColumn.names(
                                "Scenario", stability -> stability.scenario().name()),
                        TableColumn.figures(
                                "Draws with a plan", stability -> NumberStyle.WHOLE.of(stability.drawsWithPlan())),
                        TableColumn.figures(
                                "Largest sampling error (±)",
                                stability -> NumberStyle.SHARE.of(UncertaintyWords.samplingError(stability))),
                        TableColumn.figures(
                                "Draws impossible",
                                stability -> NumberStyle.WHOLE.of(uncertainty.draws() - stability.drawsWithPlan())),
                        TableColumn.figures("Close calls", this::closeCallCount)));
        words.leftOut()
                .forEach(name ->
                        section.line(TableCell.text(name), "Left out: it ran out of time with your own figures."));
    }

    private TableCell closeCallCount(Stability stability) {
        return words.hasPlan(stability) && stability.drawsWithPlan() > 0
                ? NumberStyle.WHOLE.of((double) stability.plants().stream()
                        .filter(Uncertainty.Chance::closeCall)
                        .count())
                : ComparisonSection.noPlan();
    }

    private void plants(Results results) {
        TableColumn<Row> names =
                TableColumn.names("Plant", row -> row.score().plant().name());
        TableColumn<Row> strict = TableColumn.figures(
                ScoresSection.STRICT, row -> ScoresSection.cell(row.score().strictEfficiency()));
        TableColumn<Row> lowest = range("Lowest", NumberStyle.SCORE, ScoreRange::lowest);
        TableColumn<Row> highest = range("Highest", NumberStyle.SCORE, ScoreRange::highest);
        TableColumn<Row> length = range("Range", NumberStyle.SCORE, UncertaintyWords::length);
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(
                names,
                strict,
                lowest,
                highest,
                length,
                range("Best rank", NumberStyle.WHOLE, ScoreRange::bestRank),
                range("Worst rank", NumberStyle.WHOLE, ScoreRange::worstRank)));
        uncertainty.scenarios().forEach(stability -> columns.add(shareOpen(stability)));
        List<Row> rows = rows(results);
        DataTable<Row> table = new DataTable<>(rows, columns);
        String title = "How far each plant's score moves in the draws";
        section.chart(
                rows.size() <= TableChart.MOST_BARS
                        ? TableChart.ranges(
                                title,
                                table.series(names),
                                ScoresSection.STRICT + ", lowest to highest (no bar: it never moves)",
                                table.series(lowest),
                                table.series(length))
                        : TableChart.scatter(
                                title,
                                table.series(strict),
                                "In the draws",
                                List.of(table.series(lowest), table.series(highest))));
        section.heading("Every plant over the " + Words.count(uncertainty.draws(), "draw"));
        if (!uncertainty.scenarios().isEmpty()) {
            section.note(
                    "A scenario's column shows how often the plant is open, in the draws that have a plan. Close calls"
                            + " are in bold.");
        }
        section.placeLast(table);
    }

    private List<Row> rows(Results results) {
        Map<String, ScoreRange> ranges = uncertainty.scores().stream()
                .collect(Collectors.toMap(range -> range.plant().name(), range -> range));
        return IntStream.range(0, results.scores().size())
                .mapToObj(position -> {
                    PlantScore score = results.scores().get(position);
                    return new Row(
                            position,
                            score,
                            Optional.ofNullable(ranges.get(score.plant().name())));
                })
                .sorted(Comparator.comparingInt(row -> row.score().rank()))
                .toList();
    }

    private static TableColumn<Row> range(String header, NumberStyle figures, ToDoubleFunction<ScoreRange> part) {
        return TableColumn.figures(
                header,
                row -> row.range()
                        .map(range -> figures.of(part.applyAsDouble(range)))
                        .orElse(TableCell.EMPTY));
    }

    private static TableColumn<Row> shareOpen(Stability stability) {
        return TableColumn.figures(
                "Open in " + Phrases.quoted(stability.scenario().name()), row -> {
                    if (stability.plants().isEmpty()) {
                        return ComparisonSection.noPlan();
                    }
                    Uncertainty.Chance chance = stability.plants().get(row.position());
                    return NumberStyle.SHARE
                            .of(chance.shareOpen())
                            .in(chance.closeCall() ? Tone.WARNING.inBold() : Tone.PLAIN);
                });
    }
}
