package org.plantscope.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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

        Method(String name, Stream<OptionalDouble> scores) {
            this.name = name;
            this.scores = scores.mapToDouble(score -> Math.min(1, score.orElse(Double.NaN)))
                    .toArray();
        }

        boolean scores(int plant) {
            return Double.isFinite(scores[plant]);
        }
    }

    /** A method's order of the plants that another method scores too. Places in unequal fields cannot be compared. */
    private static final class Order {
        private final Method method;
        private final double[] ascending;

        Order(Method method, Method other) {
            this.method = method;
            ascending = IntStream.range(0, method.scores.length)
                    .filter(plant -> method.scores(plant) && other.scores(plant))
                    .mapToDouble(plant -> method.scores[plant])
                    .sorted()
                    .toArray();
        }

        /** Plants that tie hold a range of places; this is the first. */
        int bestPlace(int plant) {
            return 1 + countAbove(method.scores[plant] + PlantScore.PRECISION);
        }

        int worstPlace(int plant) {
            return countAbove(method.scores[plant] - PlantScore.PRECISION);
        }

        private int countAbove(double score) {
            int position = Arrays.binarySearch(ascending, score);
            return ascending.length - (position >= 0 ? position + 1 : -position - 1);
        }
    }

    private record Pair(Order kind, Order harsh) {
        int placesApart(int plant) {
            return kind.method.scores(plant) && harsh.method.scores(plant)
                    ? harsh.bestPlace(plant) - kind.worstPlace(plant)
                    : 0;
        }

        boolean differsWidely(int plant) {
            return placesApart(plant) >= Math.max(FEWEST_PLACES, FAR_APART * kind.ascending.length);
        }

        String sentence(int plant) {
            int field = kind.ascending.length;
            return (field < kind.method.scores.length
                            ? "Of the " + Words.count(field, "plant") + " that both methods score, it comes "
                            : "It comes ")
                    + Words.ordinal(kind.bestPlace(plant)) + " by " + kind.method.name + ", but "
                    + Words.ordinal(harsh.bestPlace(plant)) + " by " + harsh.method.name + ".";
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
        // Hardly any plant has a cross-efficiency of 1, so only its places can be compared.
        List<Method> ordering = Stream.concat(
                        methods.stream(),
                        Stream.of(
                                new Method("cross-efficiency", opinions.stream().map(SecondOpinion::crossEfficiency))))
                .toList();
        List<Pair> pairs = ordering.stream()
                .flatMap(kind -> ordering.stream()
                        .filter(harsh -> !harsh.equals(kind))
                        .map(harsh -> new Pair(new Order(kind, harsh), new Order(harsh, kind))))
                .toList();
        Map<String, String> sentences = new HashMap<>();
        for (int index = 0; index < scores.size(); index++) {
            int plant = index;
            efficientByOneOnly(plant, methods)
                    .or(() -> pairs.stream()
                            .filter(pair -> pair.differsWidely(plant))
                            .max(Comparator.comparingInt(pair -> pair.placesApart(plant)))
                            .map(pair -> pair.sentence(plant)))
                    .ifPresent(
                            sentence -> sentences.put(scores.get(plant).plant().name(), sentence));
        }
        return sentences;
    }

    private static Optional<String> efficientByOneOnly(int plant, List<Method> methods) {
        List<Method> scoring =
                methods.stream().filter(method -> method.scores(plant)).toList();
        if (scoring.isEmpty()) {
            return Optional.empty();
        }
        Comparator<Method> byScore = Comparator.comparingDouble(method -> method.scores[plant]);
        Method highest = Collections.max(scoring, byScore);
        Method lowest = Collections.min(scoring, byScore);
        return highest.scores[plant] >= 1 - PlantScore.PRECISION && lowest.scores[plant] < CLEARLY_BELOW_ONE
                ? Optional.of("It is efficient by " + highest.name + ", but clearly not by " + lowest.name + ".")
                : Optional.empty();
    }
}
