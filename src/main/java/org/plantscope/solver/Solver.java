package org.plantscope.solver;

import java.util.Optional;

/** Solves models. One solver may serve many threads at once. */
public interface Solver {
    /**
     * Solves to proven optimality, or as far as time allows.
     *
     * @param start an earlier solution over the same variables; it is ignored if it breaks a condition
     * @throws CancellationException if the run is cancelled
     * @throws SolverFault if the solver gives up for any other reason than time
     */
    Solution solve(Model model, Deadline deadline, Optional<Solution> start);

    default Solution solve(Model model, Deadline deadline) {
        return solve(model, deadline, Optional.empty());
    }

    /** The solver, its version and the binding that reaches it. */
    String description();
}
