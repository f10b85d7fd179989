package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.SecondOpinions;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.report.internal.document.ChartSeries;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.words.OpinionWords;
import org.plantscope.report.internal.words.OtherScore;
import org.plantscope.report.internal.words.Phrases;

/** Whether other scoring methods agree with strict efficiency. */
public final class MoreScoresSection {
    /** With a bar for each method, more plants than this do not fit on a sheet of paper. */
    private static final int MOST_CLUSTERS = 20;

    private static final int MOST_LEADERS = 20;

    private record Row(PlantScore score, SecondOpinion opinion, String disagreement) {
        String note() {
            return (disagreement + " " + opinion.note()).strip();
        }
    }

    private final Section section;
    private final List<Row> rows;
    private final TableColumn<Row> names =
            TableColumn.names("Plant", row -> row.score().plant().name());
    private final TableColumn<Row> strict = TableColumn.figures(
            ScoresSection.STRICT, row -> ScoresSection.cell(row.score().strictEfficiency()));
    private final Map<OtherScore, TableColumn<Row>> others = new EnumMap<>(OtherScore.class);

    private MoreScoresSection(Section section, Results results, SecondOpinions opinions) {
        this.section = section;
        rows = IntStream.range(0, results.scores().size())
                .mapToObj(position -> row(results.scores().get(position), opinions, position))
                .sorted(Comparator.comparingInt(row -> row.score().rank()))
                .toList();
        for (OtherScore score : OtherScore.askedIn(results.study())) {
            others.put(score, TableColumn.figures(score.title, row -> ScoresSection.cell(score.of(row.opinion()))));
        }
    }

    public static void addTo(Document document, Results results) {
        results.secondOpinions().ifPresent(opinions -> {
            Section section =
                    document.add("More scores", "Whether other scoring methods agree, and whose figures to check.");
            section.sentence(Sentence.joined(OpinionWords.sentences(opinions)));
            opinions.suspects().stream().map(OpinionWords::suspicion).forEach(section::caution);
            section.note("These are second opinions. Ranks and plans follow strict efficiency alone.");
            section.heading("What each score asks");
            OtherScore.askedIn(results.study())
                    .forEach(score -> section.line(
                            TableCell.text(score.title).in(Tone.PLAIN.inBold()), score.meaning(results.study())));
            new MoreScoresSection(section, results, opinions).fill();
        });
    }

    private static Row row(PlantScore score, SecondOpinions opinions, int position) {
        return new Row(
                score,
                opinions.plants().get(position),
                opinions.disagreements().getOrDefault(score.plant().name(), ""));
    }

    private void fill() {
        List<TableColumn<Row>> columns = new ArrayList<>(List.of(
                names,
                TableColumn.figures(
                        "Rank", row -> NumberStyle.WHOLE.of(row.score().rank())),
                strict));
        others.forEach((score, column) -> {
            columns.add(column);
            if (score == OtherScore.SCALE) {
                columns.add(TableColumn.labels("Size", MoreScoresSection::size));
            }
        });
        if (rows.stream().anyMatch(row -> !row.note().isEmpty())) {
            columns.add(TableColumn.sentences(
                    "Where the methods disagree, or why a score is missing", MoreScoresSection::note));
        }
        DataTable<Row> table = new DataTable<>(rows, columns);
        section.chart(comparison(table));
        leadersAllRound();
        leaders();
        section.heading("Every plant by every method");
        section.placeLast(table);
    }

    /** Of the scores that run from 0 to 1, if any was asked for: one large super-efficiency would flatten the rest. */
    private TableChart comparison(DataTable<Row> table) {
        List<ChartSeries> bounded = series(table, OtherScore.INPUT, OtherScore.SLACKS, OtherScore.CROSS);
        List<ChartSeries> compared = bounded.isEmpty() ? series(table, OtherScore.SUPER) : bounded;
        String title = "How the methods score each plant";
        if (rows.size() <= MOST_CLUSTERS) {
            List<ChartSeries> all = Stream.concat(Stream.of(table.series(strict)), compared.stream())
                    .toList();
            return TableChart.bars(title, table.series(names), "Score (higher is better)", all);
        }
        String up = compared.size() == 1 ? compared.get(0).name() : "Score by the other method";
        return TableChart.scatter(title, table.series(strict), up, compared);
    }

    private List<ChartSeries> series(DataTable<Row> table, OtherScore... wanted) {
        return others.entrySet().stream()
                .filter(other -> List.of(wanted).contains(other.getKey()))
                .map(other -> table.series(other.getValue()))
                .toList();
    }

    private void leadersAllRound() {
        TableColumn<Row> cross = others.get(OtherScore.CROSS);
        List<Row> leaders = rows.stream()
                .filter(row -> row.score().isEfficient()
                        && row.score().plant().exists()
                        && row.opinion().crossEfficiency().isPresent())
                .sorted(Comparator.comparingDouble(
                        row -> -row.opinion().crossEfficiency().orElseThrow()))
                .toList();
        if (cross == null || leaders.size() < 2) {
            return;
        }
        section.heading("The leaders, best all round first");
        section.note("The existing plants with a strict efficiency of 1, in order of cross-efficiency"
                + (leaders.size() > MOST_LEADERS ? ": the first " + Phrases.partOf(MOST_LEADERS, leaders.size()) : "")
                + ".");
        section.table(leaders.stream().limit(MOST_LEADERS).toList(), List.of(names, cross));
    }

    private void leaders() {
        TableColumn<Row> leads = others.get(OtherScore.SUPER);
        List<Row> leaders = rows.stream()
                .filter(row -> lead(row) >= 1 - PlantScore.PRECISION)
                .sorted(Comparator.comparingDouble(MoreScoresSection::lead).reversed())
                .toList();
        if (leads == null || leaders.isEmpty()) {
            return;
        }
        section.heading("The leaders, told apart");
        long unmatched = rows.stream()
                .filter(row -> row.opinion().superEfficiency().isEmpty())
                .count();
        section.note("The plants with a super-efficiency of 1 or more, furthest ahead first"
                + (leaders.size() > MOST_LEADERS ? ": the first " + Phrases.partOf(MOST_LEADERS, leaders.size()) : "")
                + "." + (unmatched > 0 ? " Where a plant has none, the next table says why." : ""));
        section.table(leaders.stream().limit(MOST_LEADERS).toList(), List.of(names, leads));
    }

    private static double lead(Row row) {
        return row.opinion().superEfficiency().orElse(0);
    }

    private static TableCell size(Row row) {
        return TableCell.text(
                row.opinion().scale().map(scale -> scale.size().label()).orElse(""));
    }

    private static TableCell note(Row row) {
        return TableCell.text(row.note()).in(row.disagreement().isEmpty() ? Tone.PLAIN : Tone.WARNING);
    }
}
