package org.plantscope.report.layout;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.NumberStyle.Notation;
import org.plantscope.workbook.Look.Style;

/** The Excel number formats for the document's ways of showing a number. Cells keep every digit. */
public final class Figures {
    public static final Figures WHOLE = new Figures(NumberStyle.WHOLE);
    public static final Figures YEAR = new Figures(NumberStyle.YEAR);
    public static final Figures TENTHS = new Figures(NumberStyle.TENTHS);
    public static final Figures SCORE = new Figures(NumberStyle.SCORE);
    public static final Figures FRACTION = new Figures(NumberStyle.FRACTION);
    public static final Figures SHARE = new Figures(NumberStyle.SHARE);
    public static final Figures PERCENT = new Figures(NumberStyle.PERCENT);
    public static final Figures CHANGE = new Figures(NumberStyle.CHANGE);

    private static final String SCIENTIFIC = "0.00E+00";

    /** Blank, and as wide as the indent of the header above. */
    private static final String PADDING = "_)_)";

    final NumberStyle shown;
    private final String format;
    private final String paddedFormat;

    public Figures(NumberStyle shown) {
        this.shown = shown;
        String digits = shown.decimals() == 0 ? "0" : "0." + "0".repeat(shown.decimals());
        format = shown.isScientific()
                ? SCIENTIFIC
                : switch (shown.notation()) {
                    case AMOUNT -> "#,##" + digits;
                    case SCORE -> digits;
                    case PERCENT -> digits + "%";
                    case CHANGE -> "+" + digits + "%;-" + digits + "%;" + digits + "%";
                };
        paddedFormat = format.replace(";", PADDING + ";") + PADDING;
    }

    /** For amounts that are read together. */
    public static Figures suiting(DoubleStream amounts) {
        return new Figures(NumberStyle.suiting(amounts));
    }

    /** For amounts that differ little from this one. */
    public static Figures around(double amount) {
        return new Figures(NumberStyle.around(amount));
    }

    /** For amounts that are compared with each other. */
    public static Figures comparing(double first, double second) {
        return new Figures(NumberStyle.comparing(first, second));
    }

    public Cell of(double number) {
        var cell = shown.of(number);
        return new Cell(
                "", cell.number(), cell.figures().equals(shown) ? this : new Figures(cell.figures()), Style.CELL, "");
    }

    /** An empty cell where there is no number. */
    public Cell of(OptionalDouble number) {
        return number.isPresent() ? of(number.getAsDouble()) : Cell.EMPTY;
    }

    String format() {
        return format;
    }

    String paddedFormat() {
        return paddedFormat;
    }

    boolean isScore() {
        return shown.notation() == Notation.SCORE;
    }

    boolean isPercent() {
        return shown.isPercent();
    }

    /** Generous, since Excel shows a number that does not fit as ####. */
    double width(double number) {
        if (shown.isScientific()) {
            return SCIENTIFIC.length() + 3;
        }
        int wholeDigits = (int) Math.log10(Math.abs(number) * (isPercent() ? 100 : 1) + 1) + 1;
        return 1.1 * (wholeDigits * 1.2 + shown.decimals() + (isPercent() ? 3 : 1));
    }
}
