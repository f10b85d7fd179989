package org.plantscope.workbook.internal.sheets.slips;

import java.util.List;
import java.util.OptionalDouble;
import org.plantscope.study.Place;
import org.plantscope.study.Route;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;

/** A route as it was typed, with its row and the places at its ends. */
public record ListedRoute(Route route, InputRow row, Place from, Place to) {
    private static final int CELLS_NAMED = 5;

    double cost() {
        return route.costPerUnit();
    }

    OptionalDouble straightKm() {
        return from.location().isPresent() && to.location().isPresent()
                ? OptionalDouble.of(
                        from.location().get().kilometresTo(to.location().get()))
                : OptionalDouble.empty();
    }

    /** The Distance, or else the straight line. */
    OptionalDouble km() {
        return route.distance().isPresent() ? route.distance() : straightKm();
    }

    boolean crossesWater() {
        return !from.island().equals(to.island());
    }

    /** Such as " (see also C4 and C5)"; empty where the route that is quoted is the only one. */
    static String likewise(List<ListedRoute> doubted, ListedRoute quoted, Column column) {
        List<String> others = doubted.stream()
                .filter(other -> other.row().line().row() != quoted.row().line().row())
                .map(other -> other.row().at(column).cell())
                .toList();
        return others.isEmpty() ? "" : " (see also " + Words.list(others, CELLS_NAMED) + ")";
    }
}
