package org.plantscope.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.plantscope.solver.Condition;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;

/**
 * Finds plans under a growing set of conditions, and takes nothing on the solver's word. The solver may bend a rule by
 * its tolerance; such a plan fails the arithmetic, is set aside, and the search goes on.
 */
final class PlanSearch {
    /** How far arithmetic and solver may differ on an objective: half of what a later stage may give up. */
    private static final double AGREEMENT = 5e-7;

    final PlanModel plans;

    private final Solver solver;
    private final Model model;
    private final List<Predicate<Plan>> kept;

    PlanSearch(PlanModel plans, Solver solver) {
        this(plans, solver, plans.model(), List.of());
    }

    private PlanSearch(PlanModel plans, Solver solver, Model model, List<Predicate<Plan>> kept) {
        this.plans = plans;
        this.solver = solver;
        this.model = model;
        this.kept = kept;
    }

    /** The same search among plans that also meet a condition on which plants are open. */
    PlanSearch where(Condition condition) {
        return changed(copy -> copy.require("condition", condition));
    }

    /** The same search with every plant decided as in the plan. */
    PlanSearch withPlantsOf(Plan plan) {
        return where(plans.flips(plan, plans.question.plants).atMost(0));
    }

    /** The same search among plans whose objective is within a limit. */
    PlanSearch keeping(Objective objective, double limit) {
        double margin =
                Math.max(1, Math.abs(limit)) * (plans.question.hasQuantities() ? AGREEMENT : Tolerance.ARITHMETIC);
        List<Predicate<Plan>> nowKept = new ArrayList<>(kept);
        nowKept.add(plan -> objective.of(plan) <= limit + margin);
        return new PlanSearch(plans, solver, where(objective.expression().atMost(limit)).model, nowKept);
    }

    /** The same search on a changed copy of the model. */
    PlanSearch changed(Consumer<Model> change) {
        Model copy = model.copy();
        change.accept(copy);
        return new PlanSearch(plans, solver, copy, kept);
    }

    Attempt any(Deadline deadline) {
        return minimise(Objective.ANY, Optional.empty(), deadline);
    }

    /** The best plan, which is the start unless another beats it. The start has to meet this search's conditions. */
    Attempt minimise(Objective objective, Optional<Found> start, Deadline deadline) {
        PlanSearch remaining = changed(copy -> copy.minimise(objective.expression()));
        Optional<Found> best = start;
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            Solution solution = solver.solve(remaining.model, deadline, best.map(Found::solution));
            if (!solution.outcome().hasValues()) {
                // A solver that finds nothing, though it was handed a valid plan, has proven nothing.
                boolean credible = start.isEmpty() || Double.isFinite(bound);
                return new Attempt(best, solution.outcome() == Outcome.INFEASIBLE && credible, bound);
            }
            bound = solution.bound();
            Plan plan = plans.read(solution);
            best = better(objective, best, plan, solution);
            if (!reaches(objective, best, bound) && solution.outcome() == Outcome.OPTIMAL) {
                // The solver leant on its tolerance, as very many plans can where some plants are tiny. Tighten it,
                // and fix these plants, so that none is open by a rounding error, to see what they are really worth.
                remaining = remaining.changed(Model::useFinestTolerance);
                Solution exact = solver.solve(remaining.withPlantsOf(plan).model, deadline);
                if (exact.outcome().hasValues()) {
                    best = better(objective, best, plans.read(exact), exact);
                }
            }
            if (reaches(objective, best, bound) || solution.outcome() == Outcome.FEASIBLE) {
                return new Attempt(best, reaches(objective, best, bound), bound);
            }
            remaining = remaining.where(plans.flips(plan, plans.question.plants).atLeast(1));
        }
    }

    private Optional<Found> better(Objective objective, Optional<Found> best, Plan plan, Solution solution) {
        boolean valid = new PlanCheck(plans.question, plan).passes(plans.rules)
                && kept.stream().allMatch(limit -> limit.test(plan));
        return valid
                        && (best.isEmpty()
                                || objective.of(plan) < objective.of(best.get().plan()))
                ? Optional.of(new Found(plan, solution))
                : best;
    }

    private static boolean reaches(Objective objective, Optional<Found> best, double bound) {
        return best.isPresent() && objective.of(best.get().plan()) <= bound + AGREEMENT * Math.max(1, Math.abs(bound));
    }
}
