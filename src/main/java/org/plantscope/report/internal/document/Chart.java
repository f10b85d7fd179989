package org.plantscope.report.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A chart of the cells of a table.
 *
 * @param across the names of the bars, or the figures along the bottom of a scatter
 */
public record Chart(
        Plot plot, String title, Series across, String valueTitle, List<Series> values, Optional<Series> pointNames) {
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

    public Chart {
        values = List.copyOf(values);
    }

    /** A bar for each name, from the top down. */
    public static Chart bars(String title, Series names, String valueTitle, List<Series> values) {
        return new Chart(Plot.BARS, title, names, valueTitle, values, Optional.empty());
    }

    /** A floating bar for each name, from the top down. */
    public static Chart ranges(String title, Series names, String valueTitle, Series starts, Series lengths) {
        return new Chart(Plot.RANGES, title, names, valueTitle, List.of(starts, lengths), Optional.empty());
    }

    /** For each name a hollow bar, and a solid one that shows how much of it is used. */
    public static Chart filled(String title, Series names, String valueTitle, Series room, Series used) {
        return new Chart(Plot.FILLED, title, names, valueTitle, List.of(room, used), Optional.empty());
    }

    /** Upright bars, for a few short names such as bands or years. */
    public static Chart columns(String title, Series names, String valueTitle, List<Series> values) {
        return new Chart(Plot.COLUMNS, title, names, valueTitle, values, Optional.empty());
    }

    /** Upright bars, and a line that they should reach, which is the last series. */
    public static Chart columnsUnderLine(
            String title, Series names, String valueTitle, List<Series> columns, Series line) {
        List<Series> values = Stream.concat(columns.stream(), Stream.of(line)).toList();
        return new Chart(Plot.COLUMNS_UNDER_LINE, title, names, valueTitle, values, Optional.empty());
    }

    /** A line for each series, over names that follow each other in time. */
    public static Chart lines(String title, Series names, String valueTitle, List<Series> values) {
        return new Chart(Plot.LINES, title, names, valueTitle, values, Optional.empty());
    }

    public static Chart scatter(String title, Series across, String valueTitle, List<Series> values) {
        return new Chart(Plot.SCATTER, title, across, valueTitle, values, Optional.empty());
    }

    /** A scatter of {@link Series#rows} of one table. The first series is joined by a line, and the others mark places. */
    public static Chart curve(String title, Series across, String valueTitle, List<Series> values, Series names) {
        return new Chart(Plot.CURVE, title, across, valueTitle, values, Optional.of(names));
    }

    /** The same scatter, with each row's name beside its points wherever there is room. */
    public Chart naming(Series names) {
        return new Chart(plot, title, across, valueTitle, values, Optional.of(names));
    }
}
