package org.plantscope.selection;

import java.util.OptionalInt;

/**
 * Waste that has nowhere to go in each year of one row.
 *
 * @param year the row's first; empty without Years
 */
public record UnplacedWaste(String scenario, OptionalInt year, double waste) {}
