package org.plantscope.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Planner;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;

/** The planner's switches, and the plan that they start from. */
final class WhatIf {
    private final Study study;
    private final Choices choices;
    private final List<ScenarioResult> scenarios;
    private final Optional<Leading> start;

    WhatIf(Study study, Choices choices, List<ScenarioResult> scenarios, Optional<OnePlan> onePlan) {
        this.study = study;
        this.choices = choices;
        this.scenarios = scenarios;
        start = choices.scenario().isEmpty()
                ? Leading.among(scenarios, onePlan, study.settings())
                : Leading.among(scenarios, onePlan, study.settings(), choices.scenario())
                        .filter(chosen -> chosen.because() == Leading.Because.NAMED);
    }

    boolean hasAStart() {
        return start.isPresent();
    }

    Optional<YourPlan> solve(Planner planner, Cancellation cancellation) {
        return start.flatMap(leading -> leading.onePlan().isPresent()
                ? planner.answer(choices, leading.onePlan().get(), scenarios, cancellation)
                : planner.answer(
                        choices, leading.result(), switchedOn(leading).plan().orElseThrow(), cancellation));
    }

    List<Problem> warnings(boolean isSolved) {
        return Stream.concat(
                        start.flatMap(this::newLeader).stream(), isSolved ? Stream.empty() : Stream.of(whyNotSolved()))
                .map(message -> Problem.warning("", "", message))
                .toList();
    }

    /** The plan that Try it showed when the switches were made. Another may lead by now. */
    private ScenarioResult switchedOn(Leading leading) {
        return Stream.concat(Stream.of(leading.result()), scenarios.stream())
                .filter(result -> result.plan()
                        .filter(plan -> choices.startedFrom(plan.open()))
                        .isPresent())
                .findFirst()
                .orElse(leading.result());
    }

    private Optional<String> newLeader(Leading leading) {
        String template = "You made your switches on the plan of \"%1$s\", but \"%2$s\" now leads. Your plan keeps your"
                + " choice for each plant, under the rules of \"%2$s\", and Try it now starts from that plan. To go"
                + " back to \"%1$s\", enter that name for Recommend on Settings.";
        return Optional.of(switchedOn(leading))
                .filter(earlier -> !earlier.equals(leading.result()))
                .map(earlier -> template.formatted(earlier.scenario().name(), leading.name()));
    }

    private String whyNotSolved() {
        String why = start.flatMap(leading -> leading.result().plan())
                .map(plan -> study.plants().stream().anyMatch(plant -> choices.opens(plant, plan.isOpen(plant)))
                        ? "time ran out, or it leaves a year with no open plant to form the benchmark. Raise the"
                                + " Time limit, or switch a plant to yes."
                        : "it has no open plant. Switch at least one to yes.")
                .orElse("no scenario "
                        + choices.scenario()
                                .map(name -> "called \"" + name + "\" ")
                                .orElse("") + "has a plan to compare it with.");
        return YourPlan.NAME + " was not solved: " + why
                + (choices.scenario().isEmpty() ? " Your switches stay on Try it." : "");
    }
}
