package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.percent;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.words.Account.joined;
import static org.plantscope.report.internal.words.Account.present;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Decision.Action;
import org.plantscope.selection.Decision.Basis;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Plan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.study.Words;

/** One scenario's answer in sentences. */
public final class PlanWords {
    public static final Sentence BENCHMARK_CAUTION =
            Sentence.of("A benchmark goal describes the best blend of open plants, not what the fleet emits.");
    public static final Sentence THIS_SCENARIO = Sentence.of("this scenario");
    public static final Sentence RAISE_TIME_LIMIT =
            Sentence.of("Raise Time limit on the Settings sheet to search for longer.");
    public static final Sentence ON_MERIT =
            Sentence.of("the goals allow either, so the fewest changes and then the ranking decide");

    private static final int MOST_REMEDIES = 2;
    private static final int MOST_NAMES_IN_SHORT = 6;

    private final Study study;
    private final Totals totals;
    private final GoalWords goals;

    public PlanWords(Study study, Totals totals) {
        this.study = study;
        this.totals = totals;
        goals = new GoalWords(study);
    }

    /** The whole answer, in a few sentences. The first is about the subject, such as "this scenario". */
    public Account answer(Sentence subject, ScenarioResult result) {
        if (result.plan().isEmpty()) {
            return withoutPlan(subject, result);
        }
        return totals.outcome(result)
                .map(outcome -> withFlows(subject, outcome))
                .orElseGet(() -> withoutFlows(subject, result));
    }

    private Account withoutPlan(Sentence subject, ScenarioResult result) {
        Sentence verdict = result.conflict()
                .map(conflict -> impossible(subject.capitalised(), conflict))
                .orElse(Sentence.of(
                                "{scenario} has no plan yet: time ran out before one was found or ruled out.",
                                subject.capitalised())
                        .then(RAISE_TIME_LIMIT));
        Optional<Sentence> noRoom =
                study.flows().flatMap(flows -> Headline.noRoom(Yardstick.DOING_NOTHING, result.doingNothing(), flows));
        return new Account(List.of(verdict), List.of(), present(noRoom.map(words -> Sentence.of("{reason}.", words))));
    }

    private Account withoutFlows(Sentence subject, ScenarioResult result) {
        Plan plan = result.plan().orElseThrow();
        return new Account(
                present(
                        Optional.of(opensAndCloses(subject.capitalised(), result)),
                        effect(result).map(effect -> Sentence.of("Against today's fleet, it {effect}.", effect)),
                        GoalWords.targets(plan),
                        plan.haulage().map(haulage -> haulage(haulage).then(ShortfallWords.of(result)))),
                present(UnplacedWords.of(study, totals, result), result.gap().map(goals::gap)),
                present(goals.extremes(result), firmness(result), new WorthWords(study, result).closestCall()));
    }

    private Account withFlows(Sentence subject, PlanOutcome outcome) {
        ScenarioResult result = outcome.result();
        FlowWords words = new FlowWords(study, totals, outcome);
        Sentence headline = result.gap().isEmpty()
                ? Sentence.of("{scenario} {does}", subject.capitalised(), Headline.of(outcome))
                : Sentence.of("The best plan found for {scenario} {does}", subject, Headline.of(outcome));
        boolean met = outcome.plan().goals().stream().allMatch(GoalResult::isMet);
        Optional<Sentence> targets = GoalWords.targets(outcome.plan());
        Objections objections = new Objections(study, outcome);
        return new Account(
                present(Optional.of(headline), Optional.of(words.changes()), words.effect()),
                joined(
                        present(
                                targets.filter(any -> !met),
                                words.uncountedEmissions(),
                                result.gap().map(goals::gap)),
                        objections.cautions()),
                joined(
                        present(objections.whyDearer(), targets.filter(any -> met), goals.extremes(result)),
                        objections.reservations(),
                        present(
                                objections.howOneOffCostsCount(),
                                firmness(result),
                                new WorthWords(study, result).closestCall(),
                                objections.roomOutOfReach())));
    }

    /** The answer for the plan that leads several, with only those details that no table of scenarios has. */
    Account leading(Sentence subject, ScenarioResult result) {
        Account whole = answer(subject, result);
        PlanOutcome outcome = totals.outcome(result).orElse(null);
        if (outcome == null) {
            return new Account(whole.lead(), whole.cautions(), List.of());
        }
        Objections objections = new Objections(study, outcome);
        return new Account(
                whole.lead(),
                whole.cautions(),
                joined(
                        present(objections
                                .whyDearer()
                                .map(why -> Sentence.of("More on {scenario}. {why}", nameOf(result), why))),
                        objections.reservations(),
                        present(objections.howOneOffCostsCount(), objections.roomOutOfReach())));
    }

    /** A line for a table of scenarios. */
    public static Sentence inShort(ScenarioResult result) {
        if (result.plan().isEmpty()) {
            return result.conflict()
                    .map(conflict -> conflict.remedies().isEmpty()
                            ? Sentence.plain(conflict.explanation())
                            : Sentence.joined(
                                    " Or: ",
                                    conflict.remedies().stream()
                                            .limit(MOST_REMEDIES)
                                            .map(remedy -> Sentence.plain(remedy.sentence()))
                                            .toList()))
                    .orElse(Sentence.of("Time ran out before a plan was found or ruled out."));
        }
        List<Sentence> changes = changes(result, names -> Value.names(names, MOST_NAMES_IN_SHORT));
        return (changes.isEmpty() ? Sentence.of("No changes.") : StepWords.inARow(changes))
                .then(result.gap().map(GoalWords::gapInShort));
    }

    /** "keeps 85% of Power and cuts NOx by 20%"; empty for a plan that changes nothing. */
    private Optional<Sentence> effect(ScenarioResult result) {
        if (result.plan().orElseThrow().changes() == 0) {
            return Optional.empty();
        }
        List<Sentence> cuts = new ArrayList<>();
        List<Sentence> rises = new ArrayList<>();
        List<String> unchanged = new ArrayList<>();
        for (Measure emission : leadingEmissions(study)) {
            totals.cut(result, emission).ifPresent(cut -> {
                if (Contrast.matters(cut)) {
                    (cut > 0 ? cuts : rises).add(Phrases.by(totals.name(emission), share(Math.abs(cut))));
                } else {
                    unchanged.add(totals.name(emission));
                }
            });
        }
        List<Sentence> clauses = new ArrayList<>();
        String output = totals.name(totals.mainOutput());
        totals.outputKept(result).ifPresent(kept -> {
            if (!Contrast.matters(kept - 1)) {
                unchanged.add(0, output);
            } else if (kept > 1) {
                clauses.add(Sentence.of("raises {output} by {share}", name(output), percent(kept - 1)));
            } else {
                clauses.add(Sentence.of("keeps {share} of {output}", share(kept), name(output)));
            }
        });
        if (!cuts.isEmpty()) {
            clauses.add(Sentence.of("cuts {emissions}", Sentence.listed(cuts)));
        }
        if (!unchanged.isEmpty()) {
            clauses.add(Sentence.of("leaves {measures} unchanged", Value.names(unchanged)));
        }
        if (rises.isEmpty()) {
            return Optional.of(Sentence.listed(clauses)).filter(any -> !clauses.isEmpty());
        }
        return Optional.of(
                clauses.isEmpty()
                        ? Sentence.of("raises {emissions}", Sentence.listed(rises))
                        : Sentence.of(
                                "{gains}, but raises {emissions}", Sentence.listed(clauses), Sentence.listed(rises)));
    }

    /** As many as a sentence, a chart or a summary row can take. */
    public static List<Measure> leadingEmissions(Study study) {
        return study.measures(Role.EMISSION).stream()
                .limit(TableChart.MOST_SERIES)
                .toList();
    }

    public static List<String> names(ScenarioResult result, Action action) {
        return result.decisions().stream()
                .filter(decision -> decision.action() == action)
                .map(decision -> decision.plant().name())
                .toList();
    }

    /** Costs are in the budget's unit. Without a budget, nothing says what the currency is. */
    public static String money(double amount, Transport transport) {
        String number = Words.number(amount);
        return transport
                .budget()
                .map(budget ->
                        budget.unit().matches("\\p{Sc}") ? budget.unit() + number : Words.withUnit(number, budget))
                .orElse(number);
    }

    private static Sentence impossible(Sentence subject, Conflict conflict) {
        List<String> rules = conflict.rules().stream().map(Phrases::quoted).toList();
        return switch (rules.size()) {
            case 0 -> Sentence.of("{scenario} is impossible: no plan meets its rules.", subject);
            case 1 -> Sentence.of("{scenario} is impossible: no plan meets the rule {rule}.", subject, few(rules));
            default -> Sentence.of("{scenario} is impossible: the rules {rules} conflict.", subject, few(rules));
        };
    }

    private Sentence opensAndCloses(Sentence subject, ScenarioResult result) {
        int existing = study.existingPlants().size();
        int kept = names(result, Action.OPEN).size();
        List<Sentence> changes = changes(result, Phrases::few);
        Sentence all = switch (existing) {
            case 1 -> Sentence.of("the one plant");
            case 2 -> Sentence.of("both plants");
            default -> Sentence.of("all {count} plants", count(existing));
        };
        Sentence plants =
                kept == existing ? all : Sentence.of("{count} of the {plants}", count(kept), count(existing, "plant"));
        if (changes.isEmpty()) {
            return Sentence.of(
                    existing < study.plants().size()
                            ? "{scenario} keeps {plants} open and builds none."
                            : "{scenario} keeps {plants} open.",
                    subject,
                    plants);
        }
        return Sentence.of(
                "{scenario} keeps {plants} open. It {changes}.", subject, plants, Sentence.joined(", and ", changes));
    }

    private static List<Sentence> changes(ScenarioResult result, Function<List<String>, Value> list) {
        List<Plant> plants = result.decisions().stream().map(Decision::plant).toList();
        return StepWords.clauses(StepWords.steps(plants, result.plan().orElseThrow()), list);
    }

    private Sentence haulage(Haulage haulage) {
        long over = haulage.deliveries().stream()
                .filter(delivery -> delivery.overBudget() > 0)
                .count();
        Value cost = name(money(haulage.cost(), study.transport().orElseThrow()));
        return over == 0
                ? Sentence.of("Haulage costs {sum}.", cost)
                : Sentence.of("Haulage costs {sum}, with {plants} over budget.", cost, count(over, "plant"));
    }

    private static Optional<Sentence> firmness(ScenarioResult result) {
        List<Basis> bases = result.decisions().stream()
                .filter(decision -> decision.action().isChange())
                .map(Decision::basis)
                .toList();
        // With flows there are changes of other kinds, and other sentences since they were named.
        boolean flows = result.plan().orElseThrow().treatment().isPresent();

        Value kinds = name(kinds(result));
        List<Sentence> parts = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            long count = bases.stream().filter(basis::equals).count();
            Sentence meaning = meaning(basis, result.scenario());
            if (flows && count > 0 && count == bases.size() && basis == Basis.NOT_CHECKED) {
                return Optional.of(Sentence.of(
                        "Time ran out before it was known whether any decision to {close} is firm.", kinds));
            }
            if (count > 0 && count == bases.size()) {
                return Optional.of(
                        flows
                                ? Sentence.of(
                                        agreeing(
                                                count,
                                                "The decision to {close} is {firm}.",
                                                "Every decision to {close} is {firm}."),
                                        kinds,
                                        meaning)
                                : Sentence.of(
                                        agreeing(count, "That change is {firm}.", "Each of these changes is {firm}."),
                                        meaning));
            }
            if (count > 0) {
                parts.add(Sentence.of("{count} {is|are} {firm}", count(count), meaning));
            }
        }
        Sentence mixed = flows
                ? Sentence.of(
                        "Of the {count} decisions to {close}, {parts}.",
                        count(bases.size()),
                        kinds,
                        Sentence.listed(parts))
                : Sentence.of("Of these {count} changes, {parts}.", count(bases.size()), Sentence.listed(parts));
        return Optional.of(mixed).filter(any -> !parts.isEmpty());
    }

    private static String kinds(ScenarioResult result) {
        if (names(result, Action.BUILT).isEmpty()) {
            return "close";
        }
        return names(result, Action.CLOSED).isEmpty() ? "build" : "close or build";
    }

    private static Sentence meaning(Basis basis, Scenario scenario) {
        return switch (basis) {
            // Beside the price of reversing a decision, "no choice" would ring false.
            case FIRM ->
                scenario.goals().stream().allMatch(goal -> goal.aim().hasTarget())
                        ? Sentence.of("firm (your goals and rules leave no choice)")
                        : Sentence.of("firm (every plan that does best on your goals agrees)");
            case ON_MERIT -> Sentence.of("on merit ({meaning})", ON_MERIT);
            case NOT_CHECKED -> Sentence.of("not checked (time ran out before it was known whether there is a choice)");
        };
    }
}
