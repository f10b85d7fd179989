package org.plantscope.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** Finds the goals that cannot affect the plan in any scenario, and the targets that look to be in the wrong unit. */
final class GoalWarnings {
    /** A slip of the unit is a factor of 1,000; a bold target is nowhere near this. */
    private static final double FAR_OFF = 200;

    /** A goal as one scenario sets it. */
    private record Use(Scenario scenario, Goal goal) {}

    private GoalWarnings() {}

    static List<Problem> in(Study study) {
        Map<String, List<Use>> usesByName = study.scenarios().stream()
                .flatMap(scenario -> scenario.years().isEmpty()
                        ? Stream.of(scenario)
                        : scenario.years().stream().map(Year::terms))
                .flatMap(scenario -> scenario.goals().stream().map(goal -> new Use(scenario, goal)))
                .filter(use -> use.goal.aim().hasTarget())
                .collect(Collectors.groupingBy(use -> use.goal.name(), LinkedHashMap::new, Collectors.toList()));
        return usesByName.values().stream()
                .flatMap(uses -> idle(study, uses)
                        .or(() -> uses.stream()
                                .flatMap(use -> farOff(study, use.scenario, use.goal).stream())
                                .findFirst())
                        .stream())
                .toList();
    }

    private static Optional<Problem> idle(Study study, List<Use> uses) {
        Set<String> reasons = new LinkedHashSet<>();
        for (Use use : uses) {
            Optional<String> why = whyIdle(study, use.scenario, use.goal);
            if (why.isEmpty()) {
                return Optional.empty();
            }
            reasons.add(why.get());
        }
        return Optional.of(Problem.warning(
                "Goals",
                "",
                "The goal " + uses.get(0).goal.name() + " cannot affect the plan: "
                        + String.join(" In other scenarios, ", reasons)));
    }

    /** Such a goal would outweigh all the others, since a miss counts as a share of its target. */
    private static Optional<Problem> farOff(Study study, Scenario scenario, Goal goal) {
        if (study.builtIn(goal.measure()).isPresent()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics values = study.existingPlants().stream()
                .mapToDouble(plant -> plant.value(goal.measure()))
                .summaryStatistics();
        boolean isTotal = goal.appliesTo() == Goal.Scope.TOTAL;
        double today = isTotal ? values.getSum() : values.getAverage();
        boolean tooLow = goal.aim() != Aim.AT_LEAST && goal.target() < Math.min(values.getMin(), today / FAR_OFF);
        boolean tooHigh = goal.aim() != Aim.AT_MOST && goal.target() > today * FAR_OFF;
        if (goal.target() <= 0 || today <= 0 || !(tooLow || tooHigh)) {
            return Optional.empty();
        }
        return Optional.of(Problem.warning(
                "Goals",
                "",
                "In the scenario " + scenario.name() + ", the goal " + goal.name() + " has a Target of "
                        + Words.withUnit(Words.exact(goal.target()), goal.measure()) + ", but today's "
                        + (isTotal ? "total" : "average") + " is " + Words.withUnit(Words.number(today), goal.measure())
                        + ". Check that both are in the same unit."));
    }

    private static Optional<String> whyIdle(Study study, Scenario scenario, Goal goal) {
        if (goal.weight() * scenario.weights().of(goal.aspect()) == 0) {
            return Optional.of("its Weight, or the weight of its aspect, is 0. Raise it if the goal should count.");
        }
        // Loads, outlets and upgrades can take a total beyond what any choice of today's figures gives.
        if (study.flows().isPresent() && goal.appliesTo() == Goal.Scope.TOTAL) {
            return Optional.empty();
        }
        List<Plant> possible = study.plants().stream()
                .filter(plant -> !scenario.mustClose(plant))
                .toList();
        boolean isTotal = goal.appliesTo() == Goal.Scope.TOTAL;
        DoubleSummaryStatistics values = possible.stream()
                .mapToDouble(plant -> plant.value(goal.measure()))
                .summaryStatistics();
        double lowest =
                isTotal ? leastTotal(possible, scenario, plant -> plant.value(goal.measure())) : values.getMin();
        double highest =
                isTotal ? -leastTotal(possible, scenario, plant -> -plant.value(goal.measure())) : values.getMax();
        if (goal.aim().miss(lowest, goal.target()) == 0 && goal.aim().miss(highest, goal.target()) == 0) {
            return Optional.of("every choice of plants meets it. Check its Target and unit"
                    + (isTotal ? "." : ", and whether it should apply to the total."));
        }
        if (lowest == highest) {
            return Optional.of("every choice of plants misses it by the same amount. Check its Measure.");
        }
        if (!isTotal && keepsEveryPlant(study, scenario)) {
            return Optional.of(
                    "it applies to the benchmark, which closing a plant never improves, and nothing calls for a closure. Set Max plants, or apply it to the total.");
        }
        return Optional.empty();
    }

    private static boolean keepsEveryPlant(Study study, Scenario scenario) {
        return study.transport().isEmpty()
                && study.flows().isEmpty()
                && scenario.thresholds().isEmpty()
                && study.plants().stream().allMatch(Plant::exists)
                && scenario.maxPlants().orElse(Integer.MAX_VALUE)
                        >= study.plants().stream()
                                .filter(plant -> !scenario.mustClose(plant))
                                .count()
                && scenario.goals().stream().allMatch(goal -> goal.appliesTo() == Goal.Scope.BENCHMARK);
    }

    /** The least total of any choice that respects the plant count and the plants kept open. */
    private static double leastTotal(List<Plant> possible, Scenario scenario, ToDoubleFunction<Plant> figure) {
        double total =
                possible.stream().filter(scenario::mustOpen).mapToDouble(figure).sum();
        long count = possible.stream().filter(scenario::mustOpen).count();
        for (double next : possible.stream()
                .filter(plant -> !scenario.mustOpen(plant))
                .mapToDouble(figure)
                .sorted()
                .toArray()) {
            if (count < Math.max(1, scenario.minPlants())
                    || (next < 0 && count < scenario.maxPlants().orElse(Integer.MAX_VALUE))) {
                total += next;
                count++;
            }
        }
        return total;
    }
}
