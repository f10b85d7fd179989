package org.plantscope.selection.internal.futures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.PlanFor;

/** Sets the one plan beside the futures' own plans, and beside a plan that decides everything now. */
public final class Hindsight {
    private final ScenarioTree tree;
    private final List<ScenarioResult> own;
    private final List<Priority> priorities;
    private final List<Priority> means;

    /** Takes each future's own answer, in their order. */
    public Hindsight(PlanModel model, List<ScenarioResult> own) {
        this.own = own;
        tree = model.tree;
        priorities = model.priorities;
        means = priorities.stream()
                .filter(priority -> priority.over() == PlanFor.AVERAGE)
                .toList();
    }

    /** The best of these on the goals. */
    public Optional<Policy> best(List<Policy> plans) {
        Function<Policy, double[]> values = plan -> priorities.stream()
                .mapToDouble(priority -> priority.objective().of(plan))
                .toArray();
        return plans.stream().min(Comparator.comparing(values, Arrays::compare));
    }

    /** No one plan does better on the first priority than the futures' own plans do, where those are proven. */
    public double floor() {
        return tree.ownPlans()
                .filter(any -> areOwnPlansProven() && !priorities.isEmpty())
                .map(plans -> priorities.get(0).objective().of(plans))
                .map(value -> 2 * value - Tolerance.allowedMiss(value))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    public boolean areOwnPlansProven() {
        return own.stream().allMatch(result -> result.status() == PlanStatus.OPTIMAL);
    }

    public List<OnePlan.Stage> stages(Policy plan) {
        return means.stream()
                .map(priority -> {
                    double unit = priority.objective().unit();
                    List<Objective> byFuture = priority.byFuture();
                    return new OnePlan.Stage(
                            priority.number(),
                            priority.goal(),
                            byFuture.stream()
                                    .map(each -> unit * each.of(plan) + 0.0)
                                    .toList(),
                            unit * priority.objective().of(plan) + 0.0,
                            unit
                                            * byFuture.stream()
                                                    .mapToDouble(each -> each.of(plan))
                                                    .max()
                                                    .orElseThrow()
                                    + 0.0,
                            tree.ownPlans().stream()
                                    .flatMapToDouble(plans -> byFuture.stream()
                                            .mapToDouble(each -> Math.abs(unit)
                                                    * (lead(each, plans, plan) - lead(each, plan, plans))))
                                    .max());
                })
                .toList();
    }

    public Optional<OnePlan.Gain> knowing(Policy plan, boolean proven) {
        return tree.ownPlans().flatMap(plans -> gain(plans, plan, proven && areOwnPlansProven()));
    }

    /** How far the better plan is ahead at the first priority with a least or most goal, or else at the first. */
    public Optional<OnePlan.Gain> gain(Policy better, Policy worse, boolean proven) {
        return means.stream()
                .filter(priority -> priority.goal().isPresent())
                .findFirst()
                .or(() -> means.stream().findFirst())
                .map(main -> new OnePlan.Gain(
                        Math.abs(main.objective().unit()) * lead(main.objective(), better, worse),
                        proven,
                        means.stream()
                                .takeWhile(priority -> !priority.equals(main))
                                .filter(priority -> lead(priority.objective(), better, worse) > 0)
                                .mapToInt(Priority::number)
                                .findFirst()));
    }

    /** Nothing where the plans are equal within what a stage may give up. */
    private static double lead(Objective objective, Policy better, Policy worse) {
        double least = objective.of(better);
        return objective.of(worse) > Tolerance.allowedMiss(least) ? objective.of(worse) - least : 0;
    }
}
