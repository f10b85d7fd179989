package org.plantscope.efficiency;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;

/**
 * How one plant compares with the rest.
 *
 * @param efficiency empty when the plant has no finite score; the note then says why
 * @param peers the plants to learn from, heaviest first; the plant itself when nothing beats it
 * @param targets by measure name, for every scored measure that is not Fixed; empty when there is no strict score
 * @param note what a planner should know about this score, in plain sentences; usually empty
 * @param strictWithoutWorth what its strict efficiency would be with no limits on Worth
 * @param couldSpare for a plant that scores 1, how much less of each input its blend needs; usually empty
 * @param tie present where its rank does not follow from its score and proportions alone
 */
public record PlantScore(
        Plant plant,
        int rank,
        OptionalDouble efficiency,
        OptionalDouble strictEfficiency,
        List<Peer> peers,
        Map<String, Double> targets,
        String note,
        OptionalDouble strictWithoutWorth,
        Map<Measure, Double> couldSpare,
        Optional<Tie> tie) {
    /** Scores are exact to this much. */
    public static final double PRECISION = 1e-6;

    public PlantScore {
        peers = List.copyOf(peers);
        targets = Collections.unmodifiableMap(new LinkedHashMap<>(targets));
        couldSpare = Collections.unmodifiableMap(new LinkedHashMap<>(couldSpare));
    }

    public PlantScore(
            Plant plant,
            int rank,
            OptionalDouble efficiency,
            OptionalDouble strictEfficiency,
            List<Peer> peers,
            Map<String, Double> targets,
            String note,
            OptionalDouble strictWithoutWorth) {
        this(
                plant,
                rank,
                efficiency,
                strictEfficiency,
                peers,
                targets,
                note,
                strictWithoutWorth,
                Map.of(),
                Optional.empty());
    }

    public PlantScore(
            Plant plant,
            int rank,
            OptionalDouble efficiency,
            OptionalDouble strictEfficiency,
            List<Peer> peers,
            Map<String, Double> targets,
            String note) {
        this(plant, rank, efficiency, strictEfficiency, peers, targets, note, strictEfficiency);
    }

    /** The plants that are equal to it in every figure, so that only their names order them. */
    public List<String> tiedWith() {
        return tie.filter(some -> some.brokenBy().isEmpty()).map(Tie::with).orElse(List.of());
    }

    public boolean isEfficient() {
        return isOne(strictEfficiency);
    }

    /** True for a plant that scores 1 merely because no blend of others pollutes in its proportions. */
    public boolean isEfficientOnlyUnderEquality() {
        return isOne(efficiency) && !isOne(strictWithoutWorth);
    }

    /** True for a plant that could score 1 only by valuing some measure outside the limits on Worth. */
    public boolean isEfficientOnlyWithoutWorth() {
        return isOne(strictWithoutWorth) && !isEfficient();
    }

    static boolean isOne(OptionalDouble score) {
        return score.orElse(0) >= 1 - PRECISION;
    }
}
