package org.plantscope.report.internal.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plantscope.analysis.Results;
import org.plantscope.analysis.Trends;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Words;

/** The reasons to think twice about one scenario's decisions. */
public final class Doubts {
    private final Map<String, String> improving = new HashMap<>();
    private final Map<String, String> closeCalls = new HashMap<>();

    public Doubts(Results results, ScenarioResult result) {
        results.trends().map(Trends::plants).orElse(List.of()).stream()
                .filter(Trends.Trend::isClosingButImproving)
                .forEach(trend ->
                        improving.put(trend.plant(), TrendWords.flag(trend).text()));
        results.uncertainty()
                .map(uncertainty -> CloseCall.in(result, uncertainty))
                .orElse(List.of())
                .forEach(call -> closeCalls.put(
                        call.plant(),
                        "A close call: with slightly different figures, this holds in "
                                + Math.round(call.holds() * call.drawsWithPlan()) + " of "
                                + Words.count(call.drawsWithPlan(), "draw") + "."));
    }

    /** Usually empty. */
    public String about(Decision decision) {
        String plant = decision.plant().name();
        String trend = decision.action() == Decision.Action.CLOSED ? improving.getOrDefault(plant, "") : "";
        return (trend + " " + closeCalls.getOrDefault(plant, "")).strip();
    }
}
