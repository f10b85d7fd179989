package org.plantscope.solver;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * For many yes-or-no choices under a few rows, as when a large fleet has goals on its totals. The prices of the rows prove
 * most choices, and SCIP gets only the close calls. Other models pass through.
 */
final class ShortlistSolver implements Solver {
    private static final int FEWEST_CHOICES = 100;
    private static final int CHOICES_FOR_A_ROW = 5;
    private static final int FIRST_TRY = 24;
    private static final double FIRST_TRY_SHARE = 0.25;

    /** SCIP's own tolerance: whatever it would accept stays on the list. */
    private static final double MARGIN = 1e-7;

    private final Solver integer;
    private final Solver linear = Glop.forLargeModels();
    private final Predicate<Model> suits;
    private final int firstTry;

    ShortlistSolver(Solver integer) {
        this(integer, ShortlistSolver::hasManyChoicesInFewRows, FIRST_TRY);
    }

    ShortlistSolver(Solver integer, Predicate<Model> suits, int firstTry) {
        this.integer = integer;
        this.suits = suits;
        this.firstTry = firstTry;
    }

    @Override
    public Solution solve(Model model, Deadline deadline, Optional<Solution> start) {
        if (!suits.test(model)) {
            return integer.solve(model, deadline, start);
        }
        Optional<Solution> usable = start.filter(solution -> solution.covers(model));
        Shortlist list = Shortlist.allOf(model);
        for (Row row : model.rows) {
            if (model.earlierObjectives.get(row.index) && list.choices().size() > firstTry) {
                list = bound(list, row.condition.coefficients, 0, deadline)
                        .map(bound -> bound.within(withMargin(row.condition.limit)))
                        .orElse(list);
            }
        }
        if (list.choices().size() > firstTry && model.acceptedGap == 0) {
            Optional<ReducedCostBound> bound =
                    bound(list, model.objective.coefficients(), model.objective.constant(), deadline);
            if (bound.isPresent()) {
                return closestCallsFirst(list, bound.get(), deadline, usable);
            }
        }
        return solve(list, deadline, usable);
    }

    @Override
    public String description() {
        return integer.description();
    }

    private static boolean hasManyChoicesInFewRows(Model model) {
        long choices =
                model.variables.stream().filter(variable -> variable.binary).count();
        long rows = model.rows.stream()
                .filter(row -> row.condition.coefficients.size() > 1)
                .count();
        return choices >= FEWEST_CHOICES && rows * CHOICES_FOR_A_ROW <= choices;
    }

    /** A good solution, the start or the best among the closest calls, shows which other choices could still matter. */
    private Solution closestCallsFirst(
            Shortlist list, ReducedCostBound bound, Deadline deadline, Optional<Solution> start) {
        Expression objective = list.whole.objective.asExpression();
        double reach =
                list.choices().stream().mapToDouble(bound::against).sorted().toArray()[firstTry - 1];
        Solution first = solve(bound.within(reach), deadline.share(FIRST_TRY_SHARE), start);
        if (first.outcome() == Outcome.OPTIMAL && withMargin(first.value(objective)) <= reach) {
            return first;
        }
        Optional<Solution> found =
                Optional.of(first).filter(solution -> solution.outcome().hasValues());
        Optional<Solution> good = Stream.concat(found.stream(), start.stream())
                .min(Comparator.comparingDouble(solution -> solution.value(objective)));
        double limit =
                good.map(solution -> withMargin(solution.value(objective))).orElse(Double.POSITIVE_INFINITY);
        Shortlist possible = bound.within(limit);
        Solution best = solve(possible, deadline, good);
        boolean startWasFalse =
                best.outcome() == Outcome.INFEASIBLE || (best.outcome().hasValues() && best.bound() > limit);
        if (startWasFalse && possible.open.size() < list.open.size()) {
            best = solve(list, deadline, found);
        }
        if (best.outcome() == Outcome.FEASIBLE) {
            return best.withBound(Math.max(best.bound(), bound.least()));
        }
        return best.outcome() != Outcome.OPTIMAL && found.isPresent() ? first.unproven(bound.least()) : best;
    }

    private Solution solve(Shortlist list, Deadline deadline, Optional<Solution> start) {
        Model part = list.model();
        Solution solution =
                integer.solve(part, deadline, start.filter(list::admits).map(list::narrowed));
        return list.widened(solution, part);
    }

    private Optional<ReducedCostBound> bound(
            Shortlist list, Map<Variable, Double> costs, double constant, Deadline deadline) {
        Model relaxed = list.relaxed(costs);
        try {
            Solution solution = linear.solve(relaxed, deadline);
            return solution.hasPrices()
                    ? ReducedCostBound.of(
                            list,
                            costs,
                            constant,
                            relaxed.rows.stream().mapToDouble(solution::price).toArray())
                    : Optional.empty();
        } catch (SolverFault unsteady) {
            return Optional.empty();
        }
    }

    private static double withMargin(double limit) {
        return limit + MARGIN * Math.max(1, Math.abs(limit));
    }
}
