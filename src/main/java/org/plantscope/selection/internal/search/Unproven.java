package org.plantscope.selection.internal.search;

import java.util.Optional;
import org.plantscope.selection.Gap;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Goal;

/** A stage that time ran out on, and how low its objective might go. */
public record Unproven(Objective objective, double bound) {
    static Optional<Unproven> of(Objective objective, Attempt attempt) {
        return attempt.proven() ? Optional.empty() : Optional.of(new Unproven(objective, attempt.bound()));
    }

    /** Only a least or most goal can go below 0. */
    Gap gap(Policy plan, Optional<Priority> priority) {
        Optional<Goal> goal = priority.flatMap(Priority::goal);
        double figure = objective.of(plan);
        double floor = goal.isPresent()
                ? Math.max(bound, objective.expression().least())
                : bound < Tolerance.NOISE ? 0 : bound;
        Objective shown = priority.map(Priority::withoutBase).orElse(objective);
        double base = priority.map(Priority::base).orElse(0.0);
        return new Gap(
                shown.stage(),
                shown.unit() * (figure - base),
                shown.unit() * (Math.min(figure, floor) - base),
                goal,
                objective.isGoalMiss());
    }
}
