package org.plantscope.solver.internal.sites;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Parallel;

/**
 * A bound from solving each group of sites in whole numbers, alone. An inflow that crosses between groups is sold by one and
 * bought by the other at one price, and rows that span groups keep the relaxation's prices. Where nothing crosses, as between
 * islands, the groups' optima make up the whole optimum.
 */
final class Regions {
    /** The share of a crossing inflow's regret that its source pays. Its site must not find it a bargain either. */
    private static final double SOURCE_PAYS = 0.5;

    /** Most regions finish long before their share of the time is up. */
    private static final double TIMES_FAIR_SHARE = 1.5;

    private static final int NONE = -1;

    /** The yes-or-no columns as the regions choose them; NaN where one found no solution. */
    final double[] chosen;

    private final Program program;
    private final Box box;
    private final Inflows inflows;
    private final double[] prices;
    private final int[] regionOfSite;
    private final int[] regionOfColumn;
    private final int[] regionOfLine;
    private final BitSet sources = new BitSet();
    private final double[] cost;

    Regions(Program program, Box box, Inflows inflows, double[] prices, int mostSites) {
        this.program = program;
        this.box = box;
        this.inflows = inflows;
        this.prices = prices;
        regionOfSite = Clusters.of(program, inflows, mostSites);
        regionOfColumn = new int[program.width()];
        regionOfLine = new int[program.lines.size()];
        chosen = new double[program.width()];
        Arrays.fill(regionOfColumn, NONE);
        Arrays.fill(chosen, Double.NaN);
        for (int site = 0; site < regionOfSite.length; site++) {
            int region = regionOfSite[site];
            program.sites.get(site).columns().forEach(column -> regionOfColumn[column] = region);
        }
        inflows.sources().forEach(this::placeSource);
        cost = program.cost.clone();
        for (int line = 0; line < regionOfLine.length; line++) {
            if (!sources.get(line)) {
                placeOrPrice(line);
            }
        }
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
    double bound(Engines engines, double acceptedGap, Deadline deadline) {
        double bound = program.constant;
        for (int line : program.pricedLines) {
            if (regionOfLine[line] == NONE && prices[line] != 0) {
                bound += prices[line]
                        * (prices[line] > 0 ? program.lines.get(line).lower : program.lines.get(line).upper);
            }
        }
        for (int column = 0; column < cost.length; column++) {
            if (regionOfColumn[column] == NONE) {
                bound += cost[column]
                        * (cost[column] < 0 && Double.isFinite(box.upper[column])
                                ? box.upper[column]
                                : box.lower[column]);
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
            return region.bound(engines, acceptedGap, deadline.within(Duration.ofNanos((long)
                    (deadline.remaining().toNanos() * share))));
        });
        return bound + bounds.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** With the site that takes most from it. */
    private void placeSource(int line) {
        int main = inflows.from(line)
                .reduce((one, other) -> inflows.average[other] > inflows.average[one] ? other : one)
                .orElseThrow();
        sources.set(line);
        regionOfLine[line] = regionOfColumn[main];
        Arrays.stream(program.lines.get(line).columns)
                .filter(column -> regionOfColumn[column] == NONE)
                .forEach(column -> regionOfColumn[column] = regionOfLine[line]);
    }

    private void placeOrPrice(int index) {
        Line line = program.lines.get(index);
        int[] regions = Arrays.stream(line.columns)
                .map(column -> regionOfColumn[column])
                .distinct()
                .toArray();
        regionOfLine[index] = regions.length == 1 ? regions[0] : NONE;
        if (regionOfLine[index] == NONE) {
            for (int term = 0; term < line.columns.length; term++) {
                cost[line.columns[term]] -= prices[index] * line.coefficients[term];
            }
        }
    }

    private boolean crosses(int column) {
        return inflows.site[column] >= 0 && regionOfLine[inflows.source[column]] != regionOfColumn[column];
    }

    private double crossingPrice(int inflow) {
        int source = inflows.source[inflow];
        double coefficient = IntStream.range(0, program.linesOf[inflow].length)
                .filter(index -> program.linesOf[inflow][index] == source)
                .mapToDouble(index -> program.coefficientsOf[inflow][index])
                .sum();
        return prices[source] * coefficient + SOURCE_PAYS * Math.max(0, inflows.regret[inflow]);
    }

    /** One region as a program of its own: its columns, then a copy of each inflow that leaves it. */
    private final class Region {
        private final int number;
        private final int[] lines;
        private final int[] columns;

        Region(int number) {
            this.number = number;
            lines = IntStream.range(0, regionOfLine.length)
                    .filter(line -> regionOfLine[line] == number)
                    .toArray();
            columns = IntStream.concat(
                            IntStream.range(0, cost.length).filter(column -> regionOfColumn[column] == number),
                            Arrays.stream(lines)
                                    .filter(sources::get)
                                    .flatMap(inflows::from)
                                    .filter(Regions.this::crosses))
                    .toArray();
        }

        int size() {
            return columns.length;
        }

        double bound(Engines engines, double acceptedGap, Deadline deadline) {
            Program alone = program.part(
                    columns,
                    Arrays.stream(columns).mapToDouble(this::costOf).toArray(),
                    lines,
                    IntStream.range(0, regionOfSite.length)
                            .filter(site -> regionOfSite[site] == number)
                            .toArray());
            Box limits = box.part(columns);
            if (!limits.tighten(alone)) {
                return Double.POSITIVE_INFINITY;
            }
            double relaxed = new Relaxation(alone, limits)
                    .bound(Arrays.stream(lines)
                            .mapToDouble(line -> prices[line])
                            .toArray());
            Part part = new Part(alone, limits);
            part.link(inflow -> inflows.likely.get(columns[inflow]));

            Answer answer = part.solve(
                    engines,
                    Optional.empty(),
                    Double.POSITIVE_INFINITY,
                    Effort.within(acceptedGap, Effort.Kind.FLOWS),
                    deadline);
            answer.best()
                    .ifPresent(point -> Arrays.stream(alone.binaries)
                            .forEach(column -> chosen[columns[column]] = point.values[column]));
            return Math.max(relaxed, answer.bound());
        }

        private double costOf(int column) {
            if (!crosses(column)) {
                return cost[column];
            }
            return regionOfColumn[column] == number ? cost[column] - crossingPrice(column) : crossingPrice(column);
        }
    }
}
