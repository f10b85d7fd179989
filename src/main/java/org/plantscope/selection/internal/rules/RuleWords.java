package org.plantscope.selection.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.study.Measure;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** Several rules or edits together, in a planner's words. */
public final class RuleWords {
    static final int MOST_NAMES = 5;
    private static final int MOST_YEARS = 3;

    private RuleWords() {}

    /** As the workbook names them; an either-or group gives each of its thresholds. */
    public static List<String> names(List<Rule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.type().names(rule).stream()
                        .map(name -> name
                                + rule.future()
                                        .map(future -> " (" + future + ")")
                                        .orElse("")))
                .distinct()
                .toList();
    }

    /** "this rule: …" or "these rules together: …; …". */
    public static String rules(List<Rule> rules) {
        Map<String, List<String>> futures = new LinkedHashMap<>();
        List<Rule> byKind =
                rules.stream().sorted(Comparator.comparing(Rule::kind)).toList();
        for (List<Rule> some : Rule.grouped(byKind, rule -> List.of(rule.kind(), where(rule)))) {
            futures.computeIfAbsent(
                            some.get(0)
                                    .type()
                                    .clause(Rule.grouped(some, rule -> List.of(rule.subject(), rule.row())).stream()
                                            .map(same -> same.get(0))
                                            .toList()),
                            any -> new ArrayList<>())
                    .addAll(where(some.get(0)));
        }
        if (rules.stream()
                .allMatch(rule ->
                        rule.kind() == RuleKind.CLOSE && !rule.question().isFuture())) {
            futures.put("at least one plant open", List.of());
        }
        // What holds in any future comes first, so that each "if" reaches up to the next.
        Map<String, List<String>> clauses = new TreeMap<>();
        futures.forEach((clause, names) -> clauses.computeIfAbsent(ifTheFutureIs(names), any -> new ArrayList<>())
                .add(clause));
        return (rules.size() <= 1 ? "this rule: " : "these rules together: ")
                + clauses.entrySet().stream()
                        .map(some -> some.getKey() + String.join("; ", some.getValue()))
                        .collect(Collectors.joining("; and "));
    }

    /** Instructions, without their capital and full stop. */
    public static String edits(ScenarioTree tree, List<Remedy.Edit> edits) {
        Map<String, List<String>> futures = new LinkedHashMap<>();
        for (RuleKind kind : edits.stream().map(Remedy.Edit::kind).distinct().toList()) {
            for (Question future : tree.futures()) {
                String name = future.scenario.name();
                List<Remedy.Edit> own = edits.stream()
                        .filter(edit -> edit.kind() == kind
                                && edit.scenario().orElse(name).equals(name))
                        .toList();
                if (!own.isEmpty()) {
                    RuleType.of(kind)
                            .instructions(future, own)
                            .distinct()
                            .forEach(step -> futures.computeIfAbsent(step, any -> new ArrayList<>())
                                    .add(name));
                }
            }
        }
        return Words.list(futures.entrySet().stream()
                .map(step -> step.getValue().size() == tree.futures().size()
                        ? step.getKey()
                        : "%s for %s".formatted(step.getKey(), Words.list(step.getValue(), MOST_NAMES)))
                .toList());
    }

    private static List<String> where(Rule rule) {
        return rule.question().isFuture() && !rule.isAskedOfEveryFuture()
                ? List.of(rule.question().scenario.name())
                : List.of();
    }

    private static String ifTheFutureIs(List<String> names) {
        return names.isEmpty() ? "" : "if the future is %s, ".formatted(String.join(" or ", names));
    }

    /** A sentence or two for each threshold and each other kind of rule, with waste that has nowhere to go first. */
    public static List<String> breaches(List<Rule> broken, Policy plan) {
        List<Rule> wasteFirst = broken.stream()
                .sorted(Comparator.comparing(rule -> rule.traits().inYourPlan() != Traits.InYourPlan.WASTE))
                .toList();
        Map<String, List<String>> futures = new LinkedHashMap<>();
        for (List<Rule> alike : Rule.grouped(
                wasteFirst,
                rule -> List.of(rule.question(), rule.kind(), rule.thresholds().isEmpty() ? "" : rule.subject()))) {
            Question question = alike.get(0).question();
            futures.computeIfAbsent(
                            alike.get(0).type().breach(alike, new PlanCheck(question, plan.of(question)))
                                    + laterYears(alike),
                            any -> new ArrayList<>())
                    .add(question.scenario.name());
        }
        return futures.entrySet().stream()
                .map(breach -> breach.getValue().size() == plan.plans().size()
                        ? breach.getKey()
                        : "If the future is %s, %s%s"
                                .formatted(
                                        String.join(" or ", breach.getValue()),
                                        Character.toLowerCase(breach.getKey().charAt(0)),
                                        breach.getKey().substring(1)))
                .toList();
    }

    static String breaks(List<Rule> broken) {
        return "It breaks this rule: %s.".formatted(broken.get(0).type().clause(broken.subList(0, 1)));
    }

    static String subjects(List<Rule> rules) {
        return Words.list(rules.stream().map(Rule::subject).toList(), MOST_NAMES);
    }

    /** A rule that reads the same in several years is named once: its words, the years, and then the ending. */
    static String inTheirYears(List<Rule> rules, Function<Rule, String> words, String ending) {
        return Rule.grouped(rules, words::apply).stream()
                .map(same -> words.apply(same.get(0))
                        + when(
                                same.get(0).question(),
                                same.stream()
                                        .flatMap(rule -> rule.during().epoch().firstYear().stream()
                                                .boxed())
                                        .toList())
                        + ending)
                .collect(Collectors.joining("; "));
    }

    /** " in 2030 and 2035", or " in 2030 to 2040" for many rows on end. */
    static String when(Question question, List<Integer> firstYears) {
        List<String> years = firstYears.stream().sorted().map(String::valueOf).toList();
        List<String> rows = question.scenario.years().stream()
                .map(year -> String.valueOf(year.first()))
                .toList();
        if (years.size() > MOST_YEARS && Collections.indexOfSubList(rows, years) >= 0) {
            return " in " + years.get(0) + " to " + years.get(years.size() - 1);
        }
        return years.isEmpty() ? "" : " in " + Words.list(years);
    }

    static String amount(Remedy.Edit edit, Measure measure) {
        return Words.withUnit(Words.exact(edit.value().orElseThrow()), measure);
    }

    private static String laterYears(List<Rule> alike) {
        List<String> years = alike.stream()
                .skip(1)
                .filter(Rule::changesWithTheYears)
                .flatMap(rule -> rule.during().year().stream())
                .map(Year::label)
                .distinct()
                .toList();
        return years.isEmpty() ? "" : " The rule is also broken in %s.".formatted(Words.list(years, MOST_NAMES));
    }
}
