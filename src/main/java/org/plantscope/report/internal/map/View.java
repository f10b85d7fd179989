package org.plantscope.report.internal.map;

import java.util.Collection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plantscope.study.Location;

/**
 * The part of the world that a map shows, in Mercator's projection: shapes are true and north is up.
 *
 * @param middle in projected degrees
 * @param scale points to a degree of longitude
 */
record View(Coordinate middle, double scale, double height) {
    /** Fits the narrowest page of a workbook. */
    static final double WIDTH = 570;

    /** With the legend, this fits a sheet of paper that lies sideways. */
    static final double TALLEST = 450;

    private static final double LOWEST = 280;
    private static final double MARGIN = 28;
    private static final double FURTHEST_LATITUDE = 85;
    private static final double KILOMETRES_A_DEGREE = new Location(0, 0).kilometresTo(new Location(0, 1));

    /** Places closer together than this are one spot, which is shown in its region. */
    private static final double SPOT_KILOMETRES = 1;

    private static final double REGION_KILOMETRES = 150;
    private static final double LEAST_KILOMETRES = 10;

    /** The closest view that takes in all the places, of which there is at least one. */
    static View of(Collection<Location> places, double tallest) {
        double west = westernmost(places);
        Envelope all = new Envelope();
        places.forEach(place -> all.expandToInclude(
                place.longitude() < west ? place.longitude() + 360 : place.longitude(), northing(place.latitude())));
        double kilometres = kilometresADegree(all.centre().y);
        double least =
                (all.maxExtent() * kilometres < SPOT_KILOMETRES ? REGION_KILOMETRES : LEAST_KILOMETRES) / kilometres;
        double scale = Math.min(
                (WIDTH - 4 * MARGIN) / Math.max(least, all.getWidth()),
                (tallest - 2 * MARGIN) / Math.max(least / 2, all.getHeight()));
        return new View(
                all.centre(),
                scale,
                Math.max(Math.min(LOWEST, tallest), Math.rint(scale * all.getHeight() + 2 * MARGIN)));
    }

    Envelope frame() {
        return new Envelope(0, WIDTH, 0, height);
    }

    /** The frame in longitudes and latitudes. The longitudes may run past 180. */
    Envelope degrees() {
        double across = WIDTH / scale / 2;
        double up = height / scale / 2;
        return new Envelope(middle.x - across, middle.x + across, latitude(middle.y - up), latitude(middle.y + up));
    }

    Coordinate at(Location place) {
        return at(middle.x + Math.IEEEremainder(place.longitude() - middle.x, 360), place.latitude());
    }

    /** Takes the longitude as it is, however far round the world that is. */
    Coordinate at(double longitude, double latitude) {
        return new Coordinate(
                WIDTH / 2 + scale * (longitude - middle.x), height / 2 - scale * (northing(latitude) - middle.y));
    }

    /** At the middle of the map. */
    double kilometresAPoint() {
        return kilometresADegree(middle.y) / scale;
    }

    double middleLatitude() {
        return latitude(middle.y);
    }

    /** How many times larger the map shows things at one edge than at the other. */
    double stretch() {
        double top = kilometresADegree(middle.y + height / scale / 2);
        double bottom = kilometresADegree(middle.y - height / scale / 2);
        return Math.max(kilometresADegree(middle.y), Math.max(top, bottom)) / Math.min(top, bottom);
    }

    /** The map is cut at the widest gap between longitudes, so that it can lie across the date line. */
    private static double westernmost(Collection<Location> places) {
        double[] longitudes =
                places.stream().mapToDouble(Location::longitude).sorted().toArray();
        double west = longitudes[0];
        double widest = west + 360 - longitudes[longitudes.length - 1];
        for (int index = 1; index < longitudes.length; index++) {
            if (longitudes[index] - longitudes[index - 1] > widest) {
                widest = longitudes[index] - longitudes[index - 1];
                west = longitudes[index];
            }
        }
        return west;
    }

    private static double northing(double latitude) {
        double shown = Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, latitude));
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + shown / 2))));
    }

    private static double latitude(double northing) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(northing))));
    }

    private static double kilometresADegree(double northing) {
        return KILOMETRES_A_DEGREE / Math.cosh(Math.toRadians(northing));
    }
}
