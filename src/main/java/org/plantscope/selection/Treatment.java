package org.plantscope.selection;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Upgrade;

/**
 * Where a year's waste goes, and what follows from that.
 *
 * @param waste all that is to be treated; the loads and the outlets add up to it
 * @param loads one for each open plant, by name
 * @param paused the plants that stand still for an upgrade, by name; they are not open
 * @param shipments by plant name, then source name
 * @param toOutlets what goes to the outlets from each source that sends them any, by source name
 * @param outlets one for each outlet, used or not, by name
 * @param totals of each of the study's own measures by name, over the open plants and with what the outlets add
 * @param costs the lines of Net cost, which add up to it. Every treatment of a scenario has the same lines in the same order
 * @param paid the one-off costs that are paid in the row's first year, in full, on the same lines as their charges
 * @param stillToCharge in the last row of a dated plan, the charges that fall after it, discounted to the study's first year
 */
public record Treatment(
        double waste,
        List<Load> loads,
        List<String> paused,
        List<Shipment> shipments,
        Map<String, Double> toOutlets,
        List<Disposal> outlets,
        Map<String, Double> totals,
        Map<BuiltIn, Double> builtIn,
        List<CostLine> costs,
        List<CostLine> paid,
        double stillToCharge) {
    public Treatment {
        loads = List.copyOf(loads);
        paused = List.copyOf(paused);
        shipments = List.copyOf(shipments);
        toOutlets = Collections.unmodifiableMap(new TreeMap<>(toOutlets));
        outlets = List.copyOf(outlets);
        totals = Map.copyOf(totals);
        builtIn = Map.copyOf(builtIn);
        costs = List.copyOf(costs);
        paid = List.copyOf(paid);
    }

    public Treatment(
            double waste,
            List<Load> loads,
            List<String> paused,
            List<Shipment> shipments,
            Map<String, Double> toOutlets,
            List<Disposal> outlets,
            Map<String, Double> totals,
            Map<BuiltIn, Double> builtIn,
            List<CostLine> costs) {
        this(waste, loads, paused, shipments, toOutlets, outlets, totals, builtIn, costs, List.of(), 0);
    }

    /**
     * What an open plant treats.
     *
     * @param upgrade the one that it runs on
     * @param figures its figure for each of the study's measures at this load, by measure name
     */
    public record Load(
            String plant,
            double load,
            double capacity,
            double leastLoad,
            Optional<Upgrade> upgrade,
            Map<String, Double> figures) {
        public Load {
            figures = Map.copyOf(figures);
        }

        public double figure(Measure measure) {
            return requireNonNull(figures.get(measure.name()), measure.name());
        }
    }

    /** What an outlet takes. */
    public record Disposal(Outlet outlet, double quantity) {}

    /**
     * A part of a year's Net cost. Income is negative.
     *
     * @param name of the price or outlet; empty for haulage and upgrades
     */
    public record CostLine(Kind kind, String name, double amount) {
        /** What the money is for. The last three are the charges for one-off costs. */
        public enum Kind {
            /** With what paused plants still pay. */
            COST,
            INCOME,
            OUTLET,
            HAULAGE,
            CLOSING,
            BUILDING,
            UPGRADES
        }
    }

    public double total(BuiltIn which) {
        return requireNonNull(builtIn.get(which));
    }

    /** Of one of the study's own measures or, where it has none of that name, of the built-in one. */
    public double total(Measure measure) {
        Double own = totals.get(measure.name());
        return own != null
                ? own
                : total(Stream.of(BuiltIn.values())
                        .filter(which -> which.label().equals(measure.name()))
                        .findFirst()
                        .orElseThrow());
    }
}
