package org.plantscope.selection;

import java.util.List;
import java.util.Optional;
import org.plantscope.study.Scenario;

/**
 * The answer to one scenario.
 *
 * @param plan present when the status is optimal or best found
 * @param goalMiss one for each priority, first served first; empty without a plan, or with nothing to miss
 * @param gap present when the status is best found
 * @param decisions one for each plant, in the study's order; empty without a plan
 * @param conflict present when the status is impossible
 * @param notes what was skipped for lack of time, and any pause of over a year, in plain sentences
 * @param doingNothing with flows, one for each row (just one without Years), whether or not there is a plan
 * @param businessCases one for each upgrade and build of a plan with flows, in the order of its steps
 * @param comparedWith present where another scenario's plan takes the place of doing nothing as the yardstick
 */
public record ScenarioResult(
        Scenario scenario,
        PlanStatus status,
        Optional<Plan> plan,
        List<LeastMiss> goalMiss,
        Optional<Gap> gap,
        List<Decision> decisions,
        Optional<Conflict> conflict,
        List<String> notes,
        List<DoingNothing> doingNothing,
        List<BusinessCase> businessCases,
        Optional<ComparedWith> comparedWith) {
    public ScenarioResult {
        goalMiss = List.copyOf(goalMiss);
        decisions = List.copyOf(decisions);
        notes = List.copyOf(notes);
        doingNothing = List.copyOf(doingNothing);
        businessCases = List.copyOf(businessCases);
    }

    public ScenarioResult(
            Scenario scenario,
            PlanStatus status,
            Optional<Plan> plan,
            List<LeastMiss> goalMiss,
            Optional<Gap> gap,
            List<Decision> decisions,
            Optional<Conflict> conflict,
            List<String> notes) {
        this(scenario, status, plan, goalMiss, gap, decisions, conflict, notes, List.of(), List.of());
    }

    public ScenarioResult(
            Scenario scenario,
            PlanStatus status,
            Optional<Plan> plan,
            List<LeastMiss> goalMiss,
            Optional<Gap> gap,
            List<Decision> decisions,
            Optional<Conflict> conflict,
            List<String> notes,
            List<DoingNothing> doingNothing,
            List<BusinessCase> businessCases) {
        this(
                scenario,
                status,
                plan,
                goalMiss,
                gap,
                decisions,
                conflict,
                notes,
                doingNothing,
                businessCases,
                Optional.empty());
    }

    /** What savings and cuts are measured against, row by row. */
    public List<DoingNothing> yardstick() {
        return comparedWith.map(ComparedWith::rows).orElse(doingNothing);
    }

    ScenarioResult against(ComparedWith other) {
        return new ScenarioResult(
                scenario,
                status,
                plan,
                goalMiss,
                gap,
                decisions,
                conflict,
                notes,
                doingNothing,
                businessCases,
                Optional.of(other));
    }
}
