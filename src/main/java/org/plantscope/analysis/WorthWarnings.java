package org.plantscope.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.study.Measure;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.WorthLimit;

/** Limits on Worth that do something which their author is unlikely to have meant. */
final class WorthWarnings {
    private static final int MOST_NAMES = 5;

    /** A slip of 1,000 between two units takes most pairs of measures this far apart. */
    private static final double LOPSIDED = 30;

    private WorthWarnings() {}

    static List<Problem> in(Study study, List<PlantScore> scores) {
        List<String> messages = new ArrayList<>();
        for (WorthLimit limit : study.settings().worth()) {
            undoesFixed(limit).ifPresent(messages::add);
            lopsided(study, limit).ifPresent(messages::add);
        }
        swappedToNothing(study, scores).ifPresent(messages::add);
        return messages.stream()
                .distinct()
                .map(message -> Problem.warning("Worth", "", message).namingItsPlace())
                .toList();
    }

    private static Optional<String> undoesFixed(WorthLimit limit) {
        Measure fixed = limit.measure().fixed() ? limit.measure() : limit.inUnitsOf();
        Measure free = limit.measure().fixed() ? limit.inUnitsOf() : limit.measure();
        return Optional.of(fixed.name() + " is Fixed, but a limit on Worth lets a blend swap it with " + free.name()
                        + ". A plant can then be marked down for its " + fixed.name() + ", and be set a target on "
                        + free.name() + " that makes up for it. If that is not meant, delete the row.")
                .filter(any -> swapsFixedForFree(limit));
    }

    private static boolean swapsFixedForFree(WorthLimit limit) {
        return limit.measure().fixed() != limit.inUnitsOf().fixed();
    }

    private static Optional<String> lopsided(Study study, WorthLimit limit) {
        Measure measure = limit.measure();
        Measure other = limit.inUnitsOf();
        double ratio = total(study, measure) / total(study, other);
        if (measure.unit().equals(other.unit()) || !Double.isFinite(ratio) || ratio == 0) {
            return Optional.empty();
        }
        boolean outweighs = limit.atLeast().orElse(0) * ratio > LOPSIDED;
        boolean isOutweighed = limit.atMost().orElse(Double.POSITIVE_INFINITY) * ratio < 1 / LOPSIDED;
        return Optional.of("By the limits on Worth, the fleet's " + (outweighs ? measure : other).name()
                        + " counts more than " + Words.exact(LOPSIDED) + " times as much as its "
                        + (outweighs ? other : measure).name() + ", which then hardly matters. The two have different"
                        + " units: check that the limits are for the units on Plants.")
                .filter(any -> outweighs || isOutweighed);
    }

    private static double total(Study study, Measure measure) {
        return study.plants().stream()
                .mapToDouble(plant -> plant.value(measure))
                .sum();
    }

    /** A swap that takes an emission below zero is one that no plant could make. */
    private static Optional<String> swappedToNothing(Study study, List<PlantScore> scores) {
        List<String> plants = scores.stream()
                .filter(score -> score.strictEfficiency().orElse(1) == 0
                        && score.strictWithoutWorth().orElse(0) > PlantScore.PRECISION)
                .map(score -> score.plant().name())
                .toList();
        return plants.isEmpty() || study.settings().worth().stream().noneMatch(WorthWarnings::swapsFixedForFree)
                ? Optional.empty()
                : Optional.of("The limits on Worth take the score of " + Words.list(plants, MOST_NAMES)
                        + " to 0. Check those limits and their units, or keep them to measures that are not Fixed.");
    }
}
