package org.plantscope.selection;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plantscope.study.Flows;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Year;

/** The charges for a career's one-off costs, one calendar year at a time. It shares no code with the product. */
final class PlainCharges {
    private PlainCharges() {}

    /** In an average year of the row, by its years' discount factors. Without Years, the one row is the year 0. */
    static double in(Flows flows, List<Year> rows, int row, Career career) {
        Plant plant = career.plant();
        Year now = rows.get(row);
        boolean closes = career.steps().stream().anyMatch(step -> step.kind().closes());
        OptionalInt ownLast = flows.lifeOf(plant).lastYear();
        double sum = 0;
        for (Step step : career.steps()) {
            if (step.upgrade().isPresent()) {
                Upgrade work = step.upgrade().get();
                int years = years(
                        flows, work.writeOffYears(), step, work.lastYear().isPresent() ? work.lastYear() : ownLast);
                sum += charged(flows, now, step, work.cost(), years, closes && row == rows.size() - 1);
                continue;
            }
            boolean closing = step.kind().closes();
            for (Price price : now.terms().prices()) {
                if (price.kind() == (closing ? Price.Kind.CLOSING : Price.Kind.BUILDING)) {
                    int years = years(flows, price.writeOffYears(), step, closing ? OptionalInt.empty() : ownLast);
                    sum += charged(flows, now, step, price.perUnit() * plant.value(price.measure()), years, false);
                }
            }
        }
        return sum;
    }

    private static int years(Flows flows, OptionalDouble own, Step step, OptionalInt lastYear) {
        int years = (int) own.orElse(flows.money().writeOffYears());
        return step.year().isEmpty()
                ? years
                : Math.min(years, lastYear.orElse(9999) - step.year().getAsInt() + 1);
    }

    private static double charged(Flows flows, Year row, Step step, double cost, int years, boolean withTheRest) {
        double rate = flows.money().discountRate();
        double charge = rate == 0 ? cost / years : cost * rate / (1 - Math.pow(1 + rate, -years));
        int paid = step.year().orElse(0);
        IntToDoubleFunction factor = year -> Math.pow(1 + rate, row.first() - year);
        return charge
                * IntStream.range(paid, paid + years)
                        .filter(year -> year >= row.first() && (year <= row.last() || withTheRest))
                        .mapToDouble(factor)
                        .sum()
                / IntStream.rangeClosed(row.first(), row.last())
                        .mapToDouble(factor)
                        .sum();
    }
}
