package org.plantscope.report.internal.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.Peer;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.Document;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableCell;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.report.internal.document.Tone;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.words.KnowledgeWords;
import org.plantscope.report.internal.words.Phrases;
import org.plantscope.report.internal.words.RankWords;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** Every plant in order of rank, with its scores, the plants to learn from and its targets. */
public final class ScoresSection {
    static final String STRICT = "Strict efficiency";

    private final TableColumn<PlantScore> names =
            TableColumn.names("Plant", score -> score.plant().name());
    private final TableColumn<PlantScore> strict = TableColumn.figures(STRICT, ScoresSection::strict);
    private final DataTable<PlantScore> table;

    public ScoresSection(Document document, Results results) {
        Section section =
                document.add("Scores", "How efficient each plant is, which plants to learn from, and its targets.");
        Study study = results.study();
        section.sentence(Sentence.of(
                        "{meaning} Targets are the best blend's figures, in bold where they differ from now.",
                        Value.name(meaning(study)))
                .then(KnowledgeWords.onScores(study)));
        List<PlantScore> rows = byRank(results);
        List<TableColumn<PlantScore>> columns = new ArrayList<>(List.of(
                names,
                TableColumn.figures("Rank", score -> NumberStyle.WHOLE.of(score.rank())),
                strict,
                TableColumn.figures("Efficiency", ScoresSection::efficiency),
                TableColumn.sentences("Plants to learn from (their weight in the blend)", ScoresSection::peers)));
        if (!study.settings().worth().isEmpty()) {
            columns.add(
                    columns.indexOf(strict) + 1,
                    TableColumn.figures("Strict, without Worth", score -> cell(score.strictWithoutWorth())));
        }
        if (rows.stream().anyMatch(score -> !note(score).isEmpty())) {
            columns.add(TableColumn.labels("Note", ScoresSection::noteCell));
        }
        for (Measure measure : study.fixedMeasures()) {
            columns.add(TableColumn.amounts(
                    Phrases.labelled(measure.name() + ", fixed", measure),
                    rows,
                    score -> score.plant().value(measure)));
        }
        section.printInPairsFrom(columns.size());
        for (Measure measure : study.scoredMeasures()) {
            if (measure.fixed()) {
                continue;
            }
            NumberStyle figures = NumberStyle.suiting(
                    rows.stream().mapToDouble(score -> score.plant().value(measure)));
            columns.add(TableColumn.figures(
                    Phrases.labelled(measure.name() + " now", measure),
                    score -> figures.of(score.plant().value(measure))));
            columns.add(TableColumn.figures(
                    Phrases.labelled(measure.name() + " target", measure), score -> target(score, measure, figures)));
        }
        table = section.mainTable(rows, columns);
    }

    TableChart chart() {
        return TableChart.bars(
                "How efficient each plant is",
                table.series(names),
                STRICT + " (1 is best)",
                List.of(table.series(strict)));
    }

    static List<PlantScore> byRank(Results results) {
        return results.scores().stream()
                .sorted(Comparator.comparingInt(PlantScore::rank))
                .toList();
    }

    /** All that a planner should know about a score; usually nothing. */
    public static String note(PlantScore score) {
        List<String> sentences = new ArrayList<>();
        if (!score.plant().exists()) {
            sentences.add("Candidate: not built yet.");
        }
        if (score.isEfficientOnlyUnderEquality()) {
            sentences.add(
                    "Looks efficient only because no blend of other plants pollutes in the same way. Go by its strict efficiency.");
        }
        if (score.isEfficientOnlyWithoutWorth()) {
            sentences.add("It would score 1 only by weighing the measures outside your limits on Worth.");
        }
        if (!score.note().isEmpty()) {
            sentences.add(score.note());
        } else if (score.efficiency().isEmpty()) {
            sentences.add("It has no finite score when emissions must match exactly.");
        }
        sentences.addAll(Sentence.texts(RankWords.notes(score)));
        return String.join(" ", sentences);
    }

    /** "Leeds (0.62); York (0.31)". */
    static String blend(List<Peer> peers) {
        return peers.stream()
                .map(peer -> peer.name() + " (" + weight(peer.weight()) + ")")
                .collect(Collectors.joining("; "));
    }

    private static String weight(double weight) {
        return weight >= 0.01 ? Phrases.score(weight) : "under 0.01";
    }

    private static String meaning(Study study) {
        String apart = study.fixedMeasures().isEmpty() ? "" : ", Fixed measures apart";
        if (study.measures(Role.EMISSION).isEmpty()) {
            return "A score of 1 is best. At 0.80, the plant makes 80% of the good output that a blend of plants makes from no more input"
                    + apart + ".";
        }
        if (study.measures(Role.EMISSION).stream().allMatch(Measure::fixed)) {
            return "A strict efficiency of 1 is best. At 0.80, the plant makes 80% of the good output that a blend of plants makes with no"
                    + " more input or emission" + apart
                    + ". Efficiency asks for exactly the same emissions, which can flatter a heavy"
                    + " polluter, so the rank follows strict efficiency.";
        }
        return "A strict efficiency of 1 is best. At 0.80, a blend of plants makes "
                + (study.measures(Role.GOOD_OUTPUT).stream().allMatch(Measure::fixed) ? "as much" : "at least 20% more")
                + " good output with at least 20% less of every emission, from no more input" + apart
                + ". Efficiency asks for exactly that much less, which can flatter a heavy polluter, so"
                + " the rank follows strict efficiency.";
    }

    /** Any score, or words in place of one that does not exist. */
    static TableCell cell(OptionalDouble score) {
        return score.isPresent()
                ? NumberStyle.SCORE.of(score)
                : TableCell.text("no score").in(Tone.WARNING);
    }

    private static TableCell strict(PlantScore score) {
        TableCell cell = cell(score.strictEfficiency());
        return score.isEfficient() ? cell.in(Tone.GOOD) : cell;
    }

    private static TableCell efficiency(PlantScore score) {
        TableCell cell = cell(score.efficiency());
        return score.isEfficientOnlyUnderEquality() ? cell.in(Tone.WARNING) : cell;
    }

    private static TableCell noteCell(PlantScore score) {
        boolean warns =
                score.isEfficientOnlyUnderEquality() || score.strictEfficiency().isEmpty();
        return TableCell.text(note(score)).in(warns ? Tone.WARNING : Tone.PLAIN);
    }

    private static TableCell peers(PlantScore score) {
        boolean unbeaten = score.isEfficient()
                && score.peers().size() == 1
                && score.peers().get(0).name().equals(score.plant().name());
        return TableCell.text(unbeaten ? "None: no blend of plants beats it" : blend(score.peers()));
    }

    private static TableCell target(PlantScore score, Measure measure, NumberStyle figures) {
        Double target = score.targets().get(measure.name());
        if (target == null) {
            return TableCell.EMPTY;
        }
        double now = score.plant().value(measure);
        return figures.of(target).in(Math.abs(target - now) > PlantScore.PRECISION * now ? Tone.CHANGED : Tone.PLAIN);
    }
}
