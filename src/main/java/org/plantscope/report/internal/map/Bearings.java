package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.study.Words;
import org.plantscope.workbook.Look.Colour;

/** What tells the reader how large and where: the scale bar, and lines of latitude and longitude. */
final class Bearings {
    private static final double LONGEST_BAR = 110;
    private static final double INSET = 8;
    private static final double MOST_STRETCH = 1.15;
    private static final double WIDEST_SPACING = 220;
    private static final Paint GRID = Paint.line(Colour.LINE, 0.5);

    private Bearings() {}

    /** The largest of 1, 2, 5, 10, 20 and so on that is no more than the limit. */
    static double roundBelow(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
    }

    /** In the bottom left corner, where the margin keeps it clear of plants. */
    static List<Mark> scaleBar(View view) {
        double kilometres = roundBelow(LONGEST_BAR * view.kilometresAPoint());
        double end = INSET + kilometres / view.kilometresAPoint();
        double level = view.height() - INSET;
        String text = Words.number(kilometres) + " km"
                + (view.stretch() > MOST_STRETCH ? " at " + latitude(Math.rint(view.middleLatitude())) : "");
        List<Coordinate> bar = List.of(
                new Coordinate(INSET, level - 4),
                new Coordinate(INSET, level),
                new Coordinate(end, level),
                new Coordinate(end, level - 4));
        return List.of(
                new Mark.Shape(List.of(bar), Paint.line(Colour.GREY, 1)),
                new Mark.Text(text, new Coordinate(end + 3 + Mark.Text.widthOf(text) / 2, level - 2), Colour.GREY));
    }

    /** For a map with no coast or border on it. */
    static List<Mark> graticule(View view) {
        Envelope degrees = view.degrees();
        double step = roundBelow(WIDEST_SPACING / view.scale());
        List<Mark> marks = new ArrayList<>();
        multiples(step, degrees.getMinX(), degrees.getMaxX()).forEach(east -> {
            double x = view.at(east, 0).x;
            marks.add(0, Mark.Shape.line(new Coordinate(x, 0), new Coordinate(x, view.height()), GRID));
            marks.add(new Mark.Text(longitude(east), new Coordinate(x, INSET), Colour.GREY));
        });
        multiples(step, degrees.getMinY(), degrees.getMaxY()).forEach(north -> {
            double y = view.at(0, north).y;
            String text = latitude(north);
            marks.add(0, Mark.Shape.line(new Coordinate(0, y), new Coordinate(View.WIDTH, y), GRID));
            if (y > 3 * INSET) {
                marks.add(new Mark.Text(
                        text, new Coordinate(View.WIDTH - 2 - Mark.Text.widthOf(text) / 2, y), Colour.GREY));
            }
        });
        marks.removeIf(mark -> !view.frame().covers(mark.bounds()));
        return marks;
    }

    private static DoubleStream multiples(double step, double from, double to) {
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .mapToDouble(count -> count * step);
    }

    private static String latitude(double north) {
        return Words.exact(Math.abs(north)) + (north < 0 ? "°S" : "°N");
    }

    private static String longitude(double east) {
        double degrees = Math.IEEEremainder(east, 360);
        return Words.exact(Math.abs(degrees)) + (degrees < 0 ? "°W" : "°E");
    }
}
