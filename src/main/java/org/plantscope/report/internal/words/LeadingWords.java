package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Goal;
import org.plantscope.study.Words;

/** Which plan leads and why, and which plans meet the goals. */
public final class LeadingWords {
    private static final int MOST_NAMES = 6;

    private final Results results;
    private final Leading leading;
    private final List<ScenarioResult> planned;
    private final String name;

    private LeadingWords(Results results, Leading leading) {
        this.results = results;
        this.leading = leading;
        planned = SummaryWords.planned(results);
        name = quoted(leading.name());
    }

    /** Empty if no scenario has a plan. */
    public static Optional<LeadingWords> of(Results results) {
        return results.leading().map(leading -> new LeadingWords(results, leading));
    }

    /** The subject of the headline. It carries the reason, since a short message has room for no more. */
    String subject() {
        return (switch (leading.because()) {
                    case NAMED -> "The recommended scenario, %s,";
                    case FUTURES -> "%s";
 case BEST -> "The scenario that is best on the goals, %s,";
                    case FIRST -> {
                        if (planned.size() == 1) {
                            yield results.scenarios().size() == 1
                                    ? "The scenario %s"
                                    : "The only scenario with a plan, %s,";
                        }
                        if (followsTheYardstick()) {
                            yield "The first scenario with a plan after the one to compare with, %s,";
                        }
                        yield planned.size() == results.scenarios().size()
                                ? "The first scenario, %s,"
                                : "The first scenario with a plan, %s,";
                    }
                })
                .formatted(name);
    }

    public String why() {
        return (switch (leading.because()) {
                    case FUTURES -> "%s leads because it is made for all the futures together.";
 case NAMED -> "%s leads because Recommend, on Settings, names it.";
                    case BEST ->
                        "%s leads because it is the best on the goals, of plans that differ only in Max plants and Min"
                                + " plants. A tie goes to the fewest changes, and then to the first.";
                    case FIRST -> {
                        if (planned.size() == 1) {
                            yield "%s leads because it is the only scenario with a plan.";
                        }
                        yield followsTheYardstick()
                                ? "%s leads only because it is the first with a plan after the one to compare with. To put"
                                        + " another first, name it for Recommend on Settings."
                                : "%s leads only because it is the first with a plan. To put another first, name it for"
                                        + " Recommend on Settings.";
                    }
                })
                .formatted(name);
    }

    /** For each setting that names a scenario in vain. */
    List<String> cautions() {
        return Account.present(
                results.study()
                        .settings()
                        .recommend()
                        .filter(this::hasNoPlan)
                        .map(named -> "Recommend names %s, which has no plan, so %s leads instead."
                                .formatted(quoted(named), name)),
                results.study()
                        .settings()
                        .compareWith()
                        .filter(this::hasNoPlan)
                        .map(named ->
                                "Compare with names %s, which has no plan, so the plans are compared with doing nothing."
                                        .formatted(quoted(named))));
    }

    /** Empty where no goal has a target, and so none can be missed. */
    Optional<String> whichMeetTheGoals() {
        List<Goal> goals = planned.stream()
                .flatMap(result -> result.scenario().goals().stream())
                .toList();
        if (goals.stream().noneMatch(goal -> goal.aim().hasTarget())) {
            return Optional.empty();
        }
        String noun = goals.stream().allMatch(goal -> goal.aim().hasTarget()) ? "goal" : "target";
        List<String> meeting = planned.stream()
                .filter(result -> result.plan().orElseThrow().goals().stream().allMatch(GoalResult::isMet))
                .map(result -> quoted(result.scenario().name()))
                .toList();
        if (meeting.isEmpty() || meeting.size() == planned.size()) {
            return Optional.of(
                    (meeting.isEmpty() ? "No plan meets every %s." : "Every plan meets every %s.").formatted(noun));
        }
        return Optional.of(Phrases.agreeing(
                        meeting.size(), "%s plans meets every %s: %s.", "%s plans meet every %s: %s.")
                .formatted(Phrases.partOf(meeting.size(), planned.size()), noun, Words.list(meeting, MOST_NAMES)));
    }

    private boolean followsTheYardstick() {
        return !planned.get(0).scenario().name().equals(leading.name());
    }

    private boolean hasNoPlan(String scenario) {
        return !leading.name().equals(scenario) && planned.stream().noneMatch(result -> result.scenario().name().equals(scenario));
    }
}
