package org.plantscope.solver;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.Parallel;

/**
 * Holds SCIP to one core's share of the run's memory. Near the limit it searches depth first, which needs little. At the
 * limit it stops with what it has, as it does when time runs out.
 */
final class MemoryBound implements ScipRun {
    static final String SETTING = "limits/memory";

    /** SCIP's clock and ours may differ by this much about when time is up. */
    private static final Duration SLACK = Duration.ofMillis(250);

    private static final double MEBIBYTES_PER_MEGABYTE = 1e6 / (1 << 20);

    private final ScipRun run;

    MemoryBound(ScipRun run) {
        this.run = run;
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
        Map<String, Object> bounded = new LinkedHashMap<>(settings);
        bounded.put(SETTING, MEBIBYTES_PER_MEGABYTE * deadline.cancellation().solverMegabytes() / Parallel.cores());
        Solution solution = run.solve(model, deadline, start, bounded);
        // OR-Tools does not say which limit stopped SCIP, but if it was not the clock or a count, only this one is
        // left.
        boolean stopped = solution.outcome() == Outcome.FEASIBLE || solution.outcome() == Outcome.UNKNOWN;
        boolean counted = settings.keySet().stream().anyMatch(name -> name.matches("limits/.*(nodes|solutions|sol)"));
        if (stopped && !counted && deadline.remaining().compareTo(SLACK) > 0) {
            deadline.cancellation().noteShortOfMemory();
        }
        return solution;
    }

    @Override
    public String description() {
        return run.description();
    }
}
