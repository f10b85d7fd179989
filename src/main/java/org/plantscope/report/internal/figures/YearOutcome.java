package org.plantscope.report.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Money;
import org.plantscope.study.Year;

/**
 * One row of a plan with flows, beside its yardstick in the same years.
 *
 * @param year empty without Years
 * @param discountedYears its calendar years, each at what money then is worth in the study's first
 */
public record YearOutcome(Optional<Year> year, Plan plan, DoingNothing comparison, double discountedYears) {
    public Treatment treatment() {
        return plan.treatment().orElseThrow();
    }

    /** Empty where the yardstick has no room, or time ran out. */
    public Optional<Treatment> yardstick() {
        return comparison.treatment();
    }

    public int years() {
        return year.map(Year::length).orElse(1);
    }

    /** "2030–2034"; empty without Years. */
    public String label() {
        return year.map(Year::label).orElse("");
    }

    public Optional<Treatment.Load> loadOf(String plant) {
        return treatment().loads().stream()
                .filter(load -> load.plant().equals(plant))
                .findAny();
    }

    static List<YearOutcome> of(ScenarioResult result, Money money) {
        Plan plan = result.plan().orElseThrow();
        List<YearOutcome> stretches = new ArrayList<>();
        for (Plan row : plan.rows()) {
            int index = stretches.size();
            Optional<Year> year = plan.years().stream().skip(index).findFirst().map(PlanYear::year);
            DoingNothing comparison = index < result.yardstick().size()
                    ? result.yardstick().get(index)
                    : new DoingNothing(year, Optional.empty(), 0);
            double discounted = year.map(some -> IntStream.rangeClosed(some.first(), some.last())
                            .mapToDouble(each -> money.discount(
                                    each - plan.years().get(0).year().first()))
                            .sum())
                    .orElse(1.0);
            stretches.add(new YearOutcome(year, row, comparison, discounted));
        }
        return List.copyOf(stretches);
    }
}
