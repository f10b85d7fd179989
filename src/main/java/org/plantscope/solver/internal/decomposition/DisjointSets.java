package org.plantscope.solver.internal.decomposition;

import java.util.stream.IntStream;

/** Columns joined into groups, one row at a time. */
final class DisjointSets {
    private final int[] leader;

    DisjointSets(int width) {
        leader = IntStream.range(0, width).toArray();
    }

    void join(IntStream columns) {
        int[] joined = columns.toArray();
        for (int column : joined) {
            leader[of(column)] = of(joined[0]);
        }
    }

    /** The same column for all of a group. */
    int of(int column) {
        int top = column;
        while (leader[top] != top) {
            leader[top] = leader[leader[top]];
            top = leader[top];
        }
        return top;
    }
}
