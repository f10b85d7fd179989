package org.plantscope.selection.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.PlanFor;

/** The least value that a stage found for a priority, in its objective's units. */
public record Reached(Priority priority, double least) {
    public Objective objective() {
        return priority.objective();
    }

    /** The most that still counts as equal. */
    public double allowed() {
        return Tolerance.allowedMiss(least);
    }

    public boolean isKeptBy(Policy plan) {
        return objective().of(plan) <= allowed();
    }

    /** One for each priority; 0 for that of a least or most goal. */
    public static List<LeastMiss> goalMiss(List<Reached> reached) {
        Map<Integer, Double> misses = new TreeMap<>();
        means(reached)
                .forEach(each -> misses.merge(
                        each.priority.number(), each.priority.goal().isPresent() ? 0 : each.least, Double::sum));
        return misses.entrySet().stream()
                .map(miss -> new LeastMiss(miss.getKey(), miss.getValue()))
                .toList();
    }

    /** What each least or most goal reached, in its own unit, by its name. */
    public static Map<String, Double> results(List<Reached> reached) {
        Map<String, Double> results = new HashMap<>();
        means(reached)
                .forEach(each -> each.priority
                        .goal()
                        .ifPresent(goal -> results.put(
                                goal.name(), each.least * each.objective().unit() + 0.0)));
        return results;
    }

    private static List<Reached> means(List<Reached> reached) {
        return reached.stream()
                .filter(each -> each.priority.over() == PlanFor.AVERAGE)
                .toList();
    }
}
