package org.plantscope.report.internal.figures;

import java.util.List;
import java.util.Optional;
import org.plantscope.selection.ComparedWith;
import org.plantscope.selection.ScenarioResult;

/**
 * What a plan with flows is measured against.
 *
 * @param scenario the one that Compare with names; empty for doing nothing
 */
public record Yardstick(Optional<String> scenario) {
    public static final Yardstick DOING_NOTHING = new Yardstick(Optional.empty());

    public static Yardstick of(ScenarioResult result) {
        return new Yardstick(result.comparedWith().map(ComparedWith::scenario));
    }

    /** That of several plans. The scenario that it names is the one exception, as it is not compared with itself. */
    public static Yardstick among(List<PlanOutcome> outcomes) {
        return outcomes.stream()
                .map(PlanOutcome::yardstick)
                .filter(Yardstick::isScenario)
                .findAny()
                .orElse(DOING_NOTHING);
    }

    public boolean isScenario() {
        return scenario.isPresent();
    }

    /** Within a sentence. */
    public String name() {
        return scenario.map(name -> '"' + name + '"').orElse("doing nothing");
    }

    /** At the start of a sentence. */
    public String subject() {
        return isScenario() ? name() : title();
    }

    /** For a column, a row or a series. */
    public String title() {
        return scenario.orElse("Doing nothing");
    }
}
