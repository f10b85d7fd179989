package org.plantscope.report.internal.document;

import java.util.Optional;

/**
 * What one cell of a table holds. Numbers come from {@link NumberStyle}.
 *
 * @param number not a number in a cell of words
 */
public record TableCell(String words, double number, NumberStyle figures, Tone tone, Optional<Link> link) {
    public static final TableCell EMPTY = text("");

    public static TableCell text(String text) {
        return new TableCell(text, Double.NaN, NumberStyle.WHOLE, Tone.PLAIN, Optional.empty());
    }

    public static TableCell text(Sentence sentence) {
        return text(sentence.text());
    }

    public TableCell in(Tone newTone) {
        return new TableCell(words, number, figures, newTone, link);
    }

    public TableCell leadingTo(Link target) {
        return new TableCell(words, number, figures, tone, Optional.of(target));
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }

    /** As the reader sees it. */
    public String shown() {
        return isNumber() ? figures.text(number) : words;
    }
}
