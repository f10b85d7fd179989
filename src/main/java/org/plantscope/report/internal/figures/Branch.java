package org.plantscope.report.internal.figures;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;

/**
 * One course that the one plan takes with a plant, and the futures in which it takes it.
 *
 * @param steps all of the plant's, from the start
 * @param isOnly whether the plant has this course in every future
 */
public record Branch(Plant plant, List<Step> steps, List<PlanOutcome> futures, boolean isOnly) {
    /** In the order of the futures. */
    public static List<Branch> of(Plant plant, AcrossFutures across) {
        Map<List<Step>, List<PlanOutcome>> courses = across.outcomes().stream()
                .collect(Collectors.groupingBy(
                        future -> stepsOf(plant, future.plan()), LinkedHashMap::new, Collectors.toList()));
        return courses.entrySet().stream()
                .map(course -> new Branch(plant, course.getKey(), course.getValue(), courses.size() == 1))
                .toList();
    }

    /** Those of every plant, by name. */
    public static List<Branch> all(AcrossFutures across) {
        return across.study().plantsByName().stream()
                .flatMap(plant -> of(plant, across).stream())
                .toList();
    }

    public List<String> names() {
        return futures.stream().map(AcrossFutures::nameOf).toList();
    }

    public PlanOutcome likeliest() {
        return Collections.min(futures, Comparator.comparingDouble(future -> -AcrossFutures.likelihood(future)));
    }

    public boolean changesNothing() {
        return isOnly && steps.isEmpty();
    }

    public Decision decisionIn(PlanOutcome future) {
        return future.result().decisions().stream()
                .filter(decision -> decision.plant().equals(plant))
                .findAny()
                .orElseThrow();
    }

    private static List<Step> stepsOf(Plant plant, Plan plan) {
        return plan.steps().stream()
                .filter(step -> step.plant().equals(plant.name()))
                .toList();
    }
}
