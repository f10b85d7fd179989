package org.plantscope.selection.internal.explain;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plantscope.selection.Plan;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** How a plan that the planner chose breaks the rules, in a planner's words. */
public final class Breaches {
    private static final int MOST_NAMES = 5;

    private final Question question;
    private final Plan plan;
    private final PlanCheck check;

    public Breaches(Question question, Plan plan) {
        this.question = question;
        this.plan = plan;
        check = new PlanCheck(question, plan);
    }

    /** A sentence or two for each threshold and each other kind of rule, with waste that has nowhere to go first. */
    public List<String> of(List<Rule> broken) {
        return broken.stream()
                .sorted(Comparator.comparing(rule -> rule.kind() != RuleKind.WASTE_TO_TREAT))
                .collect(Collectors.groupingBy(
                        rule -> List.of(rule.kind(), rule.kind() == RuleKind.THRESHOLD ? rule.subject() : ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> sentence(alike) + laterYears(alike))
                .toList();
    }

    private String sentence(List<Rule> alike) {
        Rule first = alike.get(0);
        Stretch stretch = question.stretches.get(first.stretch());
        Plan row = plan.rows().get(first.stretch());
        String subjects = Words.list(alike.stream().map(Rule::subject).toList(), MOST_NAMES);
        Supplier<String> breaks = () -> "It breaks " + new RuleWords(question).rules(List.of(first)) + ".";
        return switch (first.kind()) {
            case WASTE_TO_TREAT ->
                "It leaves %s of waste with nowhere to go%s. That waste is in none of its costs or emissions."
                        .formatted(unplaced(first), stretch.when() + worstYear(alike));
            case KEEP_OPEN -> "It does not keep " + subjects + " open, against Status or the Keep open list.";
            case CLOSE -> "It runs " + subjects + ", against Status or the Close list.";
            case WASTE_DEMAND ->
                "It cannot meet every open plant's Waste demand. Its haulage is worked out without that of " + subjects
                        + ".";
            case MIN_PLANTS, MAX_PLANTS ->
                breaks.get() + " It has " + Words.exact(row.open().size()) + ".";
            case THRESHOLD -> breaks.get() + " It comes to " + figures(first, row) + ".";
            case MINIMUM_LOAD -> breaks.get() + " Below it: " + underloaded() + ".";
            case REFERENCE_PLANT, SUPPLY, ROUTE_LIMITS, OUTLET_LIMIT -> breaks.get();
        };
    }

    private String unplaced(Rule rule) {
        return Words.withUnit(
                Words.number(check.unplaced(question.stretches.get(rule.stretch()))),
                question.flows().treated());
    }

    /** The first year to fall short may do so by far less than a later one. */
    private String worstYear(List<Rule> alike) {
        Rule worst = Collections.max(
                alike, Comparator.comparingDouble(rule -> check.unplaced(question.stretches.get(rule.stretch()))));
        return unplaced(worst).equals(unplaced(alike.get(0)))
                ? ""
                : ", and as much as %s%s"
                        .formatted(
                                unplaced(worst),
                                question.stretches.get(worst.stretch()).when());
    }

    private String laterYears(List<Rule> alike) {
        if (!alike.get(0).changesWithTheYears() || alike.size() == 1) {
            return "";
        }
        List<String> years = alike.stream()
                .skip(1)
                .flatMap(rule -> question.stretches.get(rule.stretch()).year().stream())
                .map(Year::label)
                .distinct()
                .toList();
        return years.isEmpty() ? "" : " The rule is also broken in " + Words.list(years, MOST_NAMES) + ".";
    }

    private static String figures(Rule rule, Plan row) {
        return Words.list(rule.thresholds().stream()
                .flatMap(threshold -> row.thresholds().stream()
                        .filter(result -> result.threshold().equals(threshold)))
                .map(result -> {
                    String rounded = Words.number(result.result());
                    boolean looksMet =
                            rounded.equals(Words.number(result.threshold().value()));
                    return Words.withUnit(
                            looksMet ? Words.exact(result.result()) : rounded,
                            result.threshold().measure());
                })
                .toList());
    }

    private String underloaded() {
        return Words.list(
                plan.rows().stream()
                        .flatMap(row -> row.treatment().orElseThrow().loads().stream())
                        .filter(load -> load.leastLoad() - load.load() > Tolerance.SOLVED * load.capacity())
                        .map(Treatment.Load::plant)
                        .distinct()
                        .toList(),
                MOST_NAMES);
    }
}
