package org.plantscope.report.internal.map;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The world's coasts, lakes and borders, read when the first map is drawn. scripts/outlines makes the file. In it, an
 * outline is a byte for its kind, an int for its count of points, two ints for the first point, and two shorts for the
 * way to each next one, all in steps east and north. An outline that crosses the date line runs on past 180 degrees.
 */
final class Outlines {
    private static final double DEGREES_A_STEP = 0.0018;
    private static final List<Outline> ALL = read();

    /** In the order of their numbers in the file, which is also the order of drawing. */
    enum Kind {
        LAND,
        LAKE,
        STATE_BORDER,
        BORDER
    }

    /** Longitudes across and latitudes up. */
    record Outline(Kind kind, CoordinateSequence points, Envelope bounds) {}

    private Outlines() {}

    static Stream<Outline> of(Kind kind) {
        return ALL.stream().filter(outline -> outline.kind == kind);
    }

    private static List<Outline> read() {
        try (InputStream in = new GZIPInputStream(requireNonNull(Outlines.class.getResourceAsStream("outlines.gz")))) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
            List<Outline> outlines = new ArrayList<>();
            while (bytes.hasRemaining()) {
                outlines.add(next(bytes));
            }
            return outlines;
        } catch (IOException e) {
            throw new UncheckedIOException("The outlines for maps could not be read", e);
        }
    }

    private static Outline next(ByteBuffer bytes) {
        Kind kind = Kind.values()[bytes.get()];
        float[] degrees = new float[2 * bytes.getInt()];
        int[] steps = new int[2];
        for (int index = 0; index < degrees.length; index++) {
            steps[index % 2] += index < 2 ? bytes.getInt() : bytes.getShort();
            degrees[index] = (float) (steps[index % 2] * DEGREES_A_STEP);
        }
        CoordinateSequence points = new PackedCoordinateSequence.Float(degrees, 2, 0);
        return new Outline(kind, points, points.expandEnvelope(new Envelope()));
    }
}
