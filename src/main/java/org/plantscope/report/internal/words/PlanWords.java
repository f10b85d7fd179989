package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Account.joined;
import static org.plantscope.report.internal.words.Account.present;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.some;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.report.internal.document.Chart;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.Outcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Decision.Action;
import org.plantscope.selection.Decision.Basis;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;
import org.plantscope.study.Words;

/** One scenario's answer in sentences. */
public final class PlanWords {
    public static final String BENCHMARK_CAUTION =
            "A benchmark goal describes the best blend of open plants, not what the fleet emits.";
    public static final String RAISE_TIME_LIMIT = "Raise Time limit on the Settings sheet to search for longer.";
    public static final String ON_MERIT = "the goals allow either, so the fewest changes and then the ranking decide";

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

    /** The whole answer, in a few sentences. The first is about the subject, such as "This scenario". */
    public Account answer(String subject, ScenarioResult result) {
        if (result.plan().isEmpty()) {
            return withoutPlan(subject, result);
        }
        return totals.outcome(result)
                .map(outcome -> withFlows(subject, outcome))
                .orElseGet(() -> withoutFlows(subject, result));
    }

    private Account withoutPlan(String subject, ScenarioResult result) {
        String verdict = result.conflict()
                .map(conflict -> " is impossible: " + clash(conflict) + ".")
                .orElse(" has no plan yet: time ran out before one was found or ruled out. " + RAISE_TIME_LIMIT);
        Optional<String> noRoom =
                study.flows().flatMap(flows -> Headline.noRoom(Yardstick.DOING_NOTHING, result.doingNothing(), flows));
        return new Account(List.of(subject + verdict), List.of(), present(noRoom.map(words -> words + ".")));
    }

    private Account withoutFlows(String subject, ScenarioResult result) {
        Plan plan = result.plan().orElseThrow();
        return new Account(
                present(
                        Optional.of(subject + " " + opensAndCloses(result) + "."),
                        effect(result).map(effect -> "Against today's fleet, it " + effect + "."),
                        GoalWords.targets(plan),
                        plan.haulage().map(haulage -> haulage(haulage) + " " + ShortfallWords.of(result))),
                present(UnplacedWords.of(study, totals, result), result.gap().map(goals::gap)),
                present(goals.extremes(result), firmness(result), new WorthWords(study, result).closestCall()));
    }

    private Account withFlows(String subject, Outcome outcome) {
        ScenarioResult result = outcome.result();
        FlowWords words = new FlowWords(study, totals, outcome);
        String who = result.gap().isEmpty()
                ? subject
                : "The best plan found for " + subject.substring(0, 1).toLowerCase(Locale.ROOT) + subject.substring(1);
        boolean met = outcome.plan().goals().stream().allMatch(GoalResult::isMet);
        Optional<String> targets = GoalWords.targets(outcome.plan());
        Objections objections = new Objections(study, outcome);
        return new Account(
                present(Optional.of(who + " " + Headline.of(outcome)), Optional.of(words.changes()), words.effect()),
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
                                firmness(result),
                                new WorthWords(study, result).closestCall(),
                                objections.roomOutOfReach())));
    }

    /** The answer for the plan that leads several, with only those details that no table of scenarios has. */
    Account leading(String subject, ScenarioResult result) {
        Account whole = answer(subject, result);
        Outcome outcome = totals.outcome(result).orElse(null);
        if (outcome == null) {
            return new Account(whole.lead(), whole.cautions(), List.of());
        }
        String name = Phrases.quoted(result.scenario().name());
        Objections objections = new Objections(study, outcome);
        return new Account(
                whole.lead(),
                whole.cautions(),
                joined(
                        present(objections.whyDearer().map(why -> "More on " + name + ". " + why)),
                        objections.reservations(),
                        present(objections.roomOutOfReach())));
    }

    /** A line for a table of scenarios. */
    public static String inShort(ScenarioResult result) {
        if (result.plan().isEmpty()) {
            return result.conflict()
                    .map(conflict -> conflict.remedies().isEmpty()
                            ? conflict.explanation()
                            : conflict.remedies().stream()
                                    .limit(MOST_REMEDIES)
                                    .map(Remedy::sentence)
                                    .collect(Collectors.joining(" Or: ")))
                    .orElse("Time ran out before a plan was found or ruled out.");
        }
        List<String> changes = changes(result, names -> Words.list(names, MOST_NAMES_IN_SHORT));
        return (changes.isEmpty() ? "No changes" : Phrases.capitalised(String.join("; ", changes))) + "."
                + result.gap().map(gap -> " " + GoalWords.gapInShort(gap)).orElse("");
    }

    /** "keeps 85% of Power and cuts NOx by 20%"; empty for a plan that changes nothing. */
    public Optional<String> effect(ScenarioResult result) {
        if (result.plan().orElseThrow().changes() == 0) {
            return Optional.empty();
        }
        List<String> cuts = new ArrayList<>();
        List<String> rises = new ArrayList<>();
        List<String> unchanged = new ArrayList<>();
        for (Measure emission : leadingEmissions(study)) {
            totals.cut(result, emission).ifPresent(cut -> {
                if (Contrast.matters(cut)) {
                    (cut > 0 ? cuts : rises).add(totals.name(emission) + " by " + Phrases.share(Math.abs(cut)));
                } else {
                    unchanged.add(totals.name(emission));
                }
            });
        }
        List<String> clauses = new ArrayList<>();
        String output = totals.name(totals.mainOutput());
        totals.outputKept(result).ifPresent(kept -> {
            if (!Contrast.matters(kept - 1)) {
                unchanged.add(0, output);
            } else if (kept > 1) {
                clauses.add("raises " + output + " by " + Words.percent(kept - 1));
            } else {
                clauses.add("keeps " + Phrases.share(kept) + " of " + output);
            }
        });
        if (!cuts.isEmpty()) {
            clauses.add("cuts " + Words.list(cuts));
        }
        if (!unchanged.isEmpty()) {
            clauses.add("leaves " + Words.list(unchanged) + " unchanged");
        }
        String gains = Words.list(clauses);
        String losses = rises.isEmpty() ? "" : (gains.isEmpty() ? "" : ", but ") + "raises " + Words.list(rises);
        return Optional.of(gains + losses).filter(words -> !words.isEmpty());
    }

    /** As many as a sentence, a chart or a summary row can take. */
    public static List<Measure> leadingEmissions(Study study) {
        return study.measures(Role.EMISSION).stream().limit(Chart.MOST_SERIES).toList();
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

    private static String clash(Conflict conflict) {
        List<String> rules = conflict.rules().stream().map(Phrases::quoted).toList();
        return switch (rules.size()) {
            case 0 -> "no plan meets its rules";
            case 1 -> "no plan meets the rule " + rules.get(0);
            default -> "the rules " + some(rules) + " conflict";
        };
    }

    private String opensAndCloses(ScenarioResult result) {
        int existing = study.existingPlants().size();
        int kept = names(result, Action.OPEN).size();
        List<String> changes = changes(result, Phrases::some);
        String all = switch (existing) {
            case 1 -> "the one plant";
            case 2 -> "both plants";
            default -> "all " + Words.count(existing, "plant");
        };
        String keeps =
                "keeps " + (kept == existing ? all : Words.exact(kept) + " of the " + Words.count(existing, "plant"));
        if (changes.isEmpty()) {
            return keeps + " open" + (existing < study.plants().size() ? " and builds none" : "");
        }
        return keeps + " open. It " + String.join(", and ", changes);
    }

    private static List<String> changes(ScenarioResult result, Function<List<String>, String> list) {
        Plan plan = result.plan().orElseThrow();
        if (plan.treatment().isPresent()) {
            return StepWords.clauses(plan.steps(), list);
        }
        List<String> closed = names(result, Action.CLOSED);
        List<String> built = names(result, Action.BUILT);
        List<String> changes = new ArrayList<>();
        if (!closed.isEmpty()) {
            changes.add("closes " + list.apply(closed));
        }
        if (!built.isEmpty()) {
            changes.add("builds " + list.apply(built));
        }
        return changes;
    }

    private String haulage(Haulage haulage) {
        long over = haulage.deliveries().stream()
                .filter(delivery -> delivery.overBudget() > 0)
                .count();
        String budget = over == 0 ? "" : ", with " + Words.count(over, "plant") + " over budget";
        return "Haulage costs " + money(haulage.cost(), study.transport().orElseThrow()) + budget + ".";
    }

    private static Optional<String> firmness(ScenarioResult result) {
        List<Basis> bases = result.decisions().stream()
                .filter(decision -> decision.action().isChange())
                .map(Decision::basis)
                .toList();
        // With flows there are changes of other kinds, and other sentences since they were named.
        boolean flows = result.plan().orElseThrow().treatment().isPresent();

        String which = flows ? kinds(result) : "";
        List<String> parts = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            long count = bases.stream().filter(basis::equals).count();
            String meaning = meaning(basis, result.scenario());
            if (flows && count > 0 && count == bases.size() && basis == Basis.NOT_CHECKED) {
                return Optional.of("Time ran out before it was known whether any decision" + which + " is firm.");
            }
            if (count > 0 && count == bases.size()) {
                String subject = flows
                        ? agreeing(count, "The decision", "Every decision")
                        : agreeing(count, "That change", "Each of these changes");
                return Optional.of(subject + which + " is " + meaning + ".");
            }
            if (count > 0) {
                parts.add(Words.exact((double) count) + agreeing(count, " is ", " are ") + meaning);
            }
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (flows ? "Of the " : "Of these ") + Words.count(bases.size(), flows ? "decision" : "change")
                                + which + ", " + Words.list(parts) + ".");
    }

    private static String kinds(ScenarioResult result) {
        if (names(result, Action.BUILT).isEmpty()) {
            return " to close";
        }
        return names(result, Action.CLOSED).isEmpty() ? " to build" : " to close or build";
    }

    private static String meaning(Basis basis, Scenario scenario) {
        return switch (basis) {
            // Beside the price of reversing a decision, "no choice" would ring false.
            case FIRM ->
                scenario.goals().stream().allMatch(goal -> goal.aim().hasTarget())
                        ? "firm (your goals and rules leave no choice)"
                        : "firm (every plan that does best on your goals agrees)";
            case ON_MERIT -> "on merit (" + ON_MERIT + ")";
            case NOT_CHECKED -> "not checked (time ran out before it was known whether there is a choice)";
        };
    }
}
