package org.plantscope.efficiency;

import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.internal.dense.DenseAnswer;
import org.plantscope.solver.internal.dense.DenseProgram;
import org.plantscope.solver.internal.dense.Simplex;

/**
 * One solve of one model for one plant. Few plants ever matter to a score, so the model starts from the plant itself,
 * its prices show which other would improve the blend most, and so on until none would: the optimum over all plants.
 */
final class PeerSearch {
    private static final double WORTH_JOINING = 1e-10;
    private static final double NO_SHARE = 1e-10;

    /** A smaller pool is priced sooner than its proven prices are looked up. */
    private static final int LARGE_POOL = 400;

    private final Envelope envelope;
    private final Fleet fleet;
    private final DenseProgram program;
    private final int firstSwap;
    private final int firstPeer;

    /** The rows in which the blend must have nothing, as the plant has nothing. */
    private final int[] barred;

    private int[] peers = new int[16];
    private int joined;

    PeerSearch(Envelope envelope, Formulation formulation) {
        this.envelope = envelope;
        fleet = envelope.fleet();
        program = formulation.write(envelope);
        firstSwap = program.columns();
        if (formulation.followsWorth()) {
            for (Swap swap : fleet.swaps()) {
                allow(swap, formulation.swapCost());
            }
        }
        firstPeer = program.columns();
        barred = barredRows(formulation);
        if (mayJoin(envelope.plant())) {
            join(envelope.plant());
        }
    }

    Blend best(Pool likely, Pool all) {
        Simplex simplex = new Simplex(program);
        while (simplex.improve()) {
            double[] prices = inOwnUnits(simplex.prices());
            if (!joinBestOf(likely, prices) && !joinBestOf(all, prices)) {
                Optional<DenseAnswer> optimum = simplex.provenOptimum();
                if (optimum.isPresent()) {
                    return read(optimum.get());
                }
                break;
            }
        }
        return byLibrary(all);
    }

    /** For the few models that have no optimum, or whose optimum the quick way could not prove. */
    private Blend byLibrary(Pool all) {
        Blend blend = read(program.solveBy(envelope.solver, envelope.deadline));
        while (blend.isSolved() && joinBestOf(all, blend.prices())) {
            blend = read(program.solveBy(envelope.solver, envelope.deadline));
        }
        // A model without a solution has no prices to go by.
        return blend.outcome() == Outcome.INFEASIBLE ? allAtOnce(all) : blend;
    }

    Blend allAtOnce(Pool all) {
        int[] present = Arrays.copyOf(peers, joined);
        Arrays.sort(present);
        for (int place = 0; place < all.size(); place++) {
            int peer = all.plant(place);
            if (mayJoin(peer) && Arrays.binarySearch(present, peer) < 0) {
                join(peer);
            }
        }
        return read(program.solveBy(envelope.solver, envelope.deadline));
    }

    private int[] barredRows(Formulation formulation) {
        int[] rows = new int[fleet.rows()];
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (envelope.own(row) == 0
                    && fleet.kind(row) != Fleet.Kind.OUTPUT
                    && formulation.keepsZeros()
                    && !(formulation.followsWorth() && Arrays.binarySearch(fleet.swappedAway(), row) >= 0)) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private void allow(Swap swap, double cost) {
        double better = envelope.perUnit(swap.better());
        double worse = swap.rate() * envelope.perUnit(swap.worse());
        double scale = (fleet.kind(swap.better()) == Fleet.Kind.OUTPUT ? 1 : -1) * Math.max(better, worse);
        double[] column = program.column(cost);
        column[swap.better()] = better / scale;
        column[swap.worse()] = -worse / scale;
    }

    /** False if none of them would improve the blend. */
    private boolean joinBestOf(Pool pool, double[] prices) {
        boolean large = pool.size() >= LARGE_POOL;
        if (large && isWithinProof(prices) && pool.proven.has(prices)) {
            return false;
        }
        double[] worths = pool.worths(prices);
        boolean proven = large;
        int best = -1;
        double most = WORTH_JOINING;
        for (int place = nextAboveZero(worths, 0); place < worths.length; place = nextAboveZero(worths, place + 1)) {
            int peer = pool.plant(place);
            proven = proven && !pool.proven.isClear(worths[place], peer, prices);
            double worth = worths[place] / envelope.size(peer);
            if (worth > most && mayJoin(peer) && !hasJoined(peer)) {
                best = peer;
                most = worth;
            }
        }
        if (best >= 0) {
            join(best);
        }
        if (proven) {
            pool.proven.add(prices);
        }
        return best >= 0;
    }

    /** Whether what a proof lets pass is too little to join, so that no answer depends on which proofs came first. */
    private boolean isWithinProof(double[] prices) {
        double gross = 0;
        for (int row = 0; row < prices.length; row++) {
            gross += Math.abs(prices[row]) / envelope.perUnit(row);
        }
        return 3 * ProvenPrices.TOLERANCE * gross < WORTH_JOINING;
    }

    private static int nextAboveZero(double[] worths, int from) {
        for (int place = from; place < worths.length; place++) {
            if (worths[place] > 0) {
                return place;
            }
        }
        return worths.length;
    }

    private boolean mayJoin(int peer) {
        for (int row : barred) {
            if (fleet.figure(peer, row) > 0) {
                return false;
            }
        }
        return envelope.mayBePeer(peer);
    }

    private boolean hasJoined(int peer) {
        for (int index = 0; index < joined; index++) {
            if (peers[index] == peer) {
                return true;
            }
        }
        return false;
    }

    private void join(int peer) {
        if (joined == peers.length) {
            peers = Arrays.copyOf(peers, 2 * joined);
        }
        peers[joined++] = peer;
        double size = envelope.size(peer);
        double[] column = program.column(0);
        for (int row = 0; row < fleet.rows(); row++) {
            column[row] = fleet.figure(peer, row) * envelope.perUnit(row) / size;
        }
    }

    private double[] inOwnUnits(double[] prices) {
        double[] converted = new double[fleet.rows()];
        for (int row = 0; row < converted.length; row++) {
            converted[row] = prices[row] * envelope.perUnit(row);
        }
        return converted;
    }

    private Blend read(DenseAnswer answer) {
        if (answer.outcome() != Outcome.OPTIMAL) {
            return new Blend(answer.outcome());
        }
        SortedMap<Integer, Double> weights = new TreeMap<>();
        for (int index = 0; index < joined; index++) {
            double share = answer.value(firstPeer + index);
            if (share > NO_SHARE) {
                weights.put(peers[index], share / envelope.size(peers[index]));
            }
        }
        double[] swapped = new double[fleet.rows()];
        for (int swap = firstSwap; swap < firstPeer; swap++) {
            for (int row = 0; row < swapped.length; row++) {
                swapped[row] += answer.value(swap) * program.entry(row, swap) / envelope.perUnit(row);
            }
        }
        return new Blend(answer.cost(), weights, inOwnUnits(answer.prices()), swapped);
    }
}
