package org.plantscope.selection;

import org.plantscope.study.Threshold;

/**
 * How a plan fares on one threshold. One of an either-or group may fail in a valid plan.
 *
 * @param result the total, the average, or for "each" the worst open plant's figure
 */
public record ThresholdResult(Threshold threshold, double result, boolean holds) {}
