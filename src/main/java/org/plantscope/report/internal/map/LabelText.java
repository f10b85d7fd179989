package org.plantscope.report.internal.map;

import java.text.BreakIterator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.report.internal.picture.Mark;

/** Users' names, made to fit a map. */
final class LabelText {
    private static final double WIDEST = 190;
    private static final double WIDEST_UNBROKEN = 90;
    private static final Pattern LETTER = Pattern.compile("\\X");

    private LabelText() {}

    /** On one line, and shortened in the middle, since plants' names often differ only at the end. */
    static String fitted(String name) {
        String text = name.replaceAll("[\\s\\p{Cntrl}]+", " ");
        List<String> letters =
                LETTER.matcher(text).results().map(MatchResult::group).toList();
        for (int kept = Math.min(letters.size() / 2, 40); kept > 0 && Mark.Text.widthOf(text) > WIDEST; kept--) {
            text = String.join("", letters.subList(0, kept)) + "…"
                    + String.join("", letters.subList(letters.size() - kept, letters.size()));
        }
        return text;
    }

    /** The ways to set a name: on one line, and a long one also on two that are as even as its script allows. */
    static List<List<String>> settings(String text) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        Stream<List<String>> halves = IntStream.range(1, text.length())
                .filter(at -> Mark.Text.widthOf(text) > WIDEST_UNBROKEN && breaks.isBoundary(at))
                .mapToObj(at -> List.of(text.substring(0, at).strip(), text.substring(at)))
                .min(Comparator.comparingDouble(LabelText::width))
                .stream();
        return Stream.concat(Stream.of(List.of(text)), halves).toList();
    }

    static double width(List<String> lines) {
        return lines.stream().mapToDouble(Mark.Text::widthOf).max().orElse(0);
    }
}
