package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.plantscope.report.internal.map.Outlines.Kind;
import org.plantscope.report.internal.map.Outlines.Outline;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.workbook.Look.Colour;

/** The sea, land and borders of a view, cut to its frame and with no more detail than can be seen. */
final class Backdrop {
    static final Paint LAND =
            Paint.fill(Colour.WHITE).outlined(Colour.MID_BLUE, 0.5).faded(0.6);

    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double FINEST_POINTS = 0.3;
    private static final int MOST_CORNERS = 5000;

    private final View view;
    private final Map<Kind, List<Coordinate[]>> inFrame = new EnumMap<>(Kind.class);

    Backdrop(View view) {
        this.view = view;
        for (Kind kind : Kind.values()) {
            inFrame.put(
                    kind,
                    Outlines.of(kind)
                            .filter(this::isFitToShow)
                            .flatMap(this::partsInFrame)
                            .toList());
        }
    }

    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(List.of(box(Paint.fill(Colour.PALE_BLUE))));
        List<Mark.Shape> shapes = simplified(FINEST_POINTS);
        for (double tolerance = 2 * FINEST_POINTS; corners(shapes) > MOST_CORNERS; tolerance *= 1.5) {
            shapes = simplified(tolerance);
        }
        marks.addAll(shapes);
        return marks;
    }

    /** Drawn last, it covers the edges along which the land was cut. */
    Mark frame() {
        return box(Paint.line(Colour.LINE, 1));
    }

    /** Whether there is no coast or border in view to tell where this is. */
    boolean isFeatureless() {
        Envelope inside = view.frame();
        inside.expandBy(-1);
        return inFrame.values().stream()
                .flatMap(List::stream)
                .flatMap(Arrays::stream)
                .noneMatch(inside::contains);
    }

    private Mark box(Paint paint) {
        return new Mark.Shape(List.of(List.of(GEOMETRY.toGeometry(view.frame()).getCoordinates())), paint);
    }

    /** Lakes are drawn only to within 4 km, which close up makes nonsense of all but the great ones. */
    private boolean isFitToShow(Outline outline) {
        return outline.kind() != Kind.LAKE
                || view.kilometresAPoint() > 0.5
                || outline.bounds().maxExtent() > 1.5;
    }

    /** The world repeats every 360 degrees. */
    private Stream<Coordinate[]> partsInFrame(Outline outline) {
        Envelope degrees = view.degrees();
        Envelope bounds = outline.bounds();
        if (bounds.getMaxY() < degrees.getMinY() || bounds.getMinY() > degrees.getMaxY()) {
            return Stream.empty();
        }
        List<Coordinate[]> parts = new ArrayList<>();
        for (double turn = 360 * Math.ceil((degrees.getMinX() - bounds.getMaxX()) / 360);
                bounds.getMinX() + turn < degrees.getMaxX();
                turn += 360) {
            Coordinate[] points = new Coordinate[outline.points().size()];
            for (int index = 0; index < points.length; index++) {
                points[index] = view.at(
                        outline.points().getX(index) + turn, outline.points().getY(index));
            }
            parts.addAll(clipped(points, outline.kind()));
        }
        return parts.stream().filter(part -> part.length > 1);
    }

    private List<Coordinate[]> clipped(Coordinate[] points, Kind kind) {
        if (isArea(kind)) {
            return List.<Coordinate[]>of(new RingClipper(view.frame()).clip(points));
        }
        Geometry inside = GEOMETRY.createLineString(points).intersection(GEOMETRY.toGeometry(view.frame()));
        List<Coordinate[]> parts = new ArrayList<>();
        for (int index = 0; index < inside.getNumGeometries(); index++) {
            parts.add(inside.getGeometryN(index).getCoordinates());
        }
        return parts;
    }

    private List<Mark.Shape> simplified(double tolerance) {
        List<Mark.Shape> shapes = new ArrayList<>();
        inFrame.forEach((kind, parts) -> {
            List<List<Coordinate>> lines = parts.stream()
                    .filter(part -> !isArea(kind) || Area.ofRing(part) > 8 * tolerance * tolerance)
                    .map(part -> DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(part), tolerance))
                    .map(line -> List.of(line.getCoordinates()))
                    .filter(line -> line.size() > 1)
                    .toList();
            if (!lines.isEmpty()) {
                shapes.add(new Mark.Shape(lines, paint(kind)));
            }
        });
        return shapes;
    }

    private static Paint paint(Kind kind) {
        return switch (kind) {
            case LAND -> LAND;
            case LAKE ->
                Paint.fill(Colour.PALE_BLUE).outlined(Colour.MID_BLUE, 0.5).faded(0.4);
            case STATE_BORDER -> Paint.line(Colour.GREY, 0.5).faded(0.5).inDashes();
            case BORDER -> Paint.line(Colour.GREY, 0.8).faded(0.7).inDashes();
        };
    }

    private static int corners(List<Mark.Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape.lines().stream())
                .mapToInt(List::size)
                .sum();
    }

    private static boolean isArea(Kind kind) {
        return kind == Kind.LAND || kind == Kind.LAKE;
    }
}
