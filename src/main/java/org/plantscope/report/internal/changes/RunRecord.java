package org.plantscope.report.internal.changes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.words.StepWords;
import org.plantscope.selection.Decision;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.input.InputCells;

/**
 * What a run read and decided.
 *
 * @param time as Run details shows it
 * @param scenarios by name
 * @param leading the name of the scenario whose plan led; empty if none had a plan
 */
record RunRecord(String version, String time, InputCells inputs, Map<String, Decided> scenarios, String leading) {
    /** Goes before the name of an upgrade. */
    static final String WITH = " with ";

    /**
     * One scenario's answer.
     *
     * @param plants what its plan does with each, such as "closed in 2030"; empty without a plan
     */
    record Decided(String status, Map<String, String> plants) {
        boolean ranOutOfTime() {
            return status.equals(PlanStatus.BEST_FOUND.label()) || status.equals(PlanStatus.NO_PLAN_FOUND.label());
        }
    }

    static RunRecord of(String version, String time, InputCells inputs, Results results) {
        Map<String, Decided> scenarios = new LinkedHashMap<>();
        results.onePlan()
                .ifPresent(plan ->
                        scenarios.put(OnePlan.NAME, new Decided(plan.status().label(), decisions(plan))));
        for (ScenarioResult result : results.scenarios()) {
            scenarios.put(result.scenario().name(), new Decided(result.status().label(), decisions(result)));
        }
        return new RunRecord(
                version,
                time,
                inputs,
                scenarios,
                results.leading().map(Leading::name).orElse(""));
    }

    /** What led in a run that did not record it. */
    static String firstWithAPlan(Map<String, Decided> scenarios) {
        return scenarios.entrySet().stream()
                .filter(scenario -> !scenario.getValue().plants().isEmpty())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** "closed in 2031 (Low) or open (Central and High)", where the futures part. */
    private static Map<String, String> decisions(OnePlan plan) {
        Map<String, Map<String, List<String>>> courses = new LinkedHashMap<>();
        plan.futures()
                .forEach(future -> decisions(future)
                        .forEach((plant, course) -> courses.computeIfAbsent(plant, any -> new TreeMap<>())
                                .computeIfAbsent(course, any -> new ArrayList<>())
                                .add(future.scenario().name())));
        Map<String, String> plants = new LinkedHashMap<>();
        courses.forEach((plant, futures) -> plants.put(
                plant,
                futures.entrySet().stream()
                        .map(course -> futures.size() == 1
                                ? course.getKey()
                                : "%s (%s)"
                                        .formatted(
                                                course.getKey(),
                                                Words.list(course.getValue().stream()
                                                        .sorted()
                                                        .toList())))
                        .collect(Collectors.joining(" or "))));
        return plants;
    }

    private static Map<String, String> decisions(ScenarioResult result) {
        Map<String, String> steps = result.plan().map(plan -> plan.steps()).orElse(List.of()).stream()
                .collect(Collectors.groupingBy(
                        Step::plant, Collectors.mapping(RunRecord::words, Collectors.joining(" and "))));
        Map<String, String> plants = new LinkedHashMap<>();
        for (Decision decision : result.decisions()) {
            String plant = decision.plant().name();
            plants.put(plant, steps.getOrDefault(plant, decision.action().label()));
        }
        return plants;
    }

    private static String words(Step step) {
        return StepWords.done(step.kind())
                + step.upgrade().map(upgrade -> WITH + upgrade.name()).orElse("")
                + (step.year().isPresent() ? " in " + step.year().getAsInt() : "");
    }
}
