package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.words.Phrases.few;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.SecondOpinions;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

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

    public Sentence verdict() {
        double found = ranged.stream().mapToDouble(RangeWords::score).average().orElseThrow();
        double corrected = ranged.stream()
                .mapToDouble(opinion -> range(opinion).corrected())
                .average()
                .orElseThrow();
        return Sentence.of(
                "A fleet of {plants} flatters its scores: the average input score is {score}, and about {score} or lower once that is allowed for.",
                count(study.existingPlants().size(), "plant"),
                Value.score(found),
                Value.score(corrected));
    }

    public List<Sentence> sentences() {
        double highestLow = ranged.stream()
                .mapToDouble(opinion -> range(opinion).low())
                .max()
                .orElseThrow();
        long behind = ranged.stream()
                .filter(opinion -> range(opinion).high() < highestLow)
                .count();
        Sentence overlap = behind == 0
                ? Sentence.of("All the ranges overlap, so they put no plant clearly behind another.")
                : Sentence.of(
                        "{plants} {has|have} a range that lies wholly below another plant's.", count(behind, "plant"));
        Sentence basis = draws < Bootstrap.MOST_DRAWS
                ? Sentence.of(
                        "Time ran out after {some} of {all} draws, so the ends of the ranges are rougher than usual.",
                        count(draws),
                        count(Bootstrap.MOST_DRAWS))
                : Sentence.of("The ranges rest on {count} fleets like yours, drawn at random.", count(draws));
        return Account.joined(
                List.of(verdict(), overlap, basis), farBehind().stream().toList());
    }

    /** The smoothing goes by the spread of 1 over the score, which one very low score can multiply. */
    private Optional<Sentence> farBehind() {
        List<SecondOpinion> rising = ranged.stream()
                .sorted(Comparator.comparingDouble(RangeWords::score)
                        .thenComparing(SecondOpinion::plant, Plant.BY_NAME))
                .toList();
        double middle = score(rising.get(rising.size() / 2));
        List<String> names = rising.stream()
                .takeWhile(opinion -> score(opinion) < middle / 10)
                .map(opinion -> opinion.plant().name())
                .toList();
        return Sentence.when(
                !names.isEmpty(),
                "{plants} {scores|score} under a tenth of the middle plant, which can pull every range down too far. Check the figures, or leave such plants out and compare.",
                few(names));
    }

    private static double score(SecondOpinion opinion) {
        return opinion.radialInput().orElseThrow();
    }

    public Sentence meaning() {
        return Sentence.of(MEANING).then(KnowledgeWords.followedBy(Sentence.of("The range"), true, study));
    }

    private static SecondOpinion.Range range(SecondOpinion opinion) {
        return opinion.bootstrap().orElseThrow();
    }
}
