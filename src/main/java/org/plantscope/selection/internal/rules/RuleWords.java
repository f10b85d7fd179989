package org.plantscope.selection.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return rules.stream().flatMap(rule -> rule.type().names(rule).stream().map(name -> name + rule.future().map(future -> " (" + future + ")").orElse(""))).distinct().toList();
    }

    /** "this rule: …" or "these rules together: …; …". */
    public static String rules(List<Rule> rules) {
        List<String> clauses = new ArrayList<>();
        Rule.grouped(rules.stream().sorted(Comparator.comparing(Rule::kind)).toList(), Rule::kind)
                .forEach(ofKind -> inTheirFutures(ofKind).forEach(clauses::add));
        if (rules.stream().allMatch(rule -> rule.kind() == RuleKind.CLOSE)) {
            clauses.add("at least one plant open");
        }
        return (rules.size() <= 1 ? "this rule: " : "these rules together: ") + String.join("; ", clauses);
    }

    /** Instructions, without their capital and full stop. */
    public static String edits(ScenarioTree tree, List<Remedy.Edit> edits) {
        Map<String, List<String>> futures = new LinkedHashMap<>();
        for (RuleKind kind : edits.stream().map(Remedy.Edit::kind).distinct().toList()) {
            for (Question future : tree.futures()) {
                String name = future.scenario.name();
                List<Remedy.Edit> own = edits.stream().filter(edit -> edit.kind() == kind && edit.scenario().orElse(name).equals(name)).toList();
                if (!own.isEmpty()) {
                    RuleType.of(kind).instructions(future, own).distinct().forEach(step -> futures.computeIfAbsent(step, any -> new ArrayList<>()).add(name));
                }
            }
        }
        return Words.list(futures.entrySet().stream()
            .map(step -> step.getValue().size() == tree.futures().size() ? step.getKey() : "%s for %s".formatted(step.getKey(), Words.list(step.getValue(), MOST_NAMES)))
            .toList());
    }

    /** A clause that reads the same in several futures is given once, with their names. */
    private static Stream<String> inTheirFutures(List<Rule> ofKind) {
        Map<String, List<String>> futures = new LinkedHashMap<>();
        for (List<Rule> some : Rule.grouped(ofKind, Rule::question)) {
            futures.computeIfAbsent(some.get(0).type().clause(some), any -> new ArrayList<>()).add(some.get(0).question().scenario.name());
        }
        return futures.entrySet().stream().map(clause -> ofKind.get(0).question().isFuture()
            ? "%s, if the future is %s".formatted(clause.getKey(), String.join(" or ", clause.getValue())) : clause.getKey());
    }

    /** A sentence or two for each threshold and each other kind of rule, with waste that has nowhere to go first. */
    public static List<String> breaches(List<Rule> broken, Policy plan) {
        List<Rule> wasteFirst = broken.stream()
                .sorted(Comparator.comparing(rule -> rule.traits().inYourPlan() != Traits.InYourPlan.WASTE))
                .toList();
        return Rule.grouped(
                        wasteFirst,
                        rule -> List.of(
                                rule.question(), rule.kind(), rule.thresholds().isEmpty() ? "" : rule.subject()))
                .stream()
                .map(alike -> {
                    Question question = alike.get(0).question();
                    return (question.isFuture() ? "If the future is %s: ".formatted(question.scenario.name()) : "") + alike.get(0).type().breach(alike, new PlanCheck(question, plan.of(question)))
                            + laterYears(alike);
                })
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
