package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.analysis.SecondOpinions;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.Words;

/** Whether other scoring methods agree, in plain sentences. */
public final class OpinionWords {
    private OpinionWords() {}

    public static List<String> sentences(SecondOpinions opinions) {
        List<String> sentences = new ArrayList<>(List.of(agreement(opinions)));
        List<SecondOpinion.Size> sizes = opinions.plants().stream()
                .flatMap(opinion -> opinion.scale().stream())
                .map(SecondOpinion.Scale::size)
                .toList();
        List<String> counts = new ArrayList<>();
        for (SecondOpinion.Size size : SecondOpinion.Size.values()) {
            long count = sizes.stream().filter(size::equals).count();
            if (count > 0) {
                counts.add((counts.isEmpty() ? Words.count(count, "plant") : Words.exact((double) count))
                        + agreeing(count, " is ", " are ")
                        + (size == SecondOpinion.Size.RIGHT ? "the " : "")
                        + size.label());
            }
        }
        if (!counts.isEmpty()) {
            sentences.add("Compared with the most productive size, " + Words.list(counts) + ".");
        }
        bestAllRound(opinions).ifPresent(sentences::add);
        return sentences;
    }

    public static Optional<String> bestAllRound(SecondOpinions opinions) {
        List<SecondOpinion> scored = opinions.plants().stream()
                .filter(opinion ->
                        opinion.plant().exists() && opinion.crossEfficiency().isPresent())
                .toList();
        double best = scored.stream()
                .mapToDouble(opinion -> opinion.crossEfficiency().orElseThrow())
                .max()
                .orElse(0);
        List<String> names = scored.stream()
                .filter(opinion -> opinion.crossEfficiency().orElseThrow() >= best - PlantScore.PRECISION)
                .map(opinion -> opinion.plant().name())
                .sorted()
                .toList();
        return scored.size() < 2
                ? Optional.empty()
                : Optional.of("By cross-efficiency, " + Phrases.some(names) + agreeing(names.size(), " is", " are")
                        + " best all round"
                        + (opinions.plants().stream()
                                        .allMatch(opinion -> opinion.plant().exists())
                                ? ""
                                : " of the existing plants")
                        + ", at " + Phrases.efficiency(best) + ".");
    }

    public static String agreement(SecondOpinions opinions) {
        List<String> compared = Stream.of(OtherScore.values())
                .filter(score -> score != OtherScore.SCALE
                        && opinions.plants().stream()
                                .anyMatch(opinion -> score.of(opinion).isPresent()))
                .map(OtherScore::inASentence)
                .toList();
        if (compared.isEmpty()) {
            return "No plant got a score by another method.";
        }
        List<String> disputed = opinions.plants().stream()
                .map(opinion -> opinion.plant().name())
                .filter(opinions.disagreements()::containsKey)
                .toList();
        if (disputed.isEmpty()) {
            return "There is no plant on which the scoring methods differ widely"
                    + (compared.size() == 1
                            ? ", but only " + compared.get(0) + " was compared with strict efficiency."
                            : ".");
        }
        return "The scoring methods differ widely on " + Words.exact(disputed.size()) + " of the "
                + Words.count(opinions.plants().size(), "plant") + ": " + Phrases.some(disputed) + ".";
    }

    public static String suspicion(SecondOpinions.Suspect suspect) {
        String lead = suspect.superEfficiency().isPresent()
                ? "Its super-efficiency is "
                        + Phrases.score(suspect.superEfficiency().getAsDouble())
                : "No blend of other plants can match it";
        return "Check the figures of " + suspect.plant().name() + ". " + lead
                + ", and without it the other plants' strict efficiency would be " + Phrases.score(suspect.meanRise())
                + " higher on average. A slip in a unit or a decimal point looks just like this.";
    }
}
