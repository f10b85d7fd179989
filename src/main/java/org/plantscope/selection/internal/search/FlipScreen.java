package org.plantscope.selection.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;

/** Tells from a plan's totals, in a few sums, which flips of one or two plants cannot tie with it. It only saves trying those. */
final class FlipScreen {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** What each plant's flip adds to a total. An addition outside the range does harm, at a rate for each unit. */
    private static final class Total {
        final double[] byPlant;
        final double least;
        final double most;
        final double rate;

        Total(double[] byPlant, double least, double most, double rate) {
            this.byPlant = byPlant;
            this.least = least;
            this.most = most;
            this.rate = rate;
        }

        double harm(int plant, int partner) {
            double added = byPlant[plant] + (partner == plant ? 0 : byPlant[partner]);
            if (added > most) {
                return rate * (added - most);
            }
            return added < least ? rate * (least - added) : 0;
        }
    }

    private record Limit(List<Total> totals, double mostHarm) {}

    private final Plan plan;
    private final List<Plant> plants;
    private final List<Limit> limits = new ArrayList<>();

    FlipScreen(Question question, Plan plan, List<Reached> reached, List<Plant> plants) {
        this.plan = plan;
        this.plants = plants;
        for (Reached least : reached) {
            limits.add(onGoals(question, least));
        }
        limits.add(rule(new Total(
                plants.stream().mapToDouble(this::direction).toArray(),
                question.scenario.minPlants() - plan.open().size(),
                question.scenario.maxPlants().orElse(Integer.MAX_VALUE)
                        - plan.open().size(),
                1)));
        for (ThresholdResult result : plan.thresholds()) {
            Threshold threshold = result.threshold();
            if (threshold.appliesTo() == Threshold.Scope.TOTAL
                    && threshold.group().isEmpty()) {
                limits.add(rule(total(threshold.measure(), threshold.rule(), threshold.value() - result.result(), 1)));
            }
        }
    }

    /** The places in the list of plants that may be flipped with this one. Its own stands for flipping it alone. */
    int[] partners(int plant) {
        int[] left = new int[plants.size()];
        Arrays.setAll(left, place -> place);
        for (Limit limit : limits) {
            double[] harms = new double[left.length];
            for (Total total : limit.totals) {
                for (int index = 0; index < left.length; index++) {
                    harms[index] += total.harm(plant, left[index]);
                }
            }
            int kept = 0;
            for (int index = 0; index < left.length; index++) {
                if (harms[index] <= limit.mostHarm) {
                    left[kept++] = left[index];
                }
            }
            left = Arrays.copyOf(left, kept);
        }
        return left;
    }

    private Limit onGoals(Question question, Reached least) {
        double room = least.allowed() - least.objective().of(Policy.of(plan));
        List<Total> totals = new ArrayList<>();
        for (GoalResult result : plan.goals()) {
            Goal goal = result.goal();
            if (goal.appliesTo() != Goal.Scope.TOTAL || !least.priority().covers(goal)) {
                continue;
            }
            if (!goal.aim().hasTarget()) {
                Aim side = goal.aim() == Aim.LEAST ? Aim.AT_MOST : Aim.AT_LEAST;
                return rule(total(goal.measure(), side, room * least.objective().unit(), 1));
            }
            double rate = question.weight(goal) / question.yardstick(goal.target(), goal.measure());
            totals.add(total(goal.measure(), goal.aim(), goal.target() - result.result(), rate));
            room += result.weightedMiss();
        }
        return new Limit(totals, room);
    }

    private static Limit rule(Total total) {
        return new Limit(List.of(total), 0);
    }

    private Total total(Measure measure, Aim aim, double addition, double rate) {
        return new Total(
                plants.stream()
                        .mapToDouble(plant -> direction(plant) * plant.value(measure))
                        .toArray(),
                aim == Aim.AT_MOST ? -ENDLESS : addition,
                aim == Aim.AT_LEAST ? ENDLESS : addition,
                rate);
    }

    private double direction(Plant plant) {
        return plan.isOpen(plant) ? -1 : 1;
    }
}
