package org.plantscope.study;

import java.util.Optional;

/**
 * Where a plant or a source lies.
 *
 * @param island empty for the mainland
 */
public record Place(Optional<Location> location, String island) {
    public static final Place UNKNOWN = new Place(Optional.empty(), "");
}
