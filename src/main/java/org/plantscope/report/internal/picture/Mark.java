package org.plantscope.report.internal.picture;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plantscope.workbook.Look.Colour;

/** One thing in a picture. */
public sealed interface Mark {
    Envelope bounds();

    Mark movedBy(double right, double down);

    /**
     * Lines, or rings if it has a fill. A ring inside another is a hole.
     *
     * @param hint what it stands for, to be shown under the pointer; may be empty
     */
    record Shape(List<List<Coordinate>> lines, Paint paint, String hint) implements Mark {
        public Shape {
            lines = lines.stream().map(List::copyOf).toList();
        }

        public Shape(List<List<Coordinate>> lines, Paint paint) {
            this(lines, paint, "");
        }

        public static Shape line(Coordinate from, Coordinate to, Paint paint) {
            return new Shape(List.of(List.of(from, to)), paint);
        }

        public boolean isClosed() {
            return paint.fill().isPresent();
        }

        @Override
        public Envelope bounds() {
            Envelope bounds = new Envelope();
            lines.forEach(line -> line.forEach(bounds::expandToInclude));
            return bounds;
        }

        @Override
        public Mark movedBy(double right, double down) {
            return new Shape(
                    lines.stream()
                            .map(line -> line.stream()
                                    .map(point -> new Coordinate(point.x + right, point.y + down))
                                    .toList())
                            .toList(),
                    paint,
                    hint);
        }
    }

    /** A circle. */
    record Disc(Coordinate centre, double radius, Paint paint, String hint) implements Mark {
        @Override
        public Envelope bounds() {
            Envelope bounds = new Envelope(centre);
            bounds.expandBy(radius);
            return bounds;
        }

        @Override
        public Mark movedBy(double right, double down) {
            return new Disc(new Coordinate(centre.x + right, centre.y + down), radius, paint, hint);
        }
    }

    /** One line of real text, so that the reader's own fonts draw it, in the middle of a pale plate. */
    record Text(String text, Coordinate centre, Colour colour) implements Mark {
        /** It has the same widths on Windows and macOS, and so has its stand-in on Linux. */
        public static final String FONT = "Arial";

        public static final double POINTS = 8;
        public static final double HEIGHT = 10;
        public static final double PLATE_OPACITY = 0.7;

        private static final double PADDING = 1.5;

        public static double widthOf(String text) {
            return POINTS * LetterWidths.of(text) + 2 * PADDING;
        }

        @Override
        public Envelope bounds() {
            Envelope bounds = new Envelope(centre);
            bounds.expandBy(widthOf(text) / 2, HEIGHT / 2);
            return bounds;
        }

        @Override
        public Mark movedBy(double right, double down) {
            return new Text(text, new Coordinate(centre.x + right, centre.y + down), colour);
        }
    }
}
