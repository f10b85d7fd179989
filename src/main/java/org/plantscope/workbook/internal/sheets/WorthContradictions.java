package org.plantscope.workbook.internal.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plantscope.study.Words;
import org.plantscope.study.WorthLimit;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/**
 * Finds limits on Worth that cannot all hold: a ring of them by which a measure is worth less than itself. Without such
 * a ring, some prices above zero meet every limit, so no run of swaps makes something from nothing.
 */
final class WorthContradictions {
    /** Limits such as 3 and =1/3 meet exactly, whatever their last digit says. */
    private static final double ROUNDING = 1e-13;

    /** The price of one measure is at most so many times that of another; the logarithm is kept, so that they add. */
    private record Cap(String capped, String by, double logarithm, Entry cell, String words) {}

    private final List<Cap> caps = new ArrayList<>();

    void add(WorthLimit limit, Entry leastCell, Entry mostCell) {
        String measure = limit.measure().name();
        String other = limit.inUnitsOf().name();
        limit.atLeast()
                .ifPresent(least ->
                        caps.add(new Cap(other, measure, -Math.log(least), leastCell, words(limit, "least", least))));
        limit.atMost()
                .ifPresent(most ->
                        caps.add(new Cap(measure, other, Math.log(most), mostCell, words(limit, "most", most))));
    }

    /** One error a ring, at its last cell. */
    void report(Findings findings) {
        for (List<Cap> ring = ring(); !ring.isEmpty(); ring = ring()) {
            caps.removeAll(ring);
            ring.sort(Comparator.comparingInt(cap -> cap.cell().row()));
            List<Cap> earlier = ring.subList(0, ring.size() - 1);
            Entry last = ring.get(ring.size() - 1).cell();
            findings.error(
                    last,
                    "contradicts "
                            + Words.list(earlier.stream()
                                    .map(cap -> cap.cell().place())
                                    .toList())
                            + ". These cannot all hold: "
                            + ring.stream().map(Cap::words).collect(Collectors.joining("; "))
                            + ". Swapping one for another at those rates would make something from nothing. Widen one"
                            + " of the limits, or delete it.");
            earlier.forEach(cap -> findings.mark(cap.cell(), "contradicts " + last.place() + "."));
        }
    }

    private static String words(WorthLimit limit, String side, double rate) {
        return "one unit of " + limit.measure().name() + " counts as at " + side + " " + Words.exact(rate) + " of "
                + limit.inUnitsOf().name();
    }

    /** By Bellman and Ford: prices that still fall after as many rounds as there are measures are in a ring. */
    private List<Cap> ring() {
        Map<String, Double> prices = new HashMap<>();
        caps.forEach(cap -> prices.putAll(Map.of(cap.capped(), 0.0, cap.by(), 0.0)));
        Map<String, Cap> loweredBy = new HashMap<>();
        String lowered = "";
        for (int round = 0; round <= prices.size(); round++) {
            lowered = "";
            for (Cap cap : caps) {
                double most = prices.getOrDefault(cap.by(), 0.0) + cap.logarithm() + ROUNDING;
                if (most < prices.getOrDefault(cap.capped(), 0.0)) {
                    prices.put(cap.capped(), most);
                    loweredBy.put(cap.capped(), cap);
                    lowered = cap.capped();
                }
            }
            if (lowered.isEmpty()) {
                return List.of();
            }
        }
        List<Cap> path = new ArrayList<>();
        Cap cap = requireNonNull(loweredBy.get(lowered));
        while (!path.contains(cap)) {
            path.add(cap);
            cap = requireNonNull(loweredBy.get(cap.by()));
        }
        return new ArrayList<>(path.subList(path.indexOf(cap), path.size()));
    }
}
