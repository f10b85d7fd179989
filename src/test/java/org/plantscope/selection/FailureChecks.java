package org.plantscope.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.selection.FlowPropertiesTest.assertClose;
import static org.plantscope.selection.FuturesChecks.assertReaches;
import static org.plantscope.selection.FuturesChecks.value;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.analysis.Results;
import org.plantscope.selection.FlowBruteForce.Choice;
import org.plantscope.selection.internal.rules.Edits;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** Holds what is said of plans that may fail, in a trial or in a conflict, against the brute force. */
final class FailureChecks {
    private FailureChecks() {}

    static void assertTrials(Results results, FuturesBruteForce all) {
        Study study = all.study;
        List<String> names = study.scenarios().stream().map(Scenario::name).toList();
        List<OnePlan.Trial> trials = results.onePlan().orElseThrow().trials();
        assertThat(trials)
                .hasSize((names.size() - 1)
                        * (int) all.futures.stream()
                                .filter(FlowBruteForce::isPossible)
                                .count());
        for (OnePlan.Trial trial : trials) {
            int future = names.indexOf(trial.future());
            Set<Step> start = FuturesBruteForce.shared(
                    study,
                    results.scenarios()
                            .get(names.indexOf(trial.plan()))
                            .plan()
                            .orElseThrow()
                            .steps());
            List<Choice> held = all.futures.get(future).choices().stream()
                    .filter(choice ->
                            FuturesBruteForce.shared(study, choice.steps()).equals(start))
                    .toList();
            String what = trial.plan() + " in " + trial.future() + " " + trial.breaches();

            assertThat(trial.proven()).isTrue();
            assertThat(FuturesBruteForce.shared(study, trial.outcome().steps())).isEqualTo(start);
            assertThat(trial.possible()).as(what).isEqualTo(!held.isEmpty());
            assertThat(trial.breaches().isEmpty()).isEqualTo(trial.possible());
            if (trial.possible()) {
                assertThat(all.priorities())
                        .zipSatisfy(
                                all.best(future, held),
                                (goal, least) -> assertReaches(
                                        value(trial.outcome(), goal),
                                        least,
                                        2 * Math.max(1, Math.abs(least)),
                                        goal,
                                        what));
                assertThat(trial.shortfalls()).isEmpty();
            } else if (trial.brokenRules().stream()
                    .noneMatch(rule -> rule.matches("(By|Not before|Other changes).*"))) {
                assertClose(
                        FuturesChecks.addedUp(study, trial.shortfalls()),
                        FuturesChecks.leastLeftOver(
                                study,
                                study.scenarios().get(future),
                                career -> FuturesBruteForce.shared(study, career.steps())
                                        .equals(start.stream()
                                                .filter(step -> step.plant()
                                                        .equals(career.plant().name()))
                                                .collect(Collectors.toSet()))),
                        what);
            }
        }
    }

    static void assertConflict(Study study, Conflict conflict, FuturesBruteForce all) {
        Function<List<String>, Boolean> isPossibleUnder = rules -> FuturesBruteForce.under(
                        study, (future, rule) -> rules.contains(rule) || rules.contains(rule + " (" + future + ")"))
                .isPossible();
        assertThat(isPossibleUnder.apply(conflict.rules()))
                .as(conflict.explanation())
                .isFalse();
        if (conflict.rules().equals(List.of("Last year"))) {
            return;
        }
        // A name stands for just one rule where there are no Years, no either-or group and no rule of the whole study.
        if (study.scenarios().get(0).years().isEmpty()
                && conflict.rules().stream().allMatch(rule -> rule.endsWith(")") && !rule.matches("T\\d.*"))) {
            assertThat(conflict.rules())
                    .as(conflict.explanation())
                    .allMatch(spared -> isPossibleUnder.apply(conflict.rules().stream()
                            .filter(rule -> !rule.equals(spared))
                            .toList()));
        }
        FuturesChecks.assertShortfalls(study, conflict);
        Optional<Integer> latest = study.scenarios().get(0).years().stream()
                .skip(1)
                .map(Year::first)
                .filter(year -> all.decidingAgainIn(OptionalInt.of(year)).isPossible())
                .max(Comparator.naturalOrder());
        assertThat(conflict.remedies()).as(conflict.explanation()).isNotEmpty();
        assertThat(conflict.remedies())
                .filteredOn(remedy -> remedy.edits().isEmpty())
                .zipSatisfy(
                        latest.stream().toList(),
                        (remedy, year) -> assertThat(remedy.sentence()).contains(year + " for Decide again in"));
        assertThat(conflict.remedies())
                .filteredOn(remedy -> !remedy.edits().isEmpty())
                .allSatisfy(remedy -> assertThat(FuturesBruteForce.of(Edits.apply(study, remedy.edits()))
                                .isPossible())
                        .as(remedy.sentence())
                        .isTrue());
    }
}
