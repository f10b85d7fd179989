package org.plantscope.solver;

import com.google.ortools.linearsolver.MPSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** OR-Tools' simplex solver, which starts twenty times faster than SCIP. */
final class Glop implements Solver {
    /** Presolve costs more than it saves here, and cannot tell an unbounded model from an infeasible one. */
    private static final String COMMON =
            "use_preprocessing:false primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-10 ";

    /** Tried in turn, since a model that defeats one way of solving seldom defeats the next. */
    private static final List<String> FOR_SMALL_MODELS = List.of(
            COMMON + "use_scaling:false", COMMON + "use_scaling:true", "use_preprocessing:false use_dual_simplex:true");

    private static final List<String> FOR_LARGE_MODELS = List.of(COMMON + "use_dual_simplex:true", COMMON);

    private final boolean large;

    /** For solves that are too short to interrupt. */
    Glop() {
        this(false);
    }

    private Glop(boolean large) {
        this.large = large;
    }

    /** For solves that take long enough to need a time limit. Its verdict that there is no solution stands at once. */
    static Glop forLargeModels() {
        return new Glop(true);
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        if (model.variables.stream().anyMatch(variable -> variable.binary)) {
            throw new IllegalArgumentException("GLOP cannot solve for yes-or-no variables");
        }
        // Unlike an optimum, these verdicts come with no proof, so they stand only if no other way finds one.
        List<Outcome> verdicts = new ArrayList<>();
        for (String settings : large ? FOR_LARGE_MODELS : FOR_SMALL_MODELS) {
            if (deadline.hasPassed()) {
                return Solution.without(Outcome.UNKNOWN);
            }
            try (OrToolsModel copy = new OrToolsModel(
                    model,
                    "GLOP_LINEAR_PROGRAMMING",
                    large ? settings : settings + " max_number_of_iterations:100000")) {
                MPSolver.ResultStatus status = large ? within(deadline, copy) : copy.solver.solve();
                if (status == MPSolver.ResultStatus.OPTIMAL) {
                    double[] values = copy.values();
                    double[] prices = copy.prices();
                    if (Optimality.holds(model, values, prices)) {
                        return Solution.priced(copy.objective.value(), values, prices);
                    }
                }
                if (status == MPSolver.ResultStatus.INFEASIBLE) {
                    verdicts.add(Outcome.INFEASIBLE);
                }
                if (status == MPSolver.ResultStatus.UNBOUNDED) {
                    verdicts.add(Outcome.UNBOUNDED);
                }
            }
            if (large && !verdicts.isEmpty()) {
                break;
            }
        }
        return Solution.without(verdicts.stream()
                .findFirst()
                .orElseThrow(() ->
                        new SolverFault("GLOP could not solve a model of " + model.variables.size() + " variables")));
    }

    private static MPSolver.ResultStatus within(Deadline deadline, OrToolsModel copy) {
        copy.solver.setTimeLimit(Math.max(1, deadline.remaining().toMillis()));
        return Interrupter.run(deadline, copy.solver::solve, copy.solver::interruptSolve);
    }

    @Override
    public String description() {
        return "GLOP through " + OrToolsModel.binding();
    }
}
