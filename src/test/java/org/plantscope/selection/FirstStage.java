package org.plantscope.selection;

import java.time.Duration;
import java.util.Optional;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

/** The product's search at the first priority, on its own. */
public final class FirstStage {
    /** In the goal's own unit; the best is infinite where it found no plan. */
    public record Result(boolean proven, double best, double bound) {}

    private FirstStage() {}

    /** Empty for an impossible scenario. */
    public static Optional<Double> leastMiss(Study study, Scenario scenario) {
        return Optional.of(solve(study, scenario, Duration.ofDays(1)).best).filter(Double::isFinite);
    }

    public static Result solve(Study study, Scenario scenario, Duration limit) {
        return solve(study, scenario, Studies.SOLVERS.integer(), limit);
    }

    public static Result solve(Study study, Scenario scenario, Solver solver, Duration limit) {
        Deadline deadline = Deadline.after(limit, new Cancellation());
        PlanSearch search = new PlanSearch(new Question(study, scenario, plant -> 1), solver);
        Objective objective = search.plans.priorities.stream()
                .findFirst()
                .map(Priority::objective)
                .orElse(Objective.ANY);
        Attempt attempt = search.minimise(objective, Optional.empty(), deadline);
        return new Result(
                attempt.proven(),
                attempt.found()
                        .map(found -> objective.unit() * objective.of(found.plan()))
                        .orElse(Double.POSITIVE_INFINITY),
                objective.unit() * attempt.bound());
    }
}
