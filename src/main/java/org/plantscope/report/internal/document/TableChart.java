package org.plantscope.report.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A chart of the cells of a table.
 *
 * @param across the names of the bars, or the figures along the bottom of a scatter
 */
public record TableChart(
        Plot plot,
        String title,
        ChartSeries across,
        String valueTitle,
        List<ChartSeries> values,
        Optional<ChartSeries> pointNames) {
    /** More bars than this do not fit on a sheet of paper with their names. */
    public static final int MOST_BARS = 60;

    /** More series than this cannot be told apart. */
    public static final int MOST_SERIES = 6;

    public enum Plot {
        BARS,
        RANGES,
        FILLED,
        COLUMNS,
        COLUMNS_UNDER_LINE,
        LINES,
        SCATTER,
        CURVE
    }

    public TableChart {
        values = List.copyOf(values);
    }

    /** A bar for each name, from the top down. */
    public static TableChart bars(String title, ChartSeries names, String valueTitle, List<ChartSeries> values) {
        return new TableChart(Plot.BARS, title, names, valueTitle, values, Optional.empty());
    }

    /** A floating bar for each name, from the top down. */
    public static TableChart ranges(
            String title, ChartSeries names, String valueTitle, ChartSeries starts, ChartSeries lengths) {
        return new TableChart(Plot.RANGES, title, names, valueTitle, List.of(starts, lengths), Optional.empty());
    }

    /** For each name a hollow bar, and a solid one that shows how much of it is used. */
    public static TableChart filled(
            String title, ChartSeries names, String valueTitle, ChartSeries room, ChartSeries used) {
        return new TableChart(Plot.FILLED, title, names, valueTitle, List.of(room, used), Optional.empty());
    }

    /** Upright bars, for a few short names such as bands or years. */
    public static TableChart columns(String title, ChartSeries names, String valueTitle, List<ChartSeries> values) {
        return new TableChart(Plot.COLUMNS, title, names, valueTitle, values, Optional.empty());
    }

    /** Upright bars, and a line that they should reach, which is the last series. */
    public static TableChart columnsUnderLine(
            String title, ChartSeries names, String valueTitle, List<ChartSeries> columns, ChartSeries line) {
        List<ChartSeries> values =
                Stream.concat(columns.stream(), Stream.of(line)).toList();
        return new TableChart(Plot.COLUMNS_UNDER_LINE, title, names, valueTitle, values, Optional.empty());
    }

    /** A line for each series, over names that follow each other in time. */
    public static TableChart lines(String title, ChartSeries names, String valueTitle, List<ChartSeries> values) {
        return new TableChart(Plot.LINES, title, names, valueTitle, values, Optional.empty());
    }

    public static TableChart scatter(String title, ChartSeries across, String valueTitle, List<ChartSeries> values) {
        return new TableChart(Plot.SCATTER, title, across, valueTitle, values, Optional.empty());
    }

    /** A scatter of {@link ChartSeries#rows} of one table. The first series is joined by a line, and the others mark places. */
    public static TableChart curve(
            String title, ChartSeries across, String valueTitle, List<ChartSeries> values, ChartSeries names) {
        return new TableChart(Plot.CURVE, title, across, valueTitle, values, Optional.of(names));
    }

    /** The same scatter, with each row's name beside its points wherever there is room. */
    public TableChart naming(ChartSeries names) {
        return new TableChart(plot, title, across, valueTitle, values, Optional.of(names));
    }
}
