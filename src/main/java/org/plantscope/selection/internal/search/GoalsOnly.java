package org.plantscope.selection.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.solver.Deadline;

/**
 * The best that a search can do on each priority in turn, with no tie broken.
 *
 * @param plan empty where there is none, or none was found
 * @param reached one for each priority; empty without a plan
 */
public record GoalsOnly(Optional<Policy> plan, List<Reached> reached, boolean proven) {
    public static GoalsOnly solve(PlanSearch all, Deadline deadline) {
        return solve(all, Optional.empty(), deadline);
    }

    /** The start is a plan that meets the search's conditions. */
    public static GoalsOnly solve(PlanSearch all, Optional<Policy> start, Deadline deadline) {
        List<Priority> priorities = all.plans.priorities;
        PlanSearch search = all;
        List<Reached> reached = new ArrayList<>();
        Optional<Found> found =
                start.flatMap(plan -> all.withPlantsOf(plan).any(deadline).found());
        boolean proven = true;
        for (int index = 0; index < Math.max(1, priorities.size()); index++) {
            Objective objective =
                    priorities.isEmpty() ? Objective.ANY : priorities.get(index).objective();
            Attempt attempt = search.minimise(objective, found, deadline);
            found = attempt.found();
            proven &= attempt.proven();
            if (found.isEmpty()) {
                break;
            }
            if (!priorities.isEmpty()) {
                reached.add(new Reached(
                        priorities.get(index), objective.of(found.get().plan())));
                search = search.keeping(reached.get(index), found.get().plan(), proven ? deadline : deadline.share(0));
            }
        }
        return new GoalsOnly(found.map(Found::plan), reached, proven);
    }
}
