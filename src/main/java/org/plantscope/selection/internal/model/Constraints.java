package org.plantscope.selection.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.study.Outlet;
import org.plantscope.study.Plant;
import org.plantscope.study.Route;

/** What the rules in force ask of one scenario's model: bounds, which shape its variables, and then rows. */
public final class Constraints {
    /** A quantity is 0, or lies between these. */
    record Range(double least, double most) {}

    private static final Range FREE = new Range(0, Double.POSITIVE_INFINITY);

    private final Map<Route, Range> routes = new HashMap<>();
    private final Map<Outlet, Double> outlets = new HashMap<>();
    private final BitSet allPlaced = new BitSet();
    private final List<Consumer<ScenarioModel>> rows = new ArrayList<>();
    private ToDoubleFunction<Plant> leastLoad = figures -> 0;

    /** The rows are added once all the variables are there. */
    public void add(Consumer<ScenarioModel> someRows) {
        rows.add(someRows);
    }

    public void bound(Route route, double least, double most) {
        routes.put(route, new Range(least, most));
    }

    public void bound(Outlet outlet, double most) {
        outlets.put(outlet, most);
    }

    /** Takes the least load of a plant that runs on these figures. */
    public void boundLoads(ToDoubleFunction<Plant> least) {
        leastLoad = least;
    }

    public void leaveNothingUnplaced(OperatingCase during) {
        allPlaced.set(during.index());
    }

    Range of(Route route) {
        return routes.getOrDefault(route, FREE);
    }

    double mostOf(Outlet outlet) {
        return outlets.getOrDefault(outlet, Double.POSITIVE_INFINITY);
    }

    double leastLoadOf(Plant figures) {
        return leastLoad.applyAsDouble(figures);
    }

    boolean mayLeaveUnplaced(OperatingCase during) {
        return !allPlaced.get(during.index());
    }

    void addRowsTo(ScenarioModel plans) {
        rows.forEach(someRows -> someRows.accept(plans));
    }
}
