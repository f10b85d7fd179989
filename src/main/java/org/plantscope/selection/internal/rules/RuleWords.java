package org.plantscope.selection.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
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
                .flatMap(rule -> rule.type().names(rule).stream())
                .distinct()
                .toList();
    }

    /** "this rule: …" or "these rules together: …; …". */
    public static String rules(List<Rule> rules) {
        List<String> clauses = new ArrayList<>();
        Rule.grouped(rules.stream().sorted(Comparator.comparing(Rule::kind)).toList(), Rule::kind)
                .forEach(ofKind -> clauses.add(ofKind.get(0).type().clause(ofKind)));
        if (rules.stream().allMatch(rule -> rule.kind() == RuleKind.CLOSE)) {
            clauses.add("at least one plant open");
        }
        return (rules.size() <= 1 ? "this rule: " : "these rules together: ") + String.join("; ", clauses);
    }

    /** Instructions, without their capital and full stop. */
    public static String edits(Question question, List<Remedy.Edit> edits) {
        Map<RuleKind, List<Remedy.Edit>> byKind = edits.stream()
                .collect(Collectors.groupingBy(Remedy.Edit::kind, LinkedHashMap::new, Collectors.toList()));
        return Words.list(byKind.entrySet().stream()
                .flatMap(kind -> RuleType.of(kind.getKey()).instructions(question, kind.getValue()))
                .distinct()
                .toList());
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
                    return alike.get(0).type().breach(alike, new PlanCheck(question, plan.of(question)))
                            + laterYears(alike);
                })
                .toList();
    }

    static String breaks(List<Rule> broken) {
        return "It breaks %s.".formatted(rules(broken.subList(0, 1)));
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
