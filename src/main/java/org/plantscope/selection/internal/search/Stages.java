package org.plantscope.selection.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.plantscope.selection.Gap;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.model.Ties;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.Condition;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.study.Goal;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;

/** Settles a scenario one question at a time, each among the plans that are best on all the earlier ones. */
public final class Stages {
    /** The share of the remaining time that a stage may take, so that a hard one leaves some for the next. */
    private static final double STAGE_SHARE = 0.8;

    /** Little is left to do after a last least or most goal, since plans seldom tie on one. */
    private static final double LAST_RESULT_SHARE = 0.92;

    private static final double START_SHARE = 0.2;
    private static final int PARTS_FOR_LAST_TIE = 4;

    /** More ties than this are no twin plants, but goals that leave much open. */
    private static final int MOST_RIVALS = 6;

    /** The quantities are worked out even when time is up. */
    private static final Duration LEAST_TIME_TO_FINISH = Duration.ofSeconds(2);

    /** A goal miss is shown to two decimals of a per cent. */
    private static final double VISIBLE_MISS = 5e-5;

    private static final double VISIBLE_RESULT = 8e-6;

    private final PlanSearch all;
    private final PlanModel model;
    private final Question question;
    private final Deadline deadline;
    private final List<Priority> priorities;
    private final List<Reached> reached = new ArrayList<>();
    private final List<Policy> rivals = new ArrayList<>();
    private PlanSearch best;
    private PlanSearch bestOnGoals;
    private Optional<Found> found = Optional.empty();
    private Optional<Unproven> unproven = Optional.empty();
    private double floor = Double.NEGATIVE_INFINITY;
    private boolean impossible;
    private boolean goalsProven;
    private boolean onlyPlan;
    private boolean maySpendTolerance;

    private Stages(PlanSearch all, Deadline deadline) {
        this.all = all;
        this.deadline = deadline;
        model = all.plans;
        question = model.tree.first();
        priorities = model.priorities;
        best = all;
        bestOnGoals = all;
    }

    public static Stages solve(PlanSearch all, Deadline deadline) {
        return finished(choosePlants(all, deadline), true);
    }

    /** The same, but the quantities give up nothing of one priority, however much that would gain on the next. */
    public static Stages solveStrictly(PlanSearch all, Deadline deadline) {
        return finished(choosePlants(all, deadline), false);
    }

    /** The same from a plan that is known to meet the rules, with a value that the first priority cannot get below. */
    public static Stages solve(PlanSearch all, Optional<Policy> start, double floor, Deadline deadline) {
        Stages stages = new Stages(all, deadline);
        stages.floor = floor;
        stages.found = start.flatMap(plan -> all.withPlantsOf(plan)
                .minimise(stages.firstObjective(), Optional.empty(), stages.share(START_SHARE))
                .found());
        return finished(stages.withPlantsChosen(), true);
    }

    private static Stages finished(Stages stages, boolean maySpendTolerance) {
        stages.maySpendTolerance = maySpendTolerance;
        if (stages.found.isPresent() && stages.question.hasQuantities()) {
            stages.datesAndQuantities();
        }
        return stages;
    }

    /** Stops once it is known which steps are taken. */
    public static Stages choosePlants(PlanSearch all, Deadline deadline) {
        return new Stages(all, deadline).withPlantsChosen();
    }

    private Stages withPlantsChosen() {
        if (leastGoalMiss()) {
            fewestChangesOnMerit();
        }
        return this;
    }

    private Objective firstObjective() {
        return priorities.isEmpty() ? Objective.ANY : priorities.get(0).objective();
    }

    public PlanStatus status() {
        if (found.isEmpty()) {
            return impossible ? PlanStatus.IMPOSSIBLE : PlanStatus.NO_PLAN_FOUND;
        }
        return unproven.isEmpty() ? PlanStatus.OPTIMAL : PlanStatus.BEST_FOUND;
    }

    public Optional<Policy> plan() {
        return found.map(Found::plan);
    }

    public boolean areGoalsProven() {
        return goalsProven;
    }

    /** One for each priority. */
    public List<Reached> reached() {
        return goalsProven
                ? reached
                : reached.stream()
                        .map(each ->
                                new Reached(each.priority(), each.objective().of(plan().orElseThrow())))
                        .toList();
    }

    public List<LeastMiss> goalMiss() {
        return Reached.goalMiss(reached());
    }

    /** In one of the futures. */
    public List<LeastMiss> goalMiss(Question future) {
        return model.tree.isSingle()
                ? goalMiss()
                : future.priorities().stream()
                        .map(priority -> new LeastMiss(
                                priority, plan().orElseThrow().of(future).miss(priority)))
                        .toList();
    }

    public Optional<Gap> gap() {
        return unproven.flatMap(stage -> plan().map(plan -> stage.gap(
                plan,
                priorities.stream()
                        .filter(priority -> priority.objective().equals(stage.objective()))
                        .findFirst())));
    }

    /** Which decisions the goals settle. Without a proven least goal miss, only those the planner fixed are known. */
    public Firmness firmness() {
        Policy plan = plan().orElseThrow();
        if (!goalsProven) {
            return Firmness.unchecked(model.tree, plan);
        }
        if (onlyPlan) {
            return Firmness.allFirm(model.tree, plan);
        }
        return Firmness.of(bestOnGoals, plan, reached, rivals, deadline);
    }

    private boolean leastGoalMiss() {
        Optional<Unproven> tiesUnknown = Optional.empty();
        for (Priority priority : priorities) {
            Objective objective = priority.objective();
            boolean isLast = reached.size() == priorities.size() - 1;
            if (!stage(objective, isLast && priority.goal().isPresent() ? LAST_RESULT_SHARE : STAGE_SHARE)) {
                return false;
            }
            if (unproven.isEmpty() && !onlyPlan && seldomTies(priority)) {
                boolean answered = lookForRivals(objective, isLast && question.hasFlows() ? MOST_RIVALS : 1);
                if (!answered && isLast && priority.goal().isPresent()) {
                    // The stages for ties would fare no better, and a gap in the number of changes would mislead.
                    tiesUnknown = Optional.of(new Unproven(objective, Double.POSITIVE_INFINITY));
                }
            }
            keep(priority);
        }
        bestOnGoals = best;
        goalsProven = unproven.isEmpty();
        unproven = goalsProven ? tiesUnknown : unproven;
        return true;
    }

    /** Goes on among the plans that do as well on this priority as the one in hand. */
    private void keep(Priority priority) {
        Reached least = new Reached(priority, priority.objective().of(plan().orElseThrow()));
        reached.add(least);
        best = best.keeping(least, plan().orElseThrow(), unproven.isEmpty() ? deadline : share(0));
        rivals.removeIf(rival -> !least.isKeptBy(rival));
    }

    /** Totals and haulage seldom tie unless they are met, unlike a benchmark, which sees only the plants in its blend. */
    private boolean seldomTies(Priority priority) {
        int number = priority.number();
        return priority.over() == PlanFor.AVERAGE
                && priority.objective().of(plan().orElseThrow()) != 0
                && ((number == 1 && question.study.transport().isPresent())
                        || question.scenario.goals().stream()
                                .anyMatch(goal -> goal.priority() == number && goal.appliesTo() == Goal.Scope.TOTAL));
    }

    /**
     * Plants on which all tying plans agree are fixed, which makes the later stages easy; where no plan ties, this one solve
     * stands for them all. It is also a second proof of the optimum: should it turn up a better plan, that one is taken.
     *
     * @return false if time ran out before it was known whether any plan ties
     */
    private boolean lookForRivals(Objective objective, int most) {
        Policy plan = plan().orElseThrow();

        PlanSearch tying = best.keeping(objective, Tolerance.allowedMiss(objective.of(plan)));
        List<Plant> agreed = new ArrayList<>(question.byRank);
        for (int round = 0; round < most; round++) {
            Expression disagrees = model.differs(plan, agreed);
            Attempt rival = tying.where(disagrees.atLeast(1)).minimise(objective, Optional.empty(), share(STAGE_SHARE));
            if (rival.provesThereIsNoPlan()) {
                onlyPlan = round == 0;
                best = best.where(disagrees.atMost(0));
            }
            if (rival.found().isEmpty()) {
                return rival.proven() || round > 0;
            }
            Policy other = rival.found().get().plan();
            if (Tolerance.allowedMiss(objective.of(other)) < objective.of(plan)) {
                record(objective, rival);
                return true;
            }
            rivals.addAll(List.of(plan, other));
            model.tree
                    .futures()
                    .forEach(future -> agreed.removeIf(plant -> !other.courses(future)
                            .of(plant)
                            .equals(plan.courses(future).of(plant))));
        }
        return true;
    }

    private void fewestChangesOnMerit() {
        for (Objective objective : List.of(model.mean(Ties::fewestChanges), model.mean(Ties::leastMeritCost))) {
            if (isDecided() || !stage(objective, STAGE_SHARE)) {
                return;
            }
            best = best.keeping(objective, objective.of(plan().orElseThrow()));
        }
        if (!model.tree.isSingle() || !closesJustTheWorst(plan().orElseThrow().only())) {
            Deadline soon = deadline.within(deadline.remaining().dividedBy(PARTS_FOR_LAST_TIE));
            found = best.minimise(model.mean(Ties::lastTie), found, soon).found();
        }
    }

    /** With nothing else to do, only closing the lowest-ranked plants costs as little as 1 + 2 + 3 and so on. */
    private boolean closesJustTheWorst(Plan plan) {
        return question.byRank.stream().allMatch(Plant::exists)
                && !question.hasUpgrades()
                && plan.meritCost() == plan.changes() * (plan.changes() + 1L) / 2;
    }

    /** Once time has run out on a least or most goal, ties with its result are not worth looking for. */
    private boolean isDecided() {
        return onlyPlan
                || plan().filter(policy -> policy.plans().stream().allMatch(plan -> plan.changes() == 0))
                        .isPresent()
                || gap().flatMap(Gap::goal).isPresent();
    }

    private void datesAndQuantities() {
        Policy plan = plan().orElseThrow();
        if (question.cases.size() == 1 || isDecided() || unproven.isPresent()) {
            quantities(search -> search.withPlantsOf(plan));
            return;
        }
        Objective late = model.mean(Ties::asLateAsPossible);
        Condition sameSteps = model.takesOtherSteps(plan).atMost(0);
        best = best.where(sameSteps);
        stage(late, STAGE_SHARE);
        double latest = late.of(plan().orElseThrow());
        quantities(search -> search.where(sameSteps).keeping(late, latest));
    }

    /**
     * Later stages may have spent the tolerance on the goals, which would show as a met goal missed by a hair. So the
     * quantities are solved afresh with none, unless that visibly costs a later priority.
     */
    private void quantities(UnaryOperator<PlanSearch> decided) {
        Found staged = found.orElseThrow();
        Deadline finish = deadline.renewed(Collections.max(List.of(deadline.remaining(), LEAST_TIME_TO_FINISH)));
        settle(decided.apply(all), finish);
        if (maySpendTolerance && reached.stream().anyMatch(this::isVisiblyWorse)) {
            found = Optional.of(staged);
            settle(decided.apply(bestOnGoals), finish);
            found = found.map(some -> new Found(
                    new Policy(some.plan().plans().stream()
                            .map(this::withGoalsStillMet)
                            .toList()),
                    some.solution()));
        }
    }

    /** A goal that can be met counts as met when no more than the tolerance on it was spent. */
    private Plan withGoalsStillMet(Plan plan) {
        Predicate<GoalResult> isHair = result -> result.miss() < VISIBLE_MISS
                && reached.stream()
                        .anyMatch(least ->
                                least.priority().number() == result.goal().priority() && least.least() == 0);
        return new Plan(
                plan.open(),
                plan.blend(),
                plan.goals().stream()
                        .map(result ->
                                isHair.test(result) ? new GoalResult(result.goal(), result.result(), 0, 0) : result)
                        .toList(),
                plan.thresholds(),
                plan.haulage(),
                plan.changes(),
                plan.meritCost(),
                plan.treatment(),
                plan.steps(),
                plan.years().stream()
                        .map(row -> new PlanYear(row.year(), withGoalsStillMet(row.plan())))
                        .toList());
    }

    private boolean isVisiblyWorse(Reached least) {
        double visible = least.priority().goal().isPresent() ? VISIBLE_RESULT : VISIBLE_MISS;
        return least.objective().of(plan().orElseThrow())
                > least.least() + visible * Math.max(1, Math.abs(least.least()));
    }

    private void settle(PlanSearch decided, Deadline finish) {
        Settling settling = new Settling(decided, found.orElseThrow(), finish);
        for (Reached least : reached) {
            if (!goalsProven
                    || question.hasFlows()
                    || least.objective().of(settling.found().plan()) > least.least()) {
                settling.least(least.objective());
            } else {
                settling.keep(least.objective());
            }
        }
        Optional<Unproven> tie = settling.ties();
        unproven = unproven.or(() -> tie);
        found = Optional.of(settling.found());
    }

    /** Whether there is a plan to go on with. */
    private boolean stage(Objective objective, double share) {
        Attempt attempt = best.minimise(objective, found, share(share));
        if (attempt.found().isEmpty() && !attempt.proven()) {
            attempt = best.minimise(objective, found, deadline);
        }
        record(objective, attempt);
        return found.isPresent();
    }

    private void record(Objective objective, Attempt attempt) {
        found = attempt.found();
        impossible = attempt.provesThereIsNoPlan();
        double known = objective.equals(firstObjective()) ? floor : Double.NEGATIVE_INFINITY;
        unproven = unproven.or(() ->
                Unproven.of(objective, attempt).map(open -> new Unproven(objective, Math.max(known, open.bound()))));
    }

    private Deadline share(double share) {
        return deadline.share(share);
    }
}
