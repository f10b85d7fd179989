package org.plantscope.solver.internal.decomposition;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.plantscope.solver.Deadline;

/**
 * Solves a program made of sites in the way that suits its shape. A small one goes to SCIP whole. So does one with an
 * {@link Obstacle}. Any other first gets a bound and prices from its relaxation, and then is searched by its years, by branching
 * on its sites, or by its regions.
 */
public final class SiteSearch {
    private static final double FIRST_REGION_GAP = 0.003;
    private static final int MASTER_SOLVES = 12;
    private static final int NEIGHBOURHOOD = 20;

    private final SparseProgram program;
    private final VariableBounds box;
    private final Incumbent incumbent;
    private final SearchSizes sizes;
    private Approach approach = Approach.SMALL;
    private Optional<Obstacle> obstacle = Optional.empty();

    /**
     * Takes over the box.
     *
     * @param cutoff solutions above this are of no interest
     */
    public SiteSearch(
            SparseProgram program,
            VariableBounds box,
            double cutoff,
            double acceptedGap,
            Subsolvers subsolvers,
            SearchSizes sizes) {
        this.sizes = sizes;
        this.program = program;
        this.box = box;
        incumbent = new Incumbent(program, subsolvers, cutoff, box.dearest(program), acceptedGap);
    }

    public SearchResult solve(Optional<double[]> start, Deadline deadline) {
        if (!box.tighten(program)) {
            return SearchResult.NONE;
        }
        if (box.freeBinaries(program).length == 0) {
            return incumbent.solveFlows(box, deadline);
        }
        start.map(values -> new FeasiblePoint(program, values))
                .filter(box::contains)
                .filter(point -> program.allows(point.values))
                .ifPresent(incumbent::offer);
        if (box.freeColumns() <= sizes.small()) {
            return incumbent.answer(
                    incumbent.solve(box, inflow -> true, Effort.PROOF, deadline).boundOnTheRest());
        }
        return incumbent.answer(searchLarge(deadline));
    }

    /** The last one that was taken. */
    public Approach approach() {
        return approach;
    }

    /** Why a program that was worth decomposing went to SCIP whole. */
    public Optional<Obstacle> obstacle() {
        return obstacle;
    }

    /** Gives a bound on what it leaves unsearched. */
    private double searchLarge(Deadline deadline) {
        boolean flowsCost = program.flows().anyMatch(column -> program.cost[column] != 0);
        boolean inflowsCost = program.inflows().anyMatch(inflow -> program.cost[inflow] != 0);
        obstacle = flowsCost ? Obstacle.find(program, box) : Optional.empty();
        boolean canRelax = flowsCost && obstacle.isEmpty();
        approach = Approach.WHOLE;
        double bound = Double.NEGATIVE_INFINITY;
        if (!inflowsCost || !canRelax) {
            runEverySite(deadline);
            // Where it does not matter which inflow is used, tying each to its site only slows SCIP down.
            bound = incumbent
                    .solve(box, inflow -> inflowsCost, Effort.PROOF, canRelax ? deadline.share(0.5) : deadline)
                    .boundOnTheRest();
        }
        return canRelax && bound < incumbent.toBeat() ? Math.max(bound, searchByPrices(deadline)) : bound;
    }

    private double searchByPrices(Deadline deadline) {
        approach = Approach.ROOT_BOUND;
        double[] steps = StepSizes.of(program);
        LagrangianBound relaxation = new LagrangianBound(program, box);
        VolumeAlgorithm root = new VolumeAlgorithm(relaxation, steps, new double[program.rows.size()]);
        root.climbToTheTop(incumbent.toBeat(), deadline.share(0.25));
        if (root.bound >= incumbent.toBeat()) {
            return root.bound;
        }
        Inflows inflows = new Inflows(relaxation, root, box);
        SiteChains chains = new SiteChains(program);
        double bound;
        if (chains.count() > sizes.manySites()) {
            approach = Approach.REGIONS;
            bound = searchByRegions(root, inflows, deadline);
        } else if (chains.count() < program.sites.size()) {
            approach = Approach.BENDERS;
            bound = searchByYears(new BendersSearch(incumbent, box, chains, steps, root), inflows, mostOf(deadline));
        } else if (box.freeColumns() > sizes.wide()) {
            approach = Approach.BRANCH_AND_BOUND;
            bound = new BranchAndBound(incumbent, box, steps, sizes.small(), mostOf(deadline)).search(root);
        } else {
            approach = Approach.LIKELY_INFLOWS;
            bound = solveWhole(inflows, mostOf(deadline));
        }
        if (bound < incumbent.toBeat()) {
            runEverySite(deadline);
        }
        return Math.max(root.bound, bound);
    }

    /** Estimates that are still wrong after many solves are poor ones, and a model that is not wide is then better solved whole. */
    private double searchByYears(BendersSearch benders, Inflows inflows, Deadline deadline) {
        boolean wide = box.freeColumns() > sizes.wide();
        double bound = benders.search(wide ? Integer.MAX_VALUE : MASTER_SOLVES, deadline);
        return wide || bound >= incumbent.toBeat() ? bound : Math.max(bound, solveWhole(inflows, deadline));
    }

    /** The regions double in size until they are whole islands, or too large to finish. */
    private double searchByRegions(VolumeAlgorithm root, Inflows inflows, Deadline deadline) {
        runEverySite(deadline);
        NeighbourhoodSearch near = new NeighbourhoodSearch(incumbent, box, inflows);
        double bound = root.bound;
        double before = Double.NEGATIVE_INFINITY;
        for (int size = sizes.manySites() / 2 + 1; bound > before && bound < incumbent.toBeat(); size *= 2) {
            RegionBound regions = new RegionBound(program, box, inflows, root.prices, size);
            BitSet border = regions.border();
            double gap = border.isEmpty() && Double.isFinite(before)
                    ? 0
                    : Math.min(FIRST_REGION_GAP, incumbent.gap(bound) / 4);
            double reached = regions.bound(incumbent.subsolvers, gap, deadline.share(0.5));
            if (reached > bound || incumbent.best().isEmpty()) {
                near.follow(regions.chosen, border, deadline.share(0.25));
                near.improve(border, NEIGHBOURHOOD, deadline.share(0.25));
            }
            before = size < program.sites.size() || gap > 0 ? bound : Double.POSITIVE_INFINITY;
            bound = Math.max(bound, reached);
        }
        BitSet everywhere = new BitSet();
        everywhere.set(0, program.sites.size());
        for (int size = NEIGHBOURHOOD; size < program.sites.size() / 4 && bound < incumbent.toBeat(); size *= 2) {
            near.improve(everywhere, size, deadline);
        }
        return bound < incumbent.toBeat() && !deadline.hasPassed()
                ? Math.max(bound, solveWhole(inflows, deadline))
                : bound;
    }

    private double solveWhole(Inflows inflows, Deadline deadline) {
        return incumbent
                .solve(box, inflows.likely::get, Effort.within(0, Effort.Kind.FLOWS), deadline)
                .boundOnTheRest();
    }

    /** The simplest solution, for when there is none yet: the largest sites run, and so do all others that the rows allow. */
    private void runEverySite(Deadline deadline) {
        if (incumbent.best().isPresent()) {
            return;
        }
        VariableBounds running = box;
        for (SiteColumns site : program.sites.stream()
                .sorted(Comparator.comparingDouble(site -> -site.capacity[0]))
                .toList()) {
            for (int runs : site.runs) {
                if (running.isFree(runs)) {
                    VariableBounds before = running;
                    running = before.with(program, runs, 1)
                            .or(() -> before.with(program, runs, 0))
                            .orElse(before);
                }
            }
        }
        incumbent.solve(running, inflow -> false, Effort.GLANCE, deadline.share(0.5));
    }

    /** Leaves time for the simplest solution while there is none. */
    private Deadline mostOf(Deadline deadline) {
        return incumbent.best().isPresent() ? deadline : deadline.share(0.95);
    }
}
