package org.plantscope.selection.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
import org.plantscope.selection.Treatment;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Rule;
import org.plantscope.selection.internal.question.Stretch;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;

/** Holds a plan against the planner's rules in plain arithmetic. No plan is reported without passing. */
public final class PlanCheck {
    private final Question question;
    private final List<Plan> rows;
    private final Courses courses;
    private final List<FlowCheck> flows = new ArrayList<>();
    private final Map<String, Haulage.Delivery> deliveries = new HashMap<>();
    private final Map<String, Haulage.SourceUse> sources = new HashMap<>();
    private final Set<String> beyondRouteLimits = new HashSet<>();

    public PlanCheck(Question question, Plan plan) {
        this.question = question;
        rows = plan.rows();
        courses = Courses.of(question, plan);
        plan.haulage().ifPresent(haulage -> {
            haulage.deliveries().forEach(delivery -> deliveries.put(delivery.plant(), delivery));
            haulage.sources().forEach(use -> sources.put(use.source().name(), use));
        });
        for (Stretch stretch : question.stretches) {
            rows.get(stretch.index())
                    .treatment()
                    .ifPresent(treatment -> flows.add(new FlowCheck(question, stretch, treatment)));
        }
        rows.stream()
                .flatMap(row -> shipments(row).stream())
                .filter(shipment -> !isWithinLimits(shipment))
                .forEach(shipment -> beyondRouteLimits.add(shipment.route().plant()));
    }

    public boolean passes(List<Rule> rules) {
        return (question.hasFlows()
                        ? courses.arePossible()
                        : !rows.get(0).open().isEmpty())
                && rows.stream().allMatch(row -> blendIsOfOpenPlants(row) && wasteGoesToOpenPlants(row))
                && noPlantGetsMoreThanItMay()
                && rules.stream().allMatch(this::holds);
    }

    public boolean holds(Rule rule) {
        String subject = rule.subject();
        Plan row = rows.get(rule.stretch());
        Scenario terms = question.stretches.get(rule.stretch()).terms();
        return switch (rule.kind()) {
            case MIN_PLANTS -> row.open().size() >= terms.minPlants();
            case MAX_PLANTS -> row.open().size() <= terms.maxPlants().orElseThrow();
            case THRESHOLD ->
                row.thresholds().stream()
                        .anyMatch(result -> result.holds() && rule.thresholds().contains(result.threshold()));
            case KEEP_OPEN -> courses.obeys(question.plant(subject), Status.KEEP_OPEN);
            case CLOSE -> courses.obeys(question.plant(subject), Status.CLOSE);
            case REFERENCE_PLANT -> rows.stream().allMatch(this::blendIsWithinReference);
            case WASTE_DEMAND ->
                delivery(subject).stream().allMatch(delivery -> atMost(delivery.demand(), delivery.received()));
            case SUPPLY -> atMost(use(subject).sent(), use(subject).source().supply());
            case ROUTE_LIMITS -> !beyondRouteLimits.contains(subject);
            case WASTE_TO_TREAT -> flows.get(rule.stretch()).treatsAllWaste();
            case MINIMUM_LOAD -> flows.stream().allMatch(FlowCheck::keepsLeastLoads);
            case OUTLET_LIMIT -> flows.stream().allMatch(check -> check.keepsWithinMost(subject));
        };
    }

    public Optional<Haulage.Delivery> delivery(String plant) {
        return Optional.ofNullable(deliveries.get(plant));
    }

    public Haulage.SourceUse use(String source) {
        return requireNonNull(sources.get(source));
    }

    /** The waste that reaches neither a plant nor an outlet. */
    public double unplaced(Stretch stretch) {
        return flows.get(stretch.index()).unplaced();
    }

    static boolean atMost(double value, double limit) {
        return value - limit <= Tolerance.SOLVED * Math.max(value, limit);
    }

    private boolean blendIsOfOpenPlants(Plan row) {
        double sum = row.blend().stream().mapToDouble(Peer::weight).sum();
        return !question.scenario.hasBenchmarkGoal()
                || (Math.abs(sum - 1) <= Tolerance.SOLVED
                        && row.blend().stream().allMatch(peer -> row.open().contains(peer.name())));
    }

    private boolean blendIsWithinReference(Plan row) {
        return question.referenceInputs().entrySet().stream()
                .allMatch(input -> atMost(
                        row.blend().stream()
                                .mapToDouble(peer -> peer.weight()
                                        * question.plant(peer.name()).value(input.getKey()))
                                .sum(),
                        input.getValue()));
    }

    private static boolean wasteGoesToOpenPlants(Plan row) {
        return shipments(row).stream()
                .allMatch(shipment -> row.open().contains(shipment.route().plant()));
    }

    private boolean noPlantGetsMoreThanItMay() {
        boolean demandIsACeiling = question.study
                .transport()
                .filter(transport -> transport.shortfallPenalty().isPresent())
                .isPresent();
        return flows.stream().allMatch(FlowCheck::addsUp)
                && (!demandIsACeiling
                        || deliveries.values().stream()
                                .allMatch(delivery -> atMost(delivery.received(), delivery.demand())));
    }

    private static List<Shipment> shipments(Plan row) {
        return row.haulage()
                .map(Haulage::shipments)
                .or(() -> row.treatment().map(Treatment::shipments))
                .orElse(List.of());
    }

    private static boolean isWithinLimits(Shipment shipment) {
        return atMost(shipment.route().min(), shipment.quantity())
                && atMost(shipment.quantity(), shipment.route().max().orElse(Double.MAX_VALUE));
    }
}
