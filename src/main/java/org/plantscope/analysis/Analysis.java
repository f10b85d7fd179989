package org.plantscope.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.MoreScores;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.Productivity;
import org.plantscope.efficiency.Scorer;
import org.plantscope.efficiency.Scores;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.selection.GoalReach;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.Planner;
import org.plantscope.selection.Reach;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.TradeOff;
import org.plantscope.selection.YourPlan;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Goal;
import org.plantscope.study.History;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Progress;
import org.plantscope.study.Study;

/** The one way from a study to its results. */
public final class Analysis {
    private final Study study;
    private final Solvers solvers;
    private final Cancellation cancellation;
    private final Allowance allowance;
    private final List<Problem> warnings = new ArrayList<>();

    private Analysis(Study study, Solvers solvers, Cancellation cancellation) {
        this.study = study;
        this.solvers = solvers;
        this.cancellation = cancellation;
        this.allowance = new Allowance(study, cancellation);
    }

    /**
     * Scores the plants, answers every scenario, and adds whatever else the study asks for.
     *
     * @throws CancellationException if the run is cancelled, or its time is up before the plants are even scored
     */
    public static Results run(Study study, Solvers solvers, Progress progress, Cancellation cancellation) {
        return run(study, Choices.NONE, solvers, progress, cancellation);
    }

    /** The same, and the plan that the planner chose on Try it. */
    public static Results run(
            Study study, Choices choices, Solvers solvers, Progress progress, Cancellation cancellation) {
        return new Analysis(study, solvers, cancellation).results(choices, progress);
    }

    static ToIntFunction<Plant> ranks(List<PlantScore> scores) {
        Map<String, Integer> ranks =
                scores.stream().collect(Collectors.toMap(score -> score.plant().name(), PlantScore::rank));
        return plant -> requireNonNull(ranks.get(plant.name()));
    }

    private Results results(Choices choices, Progress progress) {
        Optional<History> history =
                study.history().filter(periods -> periods.periods().size() > 1);
        OptionalDouble spread = study.settings().dataUncertainty();
        double planned = spread.isPresent() ? 0.2 : 1;
        double scored = study.scenarios().isEmpty() ? planned : 0.2 * planned;
        Function<Cancellation, Scorer> scorer = run -> new Scorer(solvers, run, progress.part(0, scored));
        double plainScores =
                history.isPresent() || !study.settings().moreScores().isEmpty() ? 0.3 : 1;

        List<PlantScore> scores =
                Scores.of(study, scorer.apply(cancellation.endingOnTime()).part(0, plainScores));
        warnings.addAll(Warnings.about(study, scores));
        Optional<SecondOpinions> opinions = study.settings().moreScores().isEmpty()
                ? Optional.empty()
                : secondOpinions(scores, run -> scorer.apply(run).part(plainScores, 0.6));
        Optional<List<PeriodScore>> byPeriod = history.flatMap(periods -> extra(
                "Trends over the periods",
                run -> Productivity.of(study, periods, scorer.apply(run).part(0.6, 1))));

        Planner planner = new Planner(study, ranks(scores), solvers);
        double answered = study.settings().tradeOff().isEmpty() ? planned : (scored + 2 * planned) / 3;
        double apart = study.futures().isEmpty() ? answered : (scored + answered) / 2;
        List<ScenarioResult> scenarios = compared(planner, answers(planner, progress.part(scored, apart)));
        Optional<OnePlan> onePlan = onePlan(planner, scenarios, progress.part(apart, answered));
        Optional<YourPlan> yourPlan = yourPlan(planner, choices, scenarios, onePlan);
        Optional<TradeOff> tradeOff = tradeOff(planner, scenarios, progress.part(answered, planned));
        Map<String, Double> shareOpen = shareOpen(scenarios);
        List<GoalReach> reach = goalReach(scores);
        Optional<Uncertainty> uncertainty = spread.stream()
                .mapToObj(share -> uncertainty(share, scenarios, progress.part(planned, 1)))
                .findFirst();
        warnings.addAll(0, allowance.warnings());
        return new Results(
                study,
                scores,
                scenarios,
                shareOpen,
                reach,
                RankStatistics.compare(scores, shareOpen),
                RankStatistics.eitherOrPairs(study),
                byPeriod.map(periods -> Trends.of(study, history.orElseThrow(), periods, scenarios)),
                opinions,
                uncertainty,
                warnings,
                solvers.description(),
                tradeOff,
                yourPlan,
                onePlan);
    }

    private <T> Optional<T> extra(String name, Function<Cancellation, T> scoring) {
        Optional<T> scores = allowance.forExtraScores(scoring);
        if (scores.isEmpty()) {
            warnings.add(Problem.warning("", "", name + " were left out for lack of time."));
        }
        return scores;
    }

    private Optional<SecondOpinions> secondOpinions(List<PlantScore> scores, Function<Cancellation, Scorer> scorer) {
        record Usual(List<SecondOpinion> opinions, List<SecondOpinions.Suspect> suspects) {}
        double split = study.settings().moreScores().contains(ExtraScore.BOOTSTRAP) ? 0.1 : 0.8;
        Optional<Usual> found = extra("More scores", run -> {
            Scorer first = scorer.apply(run).part(0, split);
            List<SecondOpinion> opinions = MoreScores.of(study, first);
            return new Usual(opinions, Suspects.among(study, scores, opinions, first.part(1, 1)));
        });
        return found.map(usual -> {
            usual.suspects().stream().map(Suspects::warning).forEach(warnings::add);
            Bootstrap.Result all = new SmallFleetScores(
                            study, allowance, run -> scorer.apply(run).part(split, 1), warnings)
                    .addedTo(usual.opinions());
            return new SecondOpinions(
                    all.opinions(), Disagreements.among(scores, all.opinions()), usual.suspects(), all.draws());
        });
    }

    private List<ScenarioResult> answers(Planner planner, Progress progress) {
        int count = study.scenarios().size();
        AtomicInteger done = new AtomicInteger();
        IntConsumer report = finished -> progress.report(
                "Planning scenarios: " + finished + " of " + count + " done", (double) finished / count);
        return Parallel.map(study.scenarios(), scenario -> {
            report.accept(done.get());
            ScenarioResult result = allowance.forScenario(share -> planner.answer(scenario, share));
            report.accept(done.incrementAndGet());
            return result;
        });
    }

    /** The plan that Compare with names is not compared with itself. */
    private List<ScenarioResult> compared(Planner planner, List<ScenarioResult> scenarios) {
        return Parallel.map(
                scenarios,
                result -> study.settings()
                                .compareWith()
                                .equals(Optional.of(result.scenario().name()))
                        ? result
                        : compared(planner, result, scenarios));
    }

    /** Doing nothing stays the yardstick where Compare with names no plan. */
    private ScenarioResult compared(Planner planner, ScenarioResult result, List<ScenarioResult> scenarios) {
        return Leading.withPlan(study.settings().compareWith(), scenarios)
                .filter(yardstick -> study.flows().isPresent() && result.plan().isPresent())
                .map(yardstick -> planner.compared(result, yardstick, cancellation))
                .orElse(result);
    }

    private Optional<OnePlan> onePlan(Planner planner, List<ScenarioResult> scenarios, Progress progress) {
        if (study.futures().isEmpty()) {
            return Optional.empty();
        }
        progress.report("Finding one plan for all the futures", 0);
        OnePlan plan = allowance.forStep(
                () -> planner.acrossFutures(scenarios, cancellation),
                found -> found.status() == PlanStatus.OPTIMAL || found.status() == PlanStatus.IMPOSSIBLE);
        return Optional.of(plan.with(Parallel.map(plan.futures(), future -> compared(planner, future, scenarios))));
    }

    private Optional<YourPlan> yourPlan(
            Planner planner, Choices choices, List<ScenarioResult> scenarios, Optional<OnePlan> onePlan) {
        if (!choices.asksForAPlan()) {
            return Optional.empty();
        }
        WhatIf whatIf = new WhatIf(study, choices, scenarios, onePlan);
        Optional<YourPlan> solved = allowance.forStep(
                () -> whatIf.solve(planner, cancellation), found -> found.isPresent() || !whatIf.hasAStart());
        warnings.addAll(whatIf.warnings(solved.isPresent()));
        return solved.map(yours -> yours.with(result -> compared(planner, result, scenarios)));
    }

    private Optional<TradeOff> tradeOff(Planner planner, List<ScenarioResult> scenarios, Progress progress) {
        if (study.settings().tradeOff().isEmpty()) {
            return Optional.empty();
        }
        progress.report("Tracing the trade-off", 0);
        return Optional.of(allowance.forStep(() -> planner.tradeOff(scenarios, cancellation), TradeOff::complete));
    }

    private Map<String, Double> shareOpen(List<ScenarioResult> scenarios) {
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

    private List<GoalReach> goalReach(List<PlantScore> scores) {
        if (study.scenarios().isEmpty()
                || study.scenarios().get(0).goals().stream()
                        .noneMatch(goal -> goal.appliesTo() == Goal.Scope.BENCHMARK
                                && goal.aim().hasTarget())) {
            return List.of();
        }
        Optional<List<GoalReach>> reach = allowance.forStep(
                () -> Reach.of(study, study.scenarios().get(0), ranks(scores), solvers, cancellation),
                Optional::isPresent);
        if (reach.isEmpty()) {
            warnings.add(Problem.warning(
                    "Settings", "", "Goal reach was skipped for lack of time. Raise the Time limit to get it."));
        }
        return reach.orElse(List.of());
    }

    private Uncertainty uncertainty(double spread, List<ScenarioResult> scenarios, Progress progress) {
        Uncertainty uncertainty = allowance.forStep(
                () -> new Variations(study, spread, scenarios, solvers, cancellation).run(progress),
                found -> found.draws() == Uncertainty.MOST_DRAWS);
        if (uncertainty.draws() < Uncertainty.MOST_DRAWS) {
            warnings.add(Problem.warning(
                    "Settings",
                    "",
                    "For Data uncertainty, there was time for " + uncertainty.draws() + " of " + Uncertainty.MOST_DRAWS
                            + " draws. Raise the Time limit for more."));
        }
        return uncertainty;
    }
}
