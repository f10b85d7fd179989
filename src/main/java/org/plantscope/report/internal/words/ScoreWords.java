package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;

/** What the Summary says of the scores. */
final class ScoreWords {
    static final Sentence NEXT_STEP = Sentence.of(
            "For a plan of which plants to keep, add a goal on the Goals sheet and send the workbook again.");

    static final int MOST_NAMED = 5;

    private ScoreWords() {}

    static List<Sentence> sentences(Results results) {
        return Account.joined(
                Account.present(
                        Optional.of(standing(results)),
                        about(
                                results,
                                score -> !score.couldSpare().isEmpty(),
                                "{plants} {scores|score} 1, but could do as well with less input. The Scores sheet says how much less."),
                        RankWords.ties(results.scores()),
                        about(
                                results,
                                PlantScore::isEfficientOnlyUnderEquality,
                                "{plants} {has|have} an efficiency of 1 only because no blend of other plants pollutes in the same way. Go by strict efficiency."),
                        about(
                                results,
                                score -> score.strictEfficiency().isEmpty(),
                                "{plants} could not be scored. The Scores sheet says why.")),
                KnowledgeWords.paragraphs(results),
                Account.present(
                        results.secondOpinions().map(OpinionWords::agreement),
                        results.secondOpinions().flatMap(OpinionWords::bestAllRound),
                        RangeWords.of(results).map(RangeWords::verdict)));
    }

    private static Sentence standing(Results results) {
        List<PlantScore> existing = results.scores().stream()
                .filter(score -> score.plant().exists())
                .sorted(Comparator.comparingInt(PlantScore::rank))
                .toList();
        if (existing.size() == 1) {
            return Sentence.of("There is only one existing plant, so it has nothing to be compared with.");
        }
        List<String> efficient = existing.stream()
                .filter(PlantScore::isEfficient)
                .map(score -> score.plant().name())
                .toList();
        Value plants = count(existing.size(), existing.size() < results.scores().size() ? "existing plant" : "plant");
        Sentence standing;
        if (efficient.isEmpty()) {
            standing = Sentence.of("None of the {plants} is efficient, with a strict efficiency of 1.", plants);
        } else if (efficient.size() > MOST_NAMED) {
            standing = Sentence.of(
                    "{count} of the {plants} are efficient, with a strict efficiency of 1.",
                    count(efficient.size()),
                    plants);
        } else {
            standing = Sentence.of(
                    agreeing(
                            efficient.size(),
                            "{count} of the {plants} is efficient, with a strict efficiency of 1: {plant}.",
                            "{count} of the {plants} are efficient, with a strict efficiency of 1: {plants}."),
                    count(efficient.size()),
                    plants,
                    names(efficient));
        }
        return standing.then(RankWords.lowest(existing));
    }

    private static Optional<Sentence> about(Results results, Predicate<PlantScore> test, String template) {
        List<String> plants = results.scores().stream()
                .filter(test)
                .map(score -> score.plant().name())
                .toList();
        return plants.isEmpty() ? Optional.empty() : Optional.of(Sentence.of(template, few(plants)));
    }
}
