package org.plantscope.solver.internal.decomposition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solution;

/** Searches a program of several years on its {@link BendersMaster}, where SCIP branches hundreds of times faster than on the whole. */
final class BendersSearch {
    private static final Effort FIRST_LOOK = new Effort(Effort.Kind.CHOICES, 50, 0.01);
    private static final double WIDEST_GAP = 0.007;
    private static final double NEARLY_PROVEN = 0.01;
    private static final double QUARTER = 0.25;

    /** A bound this far above a known solution, as a share of it, is no rounding. */
    private static final double CONTRADICTION = 1e-5;

    private static final int PROBES = 10;
    private static final int CHAINS_AT_A_TIME = 10;
    private static final int FRUITLESS_TRIES = 12;

    private final SparseProgram program;
    private final VariableBounds box;
    private final Incumbent incumbent;
    private final SiteChains chains;
    private final double[] steps;
    private final VolumeAlgorithm root;
    private final BendersMaster master;
    private final Set<BitSet> priced = new HashSet<>();
    private final Set<BitSet> ruledOut = new HashSet<>();
    private final Random random = new Random(1);

    BendersSearch(Incumbent incumbent, VariableBounds box, SiteChains chains, double[] steps, VolumeAlgorithm root) {
        this.incumbent = incumbent;
        this.box = box;
        this.chains = chains;
        this.steps = steps;
        this.root = root;
        program = incumbent.program;
        master = new BendersMaster(program, box);
    }

    /** Gives a bound on the choices that it has not solved. */
    double search(int mostSolves, Deadline deadline) {
        master.cut(root.prices);
        probe(deadline.share(QUARTER));
        Solution first = solve(master.model.copy(), FIRST_LOOK, deadline.share(QUARTER));
        double bound = Math.max(root.bound, boundFrom(first));
        if (first.outcome().hasValues() && price(first, deadline)) {
            improve(deadline.share(QUARTER));
        }

        for (int solves = 0; solves < mostSolves && bound < incumbent.toBeat() && !deadline.hasPassed(); solves++) {
            double gap = incumbent.gap(bound);
            Solution solution = solveForBound(gap, deadline);
            double proven = boundFrom(solution);
            bound = Math.max(bound, proven);
            if (!solution.outcome().hasValues() || proven == Double.NEGATIVE_INFINITY) {
                break;
            }
            if (price(solution, deadline)) {
                improve(deadline.share(QUARTER));
            } else if (incumbent.gap(bound) >= gap / 2 && !ruleOut(solution, deadline)) {
                break;
            }
        }
        return bound;
    }

    /** What a solve of the master has just proven. One that contradicts the solution that it was handed proves nothing. */
    private double boundFrom(Solution solution) {
        double claimed = solution.outcome().hasValues()
                ? solution.bound()
                : solution.outcome() == Outcome.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        boolean contradicted = start().filter(
                        point -> claimed > point.objective + CONTRADICTION * Math.max(1, Math.abs(point.objective)))
                .isPresent();
        return contradicted ? Double.NEGATIVE_INFINITY : claimed;
    }

    /** The best solution, while the master still allows it. */
    private Optional<FeasiblePoint> start() {
        return incumbent.best().filter(point -> !ruledOut.contains(chosen(column -> point.values[column] > 0)));
    }

    /** While there is no solution, time is left to price the choice that it finds. */
    private Solution solveForBound(double gap, Deadline deadline) {
        return solve(
                master.model.copy(),
                Effort.within(gap < NEARLY_PROVEN ? 0 : WIDEST_GAP, Effort.Kind.CHOICES),
                incumbent.best().isEmpty() ? deadline.share(0.5) : deadline);
    }

    /** Prices the flows without each of the largest chains that the relaxation runs, so that closing one is not thought cheap. */
    private void probe(Deadline deadline) {
        Map<Integer, Double> inUse = new LinkedHashMap<>();
        program.sites.forEach(site ->
                inUse.merge(chains.of(site.runs[0]), site.running(root.average) * site.capacity[0], Double::sum));
        inUse.keySet().stream()
                .sorted(Comparator.comparingDouble(chain -> -inUse.getOrDefault(chain, 0.0)))
                .limit(PROBES)
                .forEach(chain -> {
                    VariableBounds without = box.copy();
                    master.choices.keySet().stream()
                            .filter(column -> chains.of(column) == chain)
                            .forEach(column -> without.fix(column, 0));
                    if (!deadline.hasPassed() && without.tighten(program)) {
                        cutFor(without, deadline);
                    }
                });
    }

    /** Solves for a few chains at a time with the rest as in the best solution. That is quick, and gives cuts where they matter. */
    private void improve(Deadline deadline) {
        List<Integer> all = new ArrayList<>(
                master.choices.keySet().stream().map(chains::of).distinct().toList());
        for (int tries = 0;
                tries < FRUITLESS_TRIES
                        && all.size() > CHAINS_AT_A_TIME
                        && incumbent.best().isPresent()
                        && !deadline.hasPassed();
                tries++) {
            FeasiblePoint best = incumbent.best().orElseThrow();
            Collections.shuffle(all, random);
            Set<Integer> free = Set.copyOf(all.subList(0, CHAINS_AT_A_TIME));
            Model near = master.model.copy();
            master.choices.forEach((column, choice) -> {
                if (!free.contains(chains.of(column))) {
                    near.require("", choice.equalTo(best.values[column]));
                }
            });
            Solution solution = solve(near, Effort.PROOF, deadline.share(QUARTER));
            if (solution.outcome().hasValues()
                    && price(solution, deadline)
                    && incumbent.best().orElseThrow().objective < best.objective) {
                tries = 0;
            }
        }
    }

    private Solution solve(Model model, Effort effort, Deadline deadline) {

        return incumbent.subsolvers.integer(
                model,
                start().map(master::valuesOf),
                incumbent.best().isPresent() ? incumbent.toBeat() : incumbent.cutoff,
                effort,
                deadline);
    }

    /** Prices the flows of a choice, and solves them if they might beat the best. False if it has been priced before. */
    private boolean price(Solution solution, Deadline deadline) {
        if (!priced.add(chosen(solution))) {
            return false;
        }
        boxOf(solution)
                .filter(fixed -> cutFor(fixed, deadline) < incumbent.toBeat())
                .ifPresent(fixed -> incumbent.solveFlows(fixed, deadline));
        return true;
    }

    /** Prices that start from the root's stay near them, and so give cuts that are strong for other choices too. */
    private double cutFor(VariableBounds part, Deadline deadline) {
        VolumeAlgorithm ascent = new VolumeAlgorithm(new LagrangianBound(program, part), steps, root.prices);
        ascent.climbFully(deadline);
        master.cut(ascent.prices);
        return ascent.bound;
    }

    /** For a choice whose cut is not exact enough to move on from it. False if time ran out. */
    private boolean ruleOut(Solution solution, Deadline deadline) {
        ruledOut.add(chosen(solution));
        master.model.require(
                "",
                Expression.sum(master.choices.values(), choice -> solution.isChosen(choice) ? choice.not() : choice)
                        .atLeast(1));
        return boxOf(solution)
                .map(fixed -> incumbent.solveFlows(fixed, deadline).finished())
                .orElse(true);
    }

    private BitSet chosen(Solution solution) {
        return chosen(column -> solution.isChosen(requireNonNull(master.choices.get(column))));
    }

    private BitSet chosen(IntPredicate isChosen) {
        BitSet chosen = new BitSet();
        master.choices.keySet().forEach(column -> chosen.set(column, isChosen.test(column)));
        return chosen;
    }

    private Optional<VariableBounds> boxOf(Solution solution) {
        VariableBounds fixed = box.copy();
        master.choices.forEach((column, choice) -> fixed.fix(column, solution.value(choice)));
        return Optional.of(fixed).filter(some -> some.tighten(program));
    }
}
