package org.plantscope.selection;

import java.util.Optional;
import org.plantscope.study.Year;

/**
 * The yardstick for one row of a scenario: the same waste and prices, with no plant closed before the end of its life and
 * nothing built or upgraded. The waste goes at the least Net cost, with no goals, thresholds or least loads.
 *
 * @param year empty without Years
 * @param treatment empty where there is no room for the waste, or time ran out
 * @param unplaced the least waste that has nowhere to go; 0 where there is room, or time ran out
 */
public record DoingNothing(Optional<Year> year, Optional<Treatment> treatment, double unplaced) {}
