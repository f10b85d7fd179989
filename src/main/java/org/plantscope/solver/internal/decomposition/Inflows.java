package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where each inflow comes from and goes to, and how likely the relaxation makes it. */
final class Inflows {
    /** The relaxation's average is noise below this. */
    static final double IN_USE = 1e-3;

    private static final int LIKELY_WAYS = 4;

    /** By column; -1 for one that is no inflow. */
    final int[] site;

    /** By inflow column: the row of its supply. */
    final int[] source;

    /** By inflow column: by how much it is too dear to be used, at the relaxation's prices. */
    final double[] penalty;

    /** Those that the relaxation uses or nearly does. */
    final BitSet likely = new BitSet();

    final double[] average;

    private final SparseProgram program;

    Inflows(LagrangianBound relaxation, VolumeAlgorithm ascent, VariableBounds box) {
        program = relaxation.program;
        average = ascent.average;
        penalty = relaxation.penaltiesOfInflows();
        site = new int[program.width()];
        source = new int[program.width()];
        Arrays.fill(site, -1);
        for (int index = 0; index < program.sites.size(); index++) {
            for (int inflow : program.sites.get(index).inflows) {
                site[inflow] = index;
                source[inflow] = program.suppliesOf(inflow).findFirst().orElseThrow();
            }
        }
        sources()
                .forEach(row -> markLikely(from(row)
                        .filter(box::isFree)
                        .boxed()
                        .sorted(Comparator.comparingDouble(inflow -> penalty[inflow]))
                        .toList()));
    }

    IntStream sources() {
        return program.inflows().map(inflow -> source[inflow]).distinct().sorted();
    }

    IntStream from(int row) {
        return Arrays.stream(program.rows.get(row).columns).filter(column -> site[column] >= 0);
    }

    IntStream to(int index) {
        return Arrays.stream(program.sites.get(index).inflows);
    }

    private void markLikely(List<Integer> cheapestFirst) {
        cheapestFirst.stream().filter(inflow -> average[inflow] > IN_USE).forEach(likely::set);
        cheapestFirst.stream().limit(LIKELY_WAYS).forEach(likely::set);
        cheapestFirst.stream()
                .filter(inflow -> program.sites.get(site[inflow]).running(average) > VolumeAlgorithm.DECIDED)
                .limit(LIKELY_WAYS)
                .forEach(likely::set);
    }
}
