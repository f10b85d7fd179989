package org.plantscope.solver;

import com.google.ortools.linearsolver.MPSolver;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The SCIP that OR-Tools carries for Windows, macOS and Linux. */
final class CarriedScip implements ScipRun {
    private static final String SCIP = "SCIP_MIXED_INTEGER_PROGRAMMING";

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
        try (OrToolsModel copy = new OrToolsModel(model, SCIP, text(settings))) {
            start.ifPresent(solution -> copy.startFrom(
                    model.variables.stream().mapToDouble(solution::value).toArray()));
            // A limit of 0 would mean none.
            copy.solver.setTimeLimit(Math.max(1, deadline.remaining().toMillis()));
            MPSolver.ResultStatus status = Interrupter.run(deadline, copy.solver::solve, copy.solver::interruptSolve);
            return switch (status) {
                case OPTIMAL -> Solution.of(Outcome.OPTIMAL, copy.objective.value(), copy.values());
                case FEASIBLE -> Solution.of(Outcome.FEASIBLE, copy.objective.bestBound(), copy.values());
                case INFEASIBLE -> Solution.without(Outcome.INFEASIBLE);
                case UNBOUNDED -> Solution.without(Outcome.UNBOUNDED);
                case NOT_SOLVED -> Solution.without(Outcome.UNKNOWN);
                default -> throw new SolverFault("SCIP ended with " + status);
            };
        }
    }

    @Override
    public String description() {
        try (OrToolsModel empty = new OrToolsModel(new Model(), SCIP, "")) {
            return empty.solver.solverVersion().replaceFirst(" \\[.*", "") + " through " + OrToolsModel.binding();
        }
    }

    private static String text(Map<String, Object> settings) {
        return settings.entrySet().stream()
                .map(setting ->
                        setting.getKey() + " = " + setting.getValue().toString().toUpperCase(Locale.ROOT))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
