package org.plantscope.report.internal.figures;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.study.Aim;
import org.plantscope.study.PlanFor;

/**
 * How one plan fares in each future: a future's own plan, or the one plan.
 *
 * @param trials by the name of the future, in their order. Those that time ran out on are missing
 */
public record TriedPlan(String name, Map<String, OnePlan.Trial> trials, AcrossFutures across) {
    /** Plans that are closer than this share tie, as each stage of a plan is only kept to within it. */
    private static final double TIE = 2e-6;

    /** Empty for a future that has no plan of its own. */
    public static Optional<TriedPlan> ownPlan(String home, AcrossFutures across) {
        return across.ownPlan(home).map(own -> {
            Map<String, OnePlan.Trial> trials = new LinkedHashMap<>();
            for (PlanOutcome future : across.outcomes()) {
                String name = AcrossFutures.nameOf(future);
                across.plan().trials().stream()
                        .filter(trial ->
                                trial.plan().equals(home) && trial.future().equals(name))
                        .findAny()
                        .or(() -> Optional.of(sound(home, name, own)).filter(any -> name.equals(home)))
                        .ifPresent(trial -> trials.put(name, trial));
            }
            return new TriedPlan(home, trials, across);
        });
    }

    public static TriedPlan onePlan(AcrossFutures across) {
        Map<String, OnePlan.Trial> trials = new LinkedHashMap<>();
        for (PlanOutcome future : across.outcomes()) {
            String name = AcrossFutures.nameOf(future);
            trials.put(name, sound(OnePlan.NAME, name, future.plan()));
        }
        return new TriedPlan(OnePlan.NAME, trials, across);
    }

    /** The result of the priority's least or most goal, or else its goal miss. */
    public static double value(OnePlan.Stage stage, Plan plan) {
        return stage.goal()
                .map(goal -> plan.goals().stream()
                        .filter(reached -> reached.goal().name().equals(goal.name()))
                        .mapToDouble(GoalResult::result)
                        .sum())
                .orElseGet(() -> plan.miss(stage.priority()));
    }

    /** 1 where less is better, and -1 where more is. */
    public static int sign(OnePlan.Stage stage) {
        return stage.goal().filter(goal -> goal.aim() == Aim.MOST).isPresent() ? -1 : 1;
    }

    /** In any one year. */
    public static double mostUnplaced(OnePlan.Trial trial) {
        return trial.shortfalls().stream()
                .mapToDouble(UnplacedWaste::waste)
                .max()
                .orElse(0);
    }

    /** Those that break a rule, with the one that leaves most waste first. */
    public List<OnePlan.Trial> failures() {
        return trials.values().stream()
                .filter(trial -> !trial.possible())
                .sorted(Comparator.comparingDouble(trial -> -mostUnplaced(trial)))
                .toList();
    }

    public boolean isTriedEverywhere() {
        return trials.size() == across.outcomes().size();
    }

    /** Only then has it a mean, a worst value and a regret. */
    public boolean servesAll() {
        return isTriedEverywhere() && failures().isEmpty();
    }

    public boolean isProven() {
        return trials.values().stream().allMatch(OnePlan.Trial::proven);
    }

    /** Its mean, its worst value or its largest regret, signed so that less is better. */
    public double score(OnePlan.Stage stage, PlanFor over) {
        ToDoubleFunction<Plan> loss = plan -> sign(stage) * value(stage, plan);
        return switch (over) {
            case AVERAGE ->
                across.mean(future -> loss.applyAsDouble(
                        requireNonNull(trials.get(AcrossFutures.nameOf(future))).outcome()));
            case WORST_CASE ->
                trials.values().stream()
                        .map(OnePlan.Trial::outcome)
                        .mapToDouble(loss)
                        .max()
                        .orElseThrow();
            case LEAST_REGRET ->
                trials.values().stream()
                        .mapToDouble(trial -> loss.applyAsDouble(trial.outcome())
                                - loss.applyAsDouble(
                                        across.ownPlan(trial.future()).orElse(trial.outcome())))
                        .max()
                        .orElseThrow();
        };
    }

    /** How much worse than the one plan it does, if it serves all the futures. Negative where it does better. */
    public double behind(OnePlan.Stage stage, PlanFor over) {
        return beyondATie(score(stage, over) - onePlan(across).score(stage, over), stage);
    }

    /** The futures in which it meets the rules, but misses the goals of an earlier priority by more than the one plan. */
    public List<String> missesMoreBefore(OnePlan.Stage main) {
        List<String> futures =
                across.outcomes().stream().map(AcrossFutures::nameOf).toList();
        return trials.values().stream()
                .filter(trial -> trial.possible()
                        && across.plan().stages().stream()
                                .filter(stage -> stage.priority() < main.priority())
                                .anyMatch(stage -> beyondATie(
                                                value(stage, trial.outcome())
                                                        - stage.values().get(futures.indexOf(trial.future())),
                                                stage)
                                        > 0))
                .map(OnePlan.Trial::future)
                .toList();
    }

    private static double beyondATie(double difference, OnePlan.Stage stage) {
        double size = stage.values().stream().mapToDouble(Math::abs).max().orElseThrow();
        return Math.abs(difference) <= TIE * Math.max(1, size) ? 0 : difference;
    }

    private static OnePlan.Trial sound(String plan, String future, Plan outcome) {
        return new OnePlan.Trial(plan, future, outcome, true, List.of(), List.of(), List.of());
    }
}
