package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Parallel;

/**
 * A bound from solving each group of sites in whole numbers, alone. A column in the supply of another group is sold by one and
 * bought by the other at one price, and other rows that span groups keep the relaxation's prices. Where nothing crosses, as
 * between islands, the groups' optima make up the whole optimum.
 */
final class RegionBound {
    /** The share of a crossing inflow's penalty that its source pays. Its site must not find it a bargain either. */
    private static final double SOURCE_PAYS = 0.5;

    /** Most regions finish long before their share of the time is up. */
    private static final double TIMES_FAIR_SHARE = 1.5;

    private static final int NONE = -1;

    /** The yes-or-no columns as the regions choose them; NaN where one found no solution. */
    final double[] chosen;

    private final SparseProgram program;
    private final VariableBounds box;
    private final Inflows inflows;
    private final double[] prices;
    private final int[] regionOfSite;
    private final int[] regionOfColumn;
    private final int[] regionOfRow;
    private final BitSet sources = new BitSet();
    private final double[] cost;

    /** By region: the columns of other regions that its supplies hold, and what it pays for its copy of each. */
    private final Map<Integer, Map<Integer, Double>> copies = new HashMap<>();

    RegionBound(SparseProgram program, VariableBounds box, Inflows inflows, double[] prices, int mostSites) {
        this.program = program;
        this.box = box;
        this.inflows = inflows;
        this.prices = prices;
        regionOfSite = SiteClusters.of(program, inflows, mostSites);
        regionOfColumn = new int[program.width()];
        regionOfRow = new int[program.rows.size()];
        chosen = new double[program.width()];
        Arrays.fill(regionOfColumn, NONE);
        Arrays.fill(chosen, Double.NaN);
        for (int site = 0; site < regionOfSite.length; site++) {
            int region = regionOfSite[site];
            program.sites.get(site).columns().forEach(column -> regionOfColumn[column] = region);
        }
        inflows.sources().forEach(this::placeSource);
        cost = program.cost.clone();
        for (int row = 0; row < regionOfRow.length; row++) {
            if (!sources.get(row)) {
                placeOrPrice(row);
            }
        }
        sources.stream().forEach(this::copyCrossingColumns);
    }

    /** The sites that a likely inflow ties to another region. */
    BitSet border() {
        BitSet border = new BitSet();
        inflows.sources()
                .filter(source ->
                        inflows.from(source).anyMatch(inflow -> inflows.likely.get(inflow) && crosses(inflow)))
                .flatMap(inflows::from)
                .filter(inflows.likely::get)
                .forEach(inflow -> border.set(inflows.site[inflow]));
        return border;
    }

    /** Solves every region to within a share of its own optimum. */
    double bound(Subsolvers subsolvers, double acceptedGap, Deadline deadline) {
        double bound = program.constant;
        for (int row : program.pricedRows) {
            if (regionOfRow[row] == NONE) {
                bound += prices[row] * program.rows.get(row).limitAt(prices[row]);
            }
        }
        for (int column = 0; column < cost.length; column++) {
            if (regionOfColumn[column] == NONE) {
                bound += cost[column] * box.cheapest(column, cost[column]);
            }
        }
        List<Region> smallestFirst = Arrays.stream(regionOfSite)
                .distinct()
                .mapToObj(Region::new)
                .sorted(Comparator.comparingInt(Region::size))
                .toList();
        AtomicInteger waiting = new AtomicInteger(smallestFirst.size());
        List<Double> bounds = Parallel.map(smallestFirst, region -> {
            double share = Math.min(1, TIMES_FAIR_SHARE * Parallel.cores() / waiting.getAndDecrement());
            return region.bound(subsolvers, acceptedGap, deadline.share(share));
        });
        return bound + bounds.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** With the site that takes most from it. */
    private void placeSource(int row) {
        int main = inflows.from(row)
                .reduce((one, other) -> inflows.average[other] > inflows.average[one] ? other : one)
                .orElseThrow();
        sources.set(row);
        regionOfRow[row] = regionOfColumn[main];
        Arrays.stream(program.rows.get(row).columns)
                .filter(column -> regionOfColumn[column] == NONE)
                .forEach(column -> regionOfColumn[column] = regionOfRow[row]);
    }

    private void placeOrPrice(int index) {
        SparseRow row = program.rows.get(index);
        int[] regions = Arrays.stream(row.columns)
                .map(column -> regionOfColumn[column])
                .distinct()
                .toArray();
        regionOfRow[index] = regions.length == 1 ? regions[0] : NONE;
        if (regionOfRow[index] == NONE) {
            for (int term = 0; term < row.columns.length; term++) {
                cost[row.columns[term]] -= prices[index] * row.coefficients[term];
            }
        }
    }

    private boolean crosses(int inflow) {
        return regionOfRow[inflows.source[inflow]] != regionOfColumn[inflow];
    }

    private void copyCrossingColumns(int source) {
        SparseRow row = program.rows.get(source);
        for (int term = 0; term < row.columns.length; term++) {
            int column = row.columns[term];
            if (regionOfColumn[column] != regionOfRow[source]) {
                double price =
                        prices[source] * row.coefficients[term] + SOURCE_PAYS * Math.max(0, inflows.penalty[column]);
                cost[column] -= price;
                copies.computeIfAbsent(regionOfRow[source], any -> new LinkedHashMap<>())
                        .merge(column, price, Double::sum);
            }
        }
    }

    /** One region as a program of its own: its columns, then its copies. */
    private final class Region {
        private final int number;
        private final int[] rows;
        private final int[] columns;
        private final Map<Integer, Double> copied;

        Region(int number) {
            this.number = number;
            rows = IntStream.range(0, regionOfRow.length)
                    .filter(row -> regionOfRow[row] == number)
                    .toArray();
            copied = copies.getOrDefault(number, Map.of());
            columns = IntStream.concat(
                            program.columns().filter(column -> regionOfColumn[column] == number),
                            copied.keySet().stream().mapToInt(Integer::intValue))
                    .toArray();
        }

        int size() {
            return columns.length;
        }

        double bound(Subsolvers subsolvers, double acceptedGap, Deadline deadline) {
            SparseProgram alone = program.part(
                    columns,
                    Arrays.stream(columns)
                            .mapToDouble(column -> copied.getOrDefault(column, cost[column]))
                            .toArray(),
                    rows,
                    IntStream.range(0, regionOfSite.length)
                            .filter(site -> regionOfSite[site] == number)
                            .toArray());
            VariableBounds limits = box.part(columns);
            if (!limits.tighten(alone)) {
                return Double.POSITIVE_INFINITY;
            }
            double relaxed = new LagrangianBound(alone, limits)
                    .bound(Arrays.stream(rows).mapToDouble(row -> prices[row]).toArray());
            Subproblem part = new Subproblem(alone, limits);
            part.link(inflow -> inflows.likely.get(columns[inflow]));

            SearchResult answer = part.solve(
                    subsolvers,
                    Optional.empty(),
                    Double.POSITIVE_INFINITY,
                    Effort.within(acceptedGap, Effort.Kind.FLOWS),
                    deadline);
            answer.best()
                    .ifPresent(point -> Arrays.stream(alone.binaries)
                            .filter(column -> !copied.containsKey(columns[column]))
                            .forEach(column -> chosen[columns[column]] = point.values[column]));
            return Math.max(relaxed, answer.bound());
        }
    }
}
