package org.plantscope.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells rates and percentages, which make no sense added up over plants, from amounts, which do. */
final class Rates {
    private static final Pattern BRACKETED = Pattern.compile("[(（\\[]([^()（）\\[\\]]+)[)）\\]]");
    private static final Pattern SCALE = Pattern.compile("\\b[01] ?(?:[-–]|to) ?\\d|out of");

    record Verdict(boolean isRate, boolean isSure) {}

    /** A unit taken apart: "kg NOx per tonne a year" has kg and NOx above the line, and tonne below it. */
    private record Fraction(List<String> above, List<String> below) {
        /** Periods are left out below the line, since dividing by one leaves an amount an amount. */
        static Fraction of(String text) {
            Fraction fraction = new Fraction(new ArrayList<>(), new ArrayList<>());
            String previous = "";
            for (String word : UnitWords.in(text)) {
                boolean divides = UnitWords.meansPer(previous)
                        || (UnitWords.mayMeanPer(previous) && fraction.hasAmount() && UnitWords.isQuantity(word));
                if (!divides) {
                    fraction.above.add(word);
                } else if (!UnitWords.isPeriod(word)) {
                    fraction.below.add(word);
                }
                previous = word;
            }
            return fraction;
        }

        boolean hasAmount() {
            return above.stream().anyMatch(UnitWords::isAmount);
        }

        boolean isPerQuantity() {
            return below.stream().anyMatch(UnitWords::isQuantity);
        }
    }

    private Rates() {}

    /** The unit decides where it can, and the name otherwise. */
    static Verdict judge(String name, String unit) {
        Optional<Verdict> byUnit = byUnit(unit).or(() -> byUnitInName(name));
        if (byUnit.filter(Verdict::isRate).isPresent()) {
            return byUnit.get();
        }
        Fraction named = Fraction.of(name);
        if (named.isPerQuantity() || named.above.contains("%") || (!named.below.isEmpty() && name.contains(" per "))) {
            return new Verdict(true, false);
        }
        boolean namesARate = UnitWords.namesARate(name);
        return byUnit.map(amount -> new Verdict(false, amount.isSure && !namesARate))
                .orElse(new Verdict(namesARate, false));
    }

    private static Optional<Verdict> byUnitInName(String name) {
        Matcher bracketed = BRACKETED.matcher(name);
        return bracketed.find() ? byUnit(bracketed.group(1)) : Optional.empty();
    }

    private static Optional<Verdict> byUnit(String text) {
        Fraction unit = Fraction.of(text);
        boolean isAge = !unit.above.isEmpty() && unit.above.stream().allMatch(UnitWords::isYear);
        if (unit.isPerQuantity() || isAge) {
            return Optional.of(new Verdict(true, true));
        }
        if (unit.above.stream().anyMatch(UnitWords::isLevel)
                || SCALE.matcher(text).find()) {
            // "t at 11% O2" and "t, 100% dry" are amounts.
            String first = unit.above.stream()
                    .filter(word -> UnitWords.isLevel(word) || UnitWords.isAmount(word))
                    .findFirst()
                    .orElse("");
            return Optional.of(new Verdict(!UnitWords.isAmount(first), !unit.hasAmount()));
        }
        if (!unit.below.isEmpty()) {
            // Tonnes and MWh are mostly counted by the period; kilograms and money, by the tonne or the head.
            return Optional.of(new Verdict(unit.above.stream().noneMatch(UnitWords::isBulk), false));
        }
        return unit.hasAmount() ? Optional.of(new Verdict(false, true)) : Optional.empty();
    }
}
