package org.plantscope.selection.internal.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.study.Threshold;

/**
 * One of the planner's hard rules, the unit in which conflicts are named. An either-or group is a single rule, since
 * taking a member out would make it stricter.
 *
 * @param subject the threshold, group, plant, source or outlet concerned; empty for the other kinds
 * @param thresholds at least one of which must hold; empty for the other kinds
 * @param row of Years, for a kind whose number can change with them; the other kinds hold throughout, under 0
 */
public record Rule(RuleKind kind, Question question, String subject, List<Threshold> thresholds, int row) {
    public static Rule of(RuleKind kind, Question question, String subject) {
        return new Rule(kind, question, subject, List.of(), 0);
    }

    public static Rule of(RuleKind kind, Question question, OperatingCase during) {
        return new Rule(kind, question, "", List.of(), during.index());
    }

    /** Every rule that the scenario's plans must meet: those of each row in turn, then those that hold throughout. */
    public static List<Rule> allOf(Question question) {
        return Stream.of(RuleKind.values())
                .flatMap(kind -> RuleType.of(kind).rulesOf(question))
                .sorted(Comparator.comparingInt(rule -> rule.changesWithTheYears() ? rule.row : Integer.MAX_VALUE))
                .toList();
    }

    public static List<Rule> allOf(ScenarioTree tree) {
        return tree.futures().stream().flatMap(future -> allOf(future).stream()).toList();
    }

    /** The model under these rules alone. */
    public static PlanModel model(ScenarioTree tree, List<Rule> rules) {
        return new PlanModel(tree, future -> {
            Constraints constraints = new Constraints();
            rules.stream()
                    .filter(rule -> rule.question == future)
                    .forEach(rule -> rule.type().constrain(rule, constraints));
            return constraints;
        });
    }

    /** Those that the plan breaks. */
    public static List<Rule> broken(List<Rule> rules, Policy plan) {
        Map<Question, PlanCheck> checks = new HashMap<>();
        return rules.stream()
                .filter(rule -> !rule.holds(
                        checks.computeIfAbsent(rule.question, future -> new PlanCheck(future, plan.of(future)))))
                .toList();
    }

    public static List<Rule> without(Collection<Rule> rules, Collection<Rule> dropped) {
        Set<Rule> gone = Set.copyOf(dropped);
        return rules.stream().filter(rule -> !gone.contains(rule)).toList();
    }

    /** Each rule together with itself in other years and futures, in order of first appearance. */
    public static List<List<Rule>> alike(List<Rule> rules) {
        return grouped(rules, Rule::identity);
    }

    /** In order of first appearance. */
    public static List<List<Rule>> grouped(List<Rule> rules, Function<Rule, Object> key) {
        return List.copyOf(rules.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public RuleType type() {
        return RuleType.of(kind);
    }

    public Traits traits() {
        return type().traits();
    }

    public OperatingCase during() {
        return question.cases.get(row);
    }

    public boolean holds(PlanCheck plan) {
        return type().holds(this, plan);
    }

    /** The name of its future, unless the rule is the whole study's, or a list or commitment that every future has. */
    public Optional<String> future() {
        return Optional.of(question.scenario.name())
                .filter(any ->
                        question.isFuture() && traits().setFor() != Traits.SetFor.STUDY && !isAskedOfEveryFuture());
    }

    boolean isAskedOfEveryFuture() {
        return traits().setFor() == Traits.SetFor.SCENARIO
                && question.study.futures().stream()
                        .map(question::asking)
                        .allMatch(other -> type().rulesOf(other)
                                .anyMatch(rule -> isLike(rule)
                                        && type().clause(List.of(rule)).equals(type().clause(List.of(this)))));
    }

    public boolean changesWithTheYears() {
        return traits().setFor() == Traits.SetFor.YEAR;
    }

    /** The same rule in this or another year or future. */
    public boolean isLike(Rule other) {
        return identity().equals(other.identity());
    }

    /** One way of meeting an either-or group. */
    public Rule only(int member) {
        return new Rule(kind, question, subject, List.of(thresholds.get(member)), row);
    }

    private List<Object> identity() {
        return List.of(kind, subject, thresholds.stream().map(Threshold::name).toList());
    }
}
