package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.study.Words;

/** What the Summary says of the scores. */
final class ScoreWords {
    static final String NEXT_STEP =
            "For a plan of which plants to keep, add a goal on the Goals sheet and send the workbook again.";

    static final int MOST_NAMED = 5;

    private ScoreWords() {}

    static List<String> sentences(Results results) {
        List<String> sentences = new ArrayList<>(List.of(standing(results)));
        List<String> sparing = names(results, score -> !score.couldSpare().isEmpty());
        if (!sparing.isEmpty()) {
            sentences.add(some(sparing) + agreeing(sparing.size(), " scores", " score")
                    + " 1, but could do as well with less input. The Scores sheet says how much less.");
        }
        RankWords.ties(results.scores()).ifPresent(sentences::add);
        List<String> flattered = names(results, PlantScore::isEfficientOnlyUnderEquality);
        if (!flattered.isEmpty()) {
            sentences.add(
                    some(flattered) + agreeing(flattered.size(), " has", " have")
                            + " an efficiency of 1 only because no blend of other plants pollutes in the same way. Go by strict efficiency.");
        }
        List<String> unscored = names(results, score -> score.strictEfficiency().isEmpty());
        if (!unscored.isEmpty()) {
            sentences.add(some(unscored) + " could not be scored. The Scores sheet says why.");
        }
        sentences.addAll(KnowledgeWords.paragraphs(results));
        results.secondOpinions().map(OpinionWords::agreement).ifPresent(sentences::add);
        results.secondOpinions().flatMap(OpinionWords::bestAllRound).ifPresent(sentences::add);
        RangeWords.of(results).map(RangeWords::verdict).ifPresent(sentences::add);
        return sentences;
    }

    private static String standing(Results results) {
        List<PlantScore> existing = results.scores().stream()
                .filter(score -> score.plant().exists())
                .sorted(Comparator.comparingInt(PlantScore::rank))
                .toList();
        if (existing.size() == 1) {
            return "There is only one existing plant, so it has nothing to be compared with.";
        }
        List<String> efficient = existing.stream()
                .filter(PlantScore::isEfficient)
                .map(score -> score.plant().name())
                .toList();
        String plants =
                Words.count(existing.size(), existing.size() < results.scores().size() ? "existing plant" : "plant");
        return (efficient.isEmpty() ? "None" : Words.exact(efficient.size())) + " of the " + plants
                + (efficient.size() > 1 ? " are" : " is") + " efficient, with a strict efficiency of 1"
                + (efficient.isEmpty() || efficient.size() > MOST_NAMED ? "" : ": " + Words.list(efficient)) + "."
                + RankWords.lowest(existing).map(lowest -> " " + lowest).orElse("");
    }

    private static List<String> names(Results results, Predicate<PlantScore> test) {
        return results.scores().stream()
                .filter(test)
                .map(score -> score.plant().name())
                .toList();
    }
}
