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
        return new Settings(
                returnsToScale,
                newReference,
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

    public Settings withTimeLimit(Duration newLimit) {
        return new Settings(
                returnsToScale,
                reference,
                newLimit,
                moreScores,
                dataUncertainty,
                tradeOff,
                worth,
                recommend,
                compareWith,
                planFor,
                decideAgainIn);
    }

    public Settings withTradeOff(List<Measure> measures) {
        return new Settings(
                returnsToScale,
                reference,
                timeLimit,
                moreScores,
                dataUncertainty,
                measures,
                worth,
                recommend,
                compareWith,
                planFor,
                decideAgainIn);
    }

    public Settings withWorth(List<WorthLimit> limits) {
        return new Settings(
                returnsToScale,
                reference,
                timeLimit,
                moreScores,
                dataUncertainty,
                tradeOff,
                limits,
                recommend,
                compareWith,
                planFor,
                decideAgainIn);
    }

    public Settings withScenariosNamed(Optional<String> newRecommend, Optional<String> newCompareWith) {
        return new Settings(
                returnsToScale,
                reference,
                timeLimit,
                moreScores,
                dataUncertainty,
                tradeOff,
                worth,
                newRecommend,
                newCompareWith,
                planFor,
                decideAgainIn);
    }

    public Settings withFutures(PlanFor newPlanFor, OptionalInt newDecideAgainIn) {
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
                newPlanFor,
                newDecideAgainIn);
    }
}
