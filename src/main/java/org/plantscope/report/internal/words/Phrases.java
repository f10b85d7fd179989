package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Words;

/** Small pieces of wording that the sheets and the summary share. */
public final class Phrases {
    /** A sentence names this many, and counts the rest. */
    static final int MOST_NAMES = 3;

    private static final int MOST_NAMES_TO_ACT_ON = 10;

    private Phrases() {}

    public static String some(List<String> names) {
        return Words.list(names, MOST_NAMES);
    }

    public static Value few(List<String> names) {
        return Value.names(names, MOST_NAMES);
    }

    static Value nameOf(ScenarioResult result) {
        return Value.name(quoted(result.scenario().name()));
    }

    static Value namesOf(List<ScenarioResult> results, int most) {
        return Value.names(results.stream().map(result -> nameOf(result).text()).toList(), most);
    }

    static Value nameOf(Yardstick yardstick) {
        return Value.name(yardstick.name());
    }

    /** "9 plants", or "7 to 9 plants". */
    static Value plants(IntSummaryStatistics open) {
        Value most = Value.count(open.getMax(), "plant");
        return open.getMin() == open.getMax()
                ? most
                : Sentence.of("{least} to {most}", Value.count(open.getMin()), most);
    }

    /** "NOx by 4%". */
    static Sentence by(String measure, Value change) {
        return Sentence.of("{measure} by {change}", Value.name(measure), change);
    }

    /** "A, B or C", after a negative. */
    static String anyOf(List<String> names) {
        int last = names.size() - 1;
        return last < 1 ? String.join("", names) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    /** For names that the reader must act on. */
    static Value toActOn(List<String> names) {
        return Value.names(names, MOST_NAMES_TO_ACT_ON);
    }

    /** A scenario's name often reads as part of the sentence, as "At most 20" does. */
    public static String quoted(String name) {
        return "\"" + name + "\"";
    }

    /** The form that agrees with the count. */
    public static String agreeing(long count, String one, String many) {
        return count == 1 ? one : many;
    }

    /** Only for our own words: the case of a user's name is part of it. */
    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** "NOx (t)". */
    public static String labelled(String label, Measure measure) {
        return measure.unit().isEmpty() ? label : label + " (" + measure.unit() + ")";
    }

    public static String labelled(Measure measure) {
        return labelled(measure.name(), measure);
    }

    /** "3 of 1,200". */
    public static String partOf(long part, long whole) {
        return Words.exact((double) part) + " of " + Words.exact((double) whole);
    }

    public static String score(double score) {
        return Value.score(score).text();
    }

    public static String efficiency(double score) {
        return Value.efficiency(score).text();
    }

    /** A percentage that reads as 100% only when it is. */
    public static String share(double share) {
        return Value.share(share).text();
    }

    /** "NOx falls by 4% and SO2 rises by 2%"; empty where no change is known. */
    static Optional<Sentence> movements(List<Measure> measures, Function<Measure, OptionalDouble> changes) {
        List<Sentence> moves = new ArrayList<>();
        for (Measure measure : measures) {
            changes.apply(measure).ifPresent(change -> moves.add(movement(Value.name(measure.name()), change)));
        }
        return moves.isEmpty() ? Optional.empty() : Optional.of(Sentence.listed(moves));
    }

    private static Sentence movement(Value measure, double change) {
        if (!Contrast.matters(change)) {
            return Sentence.of("{measure} is unchanged", measure);
        }
        return Sentence.of(
                change < 0 ? "{measure} falls by {share}" : "{measure} rises by {share}",
                measure,
                Value.share(Math.abs(change)));
    }

    /** What a correlation says of two things, such as "go closely together". */
    public static String correlated(double correlation) {
        double size = Math.abs(correlation);
        if (size < 0.2) {
            return "have little to do with each other";
        }
        String how = size >= 0.7 ? "closely" : size >= 0.4 ? "partly" : "loosely";
        return correlation > 0 ? "go " + how + " together" : "run " + how + " against each other";
    }
}
