package org.plantscope.selection;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;

/**
 * What an upgrade or a build costs, and what it brings.
 *
 * @param cost one-off
 * @param atSameLoads true where the plant is compared with itself, at the plan's loads. Where the step adds capacity or
 *     years of life, the plan is instead compared with and without it, with the waste placed at least Net cost in both
 * @param effect empty where the waste would have no room without it, or time ran out
 * @param neededForRoom true in the first of those cases
 */
public record BusinessCase(
        Step step, double cost, boolean atSameLoads, Optional<Effect> effect, boolean neededForRoom) {
    /**
     * The difference that the step makes in an average year, from its own to the end of the study.
     *
     * @param saving in Net cost, before the yearly charge for the step's own cost; negative where it costs more to run
     * @param changes in the total of each of the study's own measures, by name
     */
    public record Effect(double saving, Map<String, Double> changes) {
        public Effect {
            changes = Map.copyOf(changes);
        }
    }

    /** Undiscounted; empty where it never pays back. */
    public OptionalDouble paybackYears() {
        return effect.stream()
                .filter(some -> some.saving > 0)
                .mapToDouble(some -> cost / some.saving)
                .findFirst();
    }

    /** The yearly charge less the saving, for each unit avoided; empty where none is. Negative where the step pays for itself. */
    public OptionalDouble costPerUnitAvoided(Measure emission, Money money) {
        return effect.stream()
                .filter(some -> some.changes.getOrDefault(emission.name(), 0.0) < 0)
                .mapToDouble(some ->
                        (money.yearlyCharge() * cost - some.saving) / -some.changes.getOrDefault(emission.name(), 0.0))
                .findFirst();
    }
}
