package org.plantscope.analysis;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.Plant;

/**
 * What other scoring methods make of the plants.
 *
 * @param plants in the study's order
 * @param disagreements by plant name, one sentence for each plant on which the methods differ widely
 * @param suspects plants whose figures should be checked, the most influential first
 * @param draws how many the bootstrap made; 0 without it
 */
public record SecondOpinions(
        List<SecondOpinion> plants, Map<String, String> disagreements, List<Suspect> suspects, int draws) {
    public SecondOpinions {
        plants = List.copyOf(plants);
        disagreements = Map.copyOf(disagreements);
        suspects = List.copyOf(suspects);
    }

    public SecondOpinions(List<SecondOpinion> plants, Map<String, String> disagreements, List<Suspect> suspects) {
        this(plants, disagreements, suspects, 0);
    }

    /**
     * A plant that stands far beyond all others and holds their scores down, as a data error would.
     *
     * @param superEfficiency empty when no blend of the others can match it at all
     * @param meanRise how much the other plants' strict efficiency would rise without it, on average
     */
    public record Suspect(Plant plant, OptionalDouble superEfficiency, double meanRise) {}
}
