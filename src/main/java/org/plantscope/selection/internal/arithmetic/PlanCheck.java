package org.plantscope.selection.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plantscope.efficiency.Peer;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Treatment;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;

/** A plan's facts in plain arithmetic, against which each rule checks itself. No plan is reported without passing. */
public final class PlanCheck {
    private final Question question;
    private final List<Plan> rows;
    private final Courses courses;
    private final List<FlowCheck> flows = new ArrayList<>();
    private final Map<String, Haulage.Delivery> deliveries = new HashMap<>();
    private final Map<String, Haulage.SourceUse> sources = new HashMap<>();
    private final Map<String, List<Shipment>> arriving;

    public PlanCheck(Question question, Plan plan) {
        this.question = question;
        rows = plan.rows();
        courses = Courses.of(question, plan);
        plan.haulage().ifPresent(haulage -> {
            haulage.deliveries().forEach(delivery -> deliveries.put(delivery.plant(), delivery));
            haulage.sources().forEach(use -> sources.put(use.source().name(), use));
        });
        for (OperatingCase during : question.cases) {
            rows.get(during.index())
                    .treatment()
                    .ifPresent(treatment -> flows.add(new FlowCheck(question, during, treatment)));
        }
        arriving = rows.stream()
                .flatMap(row -> shipments(row).stream())
                .collect(Collectors.groupingBy(shipment -> shipment.route().plant()));
    }

    /** What no planner can waive. */
    public boolean isSound() {
        return (question.hasFlows()
                        ? courses.arePossible()
                        : !rows.get(0).open().isEmpty())
                && rows.stream().allMatch(row -> blendIsOfOpenPlants(row) && wasteGoesToOpenPlants(row))
                && noPlantGetsMoreThanItMay();
    }

    public Plan in(OperatingCase during) {
        return rows.get(during.index());
    }

    public Courses courses() {
        return courses;
    }

    public FlowCheck flow(OperatingCase during) {
        return flows.get(during.index());
    }

    /** In all the rows. */
    public List<Shipment> shipmentsTo(String plant) {
        return arriving.getOrDefault(plant, List.of());
    }

    public Optional<Haulage.Delivery> delivery(String plant) {
        return Optional.ofNullable(deliveries.get(plant));
    }

    public Haulage.SourceUse use(String source) {
        return requireNonNull(sources.get(source));
    }

    /** The waste that reaches neither a plant nor an outlet. */
    public double unplaced(OperatingCase during) {
        return flows.get(during.index()).unplaced();
    }

    /** One for each row in which some waste has nowhere to go. */
    public List<UnplacedWaste> shortfalls() {
        return question.cases.stream()
                .filter(during -> unplaced(during) > Tolerance.SOLVED * question.wasteToTreat(during))
                .map(during -> new UnplacedWaste(
                        question.scenario.name(), during.epoch().firstYear(), unplaced(during)))
                .toList();
    }

    public static boolean atMost(double value, double limit) {
        return value - limit <= Tolerance.SOLVED * Math.max(value, limit);
    }

    private boolean blendIsOfOpenPlants(Plan row) {
        double sum = row.blend().stream().mapToDouble(Peer::weight).sum();
        return !question.scenario.hasBenchmarkGoal()
                || (Math.abs(sum - 1) <= Tolerance.SOLVED
                        && row.blend().stream().allMatch(peer -> row.open().contains(peer.name())));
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
}
