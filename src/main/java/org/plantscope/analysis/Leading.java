package org.plantscope.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.selection.LeastMiss;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Scenario;
import org.plantscope.study.Settings;

/**
 * The plan that every report puts first, and why.
 *
 * @param result has a plan. For the one plan, it is how that turns out in the likeliest future
 * @param onePlan present when that is what leads
 */
public record Leading(ScenarioResult result, Because because, Optional<OnePlan> onePlan) {
    public Leading(ScenarioResult result, Because because) {
        this(result, because, Optional.empty());
    }
    /** Each stage of a plan is kept to within this share of its value, so plans that are closer than that tie. */
    private static final double TIE = 1e-6;

    /** The rule that chose the plan. The first that applies decides. */
    public enum Because {
        /** The setting Recommend names it. */
        NAMED,
        /** It is the one plan across the futures. */
        FUTURES,
        /** The plans differ only in how many plants may be open, and it is the best on the goals. */
        BEST,
        /** It is the first with a plan. */
        FIRST
    }

    public String name() {
        return onePlan.isPresent() ? OnePlan.NAME : result.scenario().name();
    }

    /** Empty if no scenario has a plan. */
    static Optional<Leading> among(List<ScenarioResult> scenarios, Optional<OnePlan> onePlan, Settings settings) {
        return among(scenarios, onePlan, settings, settings.recommend());
    }

    /** The same with another name in place of the setting Recommend. */
    static Optional<Leading> among(
            List<ScenarioResult> scenarios, Optional<OnePlan> onePlan, Settings settings, Optional<String> wanted) {
        List<ScenarioResult> planned =
                scenarios.stream().filter(result -> result.plan().isPresent()).toList();
        Optional<ScenarioResult> named = withPlan(wanted, scenarios);
        if (named.isPresent()) {
            return Optional.of(new Leading(named.get(), Because.NAMED));
        }
        if (onePlan.filter(OnePlan::hasPlan).isPresent()) {
            boolean isNamed = wanted.equals(Optional.of(OnePlan.NAME));
            return Optional.of(
                    new Leading(onePlan.get().likeliest(), isNamed ? Because.NAMED : Because.FUTURES, onePlan));
        }
        List<ScenarioResult> rivals = planned.stream()
                .filter(result -> !isCalled(result, settings.compareWith()))
                .toList();
        if (rivals.size() > 1 && differOnlyInPlantCount(rivals)) {
            return Optional.of(new Leading(best(rivals), Because.BEST));
        }
        return (rivals.isEmpty() ? planned : rivals)
                .stream().findFirst().map(first -> new Leading(first, Because.FIRST));
    }

    /** The scenario that a setting names, if it has a plan. */
    static Optional<ScenarioResult> withPlan(Optional<String> name, List<ScenarioResult> scenarios) {
        return scenarios.stream()
                .filter(result -> isCalled(result, name) && result.plan().isPresent())
                .findAny();
    }

    private static boolean isCalled(ScenarioResult result, Optional<String> name) {
        return name.filter(result.scenario().name()::equals).isPresent();
    }

    private static boolean differOnlyInPlantCount(List<ScenarioResult> rivals) {
        Scenario first = rivals.get(0).scenario();
        return rivals.stream()
                        .map(result -> result.scenario()
                                .throughout(terms -> terms.withPlantCount(first.minPlants(), first.maxPlants())
                                        .named(first.name())))
                        .distinct()
                        .count()
                == 1;
    }

    private static ScenarioResult best(List<ScenarioResult> rivals) {
        List<Goal> goals = rivals.get(0).scenario().goals();
        // Haulage budgets and shortfalls count at priority 1, even where no goal does.
        int[] priorities = IntStream.concat(IntStream.of(1), goals.stream().mapToInt(Goal::priority))
                .distinct()
                .sorted()
                .toArray();
        List<ScenarioResult> best = rivals;
        for (int priority : priorities) {
            best = least(best, result -> miss(result, priority), miss -> Math.max(1, miss));
            best = least(best, result -> extreme(result.plan().orElseThrow(), priority), Math::abs);
        }
        return best.stream()
                .min(Comparator.comparingInt(
                        result -> result.plan().orElseThrow().changes()))
                .orElseThrow();
    }

    private static List<ScenarioResult> least(
            List<ScenarioResult> rivals, ToDoubleFunction<ScenarioResult> value, DoubleUnaryOperator size) {
        double least = rivals.stream().mapToDouble(value).min().orElseThrow();
        return rivals.stream()
                .filter(result -> value.applyAsDouble(result) <= least + TIE * size.applyAsDouble(least))
                .toList();
    }

    private static double miss(ScenarioResult result, int priority) {
        return result.goalMiss().stream()
                .filter(least -> least.priority() == priority)
                .mapToDouble(LeastMiss::miss)
                .sum();
    }

    /** The result of a least or most goal, signed so that less is better; 0 at a priority that has none. */
    private static double extreme(Plan plan, int priority) {
        return plan.goals().stream()
                .filter(reached -> reached.goal().priority() == priority
                        && !reached.goal().aim().hasTarget())
                .mapToDouble(reached -> reached.goal().aim() == Aim.MOST ? -reached.result() : reached.result())
                .sum();
    }
}
