package org.plantscope.study;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The choices that hold for a whole study.
 *
 * @param timeLimit for each scenario
 * @param dataUncertainty how far each plant figure may be off, as a fraction between 0 and 1: 0.05 is ±5%
 */
public record Settings(
        ReturnsToScale returnsToScale,
        Reference reference,
        Duration timeLimit,
        Set<ExtraScore> moreScores,
        OptionalDouble dataUncertainty) {
    public static final Settings DEFAULTS = new Settings(
            ReturnsToScale.CONSTANT, Reference.AVERAGE, Duration.ofSeconds(60), Set.of(), OptionalDouble.empty());

    public Settings {
        moreScores = Set.copyOf(moreScores);
    }

    public Settings withReference(Reference newReference) {
        return new Settings(returnsToScale, newReference, timeLimit, moreScores, dataUncertainty);
    }
}
