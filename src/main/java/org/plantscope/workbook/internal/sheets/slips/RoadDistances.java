package org.plantscope.workbook.internal.sheets.slips;

import java.util.List;
import java.util.function.Predicate;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/**
 * Notices a Distance that is far from what the coordinates give. One road may go a long way round a fjord or to a port,
 * and coordinates may be rough, so a single route is allowed much more than most of the routes are.
 */
public final class RoadDistances {
    private static final double WINDING = 3;
    private static final double DETOUR_KM = 200;
    private static final double DETOUR_BY_SEA_KM = 600;
    private static final double BEYOND_ANY_HAUL_KM = 10_000;
    private static final double SHORT = 0.6;
    private static final double ROUGH_KM = 10;

    private static final double MOSTLY_LONG = 6;
    /** Miles give about 0.8. */
    private static final double MOSTLY_SHORT = 0.9;

    private static final int FEWEST_TO_COMPARE = 3;

    private RoadDistances() {}

    /** Returns whether any was questioned, since the distances then say nothing of the costs. */
    public static boolean question(List<ListedRoute> routes, Findings findings) {
        List<ListedRoute> typed = routes.stream()
                .filter(each -> each.route().distance().isPresent())
                .toList();
        List<ListedRoute> overland = typed.stream()
                .filter(route -> !route.crossesWater() && route.straightKm().orElse(0) >= ROUGH_KM)
                .toList();
        boolean mostlyLong = holdsForMost(overland, route -> ratio(route) > MOSTLY_LONG);
        boolean mostlyShort = holdsForMost(overland, route -> ratio(route) < MOSTLY_SHORT);
        List<ListedRoute> doubted = typed.stream()
                .filter(route -> isFarOff(route)
                        || (route.straightKm().orElse(0) >= ROUGH_KM
                                && ((mostlyLong && ratio(route) > MOSTLY_LONG)
                                        || (mostlyShort && ratio(route) < MOSTLY_SHORT))))
                .toList();
        if (!doubted.isEmpty()) {
            warn(doubted, findings);
        }
        return !doubted.isEmpty();
    }

    private static void warn(List<ListedRoute> doubted, Findings findings) {
        ListedRoute first = doubted.get(0);
        Entry cell = first.row().at(Column.DISTANCE);
        boolean located = first.straightKm().isPresent();
        findings.likelySlip(
                cell,
                "gives a Distance of " + Words.number(km(first)) + " km from "
                        + first.route().source() + " to " + first.route().plant()
                        + (located
                                ? ", but by their coordinates they are "
                                        + Words.exact(
                                                Math.rint(first.straightKm().orElseThrow())) + " km apart"
                                : ", which is further than waste is ever hauled")
                        + ListedRoute.likewise(doubted, first, Column.DISTANCE)
                        + ". Check that Distance is in kilometres, not metres or miles"
                        + (located ? ", and that the coordinates are right." : "."));
    }

    private static boolean isFarOff(ListedRoute route) {
        if (route.straightKm().isEmpty()) {
            return km(route) > BEYOND_ANY_HAUL_KM;
        }
        double straight = route.straightKm().getAsDouble();
        // The Distance of a ferry route may count only its roads.
        return route.crossesWater()
                ? km(route) > WINDING * straight + DETOUR_BY_SEA_KM
                : km(route) > WINDING * straight + DETOUR_KM || km(route) < SHORT * (straight - ROUGH_KM);
    }

    private static boolean holdsForMost(List<ListedRoute> routes, Predicate<ListedRoute> test) {
        long count = routes.stream().filter(test).count();
        return count >= FEWEST_TO_COMPARE && 2 * count > routes.size();
    }

    private static double ratio(ListedRoute route) {
        return km(route) / route.straightKm().orElseThrow();
    }

    private static double km(ListedRoute route) {
        return route.route().distance().orElseThrow();
    }
}
