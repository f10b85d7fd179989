package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.plantscope.report.internal.picture.Mark;
import org.plantscope.report.internal.picture.Paint;
import org.plantscope.workbook.Look.Colour;

/** What stands at a place. Each has a shape of its own, and a plant's is hollow or a cross if it takes no waste. In the legend's order. */
enum Symbol {
    OPEN("Stays open", Colour.GREEN),
    UPGRADED("Upgraded", Colour.BLUE),
    BUILT("Built", Colour.BLUE),
    PAUSED("Paused for an upgrade", Colour.BLUE),
    CLOSED("Closed", Colour.RED),
    ENDED("Closed at the end of its life", Colour.INK),
    NOT_BUILT("Not built", Colour.GREY),
    OUTLET("Sent to outlets", Colour.ORANGE),
    SOURCE("Source", Colour.BLUE);

    /** The corners of one arm of a cross, for a radius of 1. */
    private static final double[] ARM = {-0.3, -1.25, 0.3, -1.25, 0.3, -0.3};

    final String meaning;
    private final Colour colour;

    Symbol(String meaning, Colour colour) {
        this.meaning = meaning;
        this.colour = colour;
    }

    boolean isSized() {
        return this == OPEN || this == UPGRADED || this == BUILT || this == OUTLET;
    }

    boolean isPlant() {
        return this != OUTLET && this != SOURCE;
    }

    boolean isChange() {
        return isPlant() && this != OPEN && this != NOT_BUILT;
    }

    Colour ink() {
        return this == CLOSED ? colour : this == NOT_BUILT || !isPlant() ? Colour.GREY : Colour.INK;
    }

    /** How far it reaches from its middle, as a multiple of its radius. */
    double reach() {
        return this == OPEN || this == SOURCE ? 1 : this == OUTLET ? 1.35 : 1.25;
    }

    /** Those that are sized have the area of a circle of this radius. */
    Mark at(Coordinate centre, double radius, String hint) {
        double edge = Math.min(0.75, radius / 5);
        Paint solid = Paint.fill(colour).outlined(Colour.WHITE, edge);
        Paint hollow = Paint.fill(Colour.WHITE).outlined(colour, Math.min(1.1, radius / 3));
        return switch (this) {
            case OPEN -> new Mark.Disc(centre, radius, solid, hint);
            case SOURCE -> new Mark.Disc(centre, radius, Paint.fill(colour), hint);
            case UPGRADED -> shape(polygon(4, 0.5), centre, radius, solid, hint);
            case BUILT -> shape(polygon(4, 0), centre, radius, solid, hint);
            case PAUSED -> shape(polygon(4, 0.5), centre, radius, hollow, hint);
            case CLOSED -> shape(cross(), centre, radius, solid, hint);
            case ENDED -> new Mark.Disc(centre, radius * 0.9, hollow, hint);
            case NOT_BUILT -> shape(polygon(4, 0), centre, radius, hollow, hint);
            case OUTLET -> shape(polygon(3, 0), centre, radius, solid, hint);
        };
    }

    private static Mark shape(List<Coordinate> corners, Coordinate centre, double radius, Paint paint, String hint) {
        List<Coordinate> ring = corners.stream()
                .map(corner -> new Coordinate(centre.x + radius * corner.x, centre.y + radius * corner.y))
                .toList();
        return new Mark.Shape(List.of(ring), paint, hint);
    }

    /** With an area of π, and turned by a share of a side from having a corner at the top. */
    private static List<Coordinate> polygon(int sides, double turn) {
        double angle = 2 * Math.PI / sides;
        double reach = Math.sqrt(angle / Math.sin(angle));
        List<Coordinate> corners = new ArrayList<>();
        for (int side = 0; side < sides; side++) {
            corners.add(turned(0, -reach, (side + turn) * angle));
        }
        return corners;
    }

    private static List<Coordinate> cross() {
        List<Coordinate> corners = new ArrayList<>();
        for (int arm = 0; arm < 4; arm++) {
            for (int index = 0; index < ARM.length; index += 2) {
                corners.add(turned(ARM[index], ARM[index + 1], (arm + 0.5) * Math.PI / 2));
            }
        }
        return corners;
    }

    private static Coordinate turned(double x, double y, double angle) {
        return new Coordinate(x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
    }
}
