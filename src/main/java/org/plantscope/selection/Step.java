package org.plantscope.selection;

import java.util.Optional;
import java.util.OptionalInt;
import org.plantscope.study.Upgrade;

/**
 * One change that a plan makes.
 *
 * @param year in which it is made; for a closure, the first in which the plant no longer runs. Empty without Years
 * @param upgrade present for that kind
 */
public record Step(String plant, Kind kind, OptionalInt year, Optional<Upgrade> upgrade) {
    /** What is done. */
    public enum Kind {
        BUILD,
        UPGRADE,
        /** Before the end of its life. */
        CLOSE,
        END_OF_LIFE;

        public boolean closes() {
            return this == CLOSE || this == END_OF_LIFE;
        }
    }
}
