package org.plantscope.report.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plantscope.selection.Shipment;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Network;
import org.plantscope.study.Route;
import org.plantscope.study.Year;

/**
 * Where a closed plant's waste goes. Waste carries no label, so it is traced by source: what a source no longer sends to
 * the plant is shared among the places to which that source now sends more.
 *
 * @param places the largest first
 */
public record Diversion(Step closure, Traced traced, String nearestSource, List<Destination> places) {
    /** Less than this share of a source's supply is the solver's rounding. */
    private static final double NOISE = 1e-7;

    /** Which waste counts as the plant's. */
    public enum Traced {
        /** It is a source itself. */
        OWN,
        /** What it would get under the yardstick. */
        DOING_NOTHING,
        /** What it got in the row before, scaled to this row's waste. */
        YEAR_BEFORE,
        /** It would get none, or that is not known: all the waste of the source with the cheapest route to it. */
        NEAREST_SOURCE,
        /** It would get none, and no source is its own more than another's. */
        NONE
    }

    /**
     * A place and what it takes.
     *
     * @param plant empty for the outlets, which take from any source alike
     */
    public record Destination(Optional<String> plant, double quantity) {}

    public double quantity() {
        return places.stream().mapToDouble(Destination::quantity).sum();
    }

    /** One for each closure, in the order of the plan's steps. */
    public static List<Diversion> in(PlanOutcome outcome) {
        List<Diversion> diversions = new ArrayList<>();
        List<YearOutcome> stretches = outcome.stretches();
        for (int row = 0; row < stretches.size(); row++) {
            YearOutcome stretch = stretches.get(row);
            Optional<Treatment> before = row == 0
                    ? stretch.yardstick()
                    : Optional.of(stretches.get(row - 1).treatment());
            Tracer tracer = new Tracer(outcome.flows().network(), stretch.treatment(), before);
            for (Step step : outcome.plan().steps()) {
                if (step.kind().closes()
                        && step.year().orElse(0)
                                == stretch.year().map(Year::first).orElse(0)) {
                    diversions.add(tracer.trace(step, row == 0 ? Traced.DOING_NOTHING : Traced.YEAR_BEFORE));
                }
            }
        }
        return diversions;
    }

    /** One row's flows beside those that it replaces, each by source and then by place. */
    private static final class Tracer {
        private final Network network;
        private final Map<String, Map<Optional<String>, Double>> now;
        private final Map<String, Map<Optional<String>, Double>> before;

        Tracer(Network network, Treatment treatment, Optional<Treatment> earlier) {
            this.network = network;
            now = bySource(treatment, 1);
            before = earlier.filter(some -> some.waste() > 0)
                    .map(some -> bySource(some, treatment.waste() / some.waste()))
                    .orElse(Map.of());
        }

        Diversion trace(Step closure, Traced against) {
            String plant = closure.plant();
            if (network.origin() == Network.Origin.PLANTS && now.containsKey(plant)) {
                return new Diversion(closure, Traced.OWN, "", places(from(now, plant)));
            }
            Map<Optional<String>, Double> moved = new HashMap<>();
            before.forEach((source, sent) -> {
                double lost = sent.getOrDefault(Optional.of(plant), 0.0);
                if (lost > 0) {
                    Map<Optional<String>, Double> gains = gains(source);
                    double gained = sum(gains);
                    gains.forEach((place, gain) -> moved.merge(place, lost * gain / gained, Double::sum));
                }
            });
            if (!moved.isEmpty()) {
                return new Diversion(closure, against, "", places(moved));
            }
            return network.routes().stream()
                    .filter(route -> network.origin() != Network.Origin.POOLED
                            && route.plant().equals(plant)
                            && now.containsKey(route.source()))
                    .min(Comparator.comparingDouble(Route::costPerUnit).thenComparing(Route::source))
                    .map(route -> new Diversion(
                            closure, Traced.NEAREST_SOURCE, route.source(), places(from(now, route.source()))))
                    .orElse(new Diversion(closure, Traced.NONE, "", List.of()));
        }

        private Map<Optional<String>, Double> gains(String source) {
            Map<Optional<String>, Double> sent = from(now, source);
            double least = NOISE * sum(sent);
            Map<Optional<String>, Double> gains = new HashMap<>();
            sent.forEach((place, quantity) -> {
                double gain = quantity - from(before, source).getOrDefault(place, 0.0);
                if (gain > least) {
                    gains.put(place, gain);
                }
            });
            return gains;
        }

        private static Map<String, Map<Optional<String>, Double>> bySource(Treatment treatment, double scale) {
            Map<String, Map<Optional<String>, Double>> flows = new TreeMap<>();
            for (Shipment shipment : treatment.shipments()) {
                flows.computeIfAbsent(shipment.route().source(), source -> new HashMap<>())
                        .put(Optional.of(shipment.route().plant()), scale * shipment.quantity());
            }
            treatment
                    .toOutlets()
                    .forEach((source, quantity) -> flows.computeIfAbsent(source, key -> new HashMap<>())
                            .put(Optional.empty(), scale * quantity));
            return flows;
        }

        private static Map<Optional<String>, Double> from(
                Map<String, Map<Optional<String>, Double>> flows, String source) {
            return flows.getOrDefault(source, Map.of());
        }

        private static double sum(Map<Optional<String>, Double> quantities) {
            return quantities.values().stream().mapToDouble(Double::doubleValue).sum();
        }

        private static List<Destination> places(Map<Optional<String>, Double> quantities) {
            return quantities.entrySet().stream()
                    .map(entry -> new Destination(entry.getKey(), entry.getValue()))
                    .sorted(Comparator.comparingDouble(Destination::quantity)
                            .reversed()
                            .thenComparing(place -> place.plant().orElse("")))
                    .toList();
        }
    }
}
