package org.plantscope.study;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a study needs for its plans to treat all the waste. Every plant treats more than 0 today.
 *
 * @param minimumLoad the share of its capacity below which a plant cannot run
 * @param followLoad the names of the measures that rise and fall with a plant's load; Waste treated is one
 * @param lives by plant name; may leave plants out, and counts only in scenarios that have years
 */
public record Flows(
        Measure treated,
        Measure capacity,
        double minimumLoad,
        Set<String> followLoad,
        Network network,
        Money money,
        List<Upgrade> upgrades,
        Map<String, Life> lives) {
    public static final double USUAL_MINIMUM_LOAD = 0.5;

    public Flows {
        followLoad = Set.copyOf(followLoad);
        upgrades = List.copyOf(upgrades);
        lives = Map.copyOf(lives);
    }

    public boolean followsLoad(Measure measure) {
        return followLoad.contains(measure.name());
    }

    /** Never less than the plant treats today, so that it can always run as it does. */
    public double capacityOf(Plant plant) {
        return Math.max(plant.value(capacity), plant.value(treated));
    }

    /** Never more than the plant treats today, for the same reason. */
    public double leastLoadOf(Plant plant) {
        return Math.min(minimumLoad * capacityOf(plant), plant.value(treated));
    }

    /** An open plant's figure at this load. */
    public double figureOf(Plant plant, Measure measure, double load) {
        return followsLoad(measure) ? plant.value(measure) * load / plant.value(treated) : plant.value(measure);
    }

    public Life lifeOf(Plant plant) {
        return lives.getOrDefault(plant.name(), Life.ENDLESS);
    }

    /** The built-in total as a goal or threshold names it. */
    public Measure measure(BuiltIn builtIn) {
        String waste = treated.unit();
        String unit = builtIn == BuiltIn.HAULAGE_DISTANCE && !waste.isEmpty() ? waste + " × km" : waste;
        return new Measure(builtIn.label(), Role.OTHER, builtIn.isMoney() ? money.currency() : unit);
    }

    public Flows withMinimumLoad(double share) {
        return new Flows(treated, capacity, share, followLoad, network, money, upgrades, lives);
    }

    public Flows withNetwork(Network newNetwork) {
        return new Flows(treated, capacity, minimumLoad, followLoad, newNetwork, money, upgrades, lives);
    }
}
