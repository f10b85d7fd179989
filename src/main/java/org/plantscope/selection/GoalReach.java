package org.plantscope.selection;

import java.util.List;
import org.plantscope.efficiency.Peer;
import org.plantscope.study.Plant;

/**
 * How close a blend of existing plants, using no more inputs than this plant, can come to the benchmark goals.
 *
 * @param miss one for each priority; empty when no blend uses so little, which only a candidate can meet with
 * @param peers that blend, heaviest first
 */
public record GoalReach(Plant plant, List<LeastMiss> miss, List<Peer> peers) {
    public GoalReach {
        miss = List.copyOf(miss);
        peers = List.copyOf(peers);
    }
}
