package org.plantscope.solver.internal.sites;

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

/** Searches a program of several years on its {@link Estimates}, where SCIP branches hundreds of times faster than on the whole. */
final class Master {
    private static final Effort FIRST_LOOK = new Effort(Effort.Kind.CHOICES, 50, 0.01);
    private static final double WIDEST_GAP = 0.007;
    private static final double NEARLY_PROVEN = 0.01;
    private static final int PROBES = 10;
    private static final int STRANDS_AT_A_TIME = 10;
    private static final int FRUITLESS_TRIES = 12;

    private final Program program;
    private final Box box;
    private final Incumbent incumbent;
    private final Strands strands;
    private final double[] steps;
    private final Ascent root;
    private final Estimates estimates;
    private final Set<BitSet> priced = new HashSet<>();
    private final Set<BitSet> ruledOut = new HashSet<>();
    private final Random random = new Random(1);

    Master(Incumbent incumbent, Box box, Strands strands, double[] steps, Ascent root) {
        this.incumbent = incumbent;
        this.box = box;
        this.strands = strands;
        this.steps = steps;
        this.root = root;
        program = incumbent.program;
        estimates = new Estimates(program, box);
    }

    /** Gives a bound on the choices that it has not solved. */
    double search(int mostSolves, Deadline deadline) {
        estimates.cut(root.prices);
        probe(quarter(deadline));
        Solution first = solve(estimates.model.copy(), FIRST_LOOK, quarter(deadline));
        if (first.outcome().hasValues() && price(first, deadline)) {
            improve(quarter(deadline));
        }
        double bound = first.outcome().hasValues() ? Math.max(root.bound, first.bound()) : root.bound;
        for (int solves = 0; solves < mostSolves && bound < incumbent.toBeat() && !deadline.hasPassed(); solves++) {
            double gap = incumbent.gap(bound);
            Solution solution = solveForBound(gap, deadline);
            if (!solution.outcome().hasValues()) {
                return solution.outcome() == Outcome.INFEASIBLE ? Double.POSITIVE_INFINITY : bound;
            }
            bound = Math.max(bound, solution.bound());
            if (price(solution, deadline)) {
                improve(quarter(deadline));
            } else if (incumbent.gap(bound) >= gap / 2 && !ruleOut(solution, deadline)) {
                break;
            }
        }
        return bound;
    }

    /** While there is no solution, time is left to price the choice that it finds. */
    private Solution solveForBound(double gap, Deadline deadline) {
        return solve(
                estimates.model.copy(),
                Effort.within(gap < NEARLY_PROVEN ? 0 : WIDEST_GAP, Effort.Kind.CHOICES),
                incumbent.best().isEmpty()
                        ? deadline.within(deadline.remaining().dividedBy(2))
                        : deadline);
    }

    /** Prices the flows without each of the largest strands that the relaxation runs, so that closing one is not thought cheap. */
    private void probe(Deadline deadline) {
        Map<Integer, Double> inUse = new LinkedHashMap<>();
        program.sites.forEach(site ->
                inUse.merge(strands.of(site.runs[0]), site.running(root.average) * site.capacity[0], Double::sum));
        inUse.keySet().stream()
                .sorted(Comparator.comparingDouble(strand -> -inUse.getOrDefault(strand, 0.0)))
                .limit(PROBES)
                .forEach(strand -> {
                    Box without = box.copy();
                    estimates.choices.keySet().stream()
                            .filter(column -> strands.of(column) == strand)
                            .forEach(column -> without.fix(column, 0));
                    if (!deadline.hasPassed() && without.tighten(program)) {
                        cutFor(without, deadline);
                    }
                });
    }

    /** Solves for a few strands at a time with the rest as in the best solution. That is quick, and gives cuts where they matter. */
    private void improve(Deadline deadline) {
        List<Integer> all = new ArrayList<>(
                estimates.choices.keySet().stream().map(strands::of).distinct().toList());
        for (int tries = 0;
                tries < FRUITLESS_TRIES
                        && all.size() > STRANDS_AT_A_TIME
                        && incumbent.best().isPresent()
                        && !deadline.hasPassed();
                tries++) {
            Point best = incumbent.best().orElseThrow();
            Collections.shuffle(all, random);
            Set<Integer> free = Set.copyOf(all.subList(0, STRANDS_AT_A_TIME));
            Model near = estimates.model.copy();
            estimates.choices.forEach((column, choice) -> {
                if (!free.contains(strands.of(column))) {
                    near.require("", choice.equalTo(best.values[column]));
                }
            });
            Solution solution = solve(near, Effort.PROOF, quarter(deadline));
            if (solution.outcome().hasValues()
                    && price(solution, deadline)
                    && incumbent.best().orElseThrow().objective < best.objective) {
                tries = 0;
            }
        }
    }

    private Solution solve(Model model, Effort effort, Deadline deadline) {
        Optional<Point> start =
                incumbent.best().filter(point -> !ruledOut.contains(chosen(column -> point.values[column] > 0)));
        return incumbent.engines.integer(
                model,
                start.map(estimates::valuesOf),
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
    private double cutFor(Box part, Deadline deadline) {
        Ascent ascent = new Ascent(new Relaxation(program, part), steps, root.prices);
        ascent.climbFully(deadline);
        estimates.cut(ascent.prices);
        return ascent.bound;
    }

    /** For a choice whose cut is not exact enough to move on from it. False if time ran out. */
    private boolean ruleOut(Solution solution, Deadline deadline) {
        ruledOut.add(chosen(solution));
        estimates.model.require(
                "",
                Expression.sum(estimates.choices.values(), choice -> solution.isChosen(choice) ? choice.not() : choice)
                        .atLeast(1));
        return boxOf(solution)
                .map(fixed -> incumbent.solveFlows(fixed, deadline).finished())
                .orElse(true);
    }

    private BitSet chosen(Solution solution) {
        return chosen(column -> solution.isChosen(requireNonNull(estimates.choices.get(column))));
    }

    private BitSet chosen(IntPredicate isChosen) {
        BitSet chosen = new BitSet();
        estimates.choices.keySet().forEach(column -> chosen.set(column, isChosen.test(column)));
        return chosen;
    }

    private Optional<Box> boxOf(Solution solution) {
        Box fixed = box.copy();
        estimates.choices.forEach((column, choice) -> fixed.fix(column, solution.value(choice)));
        return Optional.of(fixed).filter(some -> some.tighten(program));
    }

    private static Deadline quarter(Deadline deadline) {
        return deadline.within(deadline.remaining().dividedBy(4));
    }
}
