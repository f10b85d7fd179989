package org.plantscope.report.internal.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.efficiency.SecondOpinion.Range;
import org.plantscope.report.internal.words.OtherScore;
import org.plantscope.report.internal.words.RangeWords;
import org.plantscope.report.layout.Book;
import org.plantscope.report.layout.Cell;
import org.plantscope.report.layout.Chart;
import org.plantscope.report.layout.Column;
import org.plantscope.report.layout.Figures;
import org.plantscope.report.layout.Page;
import org.plantscope.report.layout.Table;
import org.plantscope.study.Plant;

/** The bootstrap: how far the size of the fleet flatters each score. */
public final class ScoreRangesSheet {
    private ScoreRangesSheet() {}

    public static void addTo(Book book, Results results) {
        RangeWords.of(results).ifPresent(words -> {
            Page page = book.add("Score ranges", "How far a fleet of this size flatters its scores.");
            page.sentence(String.join(" ", words.sentences()));
            page.caution(RangeWords.CAUTION);
            page.note(words.meaning());
            fill(page, results.secondOpinions().orElseThrow().plants());
        });
    }

    private static void fill(Page page, List<SecondOpinion> opinions) {
        List<SecondOpinion> rows = opinions.stream()
                .sorted(Comparator.<SecondOpinion>comparingDouble(
                                row -> -row.bootstrap().map(Range::corrected).orElse(-1.0))
                        .thenComparing(SecondOpinion::plant, Plant.BY_NAME))
                .toList();
        Column<SecondOpinion> names = Column.names("Plant", row -> row.plant().name());
        Column<SecondOpinion> found =
                Column.figures(OtherScore.INPUT.title, row -> ScoresSheet.cell(row.radialInput()));
        Column<SecondOpinion> low = column("Low", Range::low);
        Column<SecondOpinion> high = column("High", Range::high);
        Column<SecondOpinion> length = column("Range", range -> range.high() - range.low());
        List<Column<SecondOpinion>> columns =
                new ArrayList<>(List.of(names, found, column("Corrected score", Range::corrected), low, high, length));
        if (rows.stream().anyMatch(row -> row.bootstrap().isEmpty())) {
            columns.add(Column.sentences("Why a range is missing", ScoreRangesSheet::whyMissing));
        }
        Table<SecondOpinion> table = new Table<>(rows, columns);
        String title = "The range of each plant's input score";
        page.chart(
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
        page.heading("Every plant, best corrected score first");
        page.placeLast(table);
    }

    /** The bootstrap adds its words last, after those of the other scores. */
    private static Cell whyMissing(SecondOpinion row) {
        int start = row.note().lastIndexOf("No range:");
        return Cell.text(start < 0 ? "" : row.note().substring(start));
    }

    private static Column<SecondOpinion> column(String header, ToDoubleFunction<Range> figure) {
        return Column.figures(
                header,
                row -> row.bootstrap()
                        .map(range -> Figures.SCORE.of(figure.applyAsDouble(range)))
                        .orElse(Cell.EMPTY));
    }
}
