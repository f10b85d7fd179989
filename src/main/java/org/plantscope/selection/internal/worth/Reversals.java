package org.plantscope.selection.internal.worth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plantscope.selection.Plan;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Firmness;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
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
    public record Outcome(Status list, boolean possible, boolean proven, List<Reached> reached, Optional<Plan> plan) {}

    private final PlanSearch all;
    private final Question question;
    private final Courses courses;
    private final List<Reached> best;
    private final Map<Plant, Outcome> outcomes = new ConcurrentHashMap<>();
    private final Deadline deadline;

    /** Without a proven best plan there is nothing to compare with, and nothing is solved. */
    public Reversals(PlanSearch all, Stages stages, Firmness firmness, Deadline limit) {
        this.all = all;
        question = all.plans.question;
        courses = Courses.of(question, stages.plan().orElseThrow());
        best = stages.reached();
        List<Plant> toSolve = new ArrayList<>();
        for (Plant plant : stages.areGoalsProven() ? weightiestFirst() : List.<Plant>of()) {
            oppositeList(plant).ifPresent(list -> {
                if (firmness.rival(plant)
                        .filter(rival -> rival.obeys(plant, list))
                        .isPresent()) {
                    outcomes.put(plant, new Outcome(list, true, true, best, Optional.empty()));
                } else {
                    toSolve.add(plant);
                }
            });
        }
        int parts = Math.max(
                PARTS_OF_TIME_LIMIT,
                PARTS_FOR_ALL_SCENARIOS * question.study.scenarios().size());
        deadline = toSolve.size() <= FEW_SOLVES
                ? limit
                : limit.within(question.study.settings().timeLimit().dividedBy(parts));
        Function<Plant, Optional<Outcome>> solve = plant -> deadline.hasPassed() ? Optional.empty() : solve(plant);
        // Scenarios already share out the cores, where there are enough of them.
        List<Optional<Outcome>> solved = question.study.scenarios().size() < Parallel.cores()
                ? Parallel.map(toSolve, solve)
                : toSolve.stream().map(solve).toList();
        for (int index = 0; index < toSolve.size(); index++) {
            Plant plant = toSolve.get(index);
            solved.get(index).ifPresent(outcome -> outcomes.put(plant, outcome));
        }
    }

    /** Empty where time ran out, or there is no {@link #oppositeList}. */
    public Optional<Outcome> of(Plant plant) {
        return Optional.ofNullable(outcomes.get(plant));
    }

    /** What is left of the time for explaining decisions. */
    public Deadline deadline() {
        return deadline;
    }

    /** The changes that cost most merit come first, in case time runs out. */
    public List<Plant> weightiestFirst() {
        return question.plants.stream()
                .sorted(Comparator.comparing((Plant plant) ->
                                plant.exists() && courses.steps(plant).isEmpty())
                        .thenComparing(Comparator.comparingInt(question::merit).reversed()))
                .toList();
    }

    /** Close for what is built or runs out its life, and else Keep open. Empty where the planner or the years leave no choice. */
    public Optional<Status> oppositeList(Plant plant) {
        boolean neverStands = courses.obeys(plant, Status.CLOSE);
        boolean kept = courses.obeys(plant, Status.KEEP_OPEN);
        if (question.isFixed(plant) || (neverStands && kept)) {
            return Optional.empty();
        }
        return Optional.of((plant.exists() ? kept : !neverStands) ? Status.CLOSE : Status.KEEP_OPEN);
    }

    /** The same search, with the plant on the opposite list. */
    public PlanSearch reversed(PlanSearch search, Plant plant) {
        return search.where(search.plans
                .course(plant)
                .disobeys(oppositeList(plant).orElseThrow())
                .atMost(0));
    }

    /** The first priority that the reversal makes worse. */
    public OptionalInt firstWorse(Outcome outcome) {
        return IntStream.range(0, outcome.reached.size())
                .filter(index ->
                        outcome.reached.get(index).least() > best.get(index).allowed())
                .findFirst();
    }

    private Optional<Outcome> solve(Plant plant) {
        Status list = oppositeList(plant).orElseThrow();
        Deadline share = deadline.within(deadline.remaining().dividedBy(PARTS_FOR_ONE));
        PlanSearch search = reversed(all, plant);
        List<Reached> reached = new ArrayList<>();
        Optional<Found> found = Optional.empty();
        boolean proven = true;
        for (int index = 0; index < Math.max(1, best.size()); index++) {
            Objective objective =
                    best.isEmpty() ? Objective.ANY : best.get(index).objective();
            Attempt attempt = search.minimise(objective, found, share);
            found = attempt.found();
            proven &= attempt.proven();
            if (found.isEmpty()) {
                return proven
                        ? Optional.of(new Outcome(list, false, true, List.of(), Optional.empty()))
                        : Optional.empty();
            }
            if (!best.isEmpty()) {
                reached.add(new Reached(
                        best.get(index).priority(), objective.of(found.get().plan())));
                search = search.keeping(objective, reached.get(index).allowed());
            }
        }
        return Optional.of(new Outcome(list, true, proven, reached, found.map(Found::plan)));
    }
}
