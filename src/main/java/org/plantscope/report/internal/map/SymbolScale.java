package org.plantscope.report.internal.map;

import org.plantscope.study.Flows;
import org.plantscope.study.Source;
import org.plantscope.study.Study;

/**
 * How large symbols and lines are drawn. This follows from the study and not from the plan, so that the maps of its
 * scenarios can be compared.
 *
 * @param fullLoad the quantity that has the full radius
 * @param fullHaul the quantity that has the full width
 */
record SymbolScale(double fullLoad, double fullRadius, double fullHaul) {
    private static final double LARGEST_RADIUS = 12;
    private static final double CROWDED_RADIUS = 5;
    /** More plants than this are drawn smaller. */
    private static final double ROOMY_PLANTS = 25;

    /** Widths go in steps, so that a thousand lines make only a few shapes. */
    private static final double WIDTH_STEP = 0.25;

    static SymbolScale of(Study study, Flows flows) {
        double capacity =
                study.plants().stream().mapToDouble(flows::capacityOf).max().orElseThrow();
        double supply = flows.network().sources().stream()
                .mapToDouble(Source::supply)
                .filter(some -> some > 0)
                .max()
                .orElse(capacity);
        double radius = LARGEST_RADIUS
                * Math.cbrt(Math.min(1, ROOMY_PLANTS / study.plants().size()));
        return new SymbolScale(capacity, Math.max(CROWDED_RADIUS, radius), Math.min(capacity, supply));
    }

    /** Shrunk, if a plan has something far larger than any plant of the study. */
    SymbolScale allowing(double quantity) {
        return new SymbolScale(Math.max(fullLoad, quantity / 2), fullRadius, fullHaul);
    }

    double radius(MapPlace site) {
        return site.symbol().isSized() ? radius(site.quantity()) : plainRadius();
    }

    /** The area is in proportion to the quantity, down to the smallest that can be seen. */
    double radius(double quantity) {
        return Math.max(fullRadius / 5.5, fullRadius * Math.sqrt(quantity / fullLoad));
    }

    /** Of a symbol that stands for no quantity. */
    double plainRadius() {
        return fullRadius * 0.36;
    }

    double width(double quantity) {
        double exact = fullRadius / 2 * Math.min(2, quantity / fullHaul);
        return WIDTH_STEP * Math.max(2, Math.rint(exact / WIDTH_STEP));
    }
}
