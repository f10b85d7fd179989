package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.quoted;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plantscope.analysis.Results;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.selection.Decision;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Plant;
import org.plantscope.study.Words;

/** The sentences that sum up a study. */
public final class SummaryWords {
    private final Results results;
    private final PlanWords words;
    private final List<ScenarioResult> planned;
    private final List<String> sentences = new ArrayList<>();

    private SummaryWords(Results results, Totals totals) {
        this.results = results;
        words = new PlanWords(results.study(), totals);
        planned = planned(results);
    }

    public static List<String> sentences(Results results, Totals totals) {
        SummaryWords summary = new SummaryWords(results, totals);
        if (results.scenarios().size() == 1) {
            summary.onlyScenario(results.scenarios().get(0));
        } else if (!results.scenarios().isEmpty()) {
            summary.scenarios();
        }
        if (!results.scenarios().isEmpty()) {
            summary.guessedTotals();
        }
        summary.sentences.addAll(TrendWords.cautions(results));
        UncertaintyWords.of(results).map(UncertaintyWords::verdict).ifPresent(summary.sentences::addAll);
        summary.benchmarkCaution();
        summary.scores();
        results.secondOpinions().map(OpinionWords::agreement).ifPresent(summary.sentences::add);
        results.trends()
                .map(trends -> TrendWords.improving(results.study(), trends))
                .ifPresent(summary.sentences::add);
        results.study().history().map(TrendWords::decidedOn).ifPresent(summary.sentences::add);
        return List.copyOf(summary.sentences);
    }

    public static List<ScenarioResult> planned(Results results) {
        return results.scenarios().stream()
                .filter(result -> result.plan().isPresent())
                .toList();
    }

    private void onlyScenario(ScenarioResult result) {
        sentences.addAll(words.answer("The scenario " + quoted(result.scenario().name()), result));
        result.gap().map(PlanWords::gap).ifPresent(sentences::add);
        if (result.conflict().isPresent()) {
            sentences.add(PlanWords.inShort(result));
        }
    }

    private void scenarios() {
        int all = results.scenarios().size();
        if (planned.isEmpty()) {
            sentences.add((all == 2 ? "Neither" : "None") + " of the " + Words.count(all, "scenario") + " has a plan.");
        } else if (planned.size() == 1) {
            sentences.add("Only 1 of the " + Words.count(all, "scenario") + " has a plan.");
            sentences.addAll(words.answer(quoted(planned.get(0).scenario().name()), planned.get(0)));
        } else {
            IntSummaryStatistics open =
                    planned.stream().mapToInt(SummaryWords::openCount).summaryStatistics();
            String range = open.getMin() == open.getMax() ? "" : Words.exact(open.getMin()) + " to ";
            String which = planned.size() < all ? Words.exact(planned.size()) + " of the " : all == 2 ? "" : "All ";
            sentences.add((which.isEmpty() ? "Both scenarios" : which + Words.count(all, "scenario"))
                    + " have a plan, with " + range + Words.count(open.getMax(), "plant") + " open.");
            closures();
            candidates();
            boldestPlan();
            goals();
            ShortfallWords.across(planned).ifPresent(sentences::add);
        }
        withStatus(PlanStatus.IMPOSSIBLE, " is impossible. Its sheet says", " are impossible. Their sheets say")
                .ifPresent(start -> sentences.add(start + " which rules conflict."));
        withStatus(PlanStatus.BEST_FOUND, " has a plan that meets", " have plans that meet")
                .ifPresent(start ->
                        sentences.add(start + " every rule, but time ran out before a better one was ruled out."));
        withStatus(PlanStatus.NO_PLAN_FOUND, " ran", " ran")
                .ifPresent(start -> sentences.add(
                        start + " out of time before a plan was found or ruled out. " + PlanWords.RAISE_TIME_LIMIT));
    }

    private Optional<String> withStatus(PlanStatus status, String one, String many) {
        List<String> names = results.scenarios().stream()
                .filter(result -> result.status() == status)
                .map(result -> quoted(result.scenario().name()))
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(some(names) + agreeing(names.size(), one, many));
    }

    private void closures() {
        List<Plant> existing = results.study().existingPlants();
        long always = existing.stream()
                .filter(plant -> plansOpen(plant) == planned.size())
                .count();
        if (always == existing.size()) {
            sentences.add("No plan closes a plant.");
            return;
        }
        long least = existing.stream().mapToLong(this::plansOpen).min().orElseThrow();
        List<String> mostClosed = names(existing, plant -> plansOpen(plant) == least);
        String staying = always == 0
                ? "No plant stays open in every plan. "
                : Words.exact((double) always) + " of today's " + Words.count(existing.size(), "plant")
                        + agreeing(always, " stays", " stay") + " open in every plan. ";
        sentences.add(staying
                + some(mostClosed)
                + agreeing(mostClosed.size(), " closes", " close")
                + (least == 0
                        ? " in every plan."
                        : " most often, in " + Phrases.partOf(planned.size() - least, planned.size()) + " plans."));
        List<Decision> changes = planned.stream()
                .flatMap(result -> result.decisions().stream())
                .filter(decision -> decision.action() == Decision.Action.CLOSED)
                .toList();
        long onMerit = changes.stream()
                .filter(change -> change.basis() == Decision.Basis.ON_MERIT)
                .count();
        if (onMerit > 0) {
            String which = onMerit == changes.size()
                    ? "every closure is"
                    : Words.exact((double) onMerit) + " of " + Words.count(changes.size(), "closure")
                            + agreeing(onMerit, " is", " are");
            sentences.add("Across the plans, " + which + " on merit: " + PlanWords.ON_MERIT + ".");
        }
    }

    private void candidates() {
        List<Plant> candidates = results.study().plants().stream()
                .filter(plant -> !plant.exists())
                .toList();
        if (candidates.isEmpty()) {
            return;
        }
        long most = candidates.stream().mapToLong(this::plansOpen).max().orElseThrow();
        List<String> names = names(candidates, plant -> plansOpen(plant) == most);
        if (most == 0) {
            sentences.add(
                    "No plan builds " + agreeing(names.size(), "the candidate " + names.get(0), "a candidate") + ".");
            return;
        }
        String often = names.size() < candidates.size() ? " most often," : "";
        sentences.add(agreeing(names.size(), "The candidate ", "The candidates ")
                + some(names)
                + agreeing(names.size(), " is built", " are built")
                + (most == planned.size()
                        ? " in every plan."
                        : often + " in " + Phrases.partOf(most, planned.size()) + " plans."));
    }

    private void boldestPlan() {
        ScenarioResult boldest = planned.stream()
                .max(Comparator.comparingInt(
                        result -> result.plan().orElseThrow().changes()))
                .orElseThrow();
        Plan plan = boldest.plan().orElseThrow();
        boolean alone = planned.stream()
                        .filter(result -> result.plan().orElseThrow().changes() == plan.changes())
                        .count()
                == 1;
        words.effect(plan)
                .ifPresent(effect -> sentences.add(
                        quoted(boldest.scenario().name()) + (alone ? " makes" : " is one of the plans that make")
                                + " the most changes. Against today's fleet, it " + effect + "."));
    }

    private void goals() {
        record Miss(String scenario, GoalResult result) {}
        List<Miss> misses = planned.stream()
                .flatMap(result -> result.plan().orElseThrow().goals().stream()
                        .filter(goal -> !goal.isMet())
                        .map(goal -> new Miss(result.scenario().name(), goal)))
                .toList();
        if (misses.isEmpty()) {
            if (planned.stream().anyMatch(result -> !result.scenario().goals().isEmpty())) {
                sentences.add("Every plan meets every goal.");
            }
            return;
        }
        long plans = misses.stream().map(Miss::scenario).distinct().count();
        String which = plans == planned.size()
                ? "Every plan misses"
                : Phrases.partOf(plans, planned.size()) + agreeing(plans, " plans misses", " plans miss");
        Miss worst = Collections.max(misses, Comparator.comparingDouble(miss -> miss.result.miss()));
        sentences.add(
                which + " a goal. The largest miss is on " + worst.result.goal().name() + " in "
                        + quoted(worst.scenario) + ", by " + PlanWords.missedBy(worst.result) + ".");
    }

    private void guessedTotals() {
        List<String> guesses = new ArrayList<>();
        for (boolean averaged : List.of(false, true)) {
            List<String> names = results.study().measures().stream()
                    .filter(measure -> measure.isRateGuessed() && measure.isRate() == averaged)
                    .map(Phrases::labelled)
                    .toList();
            if (!names.isEmpty()) {
                guesses.add(
                        some(names) + agreeing(names.size(), " was", " were") + (averaged ? " averaged" : " added up"));
            }
        }
        if (!guesses.isEmpty()) {
            sentences.add("For the fleet's figures, " + String.join(", and ", guesses) + ". That is a guess. To settle"
                    + " it, put total or average in a column headed \"Combined as\" on the Measures sheet.");
        }
    }

    private void benchmarkCaution() {
        if (planned.stream().anyMatch(result -> result.scenario().hasBenchmarkGoal())) {
            sentences.add(PlanWords.BENCHMARK_CAUTION);
        }
    }

    private void scores() {
        List<PlantScore> existing = results.scores().stream()
                .filter(score -> score.plant().exists())
                .toList();
        long efficient = existing.stream().filter(PlantScore::isEfficient).count();
        String plants =
                Words.count(existing.size(), existing.size() < results.scores().size() ? "existing plant" : "plant");
        String lowest = existing.stream()
                .filter(score -> score.strictEfficiency().isPresent() && !score.isEfficient())
                .max(Comparator.comparingInt(PlantScore::rank))
                .map(score -> " " + score.plant().name() + " scores lowest, at "
                        + Phrases.efficiency(score.strictEfficiency().orElseThrow()) + ".")
                .orElse("");
        sentences.add(
                existing.size() == 1
                        ? "There is only one existing plant, so it has nothing to be compared with."
                        : (efficient == 0 ? "None" : Words.exact((double) efficient)) + " of the " + plants
                                + (efficient > 1 ? " are" : " is") + " efficient, with a strict efficiency of 1."
                                + lowest);
        List<String> flattered = scored(PlantScore::isEfficientOnlyUnderEquality);
        if (!flattered.isEmpty()) {
            sentences.add(
                    some(flattered) + agreeing(flattered.size(), " has", " have")
                            + " an efficiency of 1 only because no blend of other plants pollutes in the same way. Go by strict efficiency.");
        }
        List<String> unscored = scored(score -> score.strictEfficiency().isEmpty());
        if (!unscored.isEmpty()) {
            sentences.add(some(unscored) + " could not be scored. The Scores sheet says why.");
        }
    }

    private List<String> scored(Predicate<PlantScore> test) {
        return results.scores().stream()
                .filter(test)
                .map(score -> score.plant().name())
                .toList();
    }

    private long plansOpen(Plant plant) {
        return Math.round(results.shareOpen().getOrDefault(plant.name(), 0.0) * planned.size());
    }

    private static int openCount(ScenarioResult result) {
        return result.plan().orElseThrow().open().size();
    }

    private static List<String> names(List<Plant> plants, Predicate<Plant> test) {
        return plants.stream().filter(test).map(Plant::name).toList();
    }
}
