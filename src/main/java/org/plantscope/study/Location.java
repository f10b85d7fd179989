package org.plantscope.study;

/** A point on the earth, in degrees north and east. */
public record Location(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371;

    /** Along the great circle. */
    public double kilometresTo(Location other) {
        double north = StrictMath.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = StrictMath.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north
                + StrictMath.cos(Math.toRadians(latitude))
                        * StrictMath.cos(Math.toRadians(other.latitude))
                        * east
                        * east;
        return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
