package org.plantscope.selection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plantscope.selection.internal.chosen.ChosenPlants;
import org.plantscope.selection.internal.explain.Diagnosis;
import org.plantscope.selection.internal.explain.Reasons;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.selection.internal.worth.BusinessCases;
import org.plantscope.selection.internal.worth.Placement;
import org.plantscope.selection.internal.worth.TradeOffCurve;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.solver.Solvers;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Answers the scenarios of one study. Several threads may use it at once. */
public final class Planner {
    /** The names of the open plants; none when there is no plan. */
    public record Selection(PlanStatus status, Set<String> open) {}

    private static final Duration LEAST_TIME_TO_PLACE = Duration.ofSeconds(5);
    private static final Scenario NO_RULES = new Scenario(
            "Base", 1, OptionalInt.empty(), Set.of(), Set.of(), AspectWeights.ALL_ONE, List.of(), List.of());

    private final Study study;
    private final ToIntFunction<Plant> rank;
    private final Solver solver;

    public Planner(Study study, ToIntFunction<Plant> rank, Solvers solvers) {
        this.study = study;
        this.rank = rank;
        solver = solvers.integer();
    }

    /** The best plan with a reason for each decision, or why there is none, within the study's time limit. */
    public ScenarioResult answer(Scenario scenario, Cancellation cancellation) {
        Deadline deadline = Deadline.after(study.settings().timeLimit(), cancellation);
        Question question = new Question(study, scenario, rank);
        List<DoingNothing> doingNothing = question.hasFlows()
                ? Placement.yardstick(question, Courses.doingNothing(question), solver, shareOf(deadline))
                : List.of();
        PlanSearch all = new PlanSearch(question, solver);
        Stages stages = Stages.solve(all, deadline);
        if (stages.status() == PlanStatus.IMPOSSIBLE) {
            Diagnosis diagnosis = new Diagnosis(all.plans.tree, solver, deadline);
            return withoutPlan(
                    scenario, stages.status(), Optional.of(diagnosis.conflict()), diagnosis.notes(), doingNothing);
        }
        if (stages.status() == PlanStatus.NO_PLAN_FOUND) {
            return withoutPlan(
                    scenario,
                    stages.status(),
                    Optional.empty(),
                    List.of("Time ran out before any plan was found; one may still exist. Raise the Time limit."),
                    doingNothing);
        }

        Plan plan = stages.plan().orElseThrow().only();
        List<BusinessCase> cases =
                question.hasFlows() ? BusinessCases.of(question, plan, solver, shareOf(deadline)) : List.of();
        Reasons reasons = Reasons.of(all, stages, deadline).get(0);
        List<Decision> decisions = reasons.decisions();
        return new ScenarioResult(
                scenario,
                stages.status(),
                Optional.of(plan),
                stages.goalMiss(),
                stages.gap(),
                decisions,
                Optional.empty(),
                Stream.concat(longPauses(plan), notes(decisions, reasons.skipped()).stream())
                        .toList(),
                doingNothing,
                cases);
    }

    /** The recommended plan's scenario with the plants as the planner chose them, within one time limit. */
    public Optional<YourPlan> answer(Choices choices, ScenarioResult recommended, Cancellation cancellation) {
        return answer(choices, recommended, recommended.plan().orElseThrow(), cancellation);
    }

    /** The same, for switches that were made on another plan, whose dates the other plants then keep. */
    public Optional<YourPlan> answer(
            Choices choices, ScenarioResult recommended, Plan switchedOn, Cancellation cancellation) {
        return new ChosenPlants(
                        new Question(study, recommended.scenario(), rank), recommended, switchedOn, choices, solver)
                .solve(Deadline.after(study.settings().timeLimit(), cancellation));
    }

    /** The result with the other's plan as its yardstick. For a study with flows, and another scenario that has a plan. */
    public ScenarioResult compared(ScenarioResult result, ScenarioResult yardstick, Cancellation cancellation) {
        Question question = new Question(study, result.scenario(), rank);
        Courses actions = Courses.of(question, yardstick.plan().orElseThrow());
        Deadline deadline = shareOf(Deadline.after(study.settings().timeLimit(), cancellation));
        return result.against(new ComparedWith(
                yardstick.scenario().name(), Placement.yardstick(question, actions, solver, deadline)));
    }

    /** Only which plants stay open, with no shipments, reasons or remedies. */
    public Selection choose(Scenario scenario, Deadline deadline) {
        Stages stages = Stages.choosePlants(new PlanSearch(new Question(study, scenario, rank), solver), deadline);
        return new Selection(
                stages.status(), stages.plan().map(plan -> plan.only().open()).orElse(Set.of()));
    }

    /** The curve that the setting Trade-off asks for, within one time limit, with these answers marked beside it. */
    public TradeOff tradeOff(List<ScenarioResult> answers, Cancellation cancellation) {
        Scenario rules = study.scenarios().stream().findFirst().orElse(NO_RULES);
        Deadline deadline = Deadline.after(study.settings().timeLimit(), cancellation);
        return new TradeOffCurve(new Question(study, rules, rank), solver, deadline).beside(answers);
    }

    /** For placing waste among plants that are already decided, which is quick and is done even when time is short. */
    private static Deadline shareOf(Deadline deadline) {
        return deadline.renewed(Collections.max(List.of(deadline.remaining().dividedBy(4), LEAST_TIME_TO_PLACE)));
    }

    private static ScenarioResult withoutPlan(
            Scenario scenario,
            PlanStatus status,
            Optional<Conflict> conflict,
            List<String> notes,
            List<DoingNothing> doingNothing) {
        return new ScenarioResult(
                scenario,
                status,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of(),
                conflict,
                notes,
                doingNothing,
                List.of());
    }

    /** The work takes a whole row of Years, however long that is. */
    private static Stream<String> longPauses(Plan plan) {
        return plan.years().stream()
                .filter(row -> row.year().length() > 1)
                .flatMap(row -> row.plan().treatment().orElseThrow().paused().stream()
                        .map(plant -> plant + " stands still for its upgrade from "
                                + row.year().first() + " to " + row.year().last()
                                + ", the whole of that row of Years. If the work takes a year, add a row for "
                                + (row.year().first() + 1) + "."));
    }

    private static List<String> notes(List<Decision> decisions, int skippedReasons) {
        List<String> notes = new ArrayList<>();
        long unchecked = decisions.stream()
                .filter(decision -> decision.basis() == Decision.Basis.NOT_CHECKED)
                .count();
        if (unchecked > 0) {
            notes.add("Time ran out before " + Words.count(unchecked, "decision")
                    + " could be marked firm or on merit, or given a price. Raise the Time limit to find out.");
        }
        if (skippedReasons > 0) {
            notes.add("For " + Words.count(skippedReasons, "decision")
                    + " there was no time to work out what reversing it would cost. Raise the Time limit to see that.");
        }
        return notes;
    }
}
