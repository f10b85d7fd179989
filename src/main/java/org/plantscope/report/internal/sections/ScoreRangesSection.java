package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.efficiency.SecondOpinion.Range;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.words.OtherScore;
import org.plantscope.report.internal.words.RangeWords;
import org.plantscope.study.Plant;

/** The bootstrap: how far the size of the fleet flatters each score. */
public final class ScoreRangesSection {
    private ScoreRangesSection() {}

    public static void addTo(Document document, Results results) {
        RangeWords.of(results).ifPresent(words -> {
            Section section = document.add("Score ranges", "How far a fleet of this size flatters its scores.");
            section.sentence(Sentence.joined(words.sentences()));
            section.caution(RangeWords.CAUTION);
            section.note(words.meaning());
            fill(section, results.secondOpinions().orElseThrow().plants());
        });
    }

    private static void fill(Section section, List<SecondOpinion> opinions) {
        List<SecondOpinion> rows = opinions.stream()
                .sorted(Comparator.<SecondOpinion>comparingDouble(
                                row -> -row.bootstrap().map(Range::corrected).orElse(-1.0))
                        .thenComparing(SecondOpinion::plant, Plant.BY_NAME))
                .toList();
        TableColumn<SecondOpinion> names =
                TableColumn.names("Plant", row -> row.plant().name());
        TableColumn<SecondOpinion> found =
                TableColumn.figures(OtherScore.INPUT.title, row -> ScoresSection.cell(row.radialInput()));
        TableColumn<SecondOpinion> low = column("Low", Range::low);
        TableColumn<SecondOpinion> high = column("High", Range::high);
        TableColumn<SecondOpinion> length = column("Range", range -> range.high() - range.low());
        List<TableColumn<SecondOpinion>> columns =
                new ArrayList<>(List.of(names, found, column("Corrected score", Range::corrected), low, high, length));
        if (rows.stream().anyMatch(row -> row.bootstrap().isEmpty())) {
            columns.add(TableColumn.sentences("Why a range is missing", ScoreRangesSection::whyMissing));
        }
        DataTable<SecondOpinion> table = new DataTable<>(rows, columns);
        String title = "The range of each plant's input score";
        section.chart(
                rows.size() <= TableChart.MOST_BARS
                        ? TableChart.ranges(
                                title,
                                table.series(names),
                                "95% range of the input score (1 is best)",
                                table.series(low),
                                table.series(length))
                        : TableChart.scatter(
                                title,
                                table.series(found),
                                "Ends of the 95% range",
                                List.of(table.series(low), table.series(high))));
        section.heading("Every plant, best corrected score first");
        section.placeLast(table);
    }

    private static TableCell whyMissing(SecondOpinion row) {
        return row.bootstrap().isPresent()
                ? TableCell.EMPTY
                : TableCell.text(Bootstrap.whyNoRange(row.radialInput().orElse(0)));
    }

    private static TableColumn<SecondOpinion> column(String header, ToDoubleFunction<Range> figure) {
        return TableColumn.figures(
                header,
                row -> row.bootstrap()
                        .map(range -> NumberStyle.SCORE.of(figure.applyAsDouble(range)))
                        .orElse(TableCell.EMPTY));
    }
}
