package org.plantscope.report.internal.sections;

import java.util.List;
import java.util.stream.DoubleStream;
import org.plantscope.analysis.RankComparison;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.study.Words;

/** Whether the plants that stay open most often are also the most efficient. */
public final class RankComparisonSection {
    private record Row(String name, TableCell value, TableCell p, String meaning) {}

    private RankComparisonSection() {}

    public static void addTo(Document document, Results results, ComparisonSection plants) {
        results.rankComparison().ifPresent(comparison -> {
            Section section =
                    document.add("Rank comparison", "Whether the more efficient plants are the ones that stay open.");
            section.sentence("Over " + Words.count(comparison.plants(), "plant")
                    + ", the share of scenarios open and strict efficiency "
                    + Phrases.correlated(comparison.spearman()) + ": Spearman's ρ is "
                    + Phrases.score(comparison.spearman())
                    + " and Kendall's τ-b is " + Phrases.score(comparison.kendall()) + ".");
            section.caution(
                    "This shows whether the plans favour efficient plants. It is no independent proof that either ranking is"
                            + " right: where the goals allow either, merit decides by rank, and that ties the two rankings together.");
            section.heading("The figures");
            section.table(
                    rows(comparison),
                    List.of(
                            TableColumn.names("Test", Row::name),
                            TableColumn.figures("Value", Row::value),
                            TableColumn.figures("p-value", Row::p),
                            TableColumn.sentences("How to read it", row -> TableCell.text(row.meaning()))));
            section.note(
                    "The last two compare how the ranks are spread, not which plant holds which. Any two rankings of the same plants are"
                            + " spread much alike, even in opposite order, so a high p-value does not show agreement. Tied plants share their middle rank.");
            section.chart(plants.shareByRankChart());
        });
    }

    private static List<Row> rows(RankComparison comparison) {
        return List.of(
                new Row(
                        "Spearman's ρ",
                        NumberStyle.SCORE.of(comparison.spearman()),
                        TableCell.EMPTY,
                        "1 is the same order, 0 no relation and -1 the opposite order."),
                new Row(
                        "Kendall's τ-b",
                        NumberStyle.SCORE.of(comparison.kendall()),
                        TableCell.EMPTY,
                        "The same scale, from counting the pairs of plants that both rankings put in the same order."),
                new Row(
                        "Kolmogorov–Smirnov D",
                        NumberStyle.SCORE.of(comparison.kolmogorovSmirnov()),
                        NumberStyle.FRACTION.of(comparison.kolmogorovSmirnovP()),
                        "The widest gap between the spreads of the two sets of ranks. It grows with ties."),
                new Row(
                        "Mann–Whitney U",
                        NumberStyle.suiting(DoubleStream.of(comparison.mannWhitney()))
                                .of(comparison.mannWhitney()),
                        NumberStyle.FRACTION.of(comparison.mannWhitneyP()),
                        "Whether one set of ranks tends to lie above the other."));
    }
}
