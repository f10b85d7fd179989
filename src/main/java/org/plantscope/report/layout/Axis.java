package org.plantscope.report.layout;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale with round steps that takes in some figures, and so looks the same in every program. */
record Axis(double min, double max, double step, String format) {
    private static final int MOST_STEPS = 7;
    /** As a share of what the bars span. Less than a step, so that a scale of shares gains no mark above 100%. */
    private static final double LABEL_ROOM = 0.14;

    private static final double ROUNDING = 1e-6;

    /** Bars must start from zero to be compared by length. */
    static Axis fromZero(List<Series> series) {
        DoubleSummaryStatistics range = range(series);
        range.accept(0);
        boolean counts =
                !series.get(0).figures().isPercent() && numbers(series).allMatch(number -> number == Math.rint(number));
        double max = Math.max(range.getMax(), counts && range.getMax() != 1 ? MOST_STEPS / 2.0 + 1 : 0);
        return between(range.getMin(), max > range.getMin() ? max : 1, series);
    }

    /** For bars that begin at one series and run on for the length of another. */
    static Axis stacked(Series starts, Series lengths) {
        double end = IntStream.range(0, starts.cells.size())
                .mapToDouble(row -> starts.cells.get(row).number + lengths.cells.get(row).number)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        DoubleSummaryStatistics range = range(List.of(starts));
        double start = range.getCount() == 0 ? 0 : Math.min(range.getMin(), 0.9 * end) * 0.95;
        return between(start, end > start ? end : 1, List.of(starts));
    }

    /** Leaves a margin, as a share of the range, for markers and their names, but not below 0 or above 100%. */
    static Axis around(List<Series> series, double margin) {
        DoubleSummaryStatistics range = range(series);
        if (range.getCount() == 0) {
            return between(0, 1, series);
        }
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double spread = range.getMax() - range.getMin();
        double room = spread > size * ROUNDING ? spread * margin : size > 0 ? size * 0.05 : 0.05;
        double min = range.getMin() - room;
        double max = range.getMax() + room;
        Figures figures = series.get(0).figures();
        boolean shares = (figures.isPercent() || figures.isScore()) && range.getMax() <= 1;
        return between(range.getMin() >= 0 ? Math.max(0, min) : min, shares ? Math.min(1, max) : max, series);
    }

    /** Longer, where the figure written beyond the end of a bar would leave the plot. */
    Axis withRoomForLabels(Series bars) {
        DoubleSummaryStatistics range = range(List.of(bars));
        double room = LABEL_ROOM * (Math.max(0, range.getMax()) - Math.min(0, range.getMin()));
        // Marks are counted from the start of the axis, so that moves by a whole step.
        boolean tightBelow = range.getMin() < 0 && range.getMin() - room < min;
        double start = BigDecimal.valueOf(min)
                .subtract(BigDecimal.valueOf(tightBelow ? step : 0))
                .doubleValue();
        return new Axis(start, Math.max(max, range.getMax() + room), step, format);
    }

    /** From 0 at the start of the axis to 1 at its end. */
    double position(double value) {
        return (value - min) / (max - min);
    }

    private static Axis between(double min, double max, List<Series> series) {
        double least = (max - min) / MOST_STEPS;
        int power = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .stripTrailingZeros();
        boolean percent = series.get(0).figures().isPercent();
        int decimals = step.scale() - (percent ? 2 : 0);
        String digits = "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "") + (percent ? "%" : "");
        return new Axis(
                multiple(step, Math.floor(min / step.doubleValue() + ROUNDING)),
                multiple(step, Math.ceil(max / step.doubleValue() - ROUNDING)),
                step.doubleValue(),
                decimals > 6 || power > 10 ? "0.00E+00" : digits);
    }

    private static double multiple(BigDecimal step, double times) {
        return step.multiply(BigDecimal.valueOf(times)).doubleValue();
    }

    private static DoubleSummaryStatistics range(List<Series> series) {
        return numbers(series).summaryStatistics();
    }

    private static DoubleStream numbers(List<Series> series) {
        return series.stream().flatMapToDouble(Series::numbers);
    }
}
