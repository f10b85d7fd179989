package org.plantscope.study;

import java.util.OptionalDouble;

/**
 * What one unit of a measure counts as, in units of another of the same role. A study's limits do not contradict each
 * other.
 *
 * @param atLeast above zero where given
 * @param atMost above zero where given
 */
public record WorthLimit(Measure measure, Measure inUnitsOf, OptionalDouble atLeast, OptionalDouble atMost) {}
