package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.List;
import java.util.Optional;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Goal;
import org.plantscope.study.Settings;

/** Which plan leads and why, and which plans meet the goals. */
public final class LeadingWords {
    private static final int MOST_NAMES = 6;

    private final Results results;
    private final Leading leading;
    private final List<ScenarioResult> planned;
    private final Value name;

    private LeadingWords(Results results, Leading leading) {
        this.results = results;
        this.leading = leading;
        planned = SummaryWords.planned(results);
        name = name(quoted(leading.name()));
    }

    /** Empty if no scenario has a plan. */
    public static Optional<LeadingWords> of(Results results) {
        return results.leading().map(leading -> new LeadingWords(results, leading));
    }

    /** The subject of the headline. It carries the reason, since a short message has room for no more. */
    Sentence subject() {
        String template = switch (leading.because()) {
            case NAMED -> "the recommended scenario, {scenario},";
            case FUTURES -> "{scenario}";
            case BEST -> "the scenario that is best on the goals, {scenario},";
            case FIRST -> {
                if (planned.size() == 1) {
                    yield results.scenarios().size() == 1
                            ? "the scenario {scenario}"
                            : "the only scenario with a plan, {scenario},";
                }
                if (followsTheYardstick()) {
                    yield "the first scenario with a plan after the one to compare with, {scenario},";
                }
                yield planned.size() == results.scenarios().size()
                        ? "the first scenario, {scenario},"
                        : "the first scenario with a plan, {scenario},";
            }
        };
        return Sentence.of(template, name);
    }

    public Sentence why() {
        String template = switch (leading.because()) {
            case FUTURES -> "{scenario} leads because it is made for all the futures together.";
            case NAMED -> "{scenario} leads because Recommend, on Settings, names it.";
            case BEST ->
                "{scenario} leads because it is the best on the goals, of plans that differ only in Max plants and Min"
                        + " plants. A tie goes to the fewest changes, and then to the first.";
            case FIRST -> {
                if (planned.size() == 1) {
                    yield "{scenario} leads because it is the only scenario with a plan.";
                }
                yield followsTheYardstick()
                        ? "{scenario} leads only because it is the first with a plan after the one to compare with. To put"
                                + " another first, name it for Recommend on Settings."
                        : "{scenario} leads only because it is the first with a plan. To put another first, name it for"
                                + " Recommend on Settings.";
            }
        };
        return Sentence.of(template, name);
    }

    /** For each setting that names a scenario in vain. */
    List<Sentence> cautions() {
        Settings settings = results.study().settings();
        return Account.present(
                withoutPlan(settings.recommend().filter(any -> leading.because() != Leading.Because.NAMED))
                        .map(named -> Sentence.of(
                                "Recommend names {scenario}, which has no plan, so {scenario} leads instead.",
                                named,
                                name)),
                withoutPlan(settings.compareWith())
                        .map(named -> Sentence.of(
                                "Compare with names {scenario}, which has no plan, so the plans are compared with doing nothing.",
                                named)));
    }

    /** Empty where no goal has a target, and so none can be missed. */
    Optional<Sentence> whichMeetTheGoals() {
        List<Goal> goals = planned.stream()
                .flatMap(result -> result.scenario().goals().stream())
                .toList();
        if (goals.stream().noneMatch(goal -> goal.aim().hasTarget())) {
            return Optional.empty();
        }
        Value noun = name(goals.stream().allMatch(goal -> goal.aim().hasTarget()) ? "goal" : "target");
        List<ScenarioResult> meeting = planned.stream()
                .filter(result -> result.plan().orElseThrow().goals().stream().allMatch(GoalResult::isMet))
                .toList();
        if (meeting.isEmpty() || meeting.size() == planned.size()) {
            return Optional.of(Sentence.of(
                    meeting.isEmpty() ? "No plan meets every {goal}." : "Every plan meets every {goal}.", noun));
        }
        return Optional.of(Sentence.of(
                agreeing(
                        meeting.size(),
                        "{count} of {all} plans meets every {goal}: {scenario}.",
                        "{count} of {all} plans meet every {goal}: {scenarios}."),
                count(meeting.size()),
                count(planned.size()),
                noun,
                Phrases.namesOf(meeting, MOST_NAMES)));
    }

    private boolean followsTheYardstick() {
        return !planned.get(0).scenario().name().equals(leading.name());
    }

    private Optional<Value> withoutPlan(Optional<String> scenario) {
        return scenario.filter(named -> planned.stream()
                        .noneMatch(result -> result.scenario().name().equals(named)))
                .map(named -> name(quoted(named)));
    }
}
