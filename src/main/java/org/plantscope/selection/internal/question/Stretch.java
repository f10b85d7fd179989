package org.plantscope.selection.internal.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.plantscope.study.Goal;
import org.plantscope.study.Life;
import org.plantscope.study.Money;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Source;
import org.plantscope.study.Year;

/**
 * A row of the study: years in which nothing changes. A scenario without Years is a single stretch of one year.
 *
 * @param terms the scenario as it stands then
 * @param shareOfYears its part of all the calendar years
 * @param discountedYears its calendar years, each discounted to the study's first
 */
public record Stretch(int index, Optional<Year> year, Scenario terms, double shareOfYears, double discountedYears) {
    static List<Stretch> allOf(Scenario scenario, Money money) {
        List<Year> years = scenario.years();
        if (years.isEmpty()) {
            return List.of(new Stretch(0, Optional.empty(), scenario, 1, 1));
        }
        double allYears = years.stream().mapToInt(Year::length).sum();
        List<Stretch> stretches = new ArrayList<>();
        for (Year year : years) {
            double discounted = IntStream.rangeClosed(year.first(), year.last())
                    .mapToDouble(
                            calendar -> money.discount(calendar - years.get(0).first()))
                    .sum();
            stretches.add(new Stretch(
                    stretches.size(), Optional.of(year), year.terms(), year.length() / allYears, discounted));
        }
        return List.copyOf(stretches);
    }

    public int length() {
        return year.map(Year::length).orElse(1);
    }

    public OptionalInt firstYear() {
        return year.stream().mapToInt(Year::first).findFirst();
    }

    /** " in 2030", or nothing without Years. */
    public String when() {
        return year.map(some -> " in " + some.first()).orElse("");
    }

    public boolean isBefore(Life life) {
        return year.filter(some -> !life.hasBegunBy(some.first())).isPresent();
    }

    public boolean isAfter(Life life) {
        return year.filter(some -> life.isOverBy(some.first())).isPresent();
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
