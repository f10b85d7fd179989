package org.plantscope.selection.internal.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Aim;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;
import org.plantscope.study.Words;

/** A threshold, or an either-or group of them, in one row of years. */
final class ThresholdRule implements RuleType {
    @Override
    public Stream<Rule> rulesOf(Question question) {
        return question.cases.stream().flatMap(during -> {
            List<Threshold> all = during.terms().thresholds().stream()
                    .sorted(Comparator.comparing(Threshold::name))
                    .toList();
            Map<String, List<Threshold>> groups = all.stream()
                    .filter(each -> each.group().isPresent())
                    .collect(Collectors.groupingBy(
                            each -> each.group().orElseThrow(), TreeMap::new, Collectors.toList()));
            return Stream.concat(
                            all.stream()
                                    .filter(each -> each.group().isEmpty())
                                    .map(each -> Map.entry(each.name(), List.of(each))),
                            groups.entrySet().stream())
                    .map(rule ->
                            new Rule(RuleKind.THRESHOLD, question, rule.getKey(), rule.getValue(), during.index()));
        });
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.YEAR, false, Traits.InYourPlan.THRESHOLD, Traits.AsRemedy.USUAL);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.add(plans ->
                new ThresholdRows(plans, rule.during()).atLeastOneOf(plans.model, rule.subject(), rule.thresholds()));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return plan.in(rule.during()).thresholds().stream()
                .anyMatch(result -> result.holds() && rule.thresholds().contains(result.threshold()));
    }

    @Override
    public List<String> names(Rule rule) {
        return rule.thresholds().stream().map(Threshold::name).toList();
    }

    @Override
    public String clause(List<Rule> rules) {
        return RuleWords.inTheirYears(
                rules,
                rule -> (rule.thresholds().size() > 1 ? "either " : "")
                        + rule.thresholds().stream().map(ThresholdRule::asked).collect(Collectors.joining(" or ")),
                "");
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        Rule first = broken.get(0);
        List<String> figures = first.thresholds().stream()
                .flatMap(threshold -> plan.in(first.during()).thresholds().stream()
                        .filter(result -> result.threshold().equals(threshold)))
                .map(ThresholdRule::reached)
                .toList();
        return "%s It comes to %s.".formatted(RuleWords.breaks(broken), Words.list(figures));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        return new ThresholdEasing(alike, search).approach();
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        return Edits.inTerms(
                study,
                edit,
                terms -> terms.withThresholds(
                        edit.value().isPresent()
                                ? Edits.replaced(
                                        terms.thresholds(),
                                        each -> each.name().equals(edit.subject()),
                                        each -> each.withValue(edit.value().getAsDouble()))
                                : terms.thresholds().stream()
                                        .filter(each -> !withItsGroup(terms, edit.subject())
                                                .contains(each))
                                        .toList()));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream().map(edit -> {
            List<Threshold> group = withItsGroup(question.scenario, edit.subject());
            if (edit.value().isEmpty()) {
                return "take %s off the Thresholds sheet"
                        .formatted(
                                Words.list(group.stream().map(Threshold::name).toList()));
            }
            Threshold eased = group.stream()
                    .filter(each -> each.name().equals(edit.subject()))
                    .findFirst()
                    .orElseThrow();
            return (eased.rule() == Aim.AT_LEAST ? "lower %s to %s%s" : "raise %s to %s%s")
                    .formatted(
                            eased.name(),
                            RuleWords.amount(edit, eased.measure()),
                            RuleWords.when(question, edit.years()));
        });
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        sheet.thresholds();
    }

    /** A threshold that has to go takes its either-or group with it, since the rest would be stricter without it. */
    private static List<Threshold> withItsGroup(Scenario terms, String name) {
        return terms.thresholds().stream()
                .filter(named -> named.name().equals(name))
                .flatMap(named -> terms.thresholds().stream()
                        .filter(other -> other.equals(named)
                                || (named.group().isPresent() && named.group().equals(other.group()))))
                .toList();
    }

    private static String asked(Threshold threshold) {
        return "%s (%s %s %s %s)"
                .formatted(
                        threshold.name(),
                        threshold.appliesTo() == Threshold.Scope.EACH
                                ? "each plant's"
                                : threshold.appliesTo().label(),
                        threshold.measure().name(),
                        threshold.rule().label(),
                        Words.withUnit(Words.exact(threshold.value()), threshold.measure()));
    }

    private static String reached(ThresholdResult result) {
        String rounded = Words.number(result.result());
        boolean looksMet = rounded.equals(Words.number(result.threshold().value()));
        return Words.withUnit(
                looksMet ? Words.exact(result.result()) : rounded,
                result.threshold().measure());
    }
}
