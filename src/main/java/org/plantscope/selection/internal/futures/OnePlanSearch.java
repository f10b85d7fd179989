package org.plantscope.selection.internal.futures;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.selection.Gap;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.internal.explain.Answers;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.search.GoalsOnly;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.Cancellation;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Words;

/** Finds the one plan with the stages that serve any scenario, starting from the best of the futures' own plans. */
public final class OnePlanSearch {
    private final ScenarioTree tree;
    private final List<ScenarioResult> own;
    private final Solver solver;
    private final Cancellation cancellation;
    private final Duration limit;
    private final PlanSearch all;
    private final Hindsight hindsight;
    private final List<String> notes = new ArrayList<>();
    private boolean needsWaiting;

    /** Takes each future's own answer, in their order. */
    public OnePlanSearch(ScenarioTree tree, List<ScenarioResult> own, Solver solver, Cancellation cancellation) {
        this.tree = tree;
        this.own = own;
        this.solver = solver;
        this.cancellation = cancellation;
        limit = tree.first().study.settings().timeLimit();
        all = new PlanSearch(tree, Rule.allOf(tree), solver);
        hindsight = new Hindsight(all.plans, own);
    }

    public OnePlan answer() {
        // The run as a whole may have less time left than these limits add up to, and the plan itself matters most.
        Trials trials = new Trials(
                tree,
                own,
                solver,
                Deadline.after(
                        limit.dividedBy(2),
                        cancellation.within(cancellation.remaining().dividedBy(4))));
        if (trials.missing() > 0) {
            notes.add(
                    "Time ran out before %s of a future's own plan in another could be made. Raise the Time limit to see them all."
                            .formatted(Words.count(trials.missing(), "test")));
        }
        Deadline deadline = Deadline.after(limit, cancellation);
        Stages stages = Stages.solve(all, hindsight.best(trials.servingAll()), hindsight.floor(), deadline);
        List<ScenarioResult> futures = withDoubtOfRegret(Answers.of(
                all, stages, own.stream().map(ScenarioResult::doingNothing).toList(), solver, deadline));
        Optional<OnePlan.Gain> waiting = stages.plan().flatMap(plan -> waiting(plan, stages.areGoalsProven()));
        ScenarioResult first = futures.get(0);
        if (stages.plan().isEmpty()) {
            notes.addAll(first.notes());
        }
        return new OnePlan(
                first.status(),
                futures,
                stages.plan().map(hindsight::stages).orElse(List.of()),
                first.gap(),
                first.conflict(),
                notes,
                trials.all(),
                stages.plan().flatMap(plan -> hindsight.knowing(plan, stages.areGoalsProven())),
                waiting,
                needsWaiting);
    }

    /** A regret is counted from the futures' own plans, so it is no surer than they are. */
    private List<ScenarioResult> withDoubtOfRegret(List<ScenarioResult> futures) {
        if (tree.first().study.settings().planFor() != PlanFor.LEAST_REGRET
                || futures.get(0).plan().isEmpty()
                || hindsight.areOwnPlansProven()) {
            return futures;
        }
        notes.add(
                tree.ownPlans().isPresent()
                        ? "Regret is counted from each future's own plan, and not all of those were proven best. Raise the Time limit."
                        : "Time ran out before every future had a plan of its own to count regret from, so this plan is for the average. Raise the Time limit.");
        Optional<Gap> gap = futures.get(0)
                .gap()
                .or(() -> own.stream()
                        .flatMap(result -> result.gap().stream())
                        .max(Comparator.comparingDouble(Gap::fraction)));
        return futures.stream()
                .map(each -> new ScenarioResult(
                        each.scenario(),
                        PlanStatus.BEST_FOUND,
                        each.plan(),
                        each.goalMiss(),
                        gap,
                        each.decisions(),
                        each.conflict(),
                        each.notes(),
                        each.doingNothing(),
                        each.businessCases()))
                .toList();
    }

    /** The best plan on average that decides everything now, against the best that decides again. */
    private Optional<OnePlan.Gain> waiting(Policy plan, boolean proven) {
        int epochs = tree.first().epochs.size();
        ScenarioTree onAverage = tree.onAverage();
        if (tree.sharedEpochs() == epochs) {
            return hindsight.gain(plan, plan, true);
        }
        Deadline deadline = Deadline.after(limit.dividedBy(2), cancellation);
        GoalsOnly asSet = tree.planFor() == PlanFor.AVERAGE
                ? new GoalsOnly(Optional.of(plan), List.of(), proven)
                : GoalsOnly.solve(
                        new PlanSearch(onAverage, all.rules, solver),
                        Optional.of(plan),
                        deadline.within(deadline.remaining().dividedBy(2)));
        Optional<Policy> neverParts = asSet.plan().filter(onAverage.sharing(epochs)::isFollowedBy);
        GoalsOnly atOnce = neverParts.isPresent()
                ? asSet
                : GoalsOnly.solve(new PlanSearch(onAverage.sharing(epochs), all.rules, solver), deadline);
        needsWaiting = atOnce.plan().isEmpty() && atOnce.proven();
        if (asSet.plan().isEmpty() || (atOnce.plan().isEmpty() && !needsWaiting)) {
            notes.add("Time ran out before it was known what waiting is worth. Raise the Time limit to see that.");
        }
        return asSet.plan()
                .flatMap(later ->
                        atOnce.plan().flatMap(now -> hindsight.gain(later, now, asSet.proven() && atOnce.proven())));
    }
}
