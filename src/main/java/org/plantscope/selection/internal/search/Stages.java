package org.plantscope.selection.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.plantscope.selection.Gap;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Goal;
import org.plantscope.study.Plant;

/** Settles a scenario one question at a time, each among the plans that are best on all the earlier ones. */
public final class Stages {
    /** The share of the remaining time that a stage may take, so that a hard one leaves some for the next. */
    private static final double STAGE_SHARE = 0.8;

    private static final int PARTS_FOR_LAST_TIE = 4;

    /** The blend and the shipments are worked out even when time is up. */
    private static final Duration LEAST_TIME_TO_FINISH = Duration.ofSeconds(2);

    /** A goal miss is shown to two decimals of a per cent. */
    private static final double VISIBLE_MISS = 5e-5;

    private record Unproven(Objective objective, double bound) {}

    private final PlanSearch all;
    private final PlanModel model;
    private final Question question;
    private final Deadline deadline;
    private final List<LeastMiss> leastMiss = new ArrayList<>();
    private final List<Plan> rivals = new ArrayList<>();

    private PlanSearch best;
    private PlanSearch bestOnGoals;
    private Optional<Found> found = Optional.empty();
    private Optional<Unproven> unproven = Optional.empty();
    private boolean impossible;
    private boolean goalsProven;
    private boolean onlyPlan;

    private Stages(PlanSearch all, Deadline deadline) {
        this.all = all;
        this.deadline = deadline;
        model = all.plans;
        question = model.question;
        best = all;
        bestOnGoals = all;
    }

    public static Stages solve(PlanSearch all, Deadline deadline) {
        Stages stages = choosePlants(all, deadline);
        if (stages.found.isPresent()) {
            stages.bestBlendAndCheapestShipments();
        }
        return stages;
    }

    /** Stops once it is known which plants are open. */
    public static Stages choosePlants(PlanSearch all, Deadline deadline) {
        Stages stages = new Stages(all, deadline);
        if (stages.leastGoalMiss()) {
            stages.fewestChangesOnMerit();
        }
        return stages;
    }

    public PlanStatus status() {
        if (found.isEmpty()) {
            return impossible ? PlanStatus.IMPOSSIBLE : PlanStatus.NO_PLAN_FOUND;
        }
        return unproven.isEmpty() ? PlanStatus.OPTIMAL : PlanStatus.BEST_FOUND;
    }

    public Optional<Plan> plan() {
        return found.map(Found::plan);
    }

    public List<LeastMiss> goalMiss() {
        return goalsProven
                ? leastMiss
                : leastMiss.stream()
                        .map(least -> new LeastMiss(
                                least.priority(), plan().orElseThrow().miss(least.priority())))
                        .toList();
    }

    public Optional<Gap> gap() {
        return unproven.flatMap(stage -> plan().map(plan -> {
            Objective objective = stage.objective;
            double figure = objective.of(plan);
            return new Gap(
                    objective.stage(),
                    objective.unit() * figure,
                    objective.unit() * Math.min(figure, stage.bound < Tolerance.NOISE ? 0 : stage.bound));
        }));
    }

    /** Which decisions the goals settle. Without a proven least goal miss, only those the planner fixed are known. */
    public Firmness firmness() {
        Plan plan = plan().orElseThrow();
        if (!goalsProven) {
            return Firmness.unchecked(question);
        }
        if (onlyPlan) {
            return Firmness.allFirm(question);
        }
        rivals.addAll(NearbyPlans.of(model, plan, leastMiss, deadline));
        return Firmness.of(bestOnGoals, plan, rivals, deadline);
    }

    private boolean leastGoalMiss() {
        for (int priority : question.priorities()) {
            Objective miss = Objective.goalMiss(model, priority);
            if (!stage(miss)) {
                return false;
            }
            if (miss.of(plan().orElseThrow()) > 0 && unproven.isEmpty() && !onlyPlan && goalsSeeEveryPlant(priority)) {
                lookForARival(miss);
            }
            double least = miss.of(plan().orElseThrow());
            leastMiss.add(new LeastMiss(priority, least));
            best = best.keeping(miss, Tolerance.allowedMiss(least));
            rivals.removeIf(rival -> miss.of(rival) > Tolerance.allowedMiss(least));
        }
        bestOnGoals = best;
        goalsProven = unproven.isEmpty();
        return true;
    }

    /** Totals and haulage seldom tie, unlike a benchmark, which sees only the few plants in its blend. */
    private boolean goalsSeeEveryPlant(int priority) {
        return (priority == 1 && model.haulage.isPresent())
                || question.goals(Goal.Scope.TOTAL).stream().anyMatch(goal -> goal.priority() == priority);
    }

    /**
     * Where no other plan ties, this one solve stands for all the later stages and shows every decision firm. It is also a
     * second proof of the optimum: should it turn up a better plan after all, that one is taken.
     */
    private void lookForARival(Objective miss) {
        Plan plan = plan().orElseThrow();
        Attempt rival = best.keeping(miss, Tolerance.allowedMiss(miss.of(plan)))
                .where(model.flips(plan, question.plants).atLeast(1))
                .minimise(miss, Optional.empty(), shareOfTime());
        if (rival.found()
                .filter(other -> Tolerance.allowedMiss(miss.of(other.plan())) < miss.of(plan))
                .isPresent()) {
            record(miss, rival);
            return;
        }
        rival.found().ifPresent(other -> rivals.addAll(List.of(plan, other.plan())));
        if (rival.provesThereIsNoPlan()) {
            onlyPlan = true;
            best = best.withPlantsOf(plan);
        }
    }

    private void fewestChangesOnMerit() {
        for (Objective objective : List.of(Objective.changes(model), Objective.meritCost(model))) {
            if (isDecided() || !stage(objective)) {
                return;
            }
            best = best.keeping(objective, objective.of(plan().orElseThrow()));
        }
        if (!closesJustTheWorst(plan().orElseThrow())) {
            Deadline soon = deadline.within(deadline.remaining().dividedBy(PARTS_FOR_LAST_TIE));
            found = best.minimise(Objective.lastTie(model), found, soon).found();
        }
    }

    /** With no candidate, only closing the lowest-ranked plants costs as little as 1 + 2 + 3 and so on. */
    private boolean closesJustTheWorst(Plan plan) {
        return question.plants.stream().allMatch(Plant::exists)
                && plan.meritCost() == plan.changes() * (plan.changes() + 1L) / 2;
    }

    private boolean isDecided() {
        return onlyPlan || plan().filter(plan -> plan.changes() == 0).isPresent();
    }

    /**
     * Later stages may have spent the tolerance on the goal miss, which would show as a met goal missed by a hair. So
     * the quantities are solved afresh with none, unless that visibly costs a later priority.
     */
    private void bestBlendAndCheapestShipments() {
        if (!question.hasQuantities()) {
            return;
        }
        Found staged = found.orElseThrow();
        Deadline finish = deadline.renewed(Collections.max(List.of(deadline.remaining(), LEAST_TIME_TO_FINISH)));
        settle(all.withPlantsOf(staged.plan()), finish);
        if (leastMiss.stream()
                .anyMatch(least -> plan().orElseThrow().miss(least.priority())
                        > least.miss() + VISIBLE_MISS * Math.max(1, least.miss()))) {
            found = Optional.of(staged);
            settle(bestOnGoals.withPlantsOf(staged.plan()), finish);
        }
    }

    private void settle(PlanSearch fixedPlants, Deadline finish) {
        PlanSearch search = fixedPlants;
        for (LeastMiss least : leastMiss) {
            Objective miss = Objective.goalMiss(model, least.priority());
            if (!goalsProven || miss.of(plan().orElseThrow()) > least.miss()) {
                found = search.minimise(
                                miss, found, finish.within(finish.remaining().dividedBy(2)))
                        .found();
            }
            search = search.keeping(miss, miss.of(plan().orElseThrow()));
        }
        if (model.blend.isPresent()) {
            Objective rank = Objective.blendRank(question, model.blend.get());
            found = search.minimise(
                            rank, found, finish.within(finish.remaining().dividedBy(2)))
                    .found();
            search = search.keeping(rank, rank.of(plan().orElseThrow()));
        }
        if (model.haulage.isPresent()) {
            Objective cost =
                    Objective.haulageCost(question, question.study.transport().orElseThrow(), model.haulage.get());
            record(cost, search.minimise(cost, found, finish));
        }
    }

    /** Whether there is a plan to go on with. */
    private boolean stage(Objective objective) {
        Attempt attempt = best.minimise(objective, found, shareOfTime());
        if (attempt.found().isEmpty() && !attempt.proven()) {
            attempt = best.minimise(objective, found, deadline);
        }
        record(objective, attempt);
        return found.isPresent();
    }

    private void record(Objective objective, Attempt attempt) {
        found = attempt.found();
        impossible = attempt.provesThereIsNoPlan();
        if (!attempt.proven() && unproven.isEmpty()) {
            unproven = Optional.of(new Unproven(objective, attempt.bound()));
        }
    }

    private Deadline shareOfTime() {
        return deadline.within(Duration.ofNanos((long) (deadline.remaining().toNanos() * STAGE_SHARE)));
    }
}
