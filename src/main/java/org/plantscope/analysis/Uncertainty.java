package org.plantscope.analysis;

import java.util.List;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;

/**
 * How the scores and plans move when every plant figure is varied at random.
 *
 * @param spread the most that a figure was moved, as a fraction
 * @param draws how many variations were solved in full; 0 when time ran out before the first
 * @param scores in the study's order, for the plants that had a score in some draw
 * @param scenarios in the study's order, without those that were not settled within the time limit to begin with
 */
public record Uncertainty(double spread, int draws, List<ScoreRange> scores, List<Stability> scenarios) {
    /** The number of draws when there is time for all. */
    public static final int MOST_DRAWS = 200;

    /** A decision that holds in a smaller share of the draws is a close call. */
    public static final double SAFE_SHARE = 0.8;

    public Uncertainty {
        scores = List.copyOf(scores);
        scenarios = List.copyOf(scenarios);
    }

    /** The extremes of a plant's strict efficiency and rank over the draws. */
    public record ScoreRange(Plant plant, double lowest, double highest, int bestRank, int worstRank) {}

    /**
     * One scenario over the draws.
     *
     * @param drawsWithPlan in the other draws it was impossible
     * @param plants in the study's order; empty when no draw had a plan
     */
    public record Stability(Scenario scenario, int drawsWithPlan, List<Chance> plants) {
        public Stability {
            plants = List.copyOf(plants);
        }
    }

    /**
     * How often a plant is open in one scenario.
     *
     * @param shareOpen of the draws that had a plan
     * @param samplingError the share over endless draws lies within this much of it, with 95% confidence
     * @param closeCall true when the reported plan's decision holds in less than {@link #SAFE_SHARE} of the draws
     */
    public record Chance(Plant plant, double shareOpen, double samplingError, boolean closeCall) {}
}
