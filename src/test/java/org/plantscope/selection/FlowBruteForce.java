package org.plantscope.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.selection.Career.Standing;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/**
 * The method with flows, by trying every set of dated decisions. Once those are given, the rows no longer depend on one
 * another, so each is a {@link PlainYear}. It shares no code with the product's models.
 */
final class FlowBruteForce {
    /** A career for every plant, and the rows that follow. */
    record Choice(List<Career> careers, List<PlainYear> rows) {
        Set<Step> steps() {
            return careers.stream().flatMap(career -> career.steps().stream()).collect(Collectors.toSet());
        }
    }

    /** By priority, first served first; 0 for a goal without a target. */
    final List<Double> goalMiss = new ArrayList<>();

    /** What each goal without a target reaches, by its name. */
    final Map<String, Double> results = new HashMap<>();

    private final Study study;
    private final List<Year> years;
    private List<Choice> choices = new ArrayList<>();

    /** A rule is in force in the rows for whose first year it passes; without Years, that year is 0. */
    FlowBruteForce(Study study, BiPredicate<String, Integer> inForce) {
        this.study = study;
        Scenario scenario = study.scenarios().get(0);
        years = yearsOf(scenario);
        Map<List<Object>, PlainYear> known = new HashMap<>();
        for (List<Career> careers : everyChoice(study.plants().stream()
                .map(plant -> Career.allOf(
                                plant,
                                study.flows().orElseThrow(),
                                scenario.years().stream().map(Year::first).toList(),
                                scenario.mustOpen(plant)
                                        && inForce.test(
                                                "Keep open: " + plant.name(),
                                                years.get(0).first()),
                                scenario.mustClose(plant)
                                        && inForce.test(
                                                "Close: " + plant.name(),
                                                years.get(0).first()))
                        .stream()
                        .filter(career -> PlainCommitments.areKept(
                                scenario,
                                career,
                                rule -> inForce.test(rule, years.get(0).first())))
                        .toList())
                .toList())) {
            List<PlainYear> rows = IntStream.range(0, years.size())
                    .mapToObj(row -> {
                        Year year = years.get(row);
                        List<Standing> fleet = careers.stream()
                                .map(career -> career.rows().get(row))
                                .toList();
                        double charges = charges(study, years, row, careers);
                        return known.computeIfAbsent(
                                List.of(row, fleet, charges),
                                any -> new PlainYear(
                                        study, year.terms(), fleet, charges, rule -> inForce.test(rule, year.first())));
                    })
                    .takeWhile(PlainYear::isPossible)
                    .toList();
            if (rows.size() == years.size()) {
                choices.add(new Choice(careers, rows));
            }
        }
    }

    static FlowBruteForce unsolved(Study study) {
        return new FlowBruteForce(study, (rule, year) -> true);
    }

    /** With only the choices left that do best on the goals. */
    static FlowBruteForce solved(Study study) {
        FlowBruteForce all = unsolved(study);
        if (all.isPossible()) {
            all.priorities().forEach(all::serve);
        }
        return all;
    }

    /** Each row with every existing plant running until its life ends, and no rule but those of the network. */
    static List<PlainYear> doingNothing(Study study) {
        List<Integer> firsts =
                study.scenarios().get(0).years().stream().map(Year::first).toList();
        return yardstick(
                study,
                study.existingPlants().stream()
                        .map(plant -> Career.allOf(plant, study.flows().orElseThrow(), firsts, true, false)
                                .get(0))
                        .toList());
    }

    /** The same for any careers. */
    static List<PlainYear> yardstick(Study study, List<Career> careers) {
        List<Year> years = yearsOf(study.scenarios().get(0));
        return IntStream.range(0, years.size())
                .mapToObj(row -> new PlainYear(
                        study,
                        years.get(row)
                                .terms()
                                .withGoals(List.of())
                                .withThresholds(List.of())
                                .withPlantCount(0, OptionalInt.empty()),
                        careers.stream().map(career -> career.rows().get(row)).toList(),
                        charges(study, years, row, careers),
                        rule -> !rule.equals("Minimum load")))
                .toList();
    }

    private static double charges(Study study, List<Year> years, int row, List<Career> careers) {
        return careers.stream()
                .mapToDouble(career -> PlainCharges.in(study.flows().orElseThrow(), years, row, career))
                .sum();
    }

    boolean isPossible() {
        return !choices.isEmpty();
    }

    List<Choice> choices() {
        return choices;
    }

    /** Leaves the choices that are least on this, and returns that least. */
    double keepLeast(ToDoubleFunction<Choice> figure) {
        double least = choices.stream().mapToDouble(figure).min().orElseThrow();
        choices = choices.stream()
                .filter(choice -> figure.applyAsDouble(choice) <= least + 1e-6 * Math.max(1, Math.abs(least)))
                .toList();
        return least;
    }

    /** A figure added up over the calendar years, discounted if it is Net cost. */
    double addedUp(Choice choice, Optional<Measure> measure, ToDoubleFunction<PlainYear> figure) {
        boolean discounted = measure.flatMap(study::builtIn).equals(Optional.of(BuiltIn.NET_COST));
        double rate = discounted ? study.flows().orElseThrow().money().discountRate() : 0;
        double sum = 0;
        for (int row = 0; row < years.size(); row++) {
            for (int year = years.get(row).first(); year <= years.get(row).last(); year++) {
                sum += figure.applyAsDouble(choice.rows.get(row))
                        / Math.pow(1 + rate, year - years.get(0).first());
            }
        }
        return sum;
    }

    /** Every way to take one item from each list. */
    static <T> List<List<T>> everyChoice(List<List<T>> lists) {
        List<List<T>> choices = List.of(List.of());
        for (List<T> items : lists) {
            choices = choices.stream()
                    .flatMap(sofar -> items.stream()
                            .map(item -> Stream.concat(sofar.stream(), Stream.of(item))
                                    .toList()))
                    .toList();
        }
        return choices;
    }

    private static List<Year> yearsOf(Scenario scenario) {
        return scenario.years().isEmpty() ? List.of(new Year(0, 1, scenario)) : scenario.years();
    }

    /** A goal of each priority, first served first. */
    List<Goal> priorities() {
        return List.copyOf(study.scenarios().get(0).goals().stream()
                .collect(Collectors.toMap(Goal::priority, goal -> goal, (first, second) -> first, TreeMap::new))
                .values());
    }

    /** The least that the choice reaches at this goal's priority once the earlier ones are served; negated for most. */
    double value(Choice choice, Goal goal) {
        priorities().stream()
                .filter(earlier -> earlier.priority() < goal.priority())
                .forEach(earlier -> choice.rows.forEach(row -> row.settle(earlier.priority())));
        ToDoubleFunction<PlainYear> figure = row -> row.settle(goal.priority());
        return goal.aim().hasTarget()
                ? addedUp(choice, Optional.empty(), figure)
                        / years.stream().mapToInt(Year::length).sum()
                : addedUp(choice, Optional.of(goal.measure()), figure);
    }

    private void serve(Goal goal) {
        double least = keepLeast(choice -> value(choice, goal));
        goalMiss.add(goal.aim().hasTarget() ? least : 0);
        if (!goal.aim().hasTarget()) {
            results.put(goal.name(), goal.aim() == Aim.MOST ? -least : least);
        }
    }
}
