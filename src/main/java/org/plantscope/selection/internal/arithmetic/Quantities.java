package org.plantscope.selection.internal.arithmetic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.plantscope.selection.Shipment;
import org.plantscope.study.Plant;

/**
 * What is left to choose in one row once the plants are decided.
 *
 * @param blend each plant's share of the benchmark
 * @param toOutlets by source name
 * @param outlets what each takes, by its name
 */
public record Quantities(
        Map<Plant, Double> blend,
        List<Shipment> shipments,
        Map<String, Double> toOutlets,
        Map<String, Double> outlets) {
    public Quantities {
        shipments = shipments.stream()
                .sorted(Comparator.comparing((Shipment each) -> each.route().plant())
                        .thenComparing(each -> each.route().source()))
                .toList();
    }

    public Quantities(Map<Plant, Double> blend, List<Shipment> shipments) {
        this(blend, shipments, Map.of(), Map.of());
    }
}
