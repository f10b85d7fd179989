package org.plantscope.report.internal.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * How numbers are shown. Cells keep every digit. One gets more decimals than its neighbours where it would otherwise
 * pass for zero, or a score or share for a whole one.
 */
public record NumberStyle(Notation notation, int decimals, double noise) {
    public static final NumberStyle WHOLE = new NumberStyle(Notation.AMOUNT, 0, 0);
    /** With no comma after the thousands. */
    public static final NumberStyle YEAR = new NumberStyle(Notation.SCORE, 0, 0);

    public static final NumberStyle TENTHS = new NumberStyle(Notation.AMOUNT, 1, 1e-12);
    public static final NumberStyle SCORE = new NumberStyle(Notation.SCORE, 3, 1e-6);
    /** For weights and p-values. */
    public static final NumberStyle FRACTION = new NumberStyle(Notation.AMOUNT, 3, 1e-12);

    public static final NumberStyle SHARE = new NumberStyle(Notation.PERCENT, 0, 1e-9);
    public static final NumberStyle PERCENT = new NumberStyle(Notation.PERCENT, 1, 1e-9);
    /** A percentage with its sign. */
    public static final NumberStyle CHANGE = new NumberStyle(Notation.CHANGE, 1, 1e-9);

    private static final int MOST_DECIMALS = 7;
    private static final int SIGNIFICANT_DIGITS = 3;
    private static final double TOO_LARGE = 1e15;
    private static final double SOLVER_NOISE = 1e-12;

    public enum Notation {
        AMOUNT,
        SCORE,
        PERCENT,
        CHANGE
    }

    /** For amounts that are read together: enough decimals to give the middle one three significant digits. */
    public static NumberStyle suiting(DoubleStream amounts) {
        double[] sizes =
                amounts.map(Math::abs).filter(size -> size > 0).sorted().toArray();
        if (sizes.length == 0) {
            return WHOLE;
        }
        double middle = sizes[(sizes.length - 1) / 2];
        boolean whole = DoubleStream.of(sizes).allMatch(size -> size == Math.rint(size));
        return whole
                ? new NumberStyle(Notation.AMOUNT, 0, middle * SOLVER_NOISE)
                : significant(middle, SIGNIFICANT_DIGITS);
    }

    /** For amounts that differ little from this one, and so need a digit more. */
    public static NumberStyle around(double amount) {
        return amount == 0 ? WHOLE : significant(Math.abs(amount), SIGNIFICANT_DIGITS + 1);
    }

    private static NumberStyle significant(double size, int digits) {
        return new NumberStyle(
                Notation.AMOUNT, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))), size * SOLVER_NOISE);
    }

    /** For amounts that are compared with each other: as above, with enough decimals to tell them apart. */
    public static NumberStyle comparing(double first, double second) {
        NumberStyle figures = suiting(DoubleStream.of(first, second));
        boolean differ = Math.abs(first - second) > 1e-6 * Math.abs(first);
        while (differ && figures.decimals < MOST_DECIMALS && figures.looksLike(first, second)) {
            figures = figures.finer();
        }
        return figures;
    }

    public TableCell of(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("A result must be a finite number, not " + number);
        }
        NumberStyle shown = Math.abs(number) >= TOO_LARGE ? new NumberStyle(notation, MOST_DECIMALS + 1, noise) : this;
        while (shown.decimals <= MOST_DECIMALS && shown.misleads(number)) {
            shown = shown.finer();
        }
        // Adding zero turns -0 into 0.
        return new TableCell("", number + 0.0, shown, Tone.PLAIN, Optional.empty());
    }

    /** An empty cell where there is no number. */
    public TableCell of(OptionalDouble number) {
        return number.isPresent() ? of(number.getAsDouble()) : TableCell.EMPTY;
    }

    public boolean isPercent() {
        return notation == Notation.PERCENT || notation == Notation.CHANGE;
    }

    /** Whether it takes so many decimals that a power of ten is easier to read. */
    public boolean isScientific() {
        return decimals > MOST_DECIMALS;
    }

    /** The number as a spreadsheet in English would show it. */
    String text(double number) {
        if (isScientific()) {
            return String.format(Locale.ROOT, "%.2E", number);
        }
        BigDecimal size = new BigDecimal(Math.abs(number), new MathContext(15)).movePointRight(isPercent() ? 2 : 0);
        String digits = String.format(Locale.ROOT, (notation == Notation.AMOUNT ? "%,." : "%.") + decimals + "f", size);
        String sign = rounded(number) < 0 ? "-" : notation == Notation.CHANGE && rounded(number) > 0 ? "+" : "";
        return sign + digits + (isPercent() ? "%" : "");
    }

    private boolean misleads(double number) {
        if (Math.abs(number) <= noise) {
            return false;
        }
        if (notation == Notation.AMOUNT) {
            // A fraction keeps two significant digits.
            return Math.abs(number) < 10 * step() && Math.abs(number - rounded(number)) > 1e-6 * Math.abs(number);
        }
        return looksLike(number, 0) || (Math.abs(number - 1) > noise && looksLike(number, 1));
    }

    private boolean looksLike(double first, double second) {
        return rounded(first) == rounded(second);
    }

    private double rounded(double number) {
        return Math.signum(number) * Math.floor(Math.abs(number) / step() + 0.5 + 1e-9) * step();
    }

    private double step() {
        return Math.pow(10, -decimals - (isPercent() ? 2 : 0));
    }

    private NumberStyle finer() {
        return new NumberStyle(notation, decimals + 1, noise);
    }
}
