package org.plantscope.efficiency;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/** Strict efficiencies and the order they put the plants in. */
public final class Ranking {
    final Fleet fleet;
    final List<Blend> blends;
    private final ToIntFunction<Plant> index;
    final RankOrder order;

    private Ranking(Study study, Fleet fleet, List<Blend> blends) {
        this.fleet = fleet;
        this.blends = blends;
        index = fleet.index();
        order = new RankOrder(study, fleet, plant -> efficiency(fleet, blends.get(plant)));
    }

    public static Ranking of(Study study, Scorer scorer) {
        Fleet fleet = Fleet.of(study);
        return new Ranking(study, fleet, Sweep.of(fleet, Direction.STRICT, scorer));
    }

    /** Empty for a plant with no finite score. */
    public OptionalDouble strictEfficiency(Plant plant) {
        return efficiency(fleet, blends.get(position(plant)));
    }

    /** 1 is best. */
    public int rank(Plant plant) {
        return order.rank(plant);
    }

    int position(Plant plant) {
        return index.applyAsInt(plant);
    }

    static OptionalDouble efficiency(Fleet fleet, Blend blend) {
        if (!blend.isSolved()) {
            return OptionalDouble.empty();
        }
        double step = Direction.step(blend);
        double efficiency = fleet.controls(Fleet.Kind.EMISSION) ? 1 - step : 1 / (1 + step);
        // A plant with no emission to cut can step past 1. Below 0, a trace of emission would raise its score.
        return OptionalDouble.of(efficiency < 1e-12 ? 0 : efficiency);
    }
}
