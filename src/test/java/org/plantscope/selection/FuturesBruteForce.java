package org.plantscope.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.selection.FlowBruteForce.Choice;
import org.plantscope.study.Goal;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Study;

/**
 * The one plan, by trying every way to start. Once the shared steps are given, the futures no longer depend on one another,
 * so each takes any of its own choices that starts thus. A scenario by itself is one certain future.
 */
final class FuturesBruteForce {
    /** A figure of one future's choice. */
    interface Figure {
        double of(int future, Choice choice);
    }

    /** What one stage reached, with less always better, and the size of which its tolerance is a share. */
    record Reached(Goal goal, double least, double size) {
        Reached(Goal goal, double least) {
            this(goal, least, least);
        }
    }

    final Study study;
    final List<FlowBruteForce> futures;

    /** For each way to start, what each future may then choose. */
    private List<List<List<Choice>>> starts;

    private FuturesBruteForce(Study study, List<FlowBruteForce> futures, List<List<List<Choice>>> starts) {
        this.study = study;
        this.futures = futures;
        this.starts = starts.stream()
                .filter(start -> start.stream().noneMatch(List::isEmpty))
                .toList();
    }

    static FuturesBruteForce of(Study study) {
        return under(study, (future, rule) -> true);
    }

    /** Only the rules that pass, by the future's name and their own, are in force. */
    static FuturesBruteForce under(Study study, BiPredicate<String, String> inForce) {
        return sharing(
                study,
                study.scenarios().stream()
                        .map(future -> new FlowBruteForce(
                                study.withScenarios(List.of(future)),
                                (rule, year) -> inForce.test(future.name(), rule)))
                        .toList());
    }

    private static FuturesBruteForce sharing(Study study, List<FlowBruteForce> futures) {
        List<Map<Set<Step>, List<Choice>>> byStart = futures.stream()
                .map(future -> future.choices().stream()
                        .collect(Collectors.groupingBy(choice -> shared(study, choice.steps()))))
                .toList();
        return new FuturesBruteForce(
                study,
                futures,
                byStart.get(0).keySet().stream()
                        .map(start -> byStart.stream()
                                .map(future -> future.getOrDefault(start, List.of()))
                                .toList())
                        .toList());
    }

    static Set<Step> shared(Study study, Collection<Step> steps) {
        return steps.stream()
                .filter(step -> PlainCommitments.yearOf(step)
                        < study.settings().decideAgainIn().orElse(9999))
                .collect(Collectors.toSet());
    }

    /** With every choice that the rules allow back in. */
    FuturesBruteForce decidingAgainIn(OptionalInt year) {
        return sharing(RandomFutures.decidingAgainIn(study, year), futures);
    }

    /** A copy with only the choices that pass. */
    FuturesBruteForce where(BiPredicate<Integer, Choice> allowed) {
        return new FuturesBruteForce(
                study,
                futures,
                starts.stream()
                        .map(start -> indexes()
                                .mapToObj(future -> start.get(future).stream()
                                        .filter(choice -> allowed.test(future, choice))
                                        .toList())
                                .toList())
                        .toList());
    }

    FuturesBruteForce copy() {
        return where((future, choice) -> true);
    }

    boolean isPossible() {
        return !starts.isEmpty();
    }

    List<Goal> priorities() {
        return futures.get(0).priorities();
    }

    /** Those that are left in one future. */
    List<Choice> choices(int future) {
        return starts.stream().flatMap(start -> start.get(future).stream()).toList();
    }

    Figure value(Goal goal) {
        return (future, choice) -> futures.get(future).value(choice, goal);
    }

    /** The best of these choices of one future at each priority in turn. */
    List<Double> best(int future, List<Choice> choices) {
        List<Double> values = new ArrayList<>();
        List<Choice> left = choices;
        for (Goal goal : priorities()) {
            double least = least(future, left, value(goal));
            left = left.stream()
                    .filter(choice -> value(goal).of(future, choice) <= least + tolerance(least))
                    .toList();
            values.add(least);
        }
        return values;
    }

    /** What each future's own plan reaches at this goal's priority. */
    List<Double> own(Goal goal) {
        return indexes()
                .mapToObj(future -> best(future, futures.get(future).choices())
                        .get(priorities().indexOf(goal)))
                .toList();
    }

    /** Leaves the choices that do best on the goals. Each priority ends with its mean. */
    List<Reached> serve(PlanFor planFor) {
        List<Reached> reached = new ArrayList<>();
        for (Goal goal : priorities()) {
            if (planFor == PlanFor.WORST_CASE) {
                reached.add(new Reached(goal, keepLeastLargest(value(goal), OptionalDouble.empty())));
            } else if (planFor == PlanFor.LEAST_REGRET) {
                List<Double> own = own(goal);
                OptionalDouble size = own.stream().mapToDouble(Math::abs).max();
                reached.add(new Reached(
                        goal,
                        keepLeastLargest((future, choice) -> value(goal).of(future, choice) - own.get(future), size),
                        size.orElseThrow()));
            }
            reached.add(new Reached(goal, keepLeastMean(value(goal))));
        }
        return reached;
    }

    double keepLeastMean(Figure figure) {
        ToDoubleFunction<List<List<Choice>>> mean = start -> mean(future -> least(future, start.get(future), figure));
        double least = starts.stream().mapToDouble(mean).min().orElseThrow();
        starts = starts.stream()
                .filter(start -> mean.applyAsDouble(start) <= least + tolerance(least))
                .map(start -> indexes()
                        .mapToObj(future -> {
                            double most =
                                    least(future, start.get(future), figure) + tolerance(least) / likelihood(future);
                            return start.get(future).stream()
                                    .filter(choice -> figure.of(future, choice) <= most)
                                    .toList();
                        })
                        .toList())
                .toList();
        return least;
    }

    double mean(IntToDoubleFunction figure) {
        return indexes()
                .mapToDouble(future -> likelihood(future) * figure.applyAsDouble(future))
                .sum();
    }

    IntStream indexes() {
        return IntStream.range(0, futures.size());
    }

    static double tolerance(double size) {
        return 1e-6 * Math.max(1, Math.abs(size));
    }

    private double keepLeastLargest(Figure figure, OptionalDouble size) {
        double least = starts.stream()
                .mapToDouble(start -> indexes()
                        .mapToDouble(future -> least(future, start.get(future), figure))
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
        starts = where((future, choice) -> figure.of(future, choice) <= least + tolerance(size.orElse(least))).starts;
        return least;
    }

    private double likelihood(int future) {
        return study.scenarios().get(future).likelihood().orElse(1);
    }

    private static double least(int future, List<Choice> choices, Figure figure) {
        return choices.stream()
                .mapToDouble(choice -> figure.of(future, choice))
                .min()
                .orElseThrow();
    }
}
