package org.plantscope.solver;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/** A model copied into OR-Tools, whose native memory is freed on close. */
final class OrToolsModel implements AutoCloseable {
    final MPSolver solver;
    final MPObjective objective;
    private final MPVariable[] variables;
    private final MPConstraint[] rows;

    OrToolsModel(Model model, String solverName, String settings) {
        NativeLibraries.require();
        solver = new MPSolver("", MPSolver.OptimizationProblemType.valueOf(solverName));
        variables = new MPVariable[model.variables.size()];
        for (Variable variable : model.variables) {
            variables[variable.index] = solver.makeVar(variable.lower, variable.upper, variable.binary, "");
        }
        rows = new MPConstraint[model.rows.size()];
        for (Row row : model.rows) {
            MPConstraint copy = solver.makeConstraint(row.condition.lower(), row.condition.upper());
            row.condition.coefficients.forEach(
                    (variable, coefficient) -> copy.setCoefficient(variables[variable.index], coefficient));
            rows[row.index] = copy;
        }
        objective = solver.objective();
        model.objective
                .coefficients()
                .forEach((variable, coefficient) -> objective.setCoefficient(variables[variable.index], coefficient));
        objective.setOffset(model.objective.constant());
        if (!solver.setSolverSpecificParametersAsString(settings)) {
            solver.delete();
            throw new SolverFault(solverName + " refused its settings: " + settings);
        }
    }

    static String binding() {
        NativeLibraries.require();
        return "OR-Tools " + OrToolsVersion.getVersionString();
    }

    void startFrom(double[] values) {
        solver.setHint(variables, values);
    }

    double[] values() {
        double[] values = new double[variables.length];
        Arrays.setAll(values, index -> variables[index].solutionValue());
        return values;
    }

    double[] prices() {
        double[] prices = new double[rows.length];
        Arrays.setAll(prices, index -> rows[index].dualValue());
        return prices;
    }

    @Override
    public void close() {
        solver.delete();
    }
}
