package org.plantscope.selection.internal.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.selection.BusinessCase;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Decision;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.selection.internal.worth.BusinessCases;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.Words;

/** Turns a finished search into an answer for each of its futures: the plan with its reasons, or why there is none. */
public final class Answers {
    private static final Duration LEAST_TIME_TO_PLACE = Duration.ofSeconds(5);

    private Answers() {}

    /** Takes what doing nothing comes to in each future. */
    public static List<ScenarioResult> of(
            PlanSearch all, Stages stages, List<List<DoingNothing>> doingNothing, Solver solver, Deadline deadline) {
        List<Question> futures = all.plans.tree.futures();
        if (stages.plan().isEmpty()) {
            Diagnosis diagnosis = new Diagnosis(all.plans.tree, solver, deadline);
            Optional<Conflict> conflict =
                    stages.status() == PlanStatus.IMPOSSIBLE ? Optional.of(diagnosis.conflict()) : Optional.empty();
            List<String> notes = conflict.isPresent()
                    ? diagnosis.notes()
                    : List.of("Time ran out before any plan was found; one may still exist. Raise the Time limit.");
            return futures.stream()
                    .map(future -> new ScenarioResult(
                            future.scenario,
                            stages.status(),
                            Optional.empty(),
                            List.of(),
                            Optional.empty(),
                            List.of(),
                            conflict,
                            notes,
                            doingNothing.get(future.index),
                            List.of()))
                    .toList();
        }
        Policy policy = stages.plan().orElseThrow();
        Deadline forCases = timeToPlace(deadline);
        List<List<BusinessCase>> cases = futures.stream()
                .map(future -> future.hasFlows()
                        ? BusinessCases.of(future, policy.of(future), solver, forCases)
                        : List.<BusinessCase>of())
                .toList();
        List<Reasons> reasons = Reasons.of(all, stages, deadline);
        return futures.stream()
                .map(future -> {
                    Plan plan = policy.of(future);
                    List<Decision> decisions = reasons.get(future.index).decisions();
                    return new ScenarioResult(
                            future.scenario,
                            stages.status(),
                            Optional.of(plan),
                            stages.goalMiss(future),
                            stages.gap(),
                            decisions,
                            Optional.empty(),
                            Stream.concat(
                                            longPauses(plan),
                                            notes(
                                                    decisions,
                                                    reasons.get(future.index).skipped())
                                                    .stream())
                                    .toList(),
                            doingNothing.get(future.index),
                            cases.get(future.index));
                })
                .toList();
    }

    /** For placing waste among plants that are already decided, which is quick and is done even when time is short. */
    public static Deadline timeToPlace(Deadline deadline) {
        return deadline.renewed(Collections.max(List.of(deadline.remaining().dividedBy(4), LEAST_TIME_TO_PLACE)));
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
