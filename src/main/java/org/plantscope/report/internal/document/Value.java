package org.plantscope.report.internal.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Words;

/** A fact in a {@link Sentence}, which knows how it reads. A sentence is one too, so that it can be part of another. */
public interface Value {
    String text();

    /** Whether a verb after it takes the singular. */
    default boolean isOne() {
        return true;
    }

    /** "1,234 t". */
    static Amount amount(double amount, Measure measure) {
        return new Amount(amount, measure);
    }

    /** "EUR 1.23m". */
    static Sum money(double amount, Money money) {
        return new Sum(amount, money, false);
    }

    /** "EUR 1,234,567", for sums that are set against each other. */
    static Sum exactMoney(double amount, Money money) {
        return new Sum(amount, money, true);
    }

    /** "1,200". */
    static Count count(long count) {
        return new Count(count, "");
    }

    /** "1 plant", "1,200 plants". */
    static Count count(long count, String noun) {
        return new Count(count, noun);
    }

    /** "4.5%". */
    static Share share(double fraction) {
        return new Share(fraction);
    }

    /** The same for a miss, a gap or a rise, where 100% is no landmark. */
    static Percent percent(double fraction) {
        return new Percent(fraction);
    }

    /** With all its digits, as the planner typed it. */
    static Exact number(double number) {
        return new Exact(number);
    }

    /** Two decimals, or as many more as keep a score or correlation from reading as 0 or 1 when it is neither. */
    static Score score(double score) {
        return new Score(score);
    }

    /** A score from 0 to 1, in words where its digits would all be zeros. */
    static Value efficiency(double score) {
        if (score == 0) {
            return number(0);
        }
        return score < 0.001 ? Sentence.of("under 0.001") : score(score);
    }

    static CalendarYear year(int year) {
        return new CalendarYear(year);
    }

    /** Anybody's text, which stays as it is. */
    static Name name(String name) {
        return new Name(name);
    }

    /** "A, B and C". */
    static NameList names(List<String> names) {
        return new NameList(names, names.size());
    }

    /** "A, B and 7 more". */
    static NameList names(List<String> names, int most) {
        return new NameList(names, most);
    }

    record Amount(double amount, Measure measure) implements Value {
        @Override
        public String text() {
            return Words.withUnit(Words.number(amount), measure);
        }
    }

    record Sum(double amount, Money money, boolean exact) implements Value {
        @Override
        public String text() {
            return exact ? money.exactly(amount) : money.roughly(amount);
        }
    }

    record Count(long count, String noun) implements Value {
        @Override
        public String text() {
            return noun.isEmpty() ? Words.exact((double) count) : Words.count(count, noun);
        }

        @Override
        public boolean isOne() {
            return count == 1;
        }
    }

    record Share(double fraction) implements Value {
        /** It reads as 100% only when it is. */
        @Override
        public String text() {
            boolean nearlyAll = Math.abs(fraction - 1) > 1e-9 && Math.abs(fraction - 1) <= 0.005;
            return nearlyAll ? (fraction < 1 ? "nearly " : "just over ") + Words.percent(1) : Words.percent(fraction);
        }
    }

    record Percent(double fraction) implements Value {
        @Override
        public String text() {
            return Words.percent(fraction);
        }
    }

    record Exact(double number) implements Value {
        @Override
        public String text() {
            return Words.exact(number);
        }

        @Override
        public boolean isOne() {
            return number == 1;
        }
    }

    record Score(double score) implements Value {
        @Override
        public String text() {
            int decimals = 2;
            double size = Math.abs(score);
            while (decimals < 6
                    && size > 1e-6
                    && size < 1 - 1e-6
                    && rounded(size, decimals).doubleValue() % 1 == 0) {
                decimals++;
            }
            return rounded(score, decimals).toPlainString();
        }

        private static BigDecimal rounded(double value, int decimals) {
            return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        }
    }

    record CalendarYear(int year) implements Value {
        @Override
        public String text() {
            return Integer.toString(year);
        }
    }

    record Name(String text) implements Value {}

    record NameList(List<String> names, int most) implements Value {
        public NameList {
            names = List.copyOf(names);
        }

        @Override
        public String text() {
            return Words.list(names, most);
        }

        @Override
        public boolean isOne() {
            return names.size() == 1;
        }
    }
}
