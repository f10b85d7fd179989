package org.plantscope.selection.internal.question;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.plantscope.study.Life;
import org.plantscope.study.Money;
import org.plantscope.study.Year;

/**
 * A time at which plants can be built, upgraded and closed, and the years until the next. A study without Years has one,
 * of one year. Every scenario of a study has the same.
 *
 * @param shareOfYears its part of all the calendar years
 * @param discountedYears its calendar years, each discounted to the study's first
 */
public record Epoch(int index, OptionalInt firstYear, int length, double shareOfYears, double discountedYears) {
    static List<Epoch> allOf(List<Year> years, Money money) {
        if (years.isEmpty()) {
            return List.of(new Epoch(0, OptionalInt.empty(), 1, 1, 1));
        }
        double allYears = years.stream().mapToInt(Year::length).sum();
        List<Epoch> epochs = new ArrayList<>();
        for (Year year : years) {
            double discounted = IntStream.rangeClosed(year.first(), year.last())
                    .mapToDouble(
                            calendar -> money.discount(calendar - years.get(0).first()))
                    .sum();
            epochs.add(new Epoch(
                    epochs.size(), OptionalInt.of(year.first()), year.length(), year.length() / allYears, discounted));
        }
        return List.copyOf(epochs);
    }

    /** " in 2030", or nothing without Years. */
    public String when() {
        return firstYear.isPresent() ? " in " + firstYear.getAsInt() : "";
    }

    public boolean isBefore(Life life) {
        return firstYear.isPresent() && !life.hasBegunBy(firstYear.getAsInt());
    }

    public boolean isAfter(Life life) {
        return firstYear.isPresent() && life.isOverBy(firstYear.getAsInt());
    }
}
