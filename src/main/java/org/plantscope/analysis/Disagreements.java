package org.plantscope.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.Words;

/** Finds the plants that one scoring method thinks well of and another does not. */
final class Disagreements {
    /** Places differ widely when they are this share of the fleet apart, and at least a few. */
    private static final double FAR_APART = 0.25;

    private static final int FEWEST_PLACES = 3;
    private static final double CLEARLY_BELOW_ONE = 0.9;

    /** One method's scores, 1 being best, with NaN where there is none. */
    private static final class Method {
        private final String name;
        private final double[] scores;
        private final double[] ascending;

        Method(String name, Stream<OptionalDouble> scores) {
            this.name = name;
            this.scores = scores.mapToDouble(score -> Math.min(1, score.orElse(Double.NaN)))
                    .toArray();
            ascending =
                    Arrays.stream(this.scores).filter(Double::isFinite).sorted().toArray();
        }

        /** Plants that tie hold a range of places; this is the first. */
        int bestPlace(int plant) {
            return 1 + countAbove(scores[plant] + PlantScore.PRECISION);
        }

        int worstPlace(int plant) {
            return countAbove(scores[plant] - PlantScore.PRECISION);
        }

        private int countAbove(double score) {
            int position = Arrays.binarySearch(ascending, score);
            return ascending.length - (position >= 0 ? position + 1 : -position - 1);
        }
    }

    private Disagreements() {}

    static Map<String, String> among(List<PlantScore> scores, List<SecondOpinion> opinions) {
        List<Method> methods = List.of(
                new Method("strict efficiency", scores.stream().map(PlantScore::strictEfficiency)),
                new Method("the input score", opinions.stream().map(SecondOpinion::radialInput)),
                new Method(
                        "the output score",
                        opinions.stream()
                                .map(opinion -> opinion.radialOutput().stream()
                                        .map(factor -> 1 / factor)
                                        .findFirst())),
                new Method("super-efficiency", opinions.stream().map(SecondOpinion::superEfficiency)),
                new Method("the slacks-based score", opinions.stream().map(SecondOpinion::slacksBased)));
        Map<String, String> sentences = new HashMap<>();
        for (int index = 0; index < scores.size(); index++) {
            int plant = index;
            about(
                            plant,
                            methods.stream()
                                    .filter(method -> Double.isFinite(method.scores[plant]))
                                    .toList(),
                            scores.size())
                    .ifPresent(
                            sentence -> sentences.put(scores.get(plant).plant().name(), sentence));
        }
        return sentences;
    }

    private static Optional<String> about(int plant, List<Method> methods, int plants) {
        if (methods.size() < 2) {
            return Optional.empty();
        }
        Comparator<Method> byScore = Comparator.comparingDouble(method -> method.scores[plant]);
        Method highest = Collections.max(methods, byScore);
        Method lowest = Collections.min(methods, byScore);
        if (highest.scores[plant] >= 1 - PlantScore.PRECISION && lowest.scores[plant] < CLEARLY_BELOW_ONE) {
            return Optional.of("It is efficient by " + highest.name + ", but clearly not by " + lowest.name + ".");
        }
        Method kindest = Collections.min(methods, Comparator.comparingInt(method -> method.worstPlace(plant)));
        Method harshest = Collections.max(methods, Comparator.comparingInt(method -> method.bestPlace(plant)));
        if (harshest.bestPlace(plant) - kindest.worstPlace(plant) < Math.max(FEWEST_PLACES, FAR_APART * plants)) {
            return Optional.empty();
        }
        return Optional.of("It comes " + Words.ordinal(kindest.bestPlace(plant)) + " by " + kindest.name + ", but "
                + Words.ordinal(harshest.bestPlace(plant)) + " by " + harshest.name + ".");
    }
}
