package org.plantscope.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.plantscope.efficiency.Peer;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.Ranking;
import org.plantscope.efficiency.Scorer;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Plant;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Looks among the plants that far outdo the rest for those that shape everyone's score. */
final class Suspects {
    private static final double FAR_AHEAD = 2;
    private static final double NOTICEABLE_RISE = 0.02;

    /** Each one takes a scoring of the whole fleet. */
    private static final int MOST_EXAMINED = 5;

    private Suspects() {}

    static List<SecondOpinions.Suspect> among(
            Study study, List<PlantScore> scores, List<SecondOpinion> opinions, Scorer scorer) {
        if (!study.settings().moreScores().contains(ExtraScore.SUPER_EFFICIENCY)
                || study.existingPlants().size() < 2) {
            return List.of();
        }
        Map<String, Long> learners = scores.stream()
                .flatMap(score -> score.peers().stream())
                .collect(Collectors.groupingBy(Peer::name, Collectors.counting()));
        ToIntFunction<SecondOpinion> following =
                opinion -> learners.getOrDefault(opinion.plant().name(), 0L).intValue();
        return opinions.stream()
                .filter(opinion ->
                        opinion.superEfficiency().orElse(FAR_AHEAD) >= FAR_AHEAD && following.applyAsInt(opinion) > 1)
                .sorted(Comparator.comparingInt(following)
                        .reversed()
                        .thenComparing(SecondOpinion::plant, Plant.BY_NAME))
                .limit(MOST_EXAMINED)
                .map(opinion -> new SecondOpinions.Suspect(
                        opinion.plant(),
                        opinion.superEfficiency(),
                        meanRiseWithout(opinion.plant(), study, scores, scorer)))
                .filter(suspect -> suspect.meanRise() >= NOTICEABLE_RISE)
                .sorted(Comparator.comparingDouble(SecondOpinions.Suspect::meanRise)
                        .reversed())
                .toList();
    }

    static Problem warning(SecondOpinions.Suspect suspect) {
        String lead = suspect.superEfficiency().isPresent()
                ? "The other plants would need "
                        + Words.number(Math.round(10 * suspect.superEfficiency().getAsDouble()) / 10.0)
                        + " times the inputs or emissions of " + suspect.plant().name() + " to match its output"
                : "No blend of other plants can match " + suspect.plant().name();
        return Problem.warning(
                "Plants",
                "",
                lead + ", and without it their strict efficiency would be "
                        + Words.number(Math.round(100 * suspect.meanRise()) / 100.0)
                        + " higher on average. Check its figures.");
    }

    private static double meanRiseWithout(Plant suspect, Study study, List<PlantScore> scores, Scorer scorer) {
        Ranking without = Ranking.of(
                study.withPlants(study.plants().stream()
                        .filter(plant -> !plant.equals(suspect))
                        .toList()),
                scorer);
        return scores.stream()
                .filter(score -> !score.plant().equals(suspect))
                .mapToDouble(score -> without.strictEfficiency(score.plant()).orElse(0)
                        - score.strictEfficiency().orElse(0))
                .average()
                .orElse(0);
    }
}
