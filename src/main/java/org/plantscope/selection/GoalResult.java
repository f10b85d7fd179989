package org.plantscope.selection;

import org.plantscope.study.Goal;

/**
 * How a plan fares on one goal.
 *
 * @param result the benchmark blend's figure or the open fleet's total
 * @param miss as a fraction of the target (of the column's mean size for a target of 0); exactly 0 when met
 * @param weightedMiss the miss times the goal's weight and its aspect's weight
 */
public record GoalResult(Goal goal, double result, double miss, double weightedMiss) {
    public boolean isMet() {
        return miss == 0;
    }
}
