package org.plantscope.study;

import java.util.OptionalInt;

/** The earliest year in which a candidate can run, and the last in which a plant can. */
public record Life(OptionalInt firstYear, OptionalInt lastYear) {
    public static final Life ENDLESS = new Life(OptionalInt.empty(), OptionalInt.empty());

    public boolean hasBegunBy(int year) {
        return year >= firstYear.orElse(Integer.MIN_VALUE);
    }

    public boolean isOverBy(int year) {
        return year > lastYear.orElse(Integer.MAX_VALUE);
    }

    public Life after(Upgrade upgrade) {
        return upgrade.lastYear().isPresent() ? new Life(firstYear, upgrade.lastYear()) : this;
    }
}
