package org.plantscope.study;

import java.util.List;

/**
 * Every period of a study with a Period column, oldest first.
 *
 * @param decidedOn the label of the period whose plants are the study's plants
 */
public record History(List<Period> periods, String decidedOn) {
    public History {
        periods = List.copyOf(periods);
    }
}
