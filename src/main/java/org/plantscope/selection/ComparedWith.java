package org.plantscope.selection;

import java.util.List;

/**
 * Another scenario's plan as the yardstick: its actions and dates, on this scenario's waste and prices, with the waste
 * placed as it is for doing nothing.
 *
 * @param scenario the name of the one whose plan it is
 * @param rows one for each row of years
 */
public record ComparedWith(String scenario, List<DoingNothing> rows) {
    public ComparedWith {
        rows = List.copyOf(rows);
    }
}
