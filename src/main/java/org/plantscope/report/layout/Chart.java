package org.plantscope.report.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.TableChart;

/** A native Excel chart of the cells of a table. Series differ in pattern or marker as well as in colour. */
public final class Chart implements Block {
    /** More bars than this do not fit on a sheet of paper with their names. */
    public static final int MOST_BARS = TableChart.MOST_BARS;
    /** More series than this cannot be told apart. */
    public static final int MOST_SERIES = TableChart.MOST_SERIES;

    /** In units of column width. */
    static final double WIDTH = 111;

    private static final int USUAL_ROWS = 21;
    private static final int FEWEST_ROWS = 14;
    private static final int CURVE_ROWS = 25;
    private static final int ROWS_AROUND_BARS = 7;
    private static final int LONGEST_TITLE = 120;

    enum Kind {
        BARS,
        RANGES,
        FILLED,
        COLUMNS,
        COLUMNS_UNDER_LINE,
        LINES,
        SCATTER,
        CURVE
    }

    final Kind kind;
    /** The names of the bars, or the figures along the bottom of a scatter. */
    final Series across;

    final List<Series> values;
    /** What the axis of figures must take in: more than is drawn, where this is half of a chart. */
    final List<Series> scaledTo;

    final String valueTitle;
    final Optional<Series> pointNames;

    /** Whether its cells are formulas, whose results may outgrow any scale that is fixed now. */
    boolean isLive;

    private final String title;
    private final int rows;

    private Chart(
            Kind kind,
            String title,
            Series across,
            String valueTitle,
            List<Series> values,
            Optional<Series> pointNames) {
        this.kind = kind;
        this.title = Lettering.shortened(title, LONGEST_TITLE);
        this.across = across;
        this.valueTitle = Lettering.shortened(valueTitle, LONGEST_TITLE);
        this.values = List.copyOf(values);
        this.pointNames = pointNames;
        scaledTo = this.values;
        rows = rowsNeeded();
    }

    private Chart(Chart whole, String title, int from, int to, int rows) {
        kind = whole.kind;
        this.title = title;
        across = whole.across.part(from, to);
        valueTitle = whole.valueTitle;
        values = whole.values.stream().map(series -> series.part(from, to)).toList();
        pointNames = whole.pointNames;
        scaledTo = whole.scaledTo;
        this.rows = rows;
    }

    /** A bar for each name, from the top down. */
    public static Chart bars(String title, Series names, String valueTitle, List<Series> values) {
        return new Chart(Kind.BARS, title, names, valueTitle, values, Optional.empty());
    }

    /** Upright bars, for a few short names such as bands or years. */
    public static Chart columns(String title, Series names, String valueTitle, List<Series> values) {
        return new Chart(Kind.COLUMNS, title, names, valueTitle, values, Optional.empty());
    }

    /** Upright bars, and a line that they should reach. */
    public static Chart columnsUnderLine(
            String title, Series names, String valueTitle, List<Series> columns, Series line) {
        List<Series> values = Stream.concat(columns.stream(), Stream.of(line)).toList();
        return new Chart(Kind.COLUMNS_UNDER_LINE, title, names, valueTitle, values, Optional.empty());
    }

    /** For each name a hollow bar, and a solid one that shows how much of it is used. */
    public static Chart filled(String title, Series names, String valueTitle, Series room, Series used) {
        return new Chart(Kind.FILLED, title, names, valueTitle, List.of(room, used), Optional.empty());
    }

    /** A scatter of {@link Series#rows} of one table. The first series is joined by a line, and the others mark places. */
    public static Chart curve(String title, Series across, String valueTitle, List<Series> values, Series names) {
        return new Chart(Kind.CURVE, title, across, valueTitle, values, Optional.of(names));
    }

    /** A floating bar for each name, from the top down. */
    public static Chart ranges(String title, Series names, String valueTitle, Series starts, Series lengths) {
        return new Chart(Kind.RANGES, title, names, valueTitle, List.of(starts, lengths), Optional.empty());
    }

    /** A line for each series, over names that follow each other in time. */
    public static Chart lines(String title, Series names, String valueTitle, List<Series> values) {
        return new Chart(Kind.LINES, title, names, valueTitle, values, Optional.empty());
    }

    public static Chart scatter(String title, Series across, String valueTitle, List<Series> values) {
        return new Chart(Kind.SCATTER, title, across, valueTitle, values, Optional.empty());
    }

    /** The same scatter, with each row's name beside its points wherever there is room. */
    public Chart naming(Series names) {
        return new Chart(kind, title, across, valueTitle, values, Optional.of(names));
    }

    String title() {
        return title;
    }

    /** The upper and the lower bars as two charts on one scale. */
    List<Chart> halves() {
        int bars = across.cells.size();
        int middle = (bars + 1) / 2;
        int half = (rows + ROWS_AROUND_BARS + 1) / 2;
        return List.of(new Chart(this, title, 0, middle, half), new Chart(this, "(continued)", middle, bars, half));
    }

    /** In so many rows, or the fewest that can be read. Bars for which there is no room are left out, as the title says. */
    Chart within(int mostRows) {
        int lower = Math.max(FEWEST_ROWS, mostRows);
        if (rows <= lower) {
            return this;
        }
        int all = across.cells.size();
        int bars = (int) ((lower - ROWS_AROUND_BARS) / (values.size() > 1 ? 0.65 * values.size() : 0.85));
        if (!isLying() || bars >= all) {
            return new Chart(this, title, 0, all, lower);
        }
        // One series is a ranking, whose foot is what matters. Several compare scenarios, of which the first leads.
        boolean last = values.size() == 1;
        String part = title + " (the " + (last ? "last " : "first ") + bars + " of " + all + ")";
        return new Chart(this, part, last ? all - bars : 0, last ? all : bars, lower);
    }

    /** Whether the names run down the side. */
    boolean isLying() {
        return kind == Kind.BARS || kind == Kind.RANGES || kind == Kind.FILLED;
    }

    boolean isScatter() {
        return kind == Kind.SCATTER || kind == Kind.CURVE;
    }

    @Override
    public int rowCount() {
        return rows;
    }

    private int rowsNeeded() {
        if (!isLying()) {
            return kind == Kind.CURVE ? CURVE_ROWS : USUAL_ROWS;
        }
        int bars = across.cells.size();
        double rowsEach = kind == Kind.BARS && values.size() > 1 ? 0.65 * values.size() : 1.1;
        return ROWS_AROUND_BARS + (int) Math.ceil(bars * (bars > MOST_BARS / 2 ? 0.85 : rowsEach));
    }
}
