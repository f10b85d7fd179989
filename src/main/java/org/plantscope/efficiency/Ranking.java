package org.plantscope.efficiency;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/** Strict efficiencies and the order they put the plants in. */
public final class Ranking {
    private static final double ROUNDING = 1e6;

    /** Plants in the same proportions must tie on intensity, whatever rounding their units bring. */
    private static final MathContext INTENSITY_DIGITS = new MathContext(11);

    final Fleet fleet;
    final List<Blend> blends;
    private final ToIntFunction<Plant> index;
    private final int[] ranks;

    private Ranking(Fleet fleet, List<Blend> blends) {
        this.fleet = fleet;
        this.blends = blends;
        index = fleet.index();
        double[] scores = new double[fleet.size()];
        for (int plant = 0; plant < fleet.size(); plant++) {
            scores[plant] =
                    Math.rint(efficiency(fleet, blends.get(plant)).orElse(Double.NEGATIVE_INFINITY) * ROUNDING) + 0.0;
        }
        // The sort is stable and the fleet is in name order, so the name breaks the last ties.
        List<Integer> order = new ArrayList<>(fleet.positions());
        order.sort((one, other) -> scores[one] == scores[other]
                ? compareIntensities(intensity(one), intensity(other))
                : Double.compare(scores[other], scores[one]));
        ranks = new int[fleet.size()];
        for (int place = 0; place < order.size(); place++) {
            ranks[order.get(place)] = place + 1;
        }
    }

    public static Ranking of(Study study, Scorer scorer) {
        Fleet fleet = Fleet.of(study);
        return new Ranking(fleet, Sweep.of(fleet, Direction.STRICT, scorer));
    }

    /** Empty for a plant with no finite score. */
    public OptionalDouble strictEfficiency(Plant plant) {
        return efficiency(fleet, blends.get(position(plant)));
    }

    /** 1 is best. */
    public int rank(Plant plant) {
        return ranks[position(plant)];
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

    private double intensity(int plant) {
        double emissions = relativeSize(plant, Fleet.Kind.EMISSION);
        double outputs = relativeSize(plant, Fleet.Kind.OUTPUT);
        return outputs == 0 ? Double.POSITIVE_INFINITY : emissions / outputs;
    }

    /** Rounding to decimal digits is slow, and can only matter between near neighbours. */
    private static int compareIntensities(double one, double other) {
        boolean near = one != other && Math.abs(one - other) < 1e-9 * Math.min(one, other);
        return near
                ? new BigDecimal(one, INTENSITY_DIGITS).compareTo(new BigDecimal(other, INTENSITY_DIGITS))
                : Double.compare(one, other);
    }

    private double relativeSize(int plant, Fleet.Kind kind) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < fleet.rows(); row++) {
            if (fleet.kind(row) == kind && fleet.mean(row) > 0) {
                sum += fleet.figure(plant, row) / fleet.mean(row);
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
