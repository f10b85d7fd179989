package org.plantscope.report.internal.words;

import static java.util.Objects.requireNonNull;
import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.Branch;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.TriedPlan;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.Step;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.study.PlanFor;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** Why not plan for one forecast, and what a perfect forecast and waiting are worth. */
public final class HindsightWords {
    private static final int MOST_FAILURES = 2;

    private final AcrossFutures across;
    private final OnePlan plan;
    private final Study study;
    private final FutureNames futures;

    public HindsightWords(AcrossFutures across) {
        this.across = across;
        plan = across.plan();
        study = across.study();
        futures = new FutureNames(study);
    }

    /** The question that a meeting asks about the likeliest future, and its answer. */
    Optional<Sentence> whyNotTheLikeliest() {
        String likeliest = FutureNames.central(study);
        return TriedPlan.ownPlan(likeliest, across)
                .map(tried -> Sentence.of(
                        "Why not just plan for {future}? {answer}", FutureNames.of(likeliest), answer(tried)));
    }

    /** Where the likeliest forecast would have done no harm, it matters that another would. */
    private Sentence answer(TriedPlan likeliest) {
        List<Sentence> sentences = new ArrayList<>(List.of(verdict(likeliest)));
        if (likeliest.servesAll() && startsAlike(likeliest)) {
            if (Branch.all(across).stream().anyMatch(branch -> !branch.isOnly())) {
                sentences.add(Sentence.of("After that, the best steps depend on what happens."));
            }
            plan.trials().stream()
                    .filter(trial -> !trial.possible())
                    .max(Comparator.comparingDouble(TriedPlan::mostUnplaced))
                    .ifPresent(worst -> sentences.add(Sentence.of(
                            "A plan made for {other} would {fail} if {future}.",
                            FutureNames.of(worst.plan()),
                            failure(worst),
                            futures.condition(worst.future()))));
        }
        return Sentence.joined(sentences);
    }

    private boolean startsAlike(TriedPlan tried) {
        return sharedSteps(across.ownPlan(tried.name()).orElseThrow())
                .equals(sharedSteps(across.likeliest().plan()));
    }

    /** How a future's own plan fares in the others, against the one plan. */
    public Sentence verdict(TriedPlan tried) {
        List<OnePlan.Trial> failures = tried.failures();
        if (!failures.isEmpty()) {
            List<Sentence> sentences = new ArrayList<>(List.of(Sentence.of(
                    "That plan would {fail} if {future}.",
                    failure(failures.get(0)),
                    futures.condition(failures.get(0).future()))));
            List<OnePlan.Trial> others = failures.subList(1, failures.size());
            if (failures.size() > MOST_FAILURES) {
                sentences.add(Sentence.of(
                        "It fails too if {futures}.",
                        futures.condition(
                                others.stream().map(OnePlan.Trial::future).toList())));
            } else {
                others.forEach(other -> sentences.add(Sentence.of(
                        "It would {fail} if {future}.", failure(other), futures.condition(other.future()))));
            }
            return Sentence.joined(sentences);
        }
        if (!tried.isTriedEverywhere()) {
            return Sentence.of("Time ran out before that plan was tried in every future.");
        }
        Sentence verdict = comparison(tried);
        return tried.isProven()
                ? verdict
                : Sentence.of("{verdict} Time ran out, so it may do better than that.", verdict);
    }

    private Sentence comparison(TriedPlan tried) {
        if (startsAlike(tried)) {
            OptionalInt again = study.settings().decideAgainIn();
            return again.isPresent()
                    ? Sentence.of(
                            "That plan takes the same steps as the one plan before {year}.", year(again.getAsInt()))
                    : Sentence.of("That plan takes the same steps as the one plan.");
        }
        for (OnePlan.Stage stage : plan.stages()) {
            for (PlanFor over : List.of(study.settings().planFor(), PlanFor.AVERAGE)) {
                double behind = tried.behind(stage, over);
                if (behind != 0) {
                    return Sentence.of("That plan meets the rules in every future.")
                            .then(firstDifference(tried, stage, over))
                            .then(laterResult(tried, stage));
                }
            }
        }
        return Sentence.of(
                "That plan meets the rules in every future, and does as well on your goals as the one plan.");
    }

    private Sentence firstDifference(TriedPlan tried, OnePlan.Stage stage, PlanFor over) {
        double behind = tried.behind(stage, over);
        double onAverage = tried.behind(stage, PlanFor.AVERAGE);
        if (behind > 0 && onAverage < 0) {
            return Sentence.of(
                            "Against the one plan, {worse}, but {better}.",
                            difference(stage, over, behind),
                            difference(stage, PlanFor.AVERAGE, onAverage))
                    .then(widestMiss(tried, stage));
        }
        return widestMiss(tried, stage)
                .filter(any -> behind > 0)
                .orElseGet(() -> Sentence.of("Against the one plan, {worse}.", difference(stage, over, behind)));
    }

    /** The target of this priority, and the future, in which the plan falls furthest behind the one plan. */
    private Optional<Sentence> widestMiss(TriedPlan tried, OnePlan.Stage stage) {
        record Miss(OnePlan.Trial trial, GoalResult theirs, Plan one, GoalResult ours) {
            double extra() {
                return theirs.weightedMiss() - ours.weightedMiss();
            }
        }
        List<Miss> misses = new ArrayList<>();
        for (PlanOutcome future : across.outcomes()) {
            OnePlan.Trial trial = requireNonNull(tried.trials().get(AcrossFutures.nameOf(future)));
            for (GoalResult theirs : trial.outcome().goals()) {
                future.plan().goals().stream()
                        .filter(ours -> ours.goal().name().equals(theirs.goal().name())
                                && ours.goal().priority() == stage.priority())
                        .map(ours -> new Miss(trial, theirs, future.plan(), ours))
                        .filter(miss -> miss.extra() > Objections.NOISE)
                        .forEach(misses::add);
            }
        }
        return misses.stream()
                .filter(any -> stage.goal().isEmpty())
                .max(Comparator.comparingDouble(Miss::extra))
                .map(miss -> Sentence.of(
                                "It misses {goal} by {amount} if {future}, where the one plan {does}.",
                                name(miss.theirs().goal().name()),
                                GoalWords.missedBy(miss.trial().outcome(), miss.theirs()),
                                futures.condition(miss.trial().future()),
                                miss.ours().isMet()
                                        ? Sentence.of("meets it")
                                        : Sentence.of(
                                                "misses it by {amount}", GoalWords.missedBy(miss.one(), miss.ours())))
                        .thenIf(
                                misses.size() > 1,
                                "It also falls behind on a target in {count}.",
                                count(misses.size() - 1, "other case")));
    }

    /** What is lost at one priority may be won at a later one, and a meeting must hear both. */
    private Optional<Sentence> laterResult(TriedPlan tried, OnePlan.Stage first) {
        List<Sentence> results = plan.stages().stream()
                .filter(stage -> stage.priority() > first.priority()
                        && stage.goal().isPresent()
                        && tried.behind(stage, PlanFor.AVERAGE) != 0)
                .map(stage -> difference(stage, PlanFor.AVERAGE, tried.behind(stage, PlanFor.AVERAGE)))
                .toList();
        return results.isEmpty()
                ? Optional.empty()
                : Optional.of(Sentence.of("Beside the one plan, {results}.", Sentence.listed(results)));
    }

    private Sentence difference(OnePlan.Stage stage, PlanFor over, double behind) {
        int sign = over == PlanFor.LEAST_REGRET ? 1 : TriedPlan.sign(stage);
        return Sentence.of(
                switch (over) {
                    case AVERAGE -> "its {figure} is {amount} {higher} on average";
                    case WORST_CASE -> "its {figure} is {amount} {higher} at worst";
                    case LEAST_REGRET -> "its largest regret in {figure} is {amount} {higher}";
                },
                figure(stage),
                size(stage, Math.abs(behind)),
                name(sign * behind > 0 ? "higher" : "lower"));
    }

    private Sentence failure(OnePlan.Trial trial) {
        return shortfall(trial)
                .map(waste -> Sentence.of("leave {waste}", waste))
                .orElseGet(() -> Sentence.of("break {rules}", rules(trial.brokenRules())));
    }

    static Sentence rules(List<String> rules) {
        return Sentence.of(
                rules.size() == 1 ? "the rule {rule}" : "the rules {rules}",
                names(rules.stream().map(Phrases::quoted).toList(), Phrases.MOST_NAMES));
    }

    /** In the row that leaves most. */
    private Optional<Sentence> shortfall(OnePlan.Trial trial) {
        return trial.shortfalls().stream()
                .max(Comparator.comparingDouble(UnplacedWaste::waste))
                .map(most -> {
                    Value waste =
                            amount(most.waste(), study.flows().orElseThrow().treated());
                    List<Year> years = trial.outcome().years().stream()
                            .map(PlanYear::year)
                            .filter(row -> trial.shortfalls().stream()
                                    .anyMatch(each -> each.year().equals(OptionalInt.of(row.first()))))
                            .toList();
                    if (years.isEmpty()) {
                        return Sentence.of("{waste} with nowhere to go", waste);
                    }
                    return Sentence.of(
                            years.size() > 1
                                    ? "up to {waste} a year with nowhere to go in {years}"
                                    : years.get(0).length() > 1
                                            ? "{waste} a year with nowhere to go in {years}"
                                            : "{waste} with nowhere to go in {years}",
                            waste,
                            name(Amounts.years(years)));
                });
    }

    /** For a cell. */
    public Sentence inShort(OnePlan.Trial failed) {
        return failed.shortfalls().stream()
                .max(Comparator.comparingDouble(UnplacedWaste::waste))
                .map(most -> {
                    Value waste =
                            amount(most.waste(), study.flows().orElseThrow().treated());
                    return most.year().isPresent()
                            ? Sentence.of(
                                    "{waste} short in {year}",
                                    waste,
                                    year(most.year().getAsInt()))
                            : Sentence.of("{waste} short", waste);
                })
                .orElseGet(() ->
                        Sentence.of("breaks {count}", count(failed.brokenRules().size(), "rule")));
    }

    /** A lower cost must not hide that it was bought with an earlier goal. */
    public Optional<Sentence> missesMore(TriedPlan tried) {
        return plan.mainStage()
                .map(tried::missesMoreBefore)
                .filter(names -> !names.isEmpty())
                .map(names -> Sentence.of(
                        "It misses your earlier goals by more than the one plan if {futures}.",
                        futures.condition(names)));
    }

    /** Empty without goals. */
    Optional<Sentence> worth() {
        List<Sentence> sentences = Stream.concat(plan.knowing().map(this::knowing).stream(), waiting().stream())
                .toList();
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Sentence.joined(sentences));
    }

    private Sentence knowing(OnePlan.Gain gain) {
        return worth(
                Sentence.of("a perfect forecast"),
                gain,
                gain.proven() ? "{subject} would be worth at most {amount}" : "{subject} would be worth about {amount}",
                "{subject} would be worth nothing on {figure}");
    }

    private Optional<Sentence> waiting() {
        return study.settings().decideAgainIn().stream()
                .mapToObj(Value::year)
                .findAny()
                .flatMap(again -> plan.needsWaiting()
                        ? Optional.of(Sentence.of(
                                "Waiting until {year} is what makes a plan possible: if everything were decided now, none would serve every future.",
                                again))
                        : plan.waiting()
                                .map(gain -> worth(
                                        Sentence.of(
                                                study.settings().planFor() == PlanFor.AVERAGE
                                                        ? "waiting until {year}, rather than deciding everything now,"
                                                        : "to a plan for the average, waiting until {year} rather than deciding everything now",
                                                again),
                                        gain,
                                        gain.proven()
                                                ? "{subject} is worth {amount}"
                                                : "{subject} is worth about {amount}",
                                        "{subject} is worth nothing on {figure}")));
    }

    private Sentence worth(Sentence subject, OnePlan.Gain gain, String some, String none) {
        OnePlan.Stage stage = plan.mainStage().orElseThrow();
        Sentence claim;
        if (gain.earlierPriority().isPresent()) {
            Value priority = count(gain.earlierPriority().getAsInt());
            claim = gain.amount() > 0
                    ? Sentence.of(
                            "{subject} helps to meet your goals at priority {number}, and is worth {amount} besides",
                            subject,
                            priority,
                            inFull(stage, gain.amount()))
                    : Sentence.of(
                            "{subject} helps to meet your goals at priority {number}, but brings no gain in {figure}",
                            subject,
                            priority,
                            figure(stage));
        } else {
            claim = gain.amount() > 0
                    ? Sentence.of(some, subject, inFull(stage, gain.amount()))
                    : Sentence.of(none, subject, figure(stage));
        }
        return gain.proven()
                ? Sentence.of("{claim}.", name(Phrases.capitalised(claim.text())))
                : Sentence.of("Going by the plans found in the time, {claim}; that is not proven.", claim);
    }

    private Sentence inFull(OnePlan.Stage stage, double amount) {
        String period = stage.goal()
                .map(goal ->
                        new GoalWords(study).period(across.likeliest().result().scenario(), goal.measure()))
                .orElse("");
        return Sentence.of("{amount} of {figure}{period}", size(stage, amount), figure(stage), name(period));
    }

    /** "Net cost", or "goal miss at priority 2". */
    public Value figure(OnePlan.Stage stage) {
        return stage.goal()
                .<Value>map(goal -> name(goal.measure().name()))
                .orElseGet(() -> plan.stages().size() > 1
                        ? Sentence.of("goal miss at priority {number}", count(stage.priority()))
                        : Sentence.of("goal miss"));
    }

    private Value size(OnePlan.Stage stage, double amount) {
        return stage.goal()
                .<Value>map(goal -> name(new Amounts(study).of(amount, goal.measure())))
                .orElseGet(() -> Sentence.of("{number} percentage points", name(Words.number(100 * amount))));
    }

    private Set<Step> sharedSteps(Plan some) {
        return some.steps().stream()
                .filter(step -> across.isShared(step.year().orElse(0)))
                .collect(Collectors.toSet());
    }
}
