package org.plantscope.report.internal.words;

import java.util.List;
import java.util.stream.IntStream;
import org.plantscope.analysis.Uncertainty;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;

/** A decision that slightly different figures often reverse. */
public record CloseCall(String scenario, Decision decision, Uncertainty.Chance chance, int drawsWithPlan) {
    /** In the study's order. */
    static List<CloseCall> in(ScenarioResult result, Uncertainty uncertainty) {
        String name = result.scenario().name();
        return uncertainty.scenarios().stream()
                .filter(stability -> stability.scenario().name().equals(name))
                .flatMap(stability -> IntStream.range(0, stability.plants().size())
                        .filter(plant -> stability.plants().get(plant).closeCall())
                        .mapToObj(plant -> new CloseCall(
                                name,
                                result.decisions().get(plant),
                                stability.plants().get(plant),
                                stability.drawsWithPlan())))
                .toList();
    }

    public String plant() {
        return decision.plant().name();
    }

    /** The share of the draws with a plan that agree with the decision. */
    public double holds() {
        return decision.action().isOpen() ? chance.shareOpen() : 1 - chance.shareOpen();
    }
}
