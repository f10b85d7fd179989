package org.plantscope.report.internal.figures;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Price;
import org.plantscope.study.Year;

/**
 * The plants that a plan closes, and that its yardstick keeps open but sends no waste. An opponent would say that nobody
 * goes on paying for those.
 *
 * @param cost their part of the saving, added up like Net cost
 */
public record EmptyPlants(List<String> plants, double cost) {
    /** A load below this share of the capacity is the solver's rounding. */
    private static final double NOISE = 1e-7;

    public static EmptyPlants of(PlanOutcome outcome) {
        Set<String> plants = new TreeSet<>();
        double cost = 0;
        for (YearOutcome row : outcome.compared()) {
            List<Price> prices = row.year()
                    .map(Year::terms)
                    .orElse(outcome.result().scenario())
                    .prices();
            for (Treatment.Load load : row.yardstick().orElseThrow().loads()) {
                if (load.load() <= NOISE * load.capacity() && isClosed(load.plant(), row, outcome)) {
                    plants.add(load.plant());
                    cost += row.discountedYears() * yearlyCost(load, prices);
                }
            }
        }
        return new EmptyPlants(List.copyOf(plants), outcome.withoutNoise(cost));
    }

    private static boolean isClosed(String plant, YearOutcome row, PlanOutcome outcome) {
        return outcome.plan().steps().stream()
                .anyMatch(step -> step.plant().equals(plant)
                        && step.kind().closes()
                        && step.year().orElse(0) <= row.year().map(Year::first).orElse(0));
    }

    private static double yearlyCost(Treatment.Load load, List<Price> prices) {
        return prices.stream()
                .mapToDouble(price -> switch (price.kind()) {
                    case COST -> price.perUnit() * load.figure(price.measure());
                    case INCOME -> -price.perUnit() * load.figure(price.measure());
                    case CLOSING, BUILDING -> 0;
                })
                .sum();
    }
}
