package org.plantscope.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.plantscope.selection.internal.arithmetic.PlanArithmetic;
import org.plantscope.selection.internal.model.BlendModel;
import org.plantscope.selection.internal.model.GoalMiss;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.solver.SolverFault;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Aim;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Goal;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

/** Goal reach: for each plant, the least miss of the benchmark goals by a blend that uses no more inputs than it does. */
public final class Reach {
    private final Question question;
    private final Solver solver;
    private final Deadline deadline;
    private final List<Goal> goals;
    private final List<Plant> useful = new ArrayList<>();

    private Reach(Question question, Solver solver, Deadline deadline) {
        this.question = question;
        this.solver = solver;
        this.deadline = deadline;
        goals = question.cases.get(0).goals(Goal.Scope.BENCHMARK).stream()
                .filter(goal -> goal.aim().hasTarget())
                .toList();
        keepUnbeatenPlants();
    }

    /** In the study's order, for one scenario's goals and weights in its first year; empty when the time limit ran out first. */
    public static Optional<List<GoalReach>> of(
            Study study, Scenario scenario, ToIntFunction<Plant> rank, Solvers solvers, Cancellation cancellation) {
        Reach reach = new Reach(
                new Question(
                        study,
                        scenario.years().isEmpty()
                                ? scenario
                                : scenario.years().get(0).terms(),
                        rank),
                solvers.linear(),
                Deadline.after(study.settings().timeLimit(), cancellation));
        List<Optional<GoalReach>> reaches = Parallel.map(study.plants(), reach::of);
        return reaches.stream().allMatch(Optional::isPresent)
                ? Optional.of(reaches.stream().map(Optional::orElseThrow).toList())
                : Optional.empty();
    }

    private Optional<GoalReach> of(Plant plant) {
        if (deadline.hasPassed()) {
            return Optional.empty();
        }
        // Keeping an earlier priority exactly is cleanest, but with weights far apart rounding can rule out every
        // blend.
        return Optional.of(solve(plant, least -> least)
                .or(() -> solve(plant, Tolerance::allowedMiss))
                .orElseThrow(() -> new SolverFault("The goal reach of " + plant.name() + " could not be worked out")));
    }

    private Optional<GoalReach> solve(Plant plant, DoubleUnaryOperator kept) {
        Model model = new Model();
        GoalMiss miss = new GoalMiss(model, question);
        BlendModel blend = new BlendModel(model, question, question.cases.get(0), useful, miss);
        blend.useNoMoreThan(question.meanInputs(List.of(plant)));
        List<Integer> priorities =
                goals.stream().map(Goal::priority).distinct().sorted().toList();
        Map<Plant, Double> shares = Map.of();
        for (int priority : priorities) {
            model.minimise(miss.at(priority));
            Solution solution = solver.solve(
                    model, deadline.renewed(question.study.settings().timeLimit()));
            if (solution.outcome() != Outcome.OPTIMAL) {
                boolean smallerThanAnyBlend =
                        solution.outcome() == Outcome.INFEASIBLE && shares.isEmpty() && !plant.exists();
                return smallerThanAnyBlend ? Optional.of(new GoalReach(plant, List.of(), List.of())) : Optional.empty();
            }
            shares = blend.read(solution, any -> true);
            model.require("keep", miss.at(priority).atMost(kept.applyAsDouble(solution.bound())));
        }
        return Optional.of(reach(plant, priorities, shares));
    }

    private GoalReach reach(Plant plant, List<Integer> priorities, Map<Plant, Double> shares) {
        return new GoalReach(
                plant,
                priorities.stream()
                        .map(priority -> new LeastMiss(
                                priority,
                                goals.stream()
                                        .filter(goal -> goal.priority() == priority)
                                        .mapToDouble(goal -> PlanArithmetic.result(question, goal, shares)
                                                .weightedMiss())
                                        .sum()))
                        .toList(),
                PlanArithmetic.peers(shares));
    }

    /** A plant that another matches or beats on every input and goal is never needed in a blend. */
    private void keepUnbeatenPlants() {
        Map<Plant, double[]> unbeaten = new LinkedHashMap<>();
        for (Plant plant : question.plants) {
            double[] burdens = burdens(plant);
            if (plant.exists()
                    && !deadline.hasPassed()
                    && unbeaten.values().stream().noneMatch(other -> isNoWorse(other, burdens))) {
                unbeaten.values().removeIf(other -> isNoWorse(burdens, other));
                unbeaten.put(plant, burdens);
            }
        }
        useful.addAll(unbeaten.keySet());
    }

    /** The plant's figures, signed so that less is better. For an exact target, either direction may be. */
    private double[] burdens(Plant plant) {
        DoubleStream.Builder burdens = DoubleStream.builder();
        question.study.measures(Role.INPUT).forEach(input -> burdens.add(plant.value(input)));
        for (Goal goal : goals) {
            if (goal.aim() != Aim.AT_LEAST) {
                burdens.add(plant.value(goal.measure()));
            }
            if (goal.aim() != Aim.AT_MOST) {
                burdens.add(-plant.value(goal.measure()));
            }
        }
        return burdens.build().toArray();
    }

    private static boolean isNoWorse(double[] burdens, double[] than) {
        for (int index = 0; index < burdens.length; index++) {
            if (burdens[index] > than[index]) {
                return false;
            }
        }
        return true;
    }
}
