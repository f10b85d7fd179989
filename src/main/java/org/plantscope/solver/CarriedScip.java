package org.plantscope.solver;

import com.google.ortools.linearsolver.MPSolver;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The SCIP that OR-Tools carries for Windows, macOS and Linux. */
final class CarriedScip implements ScipRun {
    private static final String SCIP = "SCIP_MIXED_INTEGER_PROGRAMMING";
    private static final long NO_MEMORY_LIMIT = 1L << 40;

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
        try (OrToolsModel copy = new OrToolsModel(model, SCIP, text(settings))) {
            start.ifPresent(solution -> copy.startFrom(
                    model.variables.stream().mapToDouble(solution::value).toArray()));
            // A limit of 0 would mean none.
            copy.solver.setTimeLimit(Math.max(1, deadline.remaining().toMillis()));
            MPSolver.ResultStatus status = Interrupter.run(deadline, copy.solver::solve, copy.solver::interruptSolve);
            return switch (status) {
                case OPTIMAL ->
                    Solution.of(
                            Outcome.OPTIMAL,
                            model.effort.gap() > 0 ? copy.objective.bestBound() : copy.objective.value(),
                            copy.values());
                case FEASIBLE -> Solution.of(Outcome.FEASIBLE, copy.objective.bestBound(), copy.values());
                case INFEASIBLE -> Solution.without(Outcome.INFEASIBLE);
                case UNBOUNDED -> Solution.without(Outcome.UNBOUNDED);
                case NOT_SOLVED -> Solution.without(Outcome.UNKNOWN);
                default -> {
                    if (status != MPSolver.ResultStatus.ABNORMAL || !wasShortOfMemory(copy.solver, settings)) {
                        throw new SolverFault("SCIP ended with " + status);
                    }
                    deadline.cancellation().noteShortOfMemory();
                    yield Solution.without(Outcome.UNKNOWN);
                }
            };
        }
    }

    /**
     * OR-Tools calls it abnormal both when SCIP fails and when memory runs out before any solution is found. After a
     * failure it goes on saying so, and after a limit it does not once that limit is lifted.
     */
    private static boolean wasShortOfMemory(MPSolver solver, Map<String, Object> settings) {
        Map<String, Object> lifted = new LinkedHashMap<>(settings);
        lifted.put(MemoryBound.SETTING, NO_MEMORY_LIMIT);
        solver.setSolverSpecificParametersAsString(text(lifted));
        solver.setTimeLimit(1);
        return solver.solve() != MPSolver.ResultStatus.ABNORMAL;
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
