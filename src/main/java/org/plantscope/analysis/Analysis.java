package org.plantscope.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.Scorer;
import org.plantscope.efficiency.Scores;
import org.plantscope.selection.GoalReach;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Planner;
import org.plantscope.selection.Reach;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Progress;
import org.plantscope.study.Study;

/** The one way from a study to its results. */
public final class Analysis {
    private Analysis() {}

    /**
     * Scores the plants and answers every scenario.
     *
     * @throws CancellationException if the run is cancelled
     */
    public static Results run(Study study, Solvers solvers, Progress progress, Cancellation cancellation) {
        double scoring = study.scenarios().isEmpty() ? 1 : 0.2;
        List<PlantScore> scores = Scores.of(study, new Scorer(solvers, cancellation, progress.part(0, scoring)));
        List<ScenarioResult> scenarios =
                answers(study, new Planner(study, ranks(scores), solvers), progress.part(scoring, 1), cancellation);
        Map<String, Double> shareOpen = shareOpen(study, scenarios);
        List<Problem> warnings = new ArrayList<>(Warnings.about(study, scores));
        List<GoalReach> reach = List.of();
        if (!study.scenarios().isEmpty() && study.scenarios().get(0).hasBenchmarkGoal()) {
            reach = Reach.of(study, study.scenarios().get(0), ranks(scores), solvers, cancellation)
                    .orElse(List.of());
            if (reach.isEmpty()) {
                warnings.add(Problem.warning(
                        "", "", "Goal reach was skipped for lack of time. Raise the Time limit to get it."));
            }
        }
        return new Results(
                study,
                scores,
                scenarios,
                shareOpen,
                reach,
                RankStatistics.compare(scores, shareOpen),
                RankStatistics.eitherOrPairs(study),
                warnings,
                solvers.description());
    }

    static ToIntFunction<Plant> ranks(List<PlantScore> scores) {
        Map<String, Integer> ranks =
                scores.stream().collect(Collectors.toMap(score -> score.plant().name(), PlantScore::rank));
        return plant -> requireNonNull(ranks.get(plant.name()));
    }

    private static List<ScenarioResult> answers(
            Study study, Planner planner, Progress progress, Cancellation cancellation) {
        int count = study.scenarios().size();
        AtomicInteger done = new AtomicInteger();
        return Parallel.map(study.scenarios(), scenario -> {
            progress.report(
                    "Planning scenarios: " + done.get() + " of " + count + " done", (double) done.get() / count);
            ScenarioResult result = planner.answer(scenario, cancellation);
            int finished = done.incrementAndGet();
            progress.report("Planning scenarios: " + finished + " of " + count + " done", (double) finished / count);
            return result;
        });
    }

    private static Map<String, Double> shareOpen(Study study, List<ScenarioResult> scenarios) {
        List<Plan> plans =
                scenarios.stream().flatMap(result -> result.plan().stream()).toList();
        return plans.isEmpty()
                ? Map.of()
                : study.plants().stream()
                        .collect(Collectors.toMap(
                                Plant::name,
                                plant -> (double) plans.stream()
                                                .filter(plan -> plan.isOpen(plant))
                                                .count()
                                        / plans.size()));
    }
}
