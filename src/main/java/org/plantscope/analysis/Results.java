package org.plantscope.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.selection.GoalReach;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.TradeOff;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;

/**
 * Everything found out about a study. Lists follow the study's own order.
 *
 * @param shareOpen by plant name, over the scenarios that have a plan; empty when none has
 * @param goalReach for the first scenario's benchmark goals and weights; empty without such goals
 * @param rankComparison empty when either ranking is one big tie
 * @param trends present for a study of two or more periods
 * @param secondOpinions present when More scores asks for any
 * @param uncertainty present when a Data uncertainty is given
 * @param warnings about the study as a whole; those from reading the workbook are not among them
 * @param solver the solvers and the binding used, such as "SCIP 10.0.0 through OR-Tools 9.15"
 * @param tradeOff present when the setting names two measures
 * @param yourPlan present when plants were switched on Try it, and could be solved. It is not among the scenarios
 * @param onePlan present when the study has futures. It is not among the scenarios either
 */
public record Results(
        Study study,
        List<PlantScore> scores,
        List<ScenarioResult> scenarios,
        Map<String, Double> shareOpen,
        List<GoalReach> goalReach,
        Optional<RankComparison> rankComparison,
        List<EitherOrPair> eitherOrPairs,
        Optional<Trends> trends,
        Optional<SecondOpinions> secondOpinions,
        Optional<Uncertainty> uncertainty,
        List<Problem> warnings,
        String solver,
        Optional<TradeOff> tradeOff,
        Optional<YourPlan> yourPlan,
        Optional<OnePlan> onePlan) {
    public Results {
        scores = List.copyOf(scores);
        scenarios = List.copyOf(scenarios);
        shareOpen = Map.copyOf(shareOpen);
        goalReach = List.copyOf(goalReach);
        eitherOrPairs = List.copyOf(eitherOrPairs);
        warnings = List.copyOf(warnings);
    }

    public Results(
            Study study,
            List<PlantScore> scores,
            List<ScenarioResult> scenarios,
            Map<String, Double> shareOpen,
            List<GoalReach> goalReach,
            Optional<RankComparison> rankComparison,
            List<EitherOrPair> eitherOrPairs,
            Optional<Trends> trends,
            Optional<SecondOpinions> secondOpinions,
            Optional<Uncertainty> uncertainty,
            List<Problem> warnings,
            String solver) {
        this(
                study,
                scores,
                scenarios,
                shareOpen,
                goalReach,
                rankComparison,
                eitherOrPairs,
                trends,
                secondOpinions,
                uncertainty,
                warnings,
                solver,
                Optional.empty(),
                Optional.empty());
    }

    public Results(
            Study study,
            List<PlantScore> scores,
            List<ScenarioResult> scenarios,
            Map<String, Double> shareOpen,
            List<GoalReach> goalReach,
            Optional<RankComparison> rankComparison,
            List<EitherOrPair> eitherOrPairs,
            Optional<Trends> trends,
            Optional<SecondOpinions> secondOpinions,
            Optional<Uncertainty> uncertainty,
            List<Problem> warnings,
            String solver,
            Optional<TradeOff> tradeOff,
            Optional<YourPlan> yourPlan) {
        this(
                study,
                scores,
                scenarios,
                shareOpen,
                goalReach,
                rankComparison,
                eitherOrPairs,
                trends,
                secondOpinions,
                uncertainty,
                warnings,
                solver,
                tradeOff,
                yourPlan,
                Optional.empty());
    }

    /** Empty if no scenario has a plan. */
    public Optional<Leading> leading() {
        return Leading.among(scenarios, onePlan, study.settings());
    }

    /** The scenario whose plan leads, for whatever reason; or the one plan, as it turns out in the likeliest future. */
    public Optional<ScenarioResult> recommended() {
        return leading().map(Leading::result);
    }
}
