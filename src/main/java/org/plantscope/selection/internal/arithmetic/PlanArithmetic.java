package org.plantscope.selection.internal.arithmetic;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.efficiency.Peer;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.ThresholdResult;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Aim;
import org.plantscope.study.Goal;
import org.plantscope.study.Plant;
import org.plantscope.study.Threshold;
import org.plantscope.study.Transport;

/** Works out what follows from a choice of plants, blend and shipments, from the planner's figures and with no solver. */
public final class PlanArithmetic {
    private PlanArithmetic() {}

    public static Plan plan(Question question, List<Plant> open, Map<Plant, Double> blend, List<Shipment> shipments) {
        Set<String> names = open.stream().map(Plant::name).collect(Collectors.toSet());
        List<Plant> changed = question.plants.stream()
                .filter(plant -> plant.exists() != names.contains(plant.name()))
                .toList();
        Map<Plant, Double> wholePlants = new LinkedHashMap<>();
        open.forEach(plant -> wholePlants.put(plant, 1.0));
        return new Plan(
                names,
                peers(blend),
                question.scenario.goals().stream()
                        .map(goal -> result(question, goal, goal.appliesTo() == Goal.Scope.TOTAL ? wholePlants : blend))
                        .toList(),
                question.scenario.thresholds().stream()
                        .map(threshold -> result(threshold, open))
                        .toList(),
                question.study.transport().map(transport -> haulage(question, transport, open, shipments)),
                changed.size(),
                changed.stream().mapToLong(question::merit).sum());
    }

    public static List<Peer> peers(Map<Plant, Double> blend) {
        return blend.entrySet().stream()
                .map(share -> new Peer(share.getKey().name(), share.getValue()))
                .sorted(Peer.HEAVIEST_FIRST)
                .toList();
    }

    public static GoalResult result(Question question, Goal goal, Map<Plant, Double> shares) {
        double result = shares.entrySet().stream()
                .mapToDouble(share -> share.getValue() * share.getKey().value(goal.measure()))
                .sum();
        double miss = goal.aim().miss(result, goal.target()) / question.yardstick(goal.target(), goal.measure());
        boolean met = miss <= (goal.appliesTo() == Goal.Scope.TOTAL ? Tolerance.ARITHMETIC : Tolerance.NOISE);
        return new GoalResult(goal, result, met ? 0 : miss, met ? 0 : miss * question.weight(goal));
    }

    public static ThresholdResult result(Threshold threshold, List<Plant> open) {
        DoubleSummaryStatistics values = open.stream()
                .mapToDouble(plant -> plant.value(threshold.measure()))
                .summaryStatistics();
        double result = switch (threshold.appliesTo()) {
            case TOTAL -> values.getSum();
            case AVERAGE -> values.getAverage();
            case EACH -> threshold.rule() == Aim.AT_MOST ? values.getMax() : values.getMin();
        };
        // Figures of both signs can cancel, and leave a rounding error of their own size.
        double size = values.getMin() < 0 && threshold.appliesTo() != Threshold.Scope.EACH
                ? Math.max(Math.abs(result), -values.getMin())
                : Math.abs(result);
        return new ThresholdResult(
                threshold, result, threshold.rule().miss(result, threshold.value()) <= Tolerance.ARITHMETIC * size);
    }

    private static Haulage haulage(Question question, Transport transport, List<Plant> open, List<Shipment> shipments) {
        Map<String, List<Shipment>> byPlant = shipments.stream()
                .collect(Collectors.groupingBy(shipment -> shipment.route().plant()));
        Map<String, Double> sent = shipments.stream()
                .collect(Collectors.groupingBy(
                        shipment -> shipment.route().source(), Collectors.summingDouble(Shipment::quantity)));
        List<Haulage.Delivery> deliveries = open.stream()
                .map(plant -> delivery(transport, plant, byPlant.getOrDefault(plant.name(), List.of())))
                .toList();
        double overBudget = transport
                .budget()
                .map(budget -> deliveries.stream()
                        .mapToDouble(delivery -> delivery.overBudget()
                                / question.yardstick(delivery.budget().orElseThrow(), budget))
                        .sum())
                .orElse(0.0);
        return new Haulage(
                shipments,
                deliveries,
                question.sources().stream()
                        .map(source -> new Haulage.SourceUse(source, sent.getOrDefault(source.name(), 0.0)))
                        .toList(),
                question.scenario.weights().financial() * overBudget,
                transport.shortfallPenalty().orElse(0)
                        * deliveries.stream()
                                .mapToDouble(Haulage.Delivery::shortfall)
                                .sum());
    }

    private static Haulage.Delivery delivery(Transport transport, Plant plant, List<Shipment> arriving) {
        return new Haulage.Delivery(
                plant.name(),
                plant.value(transport.demand()),
                arriving.stream().mapToDouble(Shipment::quantity).sum(),
                arriving.stream().mapToDouble(Shipment::cost).sum(),
                transport.budget().stream().mapToDouble(plant::value).findFirst());
    }
}
