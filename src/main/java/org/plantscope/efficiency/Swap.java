package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plantscope.study.Measure;
import org.plantscope.study.WorthLimit;

/**
 * One side of a limit on Worth: a unit of the first row is worth at most so many of the second. To the blend, that is
 * leave to do better by one unit on the first, and worse by so many on the second.
 */
record Swap(int better, int worse, double rate) {
    /** In an order that owes nothing to that of the limits. */
    static List<Swap> of(List<WorthLimit> limits, List<Measure> rows) {
        List<Swap> swaps = new ArrayList<>();
        for (WorthLimit limit : limits) {
            int measure = rows.indexOf(limit.measure());
            int other = rows.indexOf(limit.inUnitsOf());
            limit.atMost().ifPresent(most -> swaps.add(new Swap(measure, other, most)));
            limit.atLeast().ifPresent(least -> swaps.add(new Swap(other, measure, 1 / least)));
        }
        if (swaps.size() > 1) {
            swaps.sort(Comparator.comparingInt(Swap::better)
                    .thenComparingInt(Swap::worse)
                    .thenComparingDouble(Swap::rate));
        }
        return swaps;
    }
}
