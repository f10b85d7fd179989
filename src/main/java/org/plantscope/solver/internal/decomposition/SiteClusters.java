package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** DisjointSets the sites so that few likely inflows cross from one group to another. */
final class SiteClusters {
    private static final double WEIGHT_OF_LIKELY = 0.1;

    private static final int PARTS_OF_PAIRS = 20;

    private record Pair(int one, int other) {}

    private SiteClusters() {}

    /** For each site, a number that it shares with the rest of its group, which has at most so many sites. */
    static int[] of(SparseProgram program, Inflows inflows, int mostSites) {
        int sites = program.sites.size();
        DisjointSets groups = new DisjointSets(sites);
        int[] size = new int[sites];
        Arrays.fill(size, 1);
        Map<Pair, Double> ties = ties(inflows);
        BitSet merged = new BitSet();
        do {
            Map<Pair, Double> between = new LinkedHashMap<>();
            ties.forEach((pair, tie) -> add(between, groups.of(pair.one), groups.of(pair.other), tie));
            ties = between;
            merged.clear();
            List<Pair> closestFirst = between.keySet().stream()
                    .sorted(Comparator.comparingDouble(
                            pair -> -between.getOrDefault(pair, 0.0) / Math.min(size[pair.one], size[pair.other])))
                    .toList();
            // Only the closest part of the pairs in each round, or loose ties would fill the groups first.
            for (Pair pair : closestFirst) {
                if (!merged.get(pair.one)
                        && !merged.get(pair.other)
                        && size[pair.one] + size[pair.other] <= mostSites
                        && merged.cardinality() <= closestFirst.size() / PARTS_OF_PAIRS) {
                    groups.join(IntStream.of(pair.one, pair.other));
                    size[pair.one] += size[pair.other];
                    merged.set(pair.one);
                    merged.set(pair.other);
                }
            }
        } while (!merged.isEmpty());
        return IntStream.range(0, sites).map(groups::of).toArray();
    }

    private static Map<Pair, Double> ties(Inflows inflows) {
        Map<Pair, Double> ties = new LinkedHashMap<>();
        inflows.sources().forEach(source -> {
            int[] ways = inflows.from(source).filter(inflows.likely::get).toArray();
            for (int one : ways) {
                for (int other : ways) {
                    double tie =
                            (WEIGHT_OF_LIKELY + inflows.average[one]) * (WEIGHT_OF_LIKELY + inflows.average[other]);
                    add(ties, inflows.site[one], inflows.site[other], tie);
                }
            }
        });
        return ties;
    }

    private static void add(Map<Pair, Double> ties, int one, int other, double tie) {
        if (one != other) {
            ties.merge(new Pair(Math.min(one, other), Math.max(one, other)), tie, Double::sum);
        }
    }
}
