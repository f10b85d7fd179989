package org.plantscope.report.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plantscope.report.internal.document.DrawnMap;
import org.plantscope.report.internal.picture.Mark;

/**
 * A site's symbol on the map.
 *
 * @param spot where the site is
 * @param centre where its symbol is, which differs if another is in the way
 */
record Pin(MapPlace site, Coordinate spot, Coordinate centre, double radius) {
    static final double DOT_RADIUS = 1.4;

    private static final int MOST_DOTS = 250;
    private static final double STEP = 1.5;
    private static final int DIRECTIONS = 16;
    /** Beyond this many, moving symbols clear of each other would carry a city's plants far out of it. */
    private static final int ROOMY = 200;

    /** Plants before outlets, and larger before smaller: each takes the nearest free place, or else the least covered. */
    static List<Pin> placed(List<MapPlace> sites, View view, SymbolScale sizes) {
        double furthest = sizes.fullRadius() * (sites.size() > ROOMY ? 1 : 5);
        // Lets a line through to the name of a symbol in the middle of others.
        double gap = sites.size() > ROOMY ? 0 : 2;
        List<Pin> pins = new ArrayList<>();
        sites.stream()
                .map(site -> new Pin(site, view.at(site.location()), view.at(site.location()), sizes.radius(site)))
                .sorted(Comparator.comparing((Pin pin) -> !pin.site.isPlant()).thenComparing(pin -> -pin.radius))
                .forEach(pin -> pins.add(pin.clearOf(pins, furthest, gap, view.frame())));
        return pins;
    }

    /** A dot for each, right on its spot; none if they are too many to tell apart. */
    static List<Pin> dots(List<MapPlace> sources, View view) {
        return sources.stream()
                .filter(any -> sources.size() <= MOST_DOTS)
                .map(site -> new Pin(site, view.at(site.location()), view.at(site.location()), DOT_RADIUS))
                .toList();
    }

    double reach() {
        return radius * site.symbol().reach();
    }

    /** Whether the symbol has left its spot altogether. */
    boolean isAside() {
        return centre.distance(spot) > reach();
    }

    DrawnMap.Spot asSpot() {
        return new DrawnMap.Spot(site.name(), centre.x, centre.y, reach());
    }

    Mark mark() {
        return site.symbol().at(centre, radius, site.hint());
    }

    private Pin clearOf(List<Pin> others, double furthest, double gap, Envelope frame) {
        List<Pin> near = others.stream()
                .filter(other -> other.centre.distance(spot) < furthest + 2 * gap + reach() + other.reach())
                .toList();
        Envelope room = new Envelope(frame);
        room.expandBy(-1.2 * reach());
        Pin best = this;
        double least = overlap(near) > 0 ? new Pin(site, spot, spot, radius + gap).overlap(near) : 0;
        for (double distance = STEP; distance <= furthest && least > 0; distance += STEP) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double angle = 2 * Math.PI * direction / DIRECTIONS;
                Coordinate to =
                        new Coordinate(spot.x + distance * Math.cos(angle), spot.y + distance * Math.sin(angle));
                double overlap = new Pin(site, spot, to, radius + gap).overlap(near);
                if (overlap < least && room.contains(to)) {
                    best = new Pin(site, spot, to, radius);
                    least = overlap;
                }
            }
        }
        return best;
    }

    private double overlap(List<Pin> others) {
        double sum = 0;
        for (Pin other : others) {
            double across = centre.x - other.centre.x;
            double down = centre.y - other.centre.y;
            double depth = Math.max(0, reach() + other.reach() - Math.sqrt(across * across + down * down));
            sum += depth * depth;
        }
        return sum;
    }
}
