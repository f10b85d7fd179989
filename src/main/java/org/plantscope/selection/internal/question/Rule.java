package org.plantscope.selection.internal.question;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plantscope.selection.RuleKind;
import org.plantscope.study.Flows;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;

/**
 * One of the planner's hard rules, the unit in which conflicts are named. An either-or group is a single rule, since
 * taking a member out would make it stricter.
 *
 * @param subject the threshold, group, plant, source or outlet concerned; empty for the other kinds
 * @param thresholds at least one of which must hold; empty for the other kinds
 * @param stretch its index, for a kind whose number can change with the years; the other kinds hold throughout, under 0
 */
public record Rule(RuleKind kind, String subject, List<Threshold> thresholds, int stretch) {
    public static Rule of(RuleKind kind) {
        return of(kind, "");
    }

    public static Rule of(RuleKind kind, String subject) {
        return new Rule(kind, subject, List.of(), 0);
    }

    public static Rule of(RuleKind kind, Stretch stretch) {
        return new Rule(kind, "", List.of(), stretch.index());
    }

    /** Every rule that the scenario's plans must meet. */
    public static List<Rule> allOf(Question question) {
        Scenario scenario = question.scenario;
        List<Rule> rules = new ArrayList<>();
        question.stretches.forEach(stretch -> rules.addAll(during(question, stretch)));
        question.plants.stream()
                .filter(scenario::mustOpen)
                .forEach(plant -> rules.add(of(RuleKind.KEEP_OPEN, plant.name())));
        question.plants.stream()
                .filter(scenario::mustClose)
                .forEach(plant -> rules.add(of(RuleKind.CLOSE, plant.name())));
        if (!question.referenceInputs().isEmpty()) {
            rules.add(of(RuleKind.REFERENCE_PLANT));
        }
        question.study.transport().ifPresent(transport -> rules.addAll(haulage(question, transport)));
        question.study.flows().ifPresent(flows -> rules.addAll(flows(question, flows)));
        return rules;
    }

    public static List<Rule> without(Collection<Rule> rules, Collection<Rule> dropped) {
        Set<Rule> gone = Set.copyOf(dropped);
        return rules.stream().filter(rule -> !gone.contains(rule)).toList();
    }

    /** Each rule together with itself in other years, in order of first appearance. */
    public static List<List<Rule>> alike(List<Rule> rules) {
        return List.copyOf(rules.stream()
                .collect(Collectors.groupingBy(Rule::identity, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public boolean isAboutHaulage() {
        return kind == RuleKind.WASTE_DEMAND || kind == RuleKind.SUPPLY || kind == RuleKind.ROUTE_LIMITS;
    }

    public boolean changesWithTheYears() {
        return kind == RuleKind.MIN_PLANTS
                || kind == RuleKind.MAX_PLANTS
                || kind == RuleKind.THRESHOLD
                || kind == RuleKind.WASTE_TO_TREAT;
    }

    /** The same rule in this or another year. */
    public boolean isLike(Rule other) {
        return identity().equals(other.identity());
    }

    /** One way of meeting an either-or group. */
    public Rule only(int member) {
        return new Rule(kind, subject, List.of(thresholds.get(member)), stretch);
    }

    private List<Object> identity() {
        return List.of(kind, subject, thresholds.stream().map(Threshold::name).toList());
    }

    /** Without flows, one open plant is needed for a plan to mean anything, so that is no rule of the planner's. */
    private static List<Rule> during(Question question, Stretch stretch) {
        List<Rule> rules = new ArrayList<>();
        if (stretch.terms().minPlants() > (question.hasFlows() ? 0 : 1)) {
            rules.add(of(RuleKind.MIN_PLANTS, stretch));
        }
        if (stretch.terms().maxPlants().isPresent()) {
            rules.add(of(RuleKind.MAX_PLANTS, stretch));
        }
        rules.addAll(thresholds(stretch));
        if (question.hasFlows()) {
            rules.add(of(RuleKind.WASTE_TO_TREAT, stretch));
        }
        return rules;
    }

    private static List<Rule> thresholds(Stretch stretch) {
        List<Rule> rules = new ArrayList<>();
        Map<String, List<Threshold>> groups = new TreeMap<>();
        stretch.terms().thresholds().stream()
                .sorted(Comparator.comparing(Threshold::name))
                .forEach(threshold -> threshold
                        .group()
                        .ifPresentOrElse(
                                group -> groups.computeIfAbsent(group, name -> new ArrayList<>())
                                        .add(threshold),
                                () -> rules.add(new Rule(
                                        RuleKind.THRESHOLD, threshold.name(), List.of(threshold), stretch.index()))));
        groups.forEach((group, members) ->
                rules.add(new Rule(RuleKind.THRESHOLD, group, List.copyOf(members), stretch.index())));
        return rules;
    }

    private static List<Rule> haulage(Question question, Transport transport) {
        List<Rule> rules = new ArrayList<>();
        for (Plant plant : question.plants) {
            if (transport.shortfallPenalty().isEmpty() && plant.value(transport.demand()) > 0) {
                rules.add(of(RuleKind.WASTE_DEMAND, plant.name()));
            }
            routeLimits(question, plant).ifPresent(rules::add);
        }
        question.sources().forEach(source -> rules.add(of(RuleKind.SUPPLY, source.name())));
        return rules;
    }

    private static List<Rule> flows(Question question, Flows flows) {
        List<Rule> rules = new ArrayList<>();
        if (flows.minimumLoad() > 0) {
            rules.add(of(RuleKind.MINIMUM_LOAD));
        }
        question.outlets().stream()
                .filter(outlet -> outlet.most().isPresent())
                .forEach(outlet -> rules.add(of(RuleKind.OUTLET_LIMIT, outlet.name())));
        question.plants.forEach(plant -> routeLimits(question, plant).ifPresent(rules::add));
        return rules;
    }

    private static Optional<Rule> routeLimits(Question question, Plant plant) {
        return question.routesTo(plant).stream()
                        .anyMatch(route -> route.min() > 0 || route.max().isPresent())
                ? Optional.of(of(RuleKind.ROUTE_LIMITS, plant.name()))
                : Optional.empty();
    }
}
