package org.plantscope.solver.internal.sites;

import java.util.Arrays;

/** The sites that stand for one place in different years, known by the rows that order their yes-or-no columns. */
final class Strands {
    private static final int LONGEST_ORDER = 10;

    private final Program program;
    private final Groups groups;

    Strands(Program program) {
        this.program = program;
        groups = new Groups(program.width());
        program.sites.forEach(site -> groups.join(Arrays.stream(site.runs)));
        program.lines.stream().filter(this::ordersChoices).forEach(line -> groups.join(Arrays.stream(line.columns)));
    }

    /** The same number for all the yes-or-no columns of a strand. */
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
    private boolean ordersChoices(Line line) {
        return line.columns.length <= LONGEST_ORDER
                && Arrays.stream(line.columns).allMatch(column -> program.binary[column])
                && Arrays.stream(line.coefficients).anyMatch(coefficient -> coefficient > 0)
                && Arrays.stream(line.coefficients).anyMatch(coefficient -> coefficient < 0)
                && Arrays.stream(line.coefficients).allMatch(coefficient -> Math.abs(coefficient) == 1);
    }
}
