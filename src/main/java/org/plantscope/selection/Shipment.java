package org.plantscope.selection;

import org.plantscope.study.Route;

/** Waste sent along one route. */
public record Shipment(Route route, double quantity) {
    public double cost() {
        return route.cost(quantity);
    }
}
