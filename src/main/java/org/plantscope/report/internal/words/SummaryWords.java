package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;
import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.Decision;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;

/** The sentences that sum up a study. */
public final class SummaryWords {
    private final Results results;
    private final Totals totals;
    private final PlanWords words;
    private final List<ScenarioResult> planned;
    private final List<Sentence> lead = new ArrayList<>();
    private final List<Sentence> cautions = new ArrayList<>();
    private final List<Sentence> details = new ArrayList<>();

    private SummaryWords(Results results, Totals totals) {
        this.results = results;
        this.totals = totals;
        words = new PlanWords(results.study(), totals);
        planned = planned(results);
    }

    public static Account of(Results results, Totals totals) {
        SummaryWords summary = new SummaryWords(results, totals);
        results.warnings().stream()
                .filter(Problem::isLimitReached)
                .map(limit -> Sentence.plain(limit.message()))
                .forEach(summary.cautions::add);
        // First, since it answers what the sender has just asked.
        results.yourPlan()
                .ifPresent(yours ->
                        summary.add(new YourPlanWords(results, totals, yours).forSummary(), caution -> caution));
        OnePlanWords.whyItDoesNotLead(results, totals).ifPresent(summary.lead::add);
        LeadingWords.of(results).ifPresentOrElse(summary::plans, summary::noPlan);

        if (!results.scenarios().isEmpty()) {
            summary.guessedTotals();
        }
        results.tradeOff()
                .map(curve -> new CurveWords(results.study(), curve).account())
                .ifPresent(curve -> summary.details.add(Sentence.of(
                        curve.cautions().isEmpty()
                                ? "The trade-off. {overview}"
                                : "The trade-off. {overview} Read the caution on its sheet before you quote this.",
                        curve.lead().get(0))));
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
        List<Sentence> followers = KnowledgeWords.followers(results);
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
            add(words.answer(Sentence.of("the scenario {scenario}", nameOf(result)), result));
            if (result.conflict().isPresent()) {
                lead.add(PlanWords.inShort(result));
            }
        } else if (all > 1) {
            lead.add(Sentence.of(
                    all == 2 ? "Neither of the {scenarios} has a plan." : "None of the {scenarios} has a plan.",
                    count(all, "scenario")));
            statuses(lead);
        }
    }

    /** A caution on the leading plan, which beside Your plan could be taken for one on that. */
    public static Sentence onLeadingPlan(Results results, Sentence caution) {
        return results.yourPlan().isPresent() ? Sentence.of("On the leading plan: {caution}", caution) : caution;
    }

    private void add(Account account) {
        add(account, caution -> onLeadingPlan(results, caution));
    }

    private void add(Account account, UnaryOperator<Sentence> whose) {
        lead.addAll(account.lead());
        account.cautions().forEach(caution -> cautions.add(whose.apply(caution)));
        details.addAll(account.details());
    }

    private void plans(LeadingWords leading) {
        ScenarioResult result = results.recommended().orElseThrow();
        boolean flows = results.study().flows().isPresent();
        cautions.addAll(leading.cautions());
        if (results.leading().flatMap(Leading::onePlan).isPresent()) {
            add(new OnePlanWords(
                            results, totals, AcrossFutures.of(results, totals).orElseThrow())
                    .account());
        } else if (planned.size() == 1) {
            add(words.answer(leading.subject(), result));
        } else {
            add(words.leading(leading.subject(), result));
            leading.whichMeetTheGoals().ifPresent(lead::add);
            (flows ? details : lead)
                    .addAll(List.of(Sentence.joined(Account.joined(List.of(plans()), dearer())), closures()));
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

    private Sentence plans() {
        int all = results.scenarios().size();
        Value plants = Phrases.plants(planned.stream()
                .mapToInt(result -> result.plan().orElseThrow().open().size())
                .summaryStatistics());
        Sentence which = planned.size() < all
                ? Sentence.of("{count} of the {all} scenarios", count(planned.size()), count(all))
                : all == 2 ? Sentence.of("Both scenarios") : Sentence.of("All {count} scenarios", count(all));
        return Sentence.of(
                isDated()
                        ? "{scenarios} have a plan, with {plants} open at the end."
                        : "{scenarios} have a plan, with {plants} open.",
                which,
                plants);
    }

    /** The leading scenario's saving must not pass for that of all. */
    private List<Sentence> dearer() {
        return totals.outcomes().stream()
                .filter(outcome -> outcome.saving().orElse(0) < 0)
                .collect(Collectors.groupingBy(PlanOutcome::yardstick, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(SummaryWords::dearer)
                .toList();
    }

    private static Sentence dearer(List<PlanOutcome> plans) {
        return Sentence.of(
                plans.stream().anyMatch(PlanOutcome::isPartlyCompared)
                        ? "{scenarios} {costs|cost} more than {yardstick}, for as long as that has room."
                        : "{scenarios} {costs|cost} more than {yardstick}.",
                Phrases.namesOf(plans.stream().map(PlanOutcome::result).toList(), Phrases.MOST_NAMES),
                nameOf(plans.get(0).yardstick()));
    }

    private boolean isDated() {
        return planned.stream().anyMatch(result -> !result.scenario().years().isEmpty());
    }

    private void statuses(List<Sentence> sentences) {
        withStatus(
                        PlanStatus.IMPOSSIBLE,
                        "{scenarios} {is|are} impossible. {Its sheet says|Their sheets say} which rules conflict.")
                .ifPresent(sentences::add);
        withStatus(
                        PlanStatus.BEST_FOUND,
                        "{scenarios} {has a plan that meets|have plans that meet} every rule, but time ran out before a better one was ruled out.")
                .ifPresent((planned.size() > 1 && results.study().flows().isEmpty() ? cautions : details)::add);
        withStatus(PlanStatus.NO_PLAN_FOUND, "{scenarios} ran out of time before a plan was found or ruled out.")
                .ifPresent(sentence -> sentences.add(sentence.then(PlanWords.RAISE_TIME_LIMIT)));
    }

    private Optional<Sentence> withStatus(PlanStatus status, String template) {
        List<ScenarioResult> found = results.scenarios().stream()
                .filter(result -> result.status() == status)
                .toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(Sentence.of(template, Phrases.namesOf(found, Phrases.MOST_NAMES)));
    }

    private Sentence closures() {
        List<Plant> existing = results.study().existingPlants();
        long always = existing.stream()
                .filter(plant -> plansOpen(plant) == planned.size())
                .count();
        if (always == existing.size()) {
            return Sentence.of("No plan closes a plant.");
        }
        long least = existing.stream().mapToLong(this::plansOpen).min().orElseThrow();
        Value mostClosed = few(names(existing, plant -> plansOpen(plant) == least));
        Sentence staying = always == 0
                ? Sentence.of("No plant stays open in every plan")
                : Sentence.of(
                        agreeing(
                                always,
                                "{count} of today's {plants} stays open in every plan",
                                "{count} of today's {plants} stay open in every plan"),
                        count(always),
                        count(existing.size(), "plant"));
        return least == 0
                ? Sentence.of("{staying}; {plants} {closes|close} in every plan.", staying, mostClosed)
                : Sentence.of(
                        "{staying}; {plants} {closes|close} most often, in {count} of {all} plans.",
                        staying,
                        mostClosed,
                        count(planned.size() - least),
                        count(planned.size()));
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
            details.add(
                    onMerit == changes.size()
                            ? Sentence.of("Across the plans, every closure is on merit: {meaning}.", PlanWords.ON_MERIT)
                            : Sentence.of(
                                    agreeing(
                                            onMerit,
                                            "Across the plans, {count} of {all} closures is on merit: {meaning}.",
                                            "Across the plans, {count} of {all} closures are on merit: {meaning}."),
                                    count(onMerit),
                                    count(changes.size()),
                                    PlanWords.ON_MERIT));
        }
    }

    private void candidates() {
        List<Plant> candidates = results.study().plants().stream()
                .filter(plant -> !plant.exists())
                .toList();
        if (candidates.isEmpty()) {
            return;
        }
        long most = candidates.stream().mapToLong(this::plansBuilding).max().orElseThrow();
        List<String> names = names(candidates, plant -> plansBuilding(plant) == most);
        if (most == 0) {
            details.add(
                    names.size() == 1
                            ? Sentence.of("No plan builds the candidate {plant}.", few(names))
                            : Sentence.of("No plan builds a candidate."));
            return;
        }
        Sentence which = Sentence.of(
                agreeing(names.size(), "The candidate {plant} is", "The candidates {plants} are"), few(names));
        String template = names.size() < candidates.size()
                ? "{which} built most often, in {count} of {all} plans."
                : "{which} built in {count} of {all} plans.";
        details.add(
                most == planned.size()
                        ? Sentence.of("{which} built in every plan.", which)
                        : Sentence.of(template, which, count(most), count(planned.size())));
    }

    /** The first page shows every plan's cuts, so it needs this caution also where the leading plan closes nothing. */
    private Optional<Sentence> unplacedElsewhere(ScenarioResult leading) {
        if (UnplacedWords.of(results.study(), totals, leading).isPresent()) {
            return Optional.empty();
        }
        return planned.stream()
                .flatMap(result -> UnplacedWords.of(results.study(), totals, result)
                        .map(words -> Sentence.of("In {scenario}: {caution}", nameOf(result), words))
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
        details.add(Sentence.of(
                "The largest goal miss is on {goal} in {scenario}, by {miss}.",
                name(worst.result.goal().name()),
                name(quoted(worst.scenario)),
                GoalWords.missedBy(worst.plan, worst.result)));
    }

    private void guessedTotals() {
        List<Sentence> guesses = new ArrayList<>();
        for (boolean averaged : List.of(false, true)) {
            List<String> names = results.study().measures().stream()
                    .filter(measure -> measure.isRateGuessed() && measure.isRate() == averaged)
                    .map(Phrases::labelled)
                    .toList();
            if (!names.isEmpty()) {
                guesses.add(Sentence.of(
                        averaged ? "{measures} {was|were} averaged" : "{measures} {was|were} added up", few(names)));
            }
        }
        if (!guesses.isEmpty()) {
            details.add(Sentence.of(
                    "For the fleet's figures, {guesses}. That is a guess. To settle"
                            + " it, put total or average in a column headed \"Combined as\" on the Measures sheet.",
                    Sentence.joined(", and ", guesses)));
        }
    }

    private void benchmarkCaution() {
        if (planned.stream().anyMatch(result -> result.scenario().hasBenchmarkGoal())) {
            details.add(PlanWords.BENCHMARK_CAUTION);
        }
    }

    /** With Years, a plant may be built and yet be closed again by the end. */
    private long plansBuilding(Plant candidate) {
        return planned.stream()
                .flatMap(result ->
                        StepWords.steps(List.of(candidate), result.plan().orElseThrow()).stream())
                .filter(step -> step.kind() == Step.Kind.BUILD && step.plant().equals(candidate.name()))
                .count();
    }

    private long plansOpen(Plant plant) {
        return Math.round(results.shareOpen().getOrDefault(plant.name(), 0.0) * planned.size());
    }

    private static List<String> names(List<Plant> plants, Predicate<Plant> test) {
        return plants.stream().filter(test).map(Plant::name).toList();
    }
}
