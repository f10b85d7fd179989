package org.plantscope.report.internal.words;

import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.analysis.Leading;
import org.plantscope.report.internal.document.Sentence;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.quoted;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.internal.LimitWords;
import org.plantscope.report.internal.figures.Outcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.selection.Decision;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;

/** The sentences that sum up a study. */
public final class SummaryWords {
    private final Results results;
    private final Totals totals;
    private final PlanWords words;
    private final List<ScenarioResult> planned;
    private final List<String> lead = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final List<String> details = new ArrayList<>();

    private SummaryWords(Results results, Totals totals) {
        this.results = results;
        this.totals = totals;
        words = new PlanWords(results.study(), totals);
        planned = planned(results);
    }

    public static Account of(Results results, Totals totals) {
        SummaryWords summary = new SummaryWords(results, totals);
        results.warnings().stream()
                .filter(LimitWords::isOne)
                .map(Problem::message)
                .forEach(summary.cautions::add);
        // First, since it answers what the sender has just asked.
        results.yourPlan().ifPresent(yours -> summary.add(new YourPlanWords(results, totals, yours).forSummary(), ""));
        OnePlanWords.whyItDoesNotLead(results, totals).map(Sentence::text).ifPresent(summary.lead::add);
        LeadingWords.of(results).ifPresentOrElse(summary::plans, summary::noPlan);

        if (!results.scenarios().isEmpty()) {
            summary.guessedTotals();
        }
        results.tradeOff()
                .map(curve -> new CurveWords(results.study(), curve).account())
                .ifPresent(curve -> summary.details.add("The trade-off. "
                        + curve.lead().get(0)
                        + (curve.cautions().isEmpty() ? "" : " Read the caution on its sheet before you quote this.")));
        summary.cautions.addAll(TrendWords.cautions(results));
        UncertaintyWords.of(results).map(UncertaintyWords::verdict).ifPresent(summary.details::addAll);
        summary.benchmarkCaution();
        summary.details.addAll(ScoreWords.sentences(results));
        results.trends()
                .map(trends -> TrendWords.improving(results.study(), trends))
                .ifPresent(summary.details::add);
        results.study().history().map(TrendWords::decidedOn).ifPresent(summary.details::add);
        if (results.scenarios().isEmpty()) {
            summary.details.add(ScoreWords.NEXT_STEP);
        }
        List<String> followers = KnowledgeWords.followers(results);
        return summary.lead.isEmpty()
                ? new Account(summary.details, summary.cautions, followers)
                : new Account(summary.lead, summary.cautions, Account.joined(summary.details, followers));
    }

    public static List<ScenarioResult> planned(Results results) {
        return results.scenarios().stream()
                .filter(result -> result.plan().isPresent())
                .toList();
    }

    private void noPlan() {
        int all = results.scenarios().size();
        if (all == 1) {
            ScenarioResult result = results.scenarios().get(0);
            add(words.answer("The scenario " + quoted(result.scenario().name()), result));
            if (result.conflict().isPresent()) {
                lead.add(PlanWords.inShort(result));
            }
        } else if (all > 1) {
            lead.add((all == 2 ? "Neither" : "None") + " of the " + Words.count(all, "scenario") + " has a plan.");
            statuses(lead);
        }
    }

    /** To go before a caution on the leading plan, which beside Your plan could be taken for one on that. */
    public static String whose(Results results) {
        return results.yourPlan().isPresent() ? "On the leading plan: " : "";
    }

    private void add(Account account) {
        add(account, whose(results));
    }

    private void add(Account account, String whose) {
        lead.addAll(account.lead());
        account.cautions().forEach(caution -> cautions.add(whose + caution));
        details.addAll(account.details());
    }

    private void plans(LeadingWords leading) {
        ScenarioResult result = results.recommended().orElseThrow();
        boolean flows = results.study().flows().isPresent();
        cautions.addAll(leading.cautions());
        if (results.leading().flatMap(Leading::onePlan).isPresent()) {
            add(new OnePlanWords(results, totals, AcrossFutures.of(results, totals).orElseThrow()).account());
        } else if (planned.size() == 1) {
            add(words.answer(leading.subject(), result));
        } else {
            add(words.leading(leading.subject(), result));
            leading.whichMeetTheGoals().ifPresent(lead::add);
            (flows ? details : lead).addAll(List.of(plans() + savings(), closures()));
            details.add(leading.why());
            if (!flows) {
                unplacedElsewhere(result).ifPresent(cautions::add);
                ShortfallWords.across(planned).ifPresent(cautions::add);
                onMerit();
            }
            candidates();
            largestMiss();
        }
        if (results.scenarios().size() > 1) {
            // With flows nothing else on the first page says that a scenario has no plan.
            statuses(flows ? cautions : details);
        }
    }

    private String plans() {
        int all = results.scenarios().size();
        IntSummaryStatistics open =
                planned.stream().mapToInt(SummaryWords::openCount).summaryStatistics();
        String range = open.getMin() == open.getMax() ? "" : Words.exact(open.getMin()) + " to ";
        String which = planned.size() < all ? Words.exact(planned.size()) + " of the " : all == 2 ? "" : "All ";
        return (which.isEmpty() ? "Both scenarios" : which + Words.count(all, "scenario")) + " have a plan, with "
                + range + Words.count(open.getMax(), "plant") + " open" + (isDated() ? " at the end." : ".");
    }

    /** The leading scenario's saving must not pass for that of all. */
    private String savings() {
        List<Outcome> dearer = totals.outcomes().stream()
                .filter(outcome -> outcome.saving().orElse(0) < 0)
                .toList();
        return dearer.stream()
                .collect(Collectors.groupingBy(Outcome::yardstick, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> dearer(group.getValue(), group.getKey()))
                .collect(Collectors.joining());
    }

    private static String dearer(List<Outcome> plans, Yardstick yardstick) {
        return " "
                + some(plans.stream()
                        .map(outcome -> quoted(outcome.result().scenario().name()))
                        .toList())
                + agreeing(plans.size(), " costs", " cost") + " more than " + yardstick.name()
                + (plans.stream().anyMatch(Outcome::isPartlyCompared) ? ", for as long as that has room." : ".");
    }

    private boolean isDated() {
        return planned.stream().anyMatch(result -> !result.scenario().years().isEmpty());
    }

    private void statuses(List<String> sentences) {
        withStatus(PlanStatus.IMPOSSIBLE, " is impossible. Its sheet says", " are impossible. Their sheets say")
                .ifPresent(start -> sentences.add(start + " which rules conflict."));
        withStatus(PlanStatus.BEST_FOUND, " has a plan that meets", " have plans that meet")
                .ifPresent(
                        start -> (planned.size() > 1 && results.study().flows().isEmpty() ? cautions : details)
                                .add(start + " every rule, but time ran out before a better one was ruled out."));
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

    private String closures() {
        List<Plant> existing = results.study().existingPlants();
        long always = existing.stream()
                .filter(plant -> plansOpen(plant) == planned.size())
                .count();
        if (always == existing.size()) {
            return "No plan closes a plant.";
        }
        long least = existing.stream().mapToLong(this::plansOpen).min().orElseThrow();
        List<String> mostClosed = names(existing, plant -> plansOpen(plant) == least);
        String staying = always == 0
                ? "No plant stays open in every plan; "
                : Words.exact((double) always) + " of today's " + Words.count(existing.size(), "plant")
                        + agreeing(always, " stays", " stay") + " open in every plan; ";
        return staying
                + some(mostClosed)
                + agreeing(mostClosed.size(), " closes", " close")
                + (least == 0
                        ? " in every plan."
                        : " most often, in " + Phrases.partOf(planned.size() - least, planned.size()) + " plans.");
    }

    private void onMerit() {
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
            details.add("Across the plans, " + which + " on merit: " + PlanWords.ON_MERIT + ".");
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
            details.add(
                    "No plan builds " + agreeing(names.size(), "the candidate " + names.get(0), "a candidate") + ".");
            return;
        }
        String often = names.size() < candidates.size() ? " most often," : "";
        details.add(agreeing(names.size(), "The candidate ", "The candidates ")
                + some(names)
                + agreeing(names.size(), " is built", " are built")
                + (most == planned.size()
                        ? " in every plan."
                        : often + " in " + Phrases.partOf(most, planned.size()) + " plans."));
    }

    /** The first page shows every plan's cuts, so it needs this caution also where the leading plan closes nothing. */
    private Optional<String> unplacedElsewhere(ScenarioResult leading) {
        if (UnplacedWords.of(results.study(), totals, leading).isPresent()) {
            return Optional.empty();
        }
        return planned.stream()
                .flatMap(result -> UnplacedWords.of(results.study(), totals, result)
                        .map(words -> "In " + quoted(result.scenario().name()) + ": " + words)
                        .stream())
                .findFirst();
    }

    private void largestMiss() {
        record Miss(String scenario, Plan plan, GoalResult result) {}
        List<Miss> misses = planned.stream()
                .flatMap(result -> result.plan().orElseThrow().goals().stream()
                        .filter(goal -> !goal.isMet())
                        .map(goal ->
                                new Miss(result.scenario().name(), result.plan().orElseThrow(), goal)))
                .toList();
        if (misses.isEmpty()) {
            return;
        }

        Miss worst = Collections.max(misses, Comparator.comparingDouble(miss -> miss.result.miss()));
        details.add("The largest goal miss is on " + worst.result.goal().name() + " in " + quoted(worst.scenario)
                + ", by " + GoalWords.missedBy(worst.plan, worst.result) + ".");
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
            details.add("For the fleet's figures, " + String.join(", and ", guesses) + ". That is a guess. To settle"
                    + " it, put total or average in a column headed \"Combined as\" on the Measures sheet.");
        }
    }

    private void benchmarkCaution() {
        if (planned.stream().anyMatch(result -> result.scenario().hasBenchmarkGoal())) {
            details.add(PlanWords.BENCHMARK_CAUTION);
        }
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
