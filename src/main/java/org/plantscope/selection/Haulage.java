package org.plantscope.selection;

import java.util.List;
import java.util.OptionalDouble;
import org.plantscope.selection.internal.question.Tolerance;
import org.plantscope.study.Source;

/**
 * A plan's transport.
 *
 * @param shipments by plant name, then source name
 * @param deliveries one for each open plant, by name
 * @param sources one for each source, by name
 * @param overBudgetMiss what spending over budget adds to the goal miss at priority 1, weighted
 * @param shortfallMiss what demand not met adds to the goal miss at priority 1
 */
public record Haulage(
        List<Shipment> shipments,
        List<Delivery> deliveries,
        List<SourceUse> sources,
        double overBudgetMiss,
        double shortfallMiss) {
    public Haulage {
        shipments = List.copyOf(shipments);
        deliveries = List.copyOf(deliveries);
        sources = List.copyOf(sources);
    }

    /** What an open plant receives, and what that costs. */
    public record Delivery(String plant, double demand, double received, double cost, OptionalDouble budget) {
        public double shortfall() {
            return Tolerance.excess(demand, received);
        }

        public double overBudget() {
            return budget.isPresent() ? Tolerance.excess(cost, budget.getAsDouble()) : 0;
        }
    }

    /** What a source sends. */
    public record SourceUse(Source source, double sent) {
        public double left() {
            return Tolerance.excess(source.supply(), sent);
        }
    }

    public double cost() {
        return shipments.stream().mapToDouble(Shipment::cost).sum();
    }
}
