package org.plantscope.study;

import java.util.List;

/** The plants as they stood in one year, quarter or other period. */
public record Period(String label, List<Plant> plants) {
    public Period {
        plants = List.copyOf(plants);
    }
}
