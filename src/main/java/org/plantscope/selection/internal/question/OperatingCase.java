package org.plantscope.selection.internal.question;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.study.Goal;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Year;

/**
 * The waste, prices and limits under which the plants run from one epoch to the next, in one scenario.
 *
 * @param terms the scenario as it stands then
 */
public record OperatingCase(Epoch epoch, Scenario terms) {
    public int index() {
        return epoch.index();
    }

    public Optional<Year> year() {
        return epoch.firstYear().stream()
                .mapToObj(first -> new Year(first, epoch.length(), terms))
                .findFirst();
    }

    /** " in 2030", or nothing without Years. */
    public String when() {
        return epoch.when();
    }

    /** In name order. */
    public List<Goal> goals(Goal.Scope scope) {
        return terms.goals().stream()
                .filter(goal -> goal.appliesTo() == scope)
                .sorted(Comparator.comparing(Goal::name))
                .toList();
    }

    /** In name order. */
    public List<Price> prices(Price.Kind kind) {
        return terms.prices().stream()
                .filter(price -> price.kind() == kind)
                .sorted(Comparator.comparing(Price::name))
                .toList();
    }

    /** The prices of one kind on the plant's figures on Plants. */
    public double priceOf(Price.Kind kind, Plant plant) {
        return prices(kind).stream()
                .mapToDouble(price -> price.perUnit() * plant.value(price.measure()))
                .sum();
    }

    public double supplyOf(Source source) {
        return source.supply() * terms.wasteShare();
    }
}
