package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.SecondOpinions;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** What the bootstrap found, in plain sentences. */
public final class RangeWords {
    private static final String MEANING =
            "A plant is scored against the best of this fleet, and the best that is possible"
                    + " is better still, so every score is too kind. The corrected score takes out an estimate of that. The"
                    + " range shows how far the input score could lie from it with another fleet of this size; it does not"
                    + " allow for errors in your figures. Corrected scores are too rough to rank by: ranks and plans follow strict efficiency alone.";

    /** The figures are those that the Coverage simulation prints. */
    public static final String CAUTION =
            "Trust these ranges less than their 95% suggests. In trials on made-up fleets of 20 to 50"
                    + " plants, they held the true score about 9 times in 10 with two scored measures, 8 or 9 with three, and"
                    + " only 5 or 6 with five. When they missed, the true score was nearly always lower still.";

    private final Study study;
    private final int draws;
    private final List<SecondOpinion> ranged;

    private RangeWords(Study study, SecondOpinions opinions) {
        this.study = study;
        draws = opinions.draws();
        ranged = opinions.plants().stream()
                .filter(opinion ->
                        opinion.plant().exists() && opinion.bootstrap().isPresent())
                .toList();
    }

    /** Empty where no plant has a range; a warning then says why, if ranges were asked for. */
    public static Optional<RangeWords> of(Results results) {
        return results.secondOpinions()
                .map(opinions -> new RangeWords(results.study(), opinions))
                .filter(words -> !words.ranged.isEmpty());
    }

    public int draws() {
        return draws;
    }

    public String verdict() {
        double found = ranged.stream().mapToDouble(RangeWords::score).average().orElseThrow();
        double corrected = ranged.stream()
                .mapToDouble(opinion -> range(opinion).corrected())
                .average()
                .orElseThrow();
        return "A fleet of " + Words.count(study.existingPlants().size(), "plant")
                + " flatters its scores: the average input score is " + Phrases.score(found) + ", and about "
                + Phrases.score(corrected) + " or lower once that is allowed for.";
    }

    public List<String> sentences() {
        double highestLow = ranged.stream()
                .mapToDouble(opinion -> range(opinion).low())
                .max()
                .orElseThrow();
        long behind = ranged.stream()
                .filter(opinion -> range(opinion).high() < highestLow)
                .count();
        List<String> sentences = new ArrayList<>(List.of(verdict()));
        sentences.add(
                behind == 0
                        ? "All the ranges overlap, so they put no plant clearly behind another."
                        : Words.count(behind, "plant") + Phrases.agreeing(behind, " has", " have")
                                + " a range that lies wholly below another plant's.");
        sentences.add(
                draws < Bootstrap.MOST_DRAWS
                        ? "Time ran out after " + Words.exact(draws) + " of " + Words.exact(Bootstrap.MOST_DRAWS)
                                + " draws, so the ends of the ranges are rougher than usual."
                        : "The ranges rest on " + Words.exact(draws) + " fleets like yours, drawn at random.");
        farBehind().ifPresent(sentences::add);
        return sentences;
    }

    /** The smoothing goes by the spread of 1 over the score, which one very low score can multiply. */
    private Optional<String> farBehind() {
        List<SecondOpinion> rising = ranged.stream()
                .sorted(Comparator.comparingDouble(RangeWords::score)
                        .thenComparing(SecondOpinion::plant, Plant.BY_NAME))
                .toList();
        double middle = score(rising.get(rising.size() / 2));
        List<String> names = rising.stream()
                .takeWhile(opinion -> score(opinion) < middle / 10)
                .map(opinion -> opinion.plant().name())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrases.some(names) + Phrases.agreeing(names.size(), " scores", " score")
                        + " under a tenth of the middle plant, which can pull every range down too far. Check the"
                        + " figures, or leave such plants out and compare.");
    }

    private static double score(SecondOpinion opinion) {
        return opinion.radialInput().orElseThrow();
    }

    public String meaning() {
        return MEANING + KnowledgeWords.followedBy("The range", true, study);
    }

    private static SecondOpinion.Range range(SecondOpinion opinion) {
        return opinion.bootstrap().orElseThrow();
    }
}
