package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plantscope.study.Parallel;

/**
 * Solves one directional model for every plant of a fleet. Plants go in waves, and each tries first the peers of the
 * waves before. A wave sees only earlier waves, so the number of threads cannot change an answer.
 */
final class Sweep {
    private static final int FIRST_WAVE = 8;
    private static final int LARGEST_WAVE = 2048;

    /** Fewer plants are solved before a thread has started. */
    private static final int WORTH_THREADS = 64;

    private final Fleet fleet;
    private final Direction direction;
    private final Scorer scorer;
    private final Pool all;
    private final Set<Integer> peers = new TreeSet<>();
    private Pool likely;

    private Sweep(Fleet fleet, Direction direction, Scorer scorer) {
        this.fleet = fleet;
        this.direction = direction;
        this.scorer = scorer;
        all = fleet.existing();
        likely = Pool.of(fleet, peers);
    }

    /** One blend for each position in the fleet: solved, or unbounded. */
    static List<Blend> of(Fleet fleet, Direction direction, Scorer scorer) {
        return new Sweep(fleet, direction, scorer).inWaves(fleet.positions(), true);
    }

    /** For these plants, on this thread and without a word of progress: for a caller that runs many sweeps at once. */
    static List<Blend> quietly(Fleet fleet, List<Integer> plants, Direction direction, Scorer scorer) {
        return new Sweep(fleet, direction, scorer).inWaves(plants, false);
    }

    /** The plants that take part in any of the blends. */
    static Pool peersIn(Fleet fleet, List<Blend> blends) {
        Set<Integer> peers = new TreeSet<>();
        blends.forEach(blend -> peers.addAll(blend.weights().keySet()));
        return Pool.of(fleet, peers);
    }

    private List<Blend> inWaves(List<Integer> plants, boolean alone) {
        List<Blend> blends = new ArrayList<>(plants.size());
        while (blends.size() < plants.size()) {
            int done = blends.size();
            int size = Math.max(FIRST_WAVE, Math.min(LARGEST_WAVE, done));
            List<Integer> wave = plants.subList(done, Math.min(plants.size(), done + size));
            if (alone && wave.size() >= WORTH_THREADS) {
                blends.addAll(Parallel.map(wave, this::solve));
            } else {
                for (int plant : wave) {
                    blends.add(solve(plant));
                }
            }
            learnFrom(blends.subList(done, blends.size()));
            if (alone) {
                scorer.report((double) blends.size() / plants.size());
            }
        }
        return blends;
    }

    private Blend solve(int plant) {
        return Scorer.checked(scorer.envelope(fleet, plant).best(direction, likely, all));
    }

    private void learnFrom(List<Blend> blends) {
        for (Blend blend : blends) {
            peers.addAll(blend.weights().keySet());
        }
        if (peers.size() > likely.size()) {
            likely = Pool.of(fleet, peers);
        }
    }
}
