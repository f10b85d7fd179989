package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plantscope.solver.Deadline;

/** Finds good solutions of a large program by solving a small part of it at a time, with the rest held as it is. */
final class NeighbourhoodSearch {
    /** So many unlikely inflows of each source are kept, in case its likely sites do not run. */
    private static final int SPARE_WAYS = 2;

    private final SparseProgram program;
    private final VariableBounds root;
    private final Incumbent incumbent;
    private final Inflows inflows;
    private final SplittableRandom random = new SplittableRandom(1);

    NeighbourhoodSearch(Incumbent incumbent, VariableBounds root, Inflows inflows) {
        this.incumbent = incumbent;
        this.root = root;
        this.inflows = inflows;
        program = incumbent.program;
    }

    /** Holds the modes as the guide has them, but where it and the relaxation disagree at these sites, and solves for the rest over the likely inflows. */
    void follow(double[] guide, BitSet exceptAt, Deadline deadline) {
        VariableBounds box = root.copy();
        IntStream.range(0, program.sites.size())
                .flatMap(site -> Arrays.stream(program.sites.get(site).runs)
                        .filter(runs -> !exceptAt.get(site)
                                || Math.abs(guide[runs] - inflows.average[runs]) < VolumeAlgorithm.DECIDED))
                .filter(runs -> box.isFree(runs) && Math.min(guide[runs], 1 - guide[runs]) < VolumeAlgorithm.DECIDED)
                .forEach(runs -> box.fix(runs, Math.rint(guide[runs])));
        inflows.sources()
                .forEach(source -> inflows.from(source)
                        .filter(inflow -> box.isFree(inflow)
                                && !inflows.likely.get(inflow)
                                && program.sites.get(inflows.site[inflow]).running(box.upper) > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(inflow -> inflows.penalty[inflow]))
                        .skip(SPARE_WAYS)
                        .forEach(inflow -> box.fix(inflow, 0)));
        if (box.tighten(program)) {
            incumbent.solve(box, inflow -> inflows.average[inflow] > Inflows.IN_USE, Effort.GLANCE, deadline);
        }
    }

    /** Goes once over these sites, so many at a time. */
    void improve(BitSet among, int size, Deadline deadline) {
        BitSet waiting = (BitSet) among.clone();
        while (!waiting.isEmpty() && !deadline.hasPassed() && incumbent.best().isPresent()) {
            BitSet sites = around(
                    waiting.stream()
                            .skip(random.nextInt(waiting.cardinality()))
                            .findFirst()
                            .orElseThrow(),
                    size);
            waiting.andNot(sites);
            solveAgain(sites, incumbent.best().orElseThrow().values, deadline);
        }
    }

    /** The sites nearest to one, by the sources that they are likely to share. */
    private BitSet around(int first, int size) {
        BitSet sites = new BitSet();
        int[] shared = new int[program.sites.size()];
        BitSet sources = new BitSet();
        int next = first;
        while (next >= 0 && sites.cardinality() < size) {
            sites.set(next);
            inflows.to(next)
                    .filter(inflows.likely::get)
                    .map(inflow -> inflows.source[inflow])
                    .filter(source -> !sources.get(source))
                    .forEach(source -> {
                        sources.set(source);
                        inflows.from(source)
                                .filter(inflows.likely::get)
                                .forEach(inflow -> shared[inflows.site[inflow]] += size - sites.cardinality() + 1);
                    });
            next = IntStream.range(0, shared.length)
                    .filter(site -> shared[site] > 0 && !sites.get(site))
                    .reduce((one, other) -> shared[other] > shared[one] ? other : one)
                    .orElse(-1);
        }
        return sites;
    }

    private void solveAgain(BitSet sites, double[] now, Deadline deadline) {
        VariableBounds box = root.copy();
        BitSet free = new BitSet();
        BitSet touched = (BitSet) sites.clone();
        IntPredicate mayBeUsed = inflow -> inflows.likely.get(inflow) || now[inflow] > 0;
        sites.stream()
                .flatMap(inflows::to)
                .filter(mayBeUsed)
                .map(inflow -> inflows.source[inflow])
                .distinct()
                .flatMap(inflows::from)
                .filter(mayBeUsed)
                .forEach(inflow -> {
                    free.set(inflow);
                    touched.set(inflows.site[inflow]);
                });
        for (int index = 0; index < program.sites.size(); index++) {
            SiteColumns site = program.sites.get(index);
            IntStream held = Arrays.stream(site.inflows).filter(inflow -> !free.get(inflow));
            held = sites.get(index) ? held : IntStream.concat(held, Arrays.stream(site.runs));
            held = touched.get(index) ? held : IntStream.concat(held, Arrays.stream(site.loads));
            held.forEach(column -> box.fix(column, now[column]));
        }
        if (box.tighten(program)) {
            incumbent.solve(box, inflows.likely::get, Effort.GLANCE, deadline);
        }
    }
}
