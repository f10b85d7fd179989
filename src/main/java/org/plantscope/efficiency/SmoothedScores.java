package org.plantscope.efficiency;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The spread of a fleet's input scores, smoothed so that new fleets can be drawn from it. It works in distances, 1 over
 * the score, mirrored in 1 so that smoothing does not thin them out at the frontier.
 */
final class SmoothedScores {
    /** The distance between the quartiles of a standard normal. */
    private static final double NORMAL_QUARTILES = 1.349;

    private final double[] mirrored;
    private final double bandwidth;
    private final double shrinking;

    /** At least two scores above 0, and one of them below 1. */
    SmoothedScores(double[] scores) {
        double[] distances = Arrays.stream(scores).map(score -> 1 / score).toArray();
        mirrored = mirrored(distances);
        // Silverman's rule. The scores of 1 are made by the method, so they have no say in the shape.
        double[] behind = mirrored(Arrays.stream(scores)
                .filter(score -> score < 1 - PlantScore.PRECISION)
                .toArray());
        Percentile quartiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double middle = (quartiles.evaluate(behind, 75) - quartiles.evaluate(behind, 25)) / NORMAL_QUARTILES;
        double shape = Math.min(1, middle / Math.sqrt(StatUtils.variance(behind)));
        bandwidth = 0.9 * shape * Math.sqrt(StatUtils.variance(distances)) * Math.pow(scores.length, -0.2);
        shrinking = 1 / Math.sqrt(1 + bandwidth * bandwidth / StatUtils.variance(mirrored));
    }

    /** A distance of 1 or more for each plant. Shrinking takes out the spread that smoothing adds. */
    double[] draw(int plants, SplittableRandom random) {
        double[] drawn = new double[plants];
        double mean = 0;
        for (int plant = 0; plant < plants; plant++) {
            drawn[plant] = mirrored[random.nextInt(mirrored.length)];
            mean += drawn[plant] / plants;
        }
        for (int plant = 0; plant < plants; plant++) {
            double smoothed = mean + shrinking * (drawn[plant] + bandwidth * random.nextGaussian() - mean);
            drawn[plant] = 1 + Math.abs(smoothed - 1);
        }
        return drawn;
    }

    private static double[] mirrored(double[] values) {
        return DoubleStream.concat(Arrays.stream(values), Arrays.stream(values).map(value -> 2 - value))
                .toArray();
    }
}
