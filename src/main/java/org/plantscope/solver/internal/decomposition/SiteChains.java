package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;

/** The sites that stand for one place in different years, known by the rows that order their yes-or-no columns. */
final class SiteChains {
    private static final int LONGEST_ORDER = 10;

    private final SparseProgram program;
    private final DisjointSets groups;

    SiteChains(SparseProgram program) {
        this.program = program;
        groups = new DisjointSets(program.width());
        program.sites.forEach(site -> groups.join(Arrays.stream(site.runs)));
        program.rows.stream().filter(this::ordersChoices).forEach(row -> groups.join(Arrays.stream(row.columns)));
    }

    /** The same number for all the yes-or-no columns of a chain. */
    int of(int column) {
        return groups.of(column);
    }

    int count() {
        return (int) program.sites.stream()
                .mapToInt(site -> of(site.runs[0]))
                .distinct()
                .count();
    }

    /** Such as "this runs only if that does". A row that rules out a known solution has both signs too, but spans the program. */
    private boolean ordersChoices(SparseRow row) {
        return row.columns.length <= LONGEST_ORDER
                && Arrays.stream(row.columns).allMatch(column -> program.binary[column])
                && Arrays.stream(row.coefficients).anyMatch(coefficient -> coefficient > 0)
                && Arrays.stream(row.coefficients).anyMatch(coefficient -> coefficient < 0)
                && Arrays.stream(row.coefficients).allMatch(coefficient -> Math.abs(coefficient) == 1);
    }
}
