package org.plantscope.selection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.plantscope.efficiency.Ranking;
import org.plantscope.selection.internal.futures.Hindsight;
import org.plantscope.selection.internal.futures.Trials;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.model.Ties;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.search.GoalsOnly;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Reached;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.PlainScip;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Parallel;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

/** The search for the one plan by itself, without its reasons, for timing and for the larger cases. */
public final class FuturesStages {
    /** The values are those of each goal stage in turn, in the solver's units. */
    public record Goals(boolean proven, List<Double> values) {}

    /** Without a plan there are no stages. */
    public record Whole(PlanStatus status, List<OnePlan.Stage> stages, double changes, Optional<Gap> gap) {}

    private final Study study;
    private final ToIntFunction<Plant> rank;
    private final List<ScenarioResult> own;

    /** Solves each future by itself. */
    public FuturesStages(Study study) {
        this.study = study;
        rank = Ranking.of(study, Studies.scorer())::rank;
        own = Parallel.map(study.futures(), future -> {
            Stages stages = Stages.solve(
                    new PlanSearch(new Question(study, future, rank), Studies.SOLVERS.integer()), deadline(limit()));
            return new ScenarioResult(
                    future,
                    stages.status(),
                    stages.plan().map(Policy::only),
                    stages.goalMiss(),
                    stages.gap(),
                    List.of(),
                    Optional.empty(),
                    List.of());
        });
    }

    public List<ScenarioResult> own() {
        return own;
    }

    /** Every stage, with the trials that give it its start. */
    public Whole whole(PlanFor planFor) {
        PlanSearch all = search(planFor, Studies.SOLVERS.integer());
        Hindsight hindsight = new Hindsight(all.plans, own);
        Optional<Policy> start = start(all);
        Stages stages = Stages.solve(all, start, hindsight.floor(), deadline(limit()));
        return new Whole(
                stages.status(),
                stages.plan().map(hindsight::stages).orElse(List.of()),
                stages.plan().map(all.plans.mean(Ties::fewestChanges)::of).orElse(0.0),
                stages.gap());
    }

    /** The goals alone, with those trials. */
    public Goals goals(PlanFor planFor) {
        PlanSearch all = search(planFor, Studies.SOLVERS.integer());
        GoalsOnly best = GoalsOnly.solve(all, start(all), deadline(limit()));
        return new Goals(
                best.proven(), best.reached().stream().map(Reached::least).toList());
    }

    /** The same goals in the same model, handed whole to SCIP one after the other. */
    public Goals goalsOnPlainScip(PlanFor planFor, Duration limit) {
        Deadline deadline = deadline(limit);
        PlanSearch all = search(planFor, new PlainScip());
        Model model = all.model();
        List<Double> values = new ArrayList<>();
        for (Priority priority : all.plans.priorities) {
            Expression objective = priority.objective().expression();
            model.minimise(objective);
            Solution solution = new PlainScip().solve(model, deadline);
            if (solution.outcome() != Outcome.OPTIMAL) {
                return new Goals(false, values);
            }
            values.add(solution.value(objective));
            model.require("kept", objective.atMost(Tolerance.allowedMiss(solution.value(objective))));
        }
        return new Goals(true, values);
    }

    private Optional<Policy> start(PlanSearch all) {
        return new Hindsight(all.plans, own)
                .best(new Trials(all.plans.tree, own, Studies.SOLVERS.integer(), deadline(limit().dividedBy(2)))
                        .servingAll());
    }

    private PlanSearch search(PlanFor planFor, Solver solver) {
        Study asked = study.withSettings(
                study.settings().withFutures(planFor, study.settings().decideAgainIn()));
        ScenarioTree tree = ScenarioTree.of(asked, rank, Planner.plansOf(own));
        return new PlanSearch(tree, Rule.allOf(tree), solver);
    }

    private Duration limit() {
        return study.settings().timeLimit();
    }

    private static Deadline deadline(Duration limit) {
        return Deadline.after(limit, new Cancellation());
    }
}
