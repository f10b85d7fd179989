package org.plantscope.analysis;

import java.util.OptionalDouble;
import org.plantscope.study.Threshold;

/**
 * Two thresholds of one either-or group, on different measures.
 *
 * @param correlation Pearson's, of the two measures over all plants; empty when one of them does not vary
 */
public record EitherOrPair(String group, Threshold first, Threshold second, OptionalDouble correlation) {}
