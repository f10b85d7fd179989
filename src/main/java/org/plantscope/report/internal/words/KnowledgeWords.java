package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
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
    static List<String> paragraphs(Results results) {
        List<String> paragraphs = new ArrayList<>();
        if (!results.study().fixedMeasures().isEmpty()) {
            paragraphs.add(fixed(results.study()));
        }
        if (!results.study().settings().worth().isEmpty()) {
            paragraphs.add(worth(results));
        }
        return paragraphs;
    }

    /** Which of this study's figures follow each. */
    static List<String> followers(Results results) {
        List<String> sentences = new ArrayList<>();
        if (!results.study().fixedMeasures().isEmpty()) {
            sentences.add(followersOfFixed(results));
        }
        if (!results.study().settings().worth().isEmpty()) {
            sentences.add(followersOfWorth(results));
        }
        return sentences;
    }

    /** For the head of Scores, which stays on the screen and so must be short. Empty for a study with neither. */
    public static String onScores(Study study) {
        return (study.fixedMeasures().isEmpty()
                        ? ""
                        : " " + areFixed(study) + ", with no target. Every score here follows that.")
                + (study.settings().worth().isEmpty()
                        ? ""
                        : " Strict efficiency, the ranks, the blends and the targets follow your limits on Worth; efficiency does not."
                                + " So a blend may fall short on one measure and make up for it on another: the Note says where.");
    }

    /** To end the meaning of a further score, none of which follows Worth. Empty for a study with neither. */
    static String followedBy(String subject, boolean followsFixed, Study study) {
        boolean worth = !study.settings().worth().isEmpty();
        if (study.fixedMeasures().isEmpty()) {
            return worth ? " " + subject + " does not follow Worth." : "";
        }
        if (followsFixed) {
            return " " + subject + " leaves the Fixed measures as they are"
                    + (worth ? ", but does not follow Worth." : ".");
        }
        return " " + subject + " treats a Fixed measure like any other"
                + (worth ? ", and does not follow Worth." : ".");
    }

    /** To end the meaning of the trends. */
    public static String onTrends(Study study) {
        return (study.fixedMeasures().isEmpty() ? "" : " No figure here asks a plant to improve on a Fixed measure.")
                + (study.settings().worth().isEmpty()
                        ? ""
                        : " Only strict efficiency and the strict change follow your limits on Worth.");
    }

    /** "1 t of SO2 counts as 0.8 to 2 t of NOx". */
    public static String limit(WorthLimit limit) {
        double least = limit.atLeast().orElse(0);
        double last = limit.atMost().orElse(least);
        String start;
        if (limit.atLeast().isPresent() && limit.atMost().isPresent()) {
            start = least == last ? "exactly " : Words.exact(least) + " to ";
        } else {
            start = limit.atLeast().isPresent() ? "at least " : "at most ";
        }
        return amount(1, limit.measure()) + " counts as " + start + amount(last, limit.inUnitsOf());
    }

    private static String amount(double number, Measure measure) {
        return Words.withUnit(Words.exact(number), measure)
                + (measure.unit().isEmpty() ? number == 1 ? " unit" : " units" : "") + " of " + measure.name();
    }

    private static String areFixed(Study study) {
        List<String> names = study.fixedMeasures().stream().map(Measure::name).toList();
        return Phrases.some(names) + agreeing(names.size(), " is", " are") + " Fixed: outside a plant's control";
    }

    private static String fixed(Study study) {
        boolean swapped = study.settings().worth().stream()
                .anyMatch(limit -> limit.measure().fixed() || limit.inUnitsOf().fixed());
        return areFixed(study)
                + (swapped
                        ? ". There is no target there, but by your limits on Worth it can still count for or against a plant."
                        : ". A blend must still do as well there, but no plant is asked to do better, and there is no target.")
                + (study.fixedMeasures().stream().anyMatch(measure -> measure.role() == Role.INPUT)
                        ? " Strict efficiency and efficiency never ask for less input, so a Fixed input does not move them or the ranks."
                        : "");
    }

    private static String followersOfFixed(Results results) {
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
        return "These follow Fixed: " + Words.list(following) + "."
                + (others.isEmpty() ? "" : " These do not: " + Words.list(others) + ".");
    }

    private static String worth(Results results) {
        List<String> limits = results.study().settings().worth().stream()
                .map(KnowledgeWords::limit)
                .toList();
        return "By your limits on Worth, " + Words.list(limits, MOST_LIMITS) + ". " + effect(results);
    }

    private static String followersOfWorth(Results results) {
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
        return "These follow Worth: " + Words.list(following) + ". "
                + agreeing(others.size(), "This does not: ", "These do not: ") + Words.list(others) + ".";
    }

    private static String effect(Results results) {
        long lowered = results.scores().stream()
                .filter(score -> score.strictEfficiency().orElse(0)
                        < score.strictWithoutWorth().orElse(0) - PlantScore.PRECISION)
                .count();
        List<String> unseated = results.scores().stream()
                .filter(PlantScore::isEfficientOnlyWithoutWorth)
                .map(score -> score.plant().name())
                .sorted()
                .toList();
        return lowered == 0
                ? "They lower no plant's score."
                : "They lower the score of " + Words.count(lowered, "plant")
                        + (unseated.isEmpty() ? "." : "; without them, " + Phrases.some(unseated) + " would score 1.");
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
