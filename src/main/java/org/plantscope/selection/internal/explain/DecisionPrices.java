package org.plantscope.selection.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.selection.internal.worth.Reversals;
import org.plantscope.study.Goal;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;

/** Puts a price on each decision, in the planner's units, and orders the decisions from closest call to clearest. */
final class DecisionPrices {
    private final Question question;
    private final Reversals reversals;
    private final List<Reached> best;
    private final CourseWords courseWords;
    private final Rises rises;

    /** How far each reversal is from the plan, closest first and without repeats. */
    private final List<Distance> distances;

    /** A later priority suffers less than an earlier one, whatever the amounts. */
    private record Distance(int prioritiesAffected, double rise) {
        static final Comparator<Distance> CLOSEST_FIRST =
                Comparator.comparingInt(Distance::prioritiesAffected).thenComparingDouble(Distance::rise);
    }

    DecisionPrices(Question question, Reversals reversals, List<Reached> best, Rises rises) {
        this.question = question;
        this.reversals = reversals;
        this.best = best;
        this.rises = rises;
        courseWords = new CourseWords(question);
        distances = question.plants.stream()
                .flatMap(plant -> reversals.of(question, plant).stream())
                .map(this::distance)
                .distinct()
                .sorted(Distance.CLOSEST_FIRST)
                .toList();
    }

    Optional<Reversal> of(Plant plant) {
        return reversals.of(question, plant).map(outcome -> {
            Optional<Reversal.Cost> cost = reversals.firstWorse(outcome).stream()
                    .mapToObj(index -> cost(outcome, index))
                    .findFirst();
            Optional<Plan> priced =
                    outcome.plan().map(plan -> plan.of(question)).filter(any -> cost.isPresent());
            return new Reversal(
                    outcome.list(),
                    outcome.possible(),
                    outcome.proven(),
                    Reached.goalMiss(outcome.reached()),
                    Reached.results(outcome.reached()),
                    1 + Collections.binarySearch(distances, distance(outcome), Distance.CLOSEST_FIRST),
                    cost,
                    courseWords.reversing(plant, outcome.list(), plant.name()) + " would " + effect(outcome) + ".",
                    cost.flatMap(Reversal.Cost::goal).flatMap(any -> priced),
                    priced.map(Plan::steps),
                    outcome.plan().filter(any -> cost.isPresent()).stream()
                            .flatMap(policy -> policy.plans().stream())
                            .map(Plan::steps)
                            .toList());
        });
    }

    private Distance distance(Reversals.Outcome outcome) {
        if (!outcome.possible()) {
            return new Distance(Integer.MAX_VALUE, 0);
        }
        OptionalInt worse = reversals.firstWorse(outcome);
        return worse.isEmpty()
                ? new Distance(0, 0)
                : new Distance(
                        best.size() - worse.getAsInt(),
                        new BigDecimal(rise(outcome, worse.getAsInt()), new MathContext(6)).doubleValue());
    }

    private Reversal.Cost cost(Reversals.Outcome outcome, int index) {
        Priority priority = best.get(index).priority();
        return new Reversal.Cost(
                priority.number(),
                priority.goal(),
                rise(outcome, index) * Math.abs(priority.objective().unit()));
    }

    private double rise(Reversals.Outcome outcome, int index) {
        return outcome.reached().get(index).least() - best.get(index).least();
    }

    private String effect(Reversals.Outcome outcome) {
        if (!outcome.possible()) {
            return "leave no plan that meets the rules";
        }
        OptionalInt worse = reversals.firstWorse(outcome);
        if (worse.isEmpty()) {
            return best.isEmpty() ? "meet the rules too" : "meet the goals just as well";
        }
        int index = worse.getAsInt();
        return rises.of(
                        best.get(index),
                        outcome.reached().get(index),
                        outcome.plan().orElseThrow(),
                        true)
                + laterResults(outcome, index)
                + (outcome.proven() ? "" : ", in the best plan found in the time; it may do less harm");
    }

    private boolean isMeanOfWorst(int first, int later) {
        return later == first + 1 && best.get(first).priority().over() == PlanFor.WORST_CASE;
    }

    /** What a planner would want to know too: a decision that a goal forces may be a dear one. */
    private String laterResults(Reversals.Outcome outcome, int first) {
        StringBuilder words = new StringBuilder();
        for (int index = first + 1; index < best.size(); index++) {
            Reached before = best.get(index);
            Reached after = outcome.reached().get(index);
            Optional<Goal> goal = before.priority().goal();
            if (goal.isPresent()
                    && before.priority().over() == PlanFor.AVERAGE
                    && (after.least() > before.allowed() || before.least() > after.allowed())) {
                words.append(after.least() > before.least() ? ", and " : ", but ")
                        .append(rises.result(
                                before.priority(),
                                rise(outcome, index) * before.objective().unit(),
                                !isMeanOfWorst(first, index)));
            }
        }
        return words.toString();
    }
}
