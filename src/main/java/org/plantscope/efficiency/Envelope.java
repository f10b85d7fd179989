package org.plantscope.efficiency;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Solver;
import org.plantscope.solver.SolverFault;

/**
 * One plant beside the blends of its fleet.
 *
 * <p>Real columns span many orders of magnitude. Each row is therefore divided by the plant's own figure, and each
 * peer is scaled to the plant's size, which also makes every score independent of units.
 */
final class Envelope {
    private static final double ON_THE_FACE = 1e-7;
    private static final double[] MARGINS = {0, 1e-12, 1e-10, 1e-9, 1e-8};

    final Solver solver;
    final Deadline deadline;

    private final Fleet fleet;
    private final int plant;
    private final boolean mayBeOwnPeer;
    private final double[] perUnit;

    Envelope(Fleet fleet, int plant, boolean mayBeOwnPeer, Solver solver, Deadline deadline) {
        this.fleet = fleet;
        this.plant = plant;
        this.mayBeOwnPeer = mayBeOwnPeer;
        this.solver = solver;
        this.deadline = deadline;
        perUnit = new double[fleet.rows()];
        for (int row = 0; row < perUnit.length; row++) {
            perUnit[row] = 1 / (own(row) > 0 ? fleet.figure(plant, row) : fleet.mean(row) > 0 ? fleet.mean(row) : 1);
        }
    }

    Fleet fleet() {
        return fleet;
    }

    int plant() {
        return plant;
    }

    /** The plant's own figure in the model's units: 1, or 0 where it has none. */
    double own(int row) {
        return fleet.figure(plant, row) > 0 ? 1 : 0;
    }

    /** One of the planner's units in the model's. */
    double perUnit(int row) {
        return perUnit[row];
    }

    /** The optimum over the plant itself and all the peers. Those most likely to matter are tried first. */
    Blend best(Formulation formulation, Pool likely, Pool all) {
        return new PeerSearch(this, formulation).best(likely, all);
    }

    /**
     * The same for a second model that builds on the plant's score. Rounding may have put that score a hair beyond
     * reach, so ever larger margins are taken off it until the answer will do. If none does, this is the last.
     */
    Blend bestWithMargin(DoubleFunction<Formulation> byMargin, Predicate<Blend> willDo, Pool likely, Pool all) {
        Blend blend = new Blend(Outcome.UNKNOWN);
        for (int attempt = 0; attempt < MARGINS.length && !willDo.test(blend); attempt++) {
            try {
                blend = best(byMargin.apply(MARGINS[attempt]), likely, all);
            } catch (SolverFault onTheEdge) {
                blend = new Blend(Outcome.UNKNOWN);
            }
        }
        return blend;
    }

    /** Of these plants, the only ones that can take part in a blend as good as this best one; and its own. */
    Pool face(Blend best, Pool among) {
        Set<Integer> face = new TreeSet<>(best.weights().keySet());
        double[] worths = among.worths(best.prices());
        for (int place = 0; place < worths.length; place++) {
            if (worths[place] >= -ON_THE_FACE * size(among.plant(place))) {
                face.add(among.plant(place));
            }
        }
        return Pool.of(fleet, face);
    }

    /** A candidate is nobody else's peer. */
    boolean mayBePeer(int peer) {
        return peer == plant ? mayBeOwnPeer : fleet.exists(peer);
    }

    /** How many times the plant's size a peer is, in the row where it is largest. */
    double size(int peer) {
        double largest = 0;
        for (int row = 0; row < perUnit.length; row++) {
            double times = fleet.figure(peer, row) * perUnit[row];
            if (times > largest) {
                largest = times;
            }
        }
        return largest > 0 ? largest : 1;
    }
}
