package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.score;
import static org.plantscope.report.internal.words.Phrases.few;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.analysis.SecondOpinions;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;

/** Whether other scoring methods agree, in plain sentences. */
public final class OpinionWords {
    private OpinionWords() {}

    public static List<Sentence> sentences(SecondOpinions opinions) {
        List<SecondOpinion.Size> sizes = opinions.plants().stream()
                .flatMap(opinion -> opinion.scale().stream())
                .map(SecondOpinion.Scale::size)
                .toList();
        List<Sentence> counts = new ArrayList<>();
        for (SecondOpinion.Size size : SecondOpinion.Size.values()) {
            long count = sizes.stream().filter(size::equals).count();
            if (count > 0) {
                counts.add(Sentence.of(
                        size == SecondOpinion.Size.RIGHT ? "{plants} {is|are} the {size}" : "{plants} {is|are} {size}",
                        counts.isEmpty() ? count(count, "plant") : count(count),
                        name(size.label())));
            }
        }
        return Account.present(
                Optional.of(agreement(opinions)),
                Sentence.when(
                        !counts.isEmpty(), "Compared with the most productive size, {sizes}.", Sentence.listed(counts)),
                bestAllRound(opinions));
    }

    public static Optional<Sentence> bestAllRound(SecondOpinions opinions) {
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
        String template =
                opinions.plants().stream().allMatch(opinion -> opinion.plant().exists())
                        ? "By cross-efficiency, {plants} {is|are} best all round, at {score}."
                        : "By cross-efficiency, {plants} {is|are} best all round of the existing plants, at {score}.";
        return Sentence.when(scored.size() >= 2, template, few(names), Value.efficiency(best));
    }

    public static Sentence agreement(SecondOpinions opinions) {
        List<String> compared = Stream.of(OtherScore.values())
                .filter(score -> score != OtherScore.SCALE
                        && opinions.plants().stream()
                                .anyMatch(opinion -> score.of(opinion).isPresent()))
                .map(OtherScore::inASentence)
                .toList();
        if (compared.isEmpty()) {
            return Sentence.of("No plant got a score by another method.");
        }
        List<String> disputed = opinions.plants().stream()
                .map(opinion -> opinion.plant().name())
                .filter(opinions.disagreements()::containsKey)
                .toList();
        if (disputed.isEmpty()) {
            return compared.size() == 1
                    ? Sentence.of(
                            "There is no plant on which the scoring methods differ widely, but only {score} was compared with strict efficiency.",
                            names(compared))
                    : Sentence.of("There is no plant on which the scoring methods differ widely.");
        }
        return Sentence.of(
                "The scoring methods differ widely on {some} of the {plants}: {plants}.",
                count(disputed.size()),
                count(opinions.plants().size(), "plant"),
                few(disputed));
    }

    public static Sentence suspicion(SecondOpinions.Suspect suspect) {
        Sentence lead = suspect.superEfficiency().isPresent()
                ? Sentence.of(
                        "Its super-efficiency is {score}",
                        score(suspect.superEfficiency().getAsDouble()))
                : Sentence.of("No blend of other plants can match it");
        return Sentence.of(
                "Check the figures of {plant}. {lead}, and without it the other plants' strict efficiency would be {rise} higher on average. A slip in a unit or a decimal point looks just like this.",
                name(suspect.plant().name()),
                lead,
                score(suspect.meanRise()));
    }
}
