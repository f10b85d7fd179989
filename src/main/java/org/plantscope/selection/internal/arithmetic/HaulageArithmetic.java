package org.plantscope.selection.internal.arithmetic;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plantscope.selection.Haulage;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.study.Plant;
import org.plantscope.study.Transport;

/** Works out what each plant receives and each source sends, where plants have a demand and loads are fixed. */
final class HaulageArithmetic {
    private HaulageArithmetic() {}

    static Haulage haulage(Question question, Transport transport, List<Plant> open, List<Shipment> shipments) {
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
