package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plantscope.study.Parallel;

/**
 * Solves one directional model for every plant of a fleet. Plants go in waves, and each starts from the peers of the
 * earlier blends whose prices bound its own step most tightly, which usually leaves nothing to add. A wave sees only
 * earlier waves, so the number of threads cannot change an answer.
 */
final class Sweep {
    private static final int FIRST_WAVE = 32;
    private static final int LARGEST_WAVE = 1024;

    private final Fleet fleet;
    private final Direction direction;
    private final Map<Set<Integer>, Blend> facets = new LinkedHashMap<>();

    private Sweep(Fleet fleet, Direction direction) {
        this.fleet = fleet;
        this.direction = direction;
    }

    /** One blend for each position in the fleet: solved, or unbounded. */
    static List<Blend> of(Fleet fleet, Direction direction, Scorer scorer) {
        Sweep sweep = new Sweep(fleet, direction);
        List<Integer> positions = fleet.positions();
        List<Blend> blends = new ArrayList<>();
        while (blends.size() < fleet.size()) {
            int wave = Math.max(FIRST_WAVE, Math.min(LARGEST_WAVE, blends.size() / 2));
            List<Blend> solved = Parallel.map(
                    positions.subList(blends.size(), Math.min(fleet.size(), blends.size() + wave)),
                    plant -> Scorer.checked(scorer.envelope(fleet, plant).best(direction, sweep.likelyPeers(plant))));
            solved.stream()
                    .filter(Blend::isSolved)
                    .forEach(blend -> sweep.facets.putIfAbsent(blend.weights().keySet(), blend));
            blends.addAll(solved);
            scorer.report((double) blends.size() / fleet.size());
        }
        return blends;
    }

    private Collection<Integer> likelyPeers(int plant) {
        if (fleet.size() <= FIRST_WAVE) {
            return fleet.positions();
        }
        double[] move = new double[fleet.rows()];
        Arrays.setAll(move, row -> direction.of(fleet.kind(row)) * fleet.figure(plant, row));
        Set<Integer> tightest = Set.of();
        Set<Integer> runnerUp = Set.of();
        double least = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        for (Map.Entry<Set<Integer>, Blend> facet : facets.entrySet()) {
            double bound = stepBound(facet.getValue().prices(), plant, move);
            if (bound < least) {
                runnerUp = tightest;
                second = least;
                tightest = facet.getKey();
                least = bound;
            } else if (bound < second) {
                runnerUp = facet.getKey();
                second = bound;
            }
        }
        List<Integer> peers = new ArrayList<>(tightest);
        peers.addAll(runnerUp);
        return peers;
    }

    /** The step at which the plant would be worth nothing at these prices; no blend can take it further. */
    private double stepBound(Blend.Prices prices, int plant, double[] move) {
        double gainPerStep = 0;
        for (int row = 0; row < move.length; row++) {
            gainPerStep += prices.of(row) * move[row];
        }
        double bound = -prices.worth(fleet, plant) / gainPerStep;
        return gainPerStep > 0 && bound > -PlantScore.PRECISION ? bound : Double.POSITIVE_INFINITY;
    }
}
