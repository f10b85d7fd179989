package org.plantscope.selection.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plantscope.efficiency.Peer;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Measure;

/** Holds a plan against the planner's rules in plain arithmetic. No plan is reported without passing. */
public final class PlanCheck {
    private final Question question;
    private final Plan plan;
    private final Map<String, Haulage.Delivery> deliveries = new HashMap<>();
    private final Map<String, Haulage.SourceUse> sources = new HashMap<>();
    private final Set<String> beyondRouteLimits = new HashSet<>();

    public PlanCheck(Question question, Plan plan) {
        this.question = question;
        this.plan = plan;
        plan.haulage().ifPresent(haulage -> {
            haulage.deliveries().forEach(delivery -> deliveries.put(delivery.plant(), delivery));
            haulage.sources().forEach(use -> sources.put(use.source().name(), use));
            haulage.shipments().stream()
                    .filter(shipment -> !isWithinLimits(shipment))
                    .forEach(shipment -> beyondRouteLimits.add(shipment.route().plant()));
        });
    }

    public boolean passes(List<Rule> rules) {
        return !plan.open().isEmpty()
                && blendIsOfOpenPlants()
                && wasteGoesToOpenPlants()
                && rules.stream().allMatch(this::holds);
    }

    public boolean holds(Rule rule) {
        String subject = rule.subject();
        return switch (rule.kind()) {
            case MIN_PLANTS -> plan.open().size() >= question.scenario.minPlants();
            case MAX_PLANTS ->
                plan.open().size() <= question.scenario.maxPlants().orElseThrow();
            case THRESHOLD ->
                plan.thresholds().stream()
                        .anyMatch(result -> result.holds() && rule.thresholds().contains(result.threshold()));
            case KEEP_OPEN -> plan.open().contains(subject);
            case CLOSE -> !plan.open().contains(subject);
            case REFERENCE_PLANT ->
                question.referenceInputs().entrySet().stream()
                        .allMatch(input -> atMost(blendOf(input.getKey()), input.getValue()));
            case WASTE_DEMAND ->
                delivery(subject).stream().allMatch(delivery -> atMost(delivery.demand(), delivery.received()));
            case SUPPLY -> atMost(use(subject).sent(), use(subject).source().supply());
            case ROUTE_LIMITS -> !beyondRouteLimits.contains(subject);
        };
    }

    public Optional<Haulage.Delivery> delivery(String plant) {
        return Optional.ofNullable(deliveries.get(plant));
    }

    public Haulage.SourceUse use(String source) {
        return requireNonNull(sources.get(source));
    }

    private boolean blendIsOfOpenPlants() {
        double sum = plan.blend().stream().mapToDouble(Peer::weight).sum();
        return !question.scenario.hasBenchmarkGoal()
                || (Math.abs(sum - 1) <= Tolerance.SOLVED
                        && plan.blend().stream().allMatch(peer -> plan.open().contains(peer.name())));
    }

    private boolean wasteGoesToOpenPlants() {
        boolean demandIsACeiling = question.study
                .transport()
                .filter(transport -> transport.shortfallPenalty().isPresent())
                .isPresent();
        return plan.haulage().stream()
                        .flatMap(haulage -> haulage.shipments().stream())
                        .allMatch(shipment ->
                                plan.open().contains(shipment.route().plant()))
                && (!demandIsACeiling
                        || deliveries.values().stream()
                                .allMatch(delivery -> atMost(delivery.received(), delivery.demand())));
    }

    private double blendOf(Measure measure) {
        return plan.blend().stream()
                .mapToDouble(peer -> peer.weight() * question.plant(peer.name()).value(measure))
                .sum();
    }

    private static boolean isWithinLimits(Shipment shipment) {
        return atMost(shipment.route().min(), shipment.quantity())
                && atMost(shipment.quantity(), shipment.route().max().orElse(Double.MAX_VALUE));
    }

    private static boolean atMost(double value, double limit) {
        return value - limit <= Tolerance.SOLVED * Math.max(value, limit);
    }
}
