package org.plantscope.selection.internal.question;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.plantscope.selection.RuleKind;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;

/**
 * One of the planner's hard rules, the unit in which conflicts are named. An either-or group is a single rule, since
 * taking a member out would make it stricter.
 *
 * @param subject the threshold, group, plant or source concerned; empty for the other kinds
 * @param thresholds at least one of which must hold; empty for the other kinds
 */
public record Rule(RuleKind kind, String subject, List<Threshold> thresholds) {
    public static Rule of(RuleKind kind) {
        return of(kind, "");
    }

    public static Rule of(RuleKind kind, String subject) {
        return new Rule(kind, subject, List.of());
    }

    /** Every rule that the scenario's plans must meet. */
    public static List<Rule> allOf(Question question) {
        Scenario scenario = question.scenario;
        List<Rule> rules = new ArrayList<>();
        if (scenario.minPlants() > 1) {
            rules.add(of(RuleKind.MIN_PLANTS));
        }
        if (scenario.maxPlants().isPresent()) {
            rules.add(of(RuleKind.MAX_PLANTS));
        }
        rules.addAll(thresholds(scenario));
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
        return rules;
    }

    public static List<Rule> without(Collection<Rule> rules, Collection<Rule> dropped) {
        Set<Rule> gone = Set.copyOf(dropped);
        return rules.stream().filter(rule -> !gone.contains(rule)).toList();
    }

    public boolean isAboutHaulage() {
        return kind == RuleKind.WASTE_DEMAND || kind == RuleKind.SUPPLY || kind == RuleKind.ROUTE_LIMITS;
    }

    private static List<Rule> thresholds(Scenario scenario) {
        List<Rule> rules = new ArrayList<>();
        Map<String, List<Threshold>> groups = new TreeMap<>();
        scenario.thresholds().stream()
                .sorted(Comparator.comparing(Threshold::name))
                .forEach(threshold -> threshold
                        .group()
                        .ifPresentOrElse(
                                group -> groups.computeIfAbsent(group, name -> new ArrayList<>())
                                        .add(threshold),
                                () -> rules.add(new Rule(RuleKind.THRESHOLD, threshold.name(), List.of(threshold)))));
        groups.forEach((group, members) -> rules.add(new Rule(RuleKind.THRESHOLD, group, List.copyOf(members))));
        return rules;
    }

    private static List<Rule> haulage(Question question, Transport transport) {
        List<Rule> rules = new ArrayList<>();
        for (Plant plant : question.plants) {
            if (transport.shortfallPenalty().isEmpty() && plant.value(transport.demand()) > 0) {
                rules.add(of(RuleKind.WASTE_DEMAND, plant.name()));
            }
            if (question.routesTo(plant).stream()
                    .anyMatch(route -> route.min() > 0 || route.max().isPresent())) {
                rules.add(of(RuleKind.ROUTE_LIMITS, plant.name()));
            }
        }
        question.sources().forEach(source -> rules.add(of(RuleKind.SUPPLY, source.name())));
        return rules;
    }
}
