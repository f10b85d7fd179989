package org.plantscope.selection.internal.worth;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plantscope.selection.internal.model.CourseModel;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Epoch;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.Firmness;
import org.plantscope.selection.internal.search.GoalsOnly;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;

/** Solves a scenario again with one plant at a time on the opposite list. */
public final class Reversals {
    /** So many solves may take all the time that is left. More than that get only a part of the time limit. */
    private static final int FEW_SOLVES = 100;

    private static final int PARTS_OF_TIME_LIMIT = 10;

    /** And those of all the scenarios together get no more than a part of it. */
    private static final int PARTS_FOR_ALL_SCENARIOS = 4;

    /** One hard reversal must leave time for the others. */
    private static final int PARTS_FOR_ONE = 3;

    /**
     * The scenario with one decision reversed.
     *
     * @param reached one for each priority; empty when there is no plan
     * @param plan empty when there is none, and where a tie is already known
     */
    public record Outcome(
            Status list, boolean possible, boolean proven, List<Reached> reached, Optional<Policy> plan) {}

    private record Reversed(Plant plant, Status list) {}

    private final PlanSearch all;
    private final Question question;
    private final Policy plan;
    private final List<Reached> best;
    private final Map<Reversed, Outcome> outcomes = new ConcurrentHashMap<>();
    private final Deadline deadline;

    /** Without a proven best plan there is nothing to compare with, and nothing is solved. */
    public Reversals(PlanSearch all, Stages stages, Firmness firmness, Deadline limit) {
        this.all = all;
        question = all.plans.tree.first();
        plan = stages.plan().orElseThrow();
        best = stages.reached();
        Set<Reversed> wanted = new LinkedHashSet<>();
        for (Plant plant : stages.areGoalsProven() ? weightiestFirst() : List.<Plant>of()) {
            for (Question future : all.plans.tree.futures()) {
                oppositeList(future, plant).ifPresent(list -> {
                    wanted.add(new Reversed(plant, list));
                    firmness.rival(future, plant)
                            .filter(rival ->
                                    freeIn(plant).stream().allMatch(each -> isReversed(rival, each, plant, list)))
                            .ifPresent(rival -> outcomes.put(
                                    new Reversed(plant, list), new Outcome(list, true, true, best, Optional.empty())));
                });
            }
        }
        List<Reversed> toSolve =
                wanted.stream().filter(each -> !outcomes.containsKey(each)).toList();
        int parts = Math.max(
                PARTS_OF_TIME_LIMIT,
                PARTS_FOR_ALL_SCENARIOS * question.study.scenarios().size());
        deadline = toSolve.size() <= FEW_SOLVES
                ? limit
                : limit.within(question.study.settings().timeLimit().dividedBy(parts));
        Function<Reversed, Optional<Outcome>> solve =
                each -> deadline.hasPassed() ? Optional.empty() : solve(each.plant, each.list);
        // Scenarios already share out the cores, where there are enough of them.
        List<Optional<Outcome>> solved =
                question.study.scenarios().size() < Parallel.cores() || !all.plans.tree.isSingle()
                        ? Parallel.map(toSolve, solve)
                        : toSolve.stream().map(solve).toList();
        for (int index = 0; index < toSolve.size(); index++) {
            Reversed reversed = toSolve.get(index);
            solved.get(index).ifPresent(outcome -> outcomes.put(reversed, outcome));
        }
    }

    /** Empty where time ran out, or there is no {@link #oppositeList}. */
    public Optional<Outcome> of(Question future, Plant plant) {
        return oppositeList(future, plant).map(list -> outcomes.get(new Reversed(plant, list)));
    }

    /** What is left of the time for explaining decisions. */
    public Deadline deadline() {
        return deadline;
    }

    /** The changes that cost most merit come first, in case time runs out. */
    public List<Plant> weightiestFirst() {
        return question.plants.stream()
                .sorted(Comparator.comparing((Plant plant) -> plant.exists()
                                && all.plans.tree.futures().stream()
                                        .allMatch(future -> plan.courses(future)
                                                .steps(plant)
                                                .isEmpty()))
                        .thenComparing(Comparator.comparingInt(question::merit).reversed()))
                .toList();
    }

    /** Close for what is built or runs out its life, and else Keep open. Empty where the planner or the years leave no choice. */
    public Optional<Status> oppositeList(Question future, Plant plant) {
        Courses courses = plan.courses(future);
        boolean neverStands = courses.obeys(plant, Status.CLOSE);
        boolean kept = courses.obeys(plant, Status.KEEP_OPEN);
        if (future.isFixed(plant) || (neverStands && kept)) {
            return Optional.empty();
        }
        return Optional.of((plant.exists() ? kept : !neverStands) ? Status.CLOSE : Status.KEEP_OPEN);
    }

    /** The same search, with the plant on this list in every future that leaves it free. */
    public PlanSearch reversed(PlanSearch search, Plant plant, Status list) {
        return search.where(Expression.sum(freeIn(plant), future -> {
                    CourseModel course = search.plans.of(future).course(plant);
                    Function<Epoch, Expression> isDone = plant.exists() ? course::closed : course::built;
                    return delayed(future, plant, list)
                            .map(epoch ->
                                    isDone.apply(epoch).not().plus(isDone.apply(future.epochs.get(epoch.index() - 1))))
                            .orElseGet(() -> course.disobeys(list));
                })
                .atMost(0));
    }

    /** Where a lead time rules out closing or building at once, the reversal is to do so as soon as it allows. */
    public static Optional<Epoch> delayed(Question future, Plant plant, Status list) {
        return future.firstChance(plant)
                .filter(epoch -> plant.exists() == (list == Status.CLOSE) && epoch.index() > future.startOfLife(plant));
    }

    private static boolean isReversed(Policy other, Question future, Plant plant, Status list) {
        Course course = other.courses(future).of(plant);
        return delayed(future, plant, list)
                .map(epoch -> (plant.exists() ? course.closes() : course.opens()) == epoch.index())
                .orElseGet(() -> other.courses(future).obeys(plant, list));
    }

    private List<Question> freeIn(Plant plant) {
        return all.plans.tree.futures().stream()
                .filter(future -> !future.isFixed(plant))
                .toList();
    }

    /** The first priority that the reversal makes worse. */
    public OptionalInt firstWorse(Outcome outcome) {
        return IntStream.range(0, outcome.reached.size())
                .filter(index ->
                        outcome.reached.get(index).least() > best.get(index).allowed())
                .findFirst();
    }

    private Optional<Outcome> solve(Plant plant, Status list) {
        Deadline share = deadline.within(deadline.remaining().dividedBy(PARTS_FOR_ONE));
        GoalsOnly best = GoalsOnly.solve(reversed(all, plant, list), share);
        return Optional.of(new Outcome(list, best.plan().isPresent(), best.proven(), best.reached(), best.plan()))
                .filter(outcome -> outcome.possible || outcome.proven);
    }
}
