package org.plantscope.report.internal.map;

import java.util.OptionalInt;
import org.plantscope.study.Location;

/**
 * A plant, or a source, or what a source sends to outlets.
 *
 * @param quantity the plant's load, or what the source sends to outlets
 * @param weight how much it matters that it be named: its load, or what it treats today if that is more
 * @param year in which the change that its symbol shows is made
 */
record MapPlace(
        String name, Symbol symbol, Location location, double quantity, double weight, OptionalInt year, String hint) {
    boolean isPlant() {
        return symbol.isPlant();
    }
}
