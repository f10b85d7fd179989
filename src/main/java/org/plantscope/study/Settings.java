package org.plantscope.study;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The choices that hold for a whole study.
 *
 * @param timeLimit for each scenario
 * @param dataUncertainty how far each plant figure may be off, as a fraction between 0 and 1: 0.05 is ±5%
 * @param tradeOff two different measures, the study's own or built in; or none
 * @param worth the limits that strict efficiency follows
 * @param recommend the name of the scenario that is to lead
 * @param compareWith the name of the scenario whose plan takes the place of doing nothing, in a study with flows
 * @param planFor what the one plan across futures is the best at
 * @param decideAgainIn the year from which each future has its own actions. It starts a row, and not the first
 */
public record Settings(
        ReturnsToScale returnsToScale,
        Reference reference,
        Duration timeLimit,
        Set<ExtraScore> moreScores,
        OptionalDouble dataUncertainty,
        List<Measure> tradeOff,
        List<WorthLimit> worth,
        Optional<String> recommend,
        Optional<String> compareWith,
        PlanFor planFor,
        OptionalInt decideAgainIn) {
    public static final Settings DEFAULTS = new Settings(
            ReturnsToScale.CONSTANT, Reference.AVERAGE, Duration.ofSeconds(60), Set.of(), OptionalDouble.empty());

    public Settings {
        moreScores = Set.copyOf(moreScores);
        tradeOff = List.copyOf(tradeOff);
        worth = List.copyOf(worth);
    }

    public Settings(
            ReturnsToScale returnsToScale,
            Reference reference,
            Duration timeLimit,
            Set<ExtraScore> moreScores,
            OptionalDouble dataUncertainty,
            List<Measure> tradeOff,
            List<WorthLimit> worth) {
        this(
                returnsToScale,
                reference,
                timeLimit,
                moreScores,
                dataUncertainty,
                tradeOff,
                worth,
                Optional.empty(),
                Optional.empty(),
                PlanFor.AVERAGE,
                OptionalInt.empty());
    }

    public Settings(
            ReturnsToScale returnsToScale,
            Reference reference,
            Duration timeLimit,
            Set<ExtraScore> moreScores,
            OptionalDouble dataUncertainty,
            List<Measure> tradeOff) {
        this(returnsToScale, reference, timeLimit, moreScores, dataUncertainty, tradeOff, List.of());
    }

    public Settings(
            ReturnsToScale returnsToScale,
            Reference reference,
            Duration timeLimit,
            Set<ExtraScore> moreScores,
            OptionalDouble dataUncertainty) {
        this(returnsToScale, reference, timeLimit, moreScores, dataUncertainty, List.of());
    }

    public Settings withReference(Reference newReference) {
        Copy copy = new Copy();
        copy.reference = newReference;
        return copy.done();
    }

    public Settings withTimeLimit(Duration newLimit) {
        Copy copy = new Copy();
        copy.timeLimit = newLimit;
        return copy.done();
    }

    public Settings withTradeOff(List<Measure> measures) {
        Copy copy = new Copy();
        copy.tradeOff = measures;
        return copy.done();
    }

    public Settings withWorth(List<WorthLimit> limits) {
        Copy copy = new Copy();
        copy.worth = limits;
        return copy.done();
    }

    public Settings withScenariosNamed(Optional<String> newRecommend, Optional<String> newCompareWith) {
        Copy copy = new Copy();
        copy.recommend = newRecommend;
        copy.compareWith = newCompareWith;
        return copy.done();
    }

    public Settings withFutures(PlanFor newPlanFor, OptionalInt newDecideAgainIn) {
        Copy copy = new Copy();
        copy.planFor = newPlanFor;
        copy.decideAgainIn = newDecideAgainIn;
        return copy.done();
    }

    /** To change a few components and keep the rest. */
    private final class Copy {
        private ReturnsToScale returnsToScale = returnsToScale();
        private Reference reference = reference();
        private Duration timeLimit = timeLimit();
        private Set<ExtraScore> moreScores = moreScores();
        private OptionalDouble dataUncertainty = dataUncertainty();
        private List<Measure> tradeOff = tradeOff();
        private List<WorthLimit> worth = worth();
        private Optional<String> recommend = recommend();
        private Optional<String> compareWith = compareWith();
        private PlanFor planFor = planFor();
        private OptionalInt decideAgainIn = decideAgainIn();

        Settings done() {
            return new Settings(
                    returnsToScale,
                    reference,
                    timeLimit,
                    moreScores,
                    dataUncertainty,
                    tradeOff,
                    worth,
                    recommend,
                    compareWith,
                    planFor,
                    decideAgainIn);
        }
    }
}
