package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.words.Phrases.few;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.Tie;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;

/** What a score or a rank would hide: ties, and inputs to spare. */
public final class RankWords {
    private RankWords() {}

    /** For the plant's own row. */
    public static List<Sentence> notes(PlantScore score) {
        List<Sentence> spare = score.couldSpare().entrySet().stream()
                .map(input -> Sentence.of(
                        "{share} of its {input} ({amount})",
                        share(input.getValue() / score.plant().value(input.getKey())),
                        name(input.getKey().name()),
                        amount(input.getValue(), input.getKey())))
                .toList();
        return Account.present(
                Sentence.when(!spare.isEmpty(), "It scores 1, but could spare {inputs}.", Sentence.listed(spare)),
                score.tie().map(RankWords::note));
    }

    private static Sentence note(Tie tie) {
        return tie.brokenBy()
                .map(figure -> Sentence.of(
                        "It scores the same as {plants}, so their order goes by {figure}.",
                        few(tie.with()),
                        name(figure)))
                .orElse(Sentence.of(
                        "It ties with {plants}: every figure is the same, so only the name decides their order.",
                        few(tie.with())));
    }

    /** Of the plants given, best first. Empty where all that have a score are efficient. */
    static Optional<Sentence> lowest(List<PlantScore> byRank) {
        List<PlantScore> behind = byRank.stream()
                .filter(score -> score.strictEfficiency().isPresent() && !score.isEfficient())
                .toList();
        if (behind.isEmpty()) {
            return Optional.empty();
        }
        double least = behind.get(behind.size() - 1).strictEfficiency().orElseThrow();
        List<String> names = behind.stream()
                .filter(score -> score.strictEfficiency().orElseThrow() < least + PlantScore.PRECISION)
                .map(score -> score.plant().name())
                .toList();
        Value who = names.size() > ScoreWords.MOST_NAMED ? count(names.size(), "plant") : names(names);
        return Optional.of(Sentence.of(
                "{plants} {scores lowest|tie for the lowest score}, at {score}.", who, Value.efficiency(least)));
    }

    static Optional<Sentence> ties(List<PlantScore> scores) {
        List<List<String>> groups = scores.stream()
                .filter(score -> !score.tiedWith().isEmpty())
                .map(score -> Stream.concat(Stream.of(score.plant().name()), score.tiedWith().stream())
                        .sorted()
                        .toList())
                .distinct()
                .toList();
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        Sentence who = groups.size() == 1
                ? Sentence.of("{plants} tie, because all their figures are the same.", few(groups.get(0)))
                : Sentence.of(
                        "{count} plants tie with another whose figures are all the same, as the Scores sheet shows.",
                        count(groups.stream().mapToLong(List::size).sum()));
        return Optional.of(who.then(Sentence.of("Only the name decides their order, and any choice between them.")));
    }
}
