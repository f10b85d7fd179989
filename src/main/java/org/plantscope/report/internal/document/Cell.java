package org.plantscope.report.internal.document;

import java.util.Optional;

/**
 * What one cell of a table holds. Numbers come from {@link Figures}.
 *
 * @param number not a number in a cell of words
 */
public record Cell(String words, double number, Figures figures, Tone tone, Optional<Link> link) {
    public static final Cell EMPTY = text("");

    public static Cell text(String text) {
        return new Cell(text, Double.NaN, Figures.WHOLE, Tone.PLAIN, Optional.empty());
    }

    public static Cell text(Sentence sentence) {
        return text(sentence.text());
    }

    public Cell in(Tone newTone) {
        return new Cell(words, number, figures, newTone, link);
    }

    public Cell leadingTo(Link target) {
        return new Cell(words, number, figures, tone, Optional.of(target));
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }

    /** As the reader sees it. */
    public String shown() {
        return isNumber() ? figures.text(number) : words;
    }
}
