package org.plantscope.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plantscope.solver.internal.decomposition.SearchResult;
import org.plantscope.solver.internal.decomposition.SiteColumns;
import org.plantscope.solver.internal.decomposition.SparseProgram;
import org.plantscope.solver.internal.decomposition.SparseRow;
import org.plantscope.solver.internal.decomposition.VariableBounds;

/** A model as arrays. A row that holds one variable becomes that variable's limits, and a limit on the objective itself a cutoff. */
final class FlatModel {
    private static final double ROUNDING = 1e-9;

    final SparseProgram program;
    final VariableBounds box;
    double cutoff = Double.POSITIVE_INFINITY;

    private final Model model;
    private final List<Row> rows = new ArrayList<>();

    FlatModel(Model model) {
        this.model = model;
        int width = model.variables.size();
        double[] lower = new double[width];
        double[] upper = new double[width];
        double[] cost = new double[width];
        boolean[] binary = new boolean[width];
        for (Variable variable : model.variables) {
            lower[variable.index] = variable.lower;
            upper[variable.index] = variable.upper;
            binary[variable.index] = variable.binary;
        }
        model.objective.coefficients().forEach((variable, coefficient) -> cost[variable.index] = coefficient);
        List<SparseRow> sparseRows = new ArrayList<>();
        for (Row row : model.rows) {
            Condition condition = row.condition;
            // A search that may stop short of the optimum could stop beyond a cutoff, so it keeps the row.
            if (model.acceptedGap == 0
                    && condition.sense == Condition.Sense.AT_MOST
                    && !condition.coefficients.isEmpty()
                    && condition.coefficients.equals(model.objective.coefficients())) {
                cutoff = Math.min(cutoff, condition.limit + model.objective.constant());
            } else if (model.held.get(row.index)) {
                Variable variable = condition.coefficients.keySet().iterator().next();
                lower[variable.index] = condition.limit;
                upper[variable.index] = condition.limit;
            } else {
                rows.add(row);
                sparseRows.add(sparse(row));
            }
        }
        box = new VariableBounds(lower, upper);
        program = new SparseProgram(
                cost,
                model.objective.constant(),
                binary,
                sparseRows,
                model.sites.stream()
                        .map(site -> new SiteColumns(site, variable -> variable.index))
                        .toList());
    }

    boolean isWithinCutoff(double objective) {
        return objective <= cutoff + ROUNDING * Math.max(1, Math.abs(cutoff));
    }

    Optima optima(SearchResult.Held held) {
        return new Optima(
                held.columns().stream().mapToObj(model.variables::get).toList(),
                held.rows().stream().mapToObj(row -> rows.get(row).condition).toList());
    }

    private SparseRow sparse(Row row) {
        Map<Variable, Double> terms = row.condition.coefficients;
        int[] columns = new int[terms.size()];
        double[] coefficients = new double[terms.size()];
        int term = 0;
        for (Map.Entry<Variable, Double> entry : terms.entrySet()) {
            columns[term] = entry.getKey().index;
            coefficients[term++] = entry.getValue();
        }
        SparseRow.Kind kind = model.siteRows.get(row.index)
                ? SparseRow.Kind.SITE
                : model.supplies.get(row.index) ? SparseRow.Kind.SUPPLY : SparseRow.Kind.OTHER;
        return new SparseRow(columns, coefficients, row.condition.lower(), row.condition.upper(), kind);
    }
}
