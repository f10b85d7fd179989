package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.plantscope.solver.Deadline;

/** Branch and bound on the relaxation's bounds, lowest first. A box with little left to decide goes to a solver. */
final class BranchAndBound {

    /** The decisions that lead to a box, and its parent's bound and prices. */
    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and two children share their parent's prices.
    private record Node(BitSet ones, BitSet zeros, double bound, double[] prices) {}

    private final SparseProgram program;
    private final VariableBounds root;
    private final Incumbent incumbent;
    private final double[] steps;
    private final int small;
    private final Deadline deadline;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The lowest bound of a box that a solver did not finish. */
    private double unfinished = Double.POSITIVE_INFINITY;

    BranchAndBound(Incumbent incumbent, VariableBounds root, double[] steps, int small, Deadline deadline) {
        this.small = small;
        this.incumbent = incumbent;
        this.root = root;
        this.steps = steps;
        this.deadline = deadline;
        program = incumbent.program;
    }

    /** Gives a bound on all that is left when it ends. */
    double search(VolumeAlgorithm atRoot) {
        open.add(new Node(new BitSet(), new BitSet(), atRoot.bound, atRoot.prices));
        while (!open.isEmpty() && open.peek().bound < incumbent.toBeat() && !deadline.hasPassed()) {
            Optional<Node> next = Optional.of(open.remove());
            // Going straight down from each node finds whole solutions early.
            while (next.isPresent() && !deadline.hasPassed()) {
                next = expand(next.get());
            }
            next.ifPresent(open::add);
        }

        return open.isEmpty() ? unfinished : Math.min(unfinished, open.peek().bound);
    }

    /** Gives the child to go on with. */
    private Optional<Node> expand(Node node) {

        VariableBounds box = root.copy();
        node.ones.stream().forEach(column -> box.fix(column, 1));
        node.zeros.stream().forEach(column -> box.fix(column, 0));
        if (!box.tighten(program)) {
            return Optional.empty();
        }
        LagrangianBound relaxation = new LagrangianBound(program, box);
        VolumeAlgorithm ascent = new VolumeAlgorithm(relaxation, steps, node.prices);
        ascent.climb(incumbent.toBeat(), deadline);
        if (ascent.bound >= incumbent.toBeat() || !relaxation.fixWhatCannotBeat(incumbent.toBeat() - ascent.bound)) {
            return Optional.empty();
        }
        double bound = Math.max(node.bound, ascent.bound);
        OptionalInt branch = branch(box, ascent.average);
        if (branch.isEmpty() || box.freeColumns() <= small) {
            SearchResult answer = incumbent.solve(box, inflow -> true, Effort.PROOF, deadline);
            unfinished = Math.min(unfinished, Math.max(bound, answer.boundOnTheRest()));
            return Optional.empty();
        }
        boolean likelier = ascent.average[branch.getAsInt()] > 0.5;

        open.add(child(box, branch.getAsInt(), !likelier, bound, ascent.prices));
        return Optional.of(child(box, branch.getAsInt(), likelier, bound, ascent.prices));
    }

    /** The largest mode that is most in doubt; where none is, the likeliest, since running it rules out most. */
    private OptionalInt branch(VariableBounds box, double[] average) {
        int chosen = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (SiteColumns site : program.sites) {
            for (int mode = 0; mode < site.runs.length; mode++) {
                int column = site.runs[mode];
                double doubt = Math.min(average[column], 1 - average[column]);
                double score = doubt > VolumeAlgorithm.DECIDED ? doubt * site.capacity[mode] : average[column] - 1;
                if (box.isFree(column) && score > highest) {
                    highest = score;
                    chosen = column;
                }
            }
        }
        return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
    }

    private Node child(VariableBounds box, int column, boolean runs, double bound, double[] prices) {
        BitSet ones = new BitSet();
        BitSet zeros = new BitSet();
        Arrays.stream(program.binaries)
                .filter(other -> !box.isFree(other))
                .forEach(other -> (box.lower[other] > 0 ? ones : zeros).set(other));
        (runs ? ones : zeros).set(column);
        return new Node(ones, zeros, bound, prices);
    }
}
