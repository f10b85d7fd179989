package org.plantscope.selection;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.plantscope.selection.internal.question.Tolerance;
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
 * @param writeOff empty where the study's Write-off years hold and the plant has no end in sight
 */
public record BusinessCase(
        Step step,
        double cost,
        boolean atSameLoads,
        Optional<Effect> effect,
        boolean neededForRoom,
        Optional<WriteOff> writeOff) {
    public BusinessCase(Step step, double cost, boolean atSameLoads, Optional<Effect> effect, boolean neededForRoom) {
        this(step, cost, atSameLoads, effect, neededForRoom, Optional.empty());
    }

    /**
     * The time that the work has to pay for itself.
     *
     * @param years over which its cost is spread, which are no more than the years left
     * @param yearlyCharge its cost for each of them, with interest
     * @param yearsLeft from the work until the plant closes; empty where it is not known to
     */
    public record WriteOff(double years, double yearlyCharge, OptionalInt yearsLeft) {}
    /**
     * The difference that the step makes in an average year, from its own until the plant closes or the study ends.
     *
     * @param saving in Net cost, before the yearly charge for the step's own cost; negative where it costs more to run
     * @param changes in the total of each of the study's own measures, by name
     */
    public record Effect(double saving, Map<String, Double> changes) {
        public Effect {
            changes = Map.copyOf(changes);
        }
    }

    /** Undiscounted; empty where it does not pay back before the plant closes. */
    public OptionalDouble paybackYears() {
        return effect.stream()
                .filter(some -> some.saving > 0 && loss().isEmpty())
                .mapToDouble(some -> cost / some.saving)
                .findFirst();
    }

    public OptionalInt yearsLeft() {
        return writeOff.map(WriteOff::yearsLeft).orElse(OptionalInt.empty());
    }

    /** The cost less all that the work saves until the plant closes, undiscounted; empty where that is no loss. */
    public OptionalDouble loss() {
        return effect.stream()
                .flatMapToDouble(some -> yearsLeft().stream().mapToDouble(years -> cost - years * some.saving))
                .filter(loss -> loss > Tolerance.NOISE * cost)
                .findFirst();
    }

    /** The yearly charge less the saving, for each unit avoided; empty where none is. Negative where the step pays for itself. */
    public OptionalDouble costPerUnitAvoided(Measure emission, Money money) {
        double charge = writeOff.map(WriteOff::yearlyCharge).orElse(money.yearlyCharge() * cost);
        return effect.stream()
                .filter(some -> some.changes.getOrDefault(emission.name(), 0.0) < 0)
                .mapToDouble(some -> (charge - some.saving) / -some.changes.getOrDefault(emission.name(), 0.0))
                .findFirst();
    }
}
