package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.efficiency.SecondOpinion.Range;
import org.plantscope.report.internal.document.Cell;
import org.plantscope.report.internal.document.Chart;
import org.plantscope.report.internal.document.Column;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.Figures;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Table;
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
        Column<SecondOpinion> names = Column.names("Plant", row -> row.plant().name());
        Column<SecondOpinion> found =
                Column.figures(OtherScore.INPUT.title, row -> ScoresSection.cell(row.radialInput()));
        Column<SecondOpinion> low = column("Low", Range::low);
        Column<SecondOpinion> high = column("High", Range::high);
        Column<SecondOpinion> length = column("Range", range -> range.high() - range.low());
        List<Column<SecondOpinion>> columns =
                new ArrayList<>(List.of(names, found, column("Corrected score", Range::corrected), low, high, length));
        if (rows.stream().anyMatch(row -> row.bootstrap().isEmpty())) {
            columns.add(Column.sentences("Why a range is missing", ScoreRangesSection::whyMissing));
        }
        Table<SecondOpinion> table = new Table<>(rows, columns);
        String title = "The range of each plant's input score";
        section.chart(
                rows.size() <= Chart.MOST_BARS
                        ? Chart.ranges(
                                title,
                                table.series(names),
                                "95% range of the input score (1 is best)",
                                table.series(low),
                                table.series(length))
                        : Chart.scatter(
                                title,
                                table.series(found),
                                "Ends of the 95% range",
                                List.of(table.series(low), table.series(high))));
        section.heading("Every plant, best corrected score first");
        section.placeLast(table);
    }

    private static Cell whyMissing(SecondOpinion row) {
        return row.bootstrap().isPresent()
                ? Cell.EMPTY
                : Cell.text(Bootstrap.whyNoRange(row.radialInput().orElse(0)));
    }

    private static Column<SecondOpinion> column(String header, ToDoubleFunction<Range> figure) {
        return Column.figures(
                header,
                row -> row.bootstrap()
                        .map(range -> Figures.SCORE.of(figure.applyAsDouble(range)))
                        .orElse(Cell.EMPTY));
    }
}
