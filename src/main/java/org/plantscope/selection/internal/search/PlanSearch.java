package org.plantscope.selection.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.solver.Condition;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.study.PlanFor;

/**
 * Finds plans under a growing set of conditions, and takes nothing on the solver's word. The solver may bend a rule by
 * its tolerance; such a plan fails the arithmetic, is set aside, and the search goes on.
 */
public final class PlanSearch {
    public final PlanModel plans;

    public final List<Rule> rules;

    private final Solver solver;
    private final Model model;
    private final List<Predicate<Policy>> kept;

    /** Shared with every search made from this one: where some plants are tiny, the solver would lean again and again. */
    private final AtomicBoolean leantOnTolerance;

    /** Among the plans that meet all the scenario's rules. */
    public PlanSearch(Question question, Solver solver) {
        this(ScenarioTree.of(question), Rule.allOf(question), solver);
    }

    public PlanSearch(ScenarioTree tree, List<Rule> rules, Solver solver) {
        this.rules = rules;
        this.solver = solver;
        plans = Rule.model(tree, rules);
        model = plans.model();
        kept = List.of();
        leantOnTolerance = new AtomicBoolean();
    }

    private PlanSearch(PlanSearch from, Model model, List<Predicate<Policy>> kept) {
        leantOnTolerance = from.leantOnTolerance;
        plans = from.plans;
        rules = from.rules;
        solver = from.solver;
        this.model = model;
        this.kept = kept;
    }

    /** The same tree under other rules, and none of this search's conditions. */
    public PlanSearch under(List<Rule> otherRules) {
        return new PlanSearch(plans.tree, otherRules, solver);
    }

    /** Whether the plan meets this search's rules in plain arithmetic. */
    boolean passes(Policy plan) {
        List<PlanCheck> checks = plans.tree.futures().stream()
                .map(future -> new PlanCheck(future, plan.of(future)))
                .toList();
        return checks.stream().allMatch(PlanCheck::isSound)
                && plans.tree.isFollowedBy(plan)
                && rules.stream().allMatch(rule -> rule.holds(checks.get(rule.question().index)));
    }

    /** The same search among plans that also meet a condition on which plants are open. */
    public PlanSearch where(Condition condition) {
        return changed(copy -> copy.require("condition", condition));
    }

    /** The same search with every plant decided as in the plan. */
    PlanSearch withPlantsOf(Policy plan) {
        return where(plans.differs(plan).atMost(0));
    }

    /** The same search among plans whose objective is within a limit. */
    public PlanSearch keeping(Objective objective, double limit) {
        return changed(copy -> copy.keepWithin("condition", objective.expression(), limit))
                .checking(objective, limit);
    }

    /** The same search among plans that are as good as the one that the attempt found, with no tolerance to spend. */
    public PlanSearch keepingBest(Objective objective, Attempt attempt) {
        double least = objective.of(attempt.found().orElseThrow().plan());
        return attempt.proven() && attempt.last().knowsEveryOptimum()
                ? changed(copy -> copy.keepOptimal(attempt.last())).checking(objective, least)
                : keeping(objective, least);
    }

    /**
     * The same search among the plans that do as well on this priority as the one that is best on it. The worst future
     * mostly settles what is done before the futures part. Where that is proven, it is fixed, and the mean is then easy.
     */
    PlanSearch keeping(Reached least, Policy best, Deadline deadline) {
        PlanSearch tying = keeping(least.objective(), least.allowed());
        if (least.priority().over() == PlanFor.AVERAGE) {
            return tying;
        }
        Expression otherStart = plans.startsOtherwise(best);
        // Where the futures part, their later steps bury the search. Looking for the nearest start keeps it on the
        // rest.
        Objective guide = plans.tree.sharedEpochs() < plans.tree.first().epochs.size()
                ? Objective.counting("other start", otherStart, anyRivalWillDo -> 1)
                : least.objective();
        Attempt rival = tying.where(otherStart.atLeast(1)).minimise(guide, Optional.empty(), deadline.share(0.6));
        return rival.provesThereIsNoPlan() ? tying.where(otherStart.atMost(0)) : tying;
    }

    /** The same search on a copy of its {@link #model()} that has been added to. */
    public PlanSearch on(Model extended) {
        return new PlanSearch(this, extended, kept);
    }

    public Model model() {
        return model.copy();
    }

    private PlanSearch checking(Objective objective, double limit) {
        List<Predicate<Policy>> nowKept = new ArrayList<>(kept);
        // Totals alone are exact sums; a blend or a shipment carries the solver's rounding.
        nowKept.add(plan -> plans.tree.first().hasQuantities()
                ? objective.isWithin(plan, limit)
                : objective.of(plan) <= limit + Tolerance.ARITHMETIC * Math.max(1, Math.abs(limit)));
        return new PlanSearch(this, model, nowKept);
    }

    /** The same search on a changed copy of the model. */
    public PlanSearch changed(Consumer<Model> change) {
        Model copy = model.copy();
        change.accept(copy);
        return on(copy);
    }

    public Attempt any(Deadline deadline) {
        return minimise(Objective.ANY, Optional.empty(), deadline);
    }

    /** The best plan, which is the start unless another beats it. The start has to meet this search's conditions. */
    public Attempt minimise(Objective objective, Optional<Found> start, Deadline deadline) {
        PlanSearch remaining = changed(copy -> copy.minimise(objective.expression()));
        Optional<Found> best = start;
        double bound = Double.NEGATIVE_INFINITY;
        boolean someSetAside = false;
        while (true) {
            Solution solution = remaining.solve(best, deadline);
            if (!solution.outcome().hasValues()) {
                // A solver that finds nothing, though it was handed a valid plan, has proven nothing.
                boolean credible = best.isEmpty() || someSetAside;
                return new Attempt(best, solution.outcome() == Outcome.INFEASIBLE && credible, bound, solution);
            }
            bound = solution.bound();
            Policy plan = plans.read(solution);
            best = better(objective, best, plan, solution);
            if (reaches(objective, best, bound) || solution.outcome() == Outcome.FEASIBLE) {
                return new Attempt(best, reaches(objective, best, bound), bound, solution);
            }
            if (leantOnTolerance.getAndSet(true)) {
                // Even the finest was not enough. See what these plants are really worth, with none open by a rounding
                // error, and go on without them.
                Solution exact = remaining.withPlantsOf(plan).solve(Optional.empty(), deadline);
                if (exact.outcome().hasValues()) {
                    best = better(objective, best, plans.read(exact), exact);
                }
                remaining = remaining.where(plans.differs(plan).atLeast(1));
                someSetAside = true;
            }
        }
    }

    private Solution solve(Optional<Found> start, Deadline deadline) {
        return solver.solve(
                leantOnTolerance.get() ? changed(Model::useFinestTolerance).model : model,
                deadline,
                start.map(Found::solution));
    }

    private Optional<Found> better(Objective objective, Optional<Found> best, Policy plan, Solution solution) {
        boolean valid = passes(plan) && kept.stream().allMatch(limit -> limit.test(plan));
        return valid
                        && (best.isEmpty()
                                || objective.of(plan) < objective.of(best.get().plan()))
                ? Optional.of(new Found(plan, solution))
                : best;
    }

    private static boolean reaches(Objective objective, Optional<Found> best, double bound) {
        return best.isPresent() && objective.isWithin(best.get().plan(), bound);
    }
}
