package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.Row;
import org.plantscope.solver.Solution;
import org.plantscope.solver.Solver;
import org.plantscope.solver.Variable;

/**
 * One plant beside the blends of its fleet. Few plants ever matter to a score, so a model is solved over a handful, its
 * prices show which others would improve the blend, and those join until none would: the optimum over all plants.
 *
 * <p>Real columns span many orders of magnitude. Each row is therefore divided by the plant's own figure, and each
 * peer is scaled to the plant's size, which also makes every score independent of units.
 */
final class Envelope {
    private static final double WORTH_JOINING = 1e-9;
    private static final double ON_THE_FACE = 1e-7;
    private static final double NO_SHARE = 1e-10;
    private static final int JOINING_AT_ONCE = 10;

    private final Fleet fleet;
    private final int plant;
    private final boolean mayBeOwnPeer;
    private final Solver solver;
    private final Deadline deadline;
    private final double[] units;

    Envelope(Fleet fleet, int plant, boolean mayBeOwnPeer, Solver solver, Deadline deadline) {
        this.fleet = fleet;
        this.plant = plant;
        this.mayBeOwnPeer = mayBeOwnPeer;
        this.solver = solver;
        this.deadline = deadline;
        units = new double[fleet.rows()];
        Arrays.setAll(
                units, row -> own(row) > 0 ? fleet.figure(plant, row) : fleet.mean(row) > 0 ? fleet.mean(row) : 1);
    }

    int rows() {
        return fleet.rows();
    }

    Fleet.Kind kind(int row) {
        return fleet.kind(row);
    }

    /** The plant's own figure in the model's units: 1, or 0 where it has none. */
    double own(int row) {
        return fleet.figure(plant, row) > 0 ? 1 : 0;
    }

    /** The optimum over the whole fleet, starting from the plants most likely to matter. */
    Blend best(Formulation formulation, Collection<Integer> likelyPeers) {
        Set<Integer> peers = new TreeSet<>(likelyPeers);
        peers.add(plant);
        Blend blend = bestAmong(formulation, peers);
        if (blend.outcome() == Outcome.INFEASIBLE) {
            // A model without a solution has no prices to go by.
            return bestAmong(formulation, fleet.positions());
        }
        while (blend.isSolved() && peers.addAll(mostWorthJoining(blend, peers))) {
            blend = bestAmong(formulation, peers);
        }
        return blend;
    }

    /** Of these plants, the only ones that can take part in a blend as good as this best one; and its own. */
    Set<Integer> face(Blend best, List<Integer> among) {
        Set<Integer> face = new TreeSet<>(best.weights().keySet());
        among.stream()
                .filter(peer -> best.prices().worth(fleet, peer) >= -ON_THE_FACE * size(peer))
                .forEach(face::add);
        return face;
    }

    Blend bestAmong(Formulation formulation, Collection<Integer> peers) {
        Model model = new Model();
        Map<Integer, Variable> shares = new LinkedHashMap<>();
        List<List<Expression>> terms = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            terms.add(new ArrayList<>());
        }
        for (int peer : peers) {
            if (mayJoin(peer)) {
                Variable share = model.nonNegative("share");
                shares.put(peer, share);
                double size = size(peer);
                for (int row = 0; row < rows(); row++) {
                    terms.get(row).add(share.times(fleet.figure(peer, row) / units[row] / size));
                }
            }
        }
        List<Row> rows = formulation.write(
                model, this, terms.stream().map(Expression::sum).toList());
        Solution solution = solver.solve(model, deadline);
        return solution.outcome() == Outcome.OPTIMAL ? read(solution, shares, rows) : Blend.none(solution.outcome());
    }

    private Blend read(Solution solution, Map<Integer, Variable> shares, List<Row> rows) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        shares.forEach((peer, share) -> {
            if (solution.value(share) > NO_SHARE) {
                weights.put(peer, solution.value(share) / size(peer));
            }
        });
        double[] prices = new double[rows()];
        Arrays.setAll(prices, row -> solution.price(rows.get(row)) / units[row]);
        return new Blend(Outcome.OPTIMAL, solution.bound(), weights, new Blend.Prices(prices));
    }

    private List<Integer> mostWorthJoining(Blend blend, Set<Integer> present) {
        record Offer(int peer, double worth) {}
        PriorityQueue<Offer> best = new PriorityQueue<>(Comparator.comparingDouble(Offer::worth));
        double toBeat = WORTH_JOINING;
        double[] worths = blend.prices().worthOfEach(fleet);
        for (int peer = 0; peer < worths.length; peer++) {
            double worth = worths[peer];
            if (worth > 0 && worth > toBeat * size(peer) && mayJoin(peer) && !present.contains(peer)) {
                best.add(new Offer(peer, worth / size(peer)));
                if (best.size() > JOINING_AT_ONCE) {
                    toBeat = best.remove().worth();
                }
            }
        }
        return best.stream().map(Offer::peer).toList();
    }

    /** A candidate is nobody else's peer, and a plant that uses or emits none of something has only such peers. */
    private boolean mayJoin(int peer) {
        if (peer == plant) {
            return mayBeOwnPeer;
        }
        for (int row = 0; row < rows(); row++) {
            if (kind(row) != Fleet.Kind.OUTPUT && own(row) == 0 && fleet.figure(peer, row) > 0) {
                return false;
            }
        }
        return fleet.plant(peer).exists();
    }

    /** How many times the plant's size a peer is, in the row where it is largest. */
    private double size(int peer) {
        double largest = 0;
        for (int row = 0; row < units.length; row++) {
            largest = Math.max(largest, fleet.figure(peer, row) / units[row]);
        }
        return largest > 0 ? largest : 1;
    }
}
