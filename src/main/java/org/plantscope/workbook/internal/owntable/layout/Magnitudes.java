package org.plantscope.workbook.internal.owntable.layout;

import java.util.Arrays;
import java.util.stream.Stream;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.NumberColumn;

/** The orders of magnitude of figures, which tell measures from plants in any language. */
final class Magnitudes {
    private Magnitudes() {}

    /** The variance between the groups' usual sizes, in powers of ten. */
    static double spread(Stream<Stream<Entry>> groups) {
        double[] sizes = groups.flatMapToDouble(cells -> cells
                        .mapToDouble(cell -> Math.abs(NumberColumn.plainValue(cell)))
                        .filter(size -> size > 0)
                        .map(Math::log10)
                        .average()
                        .stream())
                .toArray();
        double mean = Arrays.stream(sizes).average().orElse(0);
        return Arrays.stream(sizes)
                .map(size -> (size - mean) * (size - mean))
                .average()
                .orElse(0);
    }
}
