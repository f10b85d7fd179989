package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** The decisions that a meeting is likeliest to question, in a paragraph. */
public final class ClosestCalls {
    private static final int MOST = 3;

    private ClosestCalls() {}

    /** The decisions of one plan that cost least to reverse; empty if none was reversed. */
    public static Optional<String> of(Study study, ScenarioResult result) {
        WorthWords worth = new WorthWords(study, result);
        List<Reversal> all = worth.inOrder().stream()
                .map(decision -> decision.ifReversed().orElseThrow())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<Reversal> closest = all.stream().limit(MOST).toList();
        List<String> sentences =
                new ArrayList<>(closest.stream().map(Reversal::sentence).toList());
        long asClose = all.stream()
                .skip(MOST)
                .filter(other -> other.possible()
                        && other.closeness() == closest.get(closest.size() - 1).closeness())
                .count();
        if (asClose > 0) {
            sentences.add(Words.count(asClose, "more decision") + Phrases.agreeing(asClose, " is", " are")
                    + " as close as the last of these.");
        }
        if (!worth.timedOut().isEmpty()) {
            sentences.add("There was no time to try "
                    + Words.count(worth.timedOut().size(), "other") + ", which may be closer.");
        }
        return Optional.of(String.join(" ", sentences));
    }

    /** The plants on which several plans are most evenly split; empty if they all agree. */
    public static Optional<String> across(Results results) {
        record Split(String plant, long open) {}
        int plans = SummaryWords.planned(results).size();
        List<String> split = results.study().plantsByName().stream()
                .map(plant -> new Split(
                        plant.name(), Math.round(results.shareOpen().getOrDefault(plant.name(), 0.0) * plans)))
                .filter(plant -> plant.open > 0 && plant.open < plans)
                .sorted(Comparator.comparingLong(plant -> Math.abs(2 * plant.open - plans)))
                .map(plant -> plant.plant + " (open in " + Phrases.partOf(plant.open, plans) + ")")
                .toList();
        if (split.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The plans differ on "
                + (split.size() <= MOST ? "" : Words.count(split.size(), "plant") + ", and on none more than ")
                + Words.list(split.stream().limit(MOST).toList()) + ".");
    }
}
