package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.WorthLimit;

/** What the planner's Fixed measures and limits on Worth did, and which scores follow them. */
public final class KnowledgeWords {
    private static final int MOST_LIMITS = 6;

    private KnowledgeWords() {}

    /** A paragraph on Fixed and one on Worth, where the study has them. */
    static List<Sentence> paragraphs(Results results) {
        return forEach(results.study(), () -> fixed(results.study()), () -> worth(results));
    }

    /** Which of this study's figures follow each. */
    static List<Sentence> followers(Results results) {
        return forEach(results.study(), () -> followersOfFixed(results), () -> followersOfWorth(results));
    }

    /** For the head of Scores, which stays on the screen and so must be short. Empty for a study with neither. */
    public static Optional<Sentence> onScores(Study study) {
        return forEach(
                        study,
                        () -> Sentence.of(
                                "{measures} {is|are} Fixed: outside a plant's control, with no target. Every score here follows that.",
                                fixedMeasures(study)),
                        () -> Sentence.of(
                                "Strict efficiency, the ranks, the blends and the targets follow your limits on Worth; efficiency does not."
                                        + " So a blend may fall short on one measure and make up for it on another: the Note says where."))
                .stream()
                .reduce(Sentence::then);
    }

    /** To end the meaning of a further score, none of which follows Worth. Empty for a study with neither. */
    static Optional<Sentence> followedBy(Sentence subject, boolean followsFixed, Study study) {
        boolean worth = !study.settings().worth().isEmpty();
        if (study.fixedMeasures().isEmpty()) {
            return Sentence.when(worth, "{It} does not follow Worth.", subject);
        }
        if (followsFixed) {
            return Optional.of(Sentence.of(
                    worth
                            ? "{It} leaves the Fixed measures as they are, but does not follow Worth."
                            : "{It} leaves the Fixed measures as they are.",
                    subject));
        }
        return Optional.of(Sentence.of(
                worth
                        ? "{It} treats a Fixed measure like any other, and does not follow Worth."
                        : "{It} treats a Fixed measure like any other.",
                subject));
    }

    /** "1 t of SO2 counts as 0.8 to 2 t of NOx". */
    public static Sentence limit(WorthLimit limit) {
        double least = limit.atLeast().orElse(0);
        double last = limit.atMost().orElse(least);
        Sentence one = amount(1, limit.measure());
        Sentence other = amount(last, limit.inUnitsOf());
        if (limit.atLeast().isEmpty() || limit.atMost().isEmpty()) {
            return Sentence.of(
                    limit.atLeast().isPresent()
                            ? "{one} counts as at least {amount}"
                            : "{one} counts as at most {amount}",
                    one,
                    other);
        }
        return least == last
                ? Sentence.of("{one} counts as exactly {amount}", one, other)
                : Sentence.of("{one} counts as {least} to {most}", one, number(least), other);
    }

    private static List<Sentence> forEach(Study study, Supplier<Sentence> fixed, Supplier<Sentence> worth) {
        return Account.present(
                study.fixedMeasures().stream().findAny().map(any -> fixed.get()),
                study.settings().worth().stream().findAny().map(any -> worth.get()));
    }

    private static Sentence amount(double number, Measure measure) {
        return measure.unit().isEmpty()
                ? Sentence.of("{number} {unit|units} of {measure}", number(number), name(measure.name()))
                : Sentence.of(
                        "{amount} of {measure}",
                        name(Words.withUnit(Words.exact(number), measure)),
                        name(measure.name()));
    }

    private static Value fixedMeasures(Study study) {
        return few(study.fixedMeasures().stream().map(Measure::name).toList());
    }

    private static Sentence fixed(Study study) {
        boolean swapped = study.settings().worth().stream()
                .anyMatch(limit -> limit.measure().fixed() || limit.inUnitsOf().fixed());
        return Sentence.of("{measures} {is|are} Fixed: outside a plant's control.", fixedMeasures(study))
                .then(
                        Sentence.of(
                                swapped
                                        ? "There is no target there, but by your limits on Worth it can still count for or against a plant."
                                        : "A blend must still do as well there, but no plant is asked to do better, and there is no target."))
                .thenIf(
                        study.fixedMeasures().stream().anyMatch(measure -> measure.role() == Role.INPUT),
                        "Strict efficiency and efficiency never ask for less input, so a Fixed input does not move them or the ranks.");
    }

    private static Sentence followersOfFixed(Results results) {
        Study study = results.study();
        List<String> following =
                new ArrayList<>(List.of("strict efficiency", "efficiency", "the ranks", "the targets"));
        following.addAll(titles(study, OtherScore::followsFixed));
        if (RangeWords.of(results).isPresent()) {
            following.add("the score ranges");
        }
        if (hasTrends(study)) {
            following.add("the trends");
        }
        List<String> others = titles(study, score -> !score.followsFixed());
        return Sentence.of("These follow Fixed: {figures}.", names(following))
                .thenIf(!others.isEmpty(), "These do not: {figures}.", names(others));
    }

    private static Sentence worth(Results results) {
        List<Sentence> limits = results.study().settings().worth().stream()
                .map(KnowledgeWords::limit)
                .toList();
        return Sentence.of("By your limits on Worth, {limits}.", Sentence.listed(limits, MOST_LIMITS))
                .then(effect(results));
    }

    private static Sentence followersOfWorth(Results results) {
        Study study = results.study();
        List<String> following =
                new ArrayList<>(List.of("strict efficiency", "the ranks", "the plants to learn from", "the targets"));
        List<String> others = new ArrayList<>(List.of("efficiency"));
        others.addAll(titles(study, score -> true));
        if (RangeWords.of(results).isPresent()) {
            others.add("the score ranges");
        }
        if (hasTrends(study)) {
            following.add("the strict change on Trends");
            others.add("the other changes on Trends");
        }
        if (!study.scenarios().isEmpty()) {
            following.add("any decision made on merit");
            others.add("goals and thresholds");
        }
        return Sentence.of("These follow Worth: {figures}.", names(following))
                .then(Sentence.of(
                        agreeing(others.size(), "This does not: {figure}.", "These do not: {figures}."),
                        names(others)));
    }

    private static Sentence effect(Results results) {
        long lowered = results.scores().stream()
                .filter(score -> score.strictEfficiency().orElse(0)
                        < score.strictWithoutWorth().orElse(0) - PlantScore.PRECISION)
                .count();
        List<String> unseated = results.scores().stream()
                .filter(PlantScore::isEfficientOnlyWithoutWorth)
                .map(score -> score.plant().name())
                .sorted()
                .toList();
        if (lowered == 0) {
            return Sentence.of("They lower no plant's score.");
        }
        return unseated.isEmpty()
                ? Sentence.of("They lower the score of {plants}.", count(lowered, "plant"))
                : Sentence.of(
                        "They lower the score of {plants}; without them, {plants} would score 1.",
                        count(lowered, "plant"),
                        few(unseated));
    }

    private static List<String> titles(Study study, Predicate<OtherScore> test) {
        return OtherScore.askedIn(study).stream()
                .filter(test)
                .map(OtherScore::inASentence)
                .toList();
    }

    private static boolean hasTrends(Study study) {
        return study.history().filter(history -> history.periods().size() > 1).isPresent();
    }
}
