package org.plantscope.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A site's own SCIP, through JSCIPOpt. */
final class JscipoptScip implements ScipRun {
    /** SCIP's own stand-in for infinity. */
    private static final double INFINITY = 1e20;

    private static final Map<Class<?>, String> SETTERS = Map.of(
            Boolean.class,
            "setBoolParam",
            Integer.class,
            "setIntParam",
            Long.class,
            "setLongintParam",
            Double.class,
            "setRealParam");

    private final JscipoptBinding binding;

    JscipoptScip(JscipoptBinding binding) {
        this.binding = binding;
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
        Object scip = binding.newScip();
        binding.run(scip, "create", "plantscope");
        List<Object> variables = new ArrayList<>();
        try {
            binding.run(scip, "hideOutput", true);
            model.variables.forEach(variable -> variables.add(addVariable(scip, model, variable)));
            model.rows.forEach(row -> addRow(scip, row.condition, variables));
            start.ifPresent(solution -> startFrom(scip, model, solution, variables));
            settings.forEach((name, value) -> set(scip, name, value));
            set(scip, "limits/time", deadline.remaining().toMillis() / 1000.0);
            String status =
                    Interrupter.run(deadline, () -> solveAndGetStatus(scip), () -> binding.run(scip, "interruptSolve"));
            return solution(scip, status, model, variables);
        } finally {
            variables.forEach(variable -> binding.run(scip, "releaseVar", variable));
            binding.run(scip, "free");
        }
    }

    @Override
    public String description() {
        return "SCIP through JSCIPOpt";
    }

    private Object addVariable(Object scip, Model model, Variable variable) {
        return binding.get(
                scip,
                "createVar",
                "x" + variable.index,
                clamp(variable.lower),
                clamp(variable.upper),
                model.objective.coefficients().getOrDefault(variable, 0.0),
                binding.variableType(variable.binary));
    }

    private void addRow(Object scip, Condition condition, List<Object> variables) {
        Object used = binding.variableArray(condition.coefficients.keySet().stream()
                .map(variable -> variables.get(variable.index))
                .toList());
        double[] coefficients = condition.coefficients.values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Object row = binding.get(
                scip,
                "createConsLinear",
                "row",
                used,
                coefficients,
                clamp(condition.lower()),
                clamp(condition.upper()));
        binding.run(scip, "addCons", row);
        binding.run(scip, "releaseCons", row);
    }

    private void startFrom(Object scip, Model model, Solution start, List<Object> variables) {
        Object solution = binding.get(scip, "createSol");
        model.variables.forEach(variable ->
                binding.run(scip, "setSolVal", solution, variables.get(variable.index), start.value(variable)));
        binding.run(scip, "addSolFree", solution);
    }

    private void set(Object scip, String name, Object value) {
        binding.run(scip, requireNonNull(SETTERS.get(value.getClass())), name, value);
    }

    private String solveAndGetStatus(Object scip) {
        binding.run(scip, "solve");
        return binding.get(scip, "getStatus").toString();
    }

    private Solution solution(Object scip, String status, Model model, List<Object> variables) {
        Outcome outcome = switch (status) {
            case "SCIP_STATUS_OPTIMAL", "SCIP_STATUS_GAPLIMIT" -> Outcome.OPTIMAL;
            case "SCIP_STATUS_INFEASIBLE", "SCIP_STATUS_INFORUNBD" -> Outcome.INFEASIBLE;
            case "SCIP_STATUS_UNBOUNDED" -> Outcome.UNBOUNDED;
            case "SCIP_STATUS_TIMELIMIT", "SCIP_STATUS_MEMLIMIT", "SCIP_STATUS_TOTALNODELIMIT" ->
                (Integer) binding.get(scip, "getNSols") > 0 ? Outcome.FEASIBLE : Outcome.UNKNOWN;
            default -> throw new SolverFault("SCIP ended with " + status);
        };
        if (!outcome.hasValues()) {
            return Solution.without(outcome);
        }
        Object best = binding.get(scip, "getBestSol");
        double bound = (Double) binding.get(
                scip, outcome == Outcome.OPTIMAL && model.effort.gap() == 0 ? "getPrimalbound" : "getDualbound");
        return Solution.of(
                outcome,
                bound + model.objective.constant(),
                variables.stream()
                        .mapToDouble(variable -> (Double) binding.get(scip, "getSolVal", best, variable))
                        .toArray());
    }

    private static double clamp(double bound) {
        return Math.max(-INFINITY, Math.min(INFINITY, bound));
    }
}
