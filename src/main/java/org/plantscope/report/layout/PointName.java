package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.workbook.Look.Style;

/**
 * A name beside a point of a scatter.
 *
 * @param row among those of its series, from 0
 */
record PointName(int series, int row, String text, Side side, Box box) {
    private static final int LONGEST = 28;
    /** In units of column width, and somewhat more than it is, because names are set in small type. */
    private static final double PLOT_WIDTH = Chart.WIDTH * 1.05;

    private static final double LINE_HEIGHT = 0.06;
    private static final double MARKER_HEIGHT = 0.03;
    private static final double MARKER_WIDTH = 0.012;

    /** Where the name stands, in order of preference. */
    enum Side {
        ABOVE("t", 0, 1),
        RIGHT("r", 1, 0),
        BELOW("b", 0, -1),
        LEFT("l", -1, 0);

        final String code;
        private final int across;
        private final int up;

        Side(String code, int across, int up) {
            this.code = code;
            this.across = across;
            this.up = up;
        }
    }

    /** A middle and a size, as shares of the plot's size. */
    record Box(double across, double up, double width, double height) {
        boolean overlaps(Box other) {
            return Math.abs(across - other.across) < (width + other.width) / 2
                    && Math.abs(up - other.up) < (height + other.height) / 2;
        }

        /** There is a little room beside the plot. */
        boolean isWithinSides() {
            return Math.abs(across - 0.5) + width / 2 < 0.54;
        }

        Box beside(Side side, double nameWidth) {
            double gap = 1.01;
            return new Box(
                    across + side.across * gap * (width + nameWidth) / 2,
                    up + side.up * gap * (height + LINE_HEIGHT) / 2,
                    nameWidth,
                    LINE_HEIGHT);
        }
    }

    private record Point(int series, int row, Box box) {}

    /** The names that fit without covering a point or each other. Earlier rows have first call, but beside a curve the
     * places marked have it.
     */
    static List<PointName> fitting(Chart chart, Axis across, Axis up) {
        List<Cell> names = chart.pointNames.map(series -> series.cells).orElse(List.of());
        List<List<Point>> points = IntStream.range(0, names.size())
                .mapToObj(row -> points(chart, row, across, up))
                .toList();
        List<Box> taken = new ArrayList<>(
                points.stream().flatMap(List::stream).map(Point::box).toList());
        List<PointName> placed = new ArrayList<>();
        boolean curve = chart.kind == Chart.Kind.CURVE;
        for (int turn = 0; turn < names.size(); turn++) {
            int row = (turn + (curve ? chart.values.get(0).cells.size() : 0)) % names.size();
            choices(points.get(row), Lettering.shortened(names.get(row).text, LONGEST))
                    .filter(name -> name.box.isWithinSides())
                    .filter(name -> taken.stream().noneMatch(name.box::overlaps))
                    .findFirst()
                    .ifPresent(name -> {
                        placed.add(name);
                        taken.add(name.box);
                    });
        }
        placed.sort(Comparator.comparingInt(PointName::row));
        return placed;
    }

    /** From the highest down. */
    private static List<Point> points(Chart chart, int row, Axis across, Axis up) {
        List<Point> points = new ArrayList<>();
        Cell x = chart.across.cells.get(row);
        for (int series = 0; series < chart.values.size(); series++) {
            Series values = chart.values.get(series);
            int own = row - values.skipped;
            Cell y = own >= 0 && own < values.cells.size() ? values.cells.get(own) : Cell.EMPTY;
            if (x.isNumber() && y.isNumber()) {
                points.add(new Point(
                        series,
                        own,
                        new Box(across.position(x.number), up.position(y.number), MARKER_WIDTH, MARKER_HEIGHT)));
            }
        }
        points.sort(Comparator.comparingDouble(point -> -point.box.up));
        return points;
    }

    private static Stream<PointName> choices(List<Point> points, String text) {
        double width = Lettering.width(text, Style.NOTE) / PLOT_WIDTH;
        return Stream.of(Side.values()).filter(side -> !points.isEmpty()).map(side -> {
            Point point = points.get(side == Side.ABOVE || side == Side.RIGHT ? 0 : points.size() - 1);
            return new PointName(point.series, point.row, text, side, point.box.beside(side, width));
        });
    }
}
