package org.plantscope.report.internal.words;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** The scores that More scores adds, as a planner meets them. */
public enum OtherScore {
    INPUT(ExtraScore.RADIAL, "radialInput", "Input score"),
    OUTPUT(ExtraScore.RADIAL, "radialOutput", "Output score"),
    SCALE(ExtraScore.RADIAL, "scaleEfficiency", "Scale efficiency"),
    SUPER(ExtraScore.SUPER_EFFICIENCY, "superEfficiency", "Super-efficiency"),
    SLACKS(ExtraScore.SLACKS_BASED, "slacksBased", "Slacks-based score"),
    CROSS(ExtraScore.CROSS_EFFICIENCY, "crossEfficiency", "Cross-efficiency");

    public final String field;
    public final String title;

    private final ExtraScore setting;

    OtherScore(ExtraScore setting, String field, String title) {
        this.setting = setting;
        this.field = field;
        this.title = title;
    }

    public static List<OtherScore> askedIn(Study study) {
        Set<ExtraScore> asked = study.settings().moreScores();
        return Arrays.stream(values())
                .filter(score ->
                        asked.contains(score.setting) || (score == INPUT && asked.contains(ExtraScore.BOOTSTRAP)))
                .toList();
    }

    boolean followsFixed() {
        return this != SLACKS && this != CROSS;
    }

    String inASentence() {
        return switch (this) {
            case INPUT, OUTPUT, SLACKS -> "the " + title.toLowerCase(Locale.ROOT);
            case SCALE, SUPER, CROSS -> title.toLowerCase(Locale.ROOT);
        };
    }

    public OptionalDouble of(SecondOpinion opinion) {
        return switch (this) {
            case INPUT -> opinion.radialInput();
            case OUTPUT -> opinion.radialOutput();
            case SCALE ->
                opinion.scale().stream()
                        .mapToDouble(SecondOpinion.Scale::efficiency)
                        .findFirst();
            case SUPER -> opinion.superEfficiency();
            case SLACKS -> opinion.slacksBased();
            case CROSS -> opinion.crossEfficiency();
        };
    }

    public Sentence meaning(Study study) {
        return Sentence.plain(question(study))
                .then(KnowledgeWords.followedBy(Sentence.of("It"), followsFixed(), study));
    }

    private String question(Study study) {
        boolean emits = !study.measures(Role.EMISSION).isEmpty();
        String burdens = emits ? "inputs and emissions" : "inputs";
        return switch (this) {
            case INPUT ->
                "Could it make do with less? 1 is best. At 0.80, a blend of plants makes the same good output with 80%"
                        + " of its " + burdens + ".";
            case OUTPUT ->
                "Could it make more? 1 is best, and higher is worse. At 1.25, a blend of plants makes 25% more good"
                        + " output with no more " + burdens + ".";
            case SCALE ->
                "Does its size hold it back? 1 is best. At 0.90, even the best-run plant of its size would save 10% of"
                        + " its " + burdens + " for each unit of output by being the right size.";
            case SUPER ->
                "How far ahead is a leader? Each plant is scored against the others alone. At 1.20, they would need"
                        + " 20% more " + burdens + " to match its output. Below 1, it is how far the plant is behind.";
            case SLACKS ->
                "How much does it waste in all? 1 is best. It counts the shortcoming in each input"
                        + (emits ? ", good output and emission" : " and good output")
                        + " on its own, so it is harsher on a plant that is poor at just one thing.";
            case CROSS ->
                "Is it good all round? 1 is best. Each existing plant weighs the measures in the way that suits it best,"
                        + " and this is the plant's average score by all those weights. A leader that is good at just one"
                        + " thing scores low. It makes no allowance for size.";
        };
    }
}
