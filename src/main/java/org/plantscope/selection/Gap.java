package org.plantscope.selection;

import java.util.Optional;
import org.plantscope.study.Goal;

/**
 * How far a plan may be from the best, at the stage where time ran out. Earlier stages are proven.
 *
 * @param stage in a planner's words, such as "goal miss", "number of changes" or "Net cost"
 * @param found the plan's figure
 * @param bound no plan does better than this
 * @param goal the {@code least} or {@code most} goal of that stage, in whose unit the figures then are, of either sign
 * @param isGoalMiss whether the figures are a goal miss, as fractions
 */
public record Gap(String stage, double found, double bound, Optional<Goal> goal, boolean isGoalMiss) {
    /** For callers of earlier releases, in which only its name marked a stage as a goal miss. */
    public Gap(String stage, double found, double bound, Optional<Goal> goal) {
        this(stage, found, bound, goal, goal.isEmpty() && stage.contains("goal miss"));
    }

    public Gap(String stage, double found, double bound) {
        this(stage, found, bound, Optional.empty());
    }
    /** The share of the plan's figure that a better plan might still save. */
    public double fraction() {
        if (goal.isPresent()) {
            return found == bound ? 0 : Math.abs(found - bound) / Math.abs(found != 0 ? found : bound);
        }
        return found > 0 ? Math.max(0, found - bound) / found : 0;
    }
}
