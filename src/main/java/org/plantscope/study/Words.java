package org.plantscope.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they read in a sentence, the same under every locale. */
public final class Words {
    private static final int USUAL_DIGITS = 4;
    private static final int NOISE_FREE_DIGITS = 12;

    private Words() {}

    /** A result, to four significant digits but with every whole unit: 5,460,123 or 0.02346. */
    public static String number(double value) {
        return Math.abs(value) >= 1000
                ? grouped(BigDecimal.valueOf(value).setScale(0, RoundingMode.HALF_UP))
                : significant(value, USUAL_DIGITS);
    }

    /** A number that the planner typed or should type, with all its digits. */
    public static String exact(double value) {
        return significant(value, NOISE_FREE_DIGITS);
    }

    /** A fraction as a percentage, with enough digits that a small one never reads as 0%. */
    public static String percent(double fraction) {
        return percent(fraction, 2);
    }

    /** "from 4% to 9%", with as many digits as it takes to tell the two apart. */
    public static String percentChange(double from, double to) {
        int digits = 2;
        while (digits < NOISE_FREE_DIGITS && percent(from, digits).equals(percent(to, digits))) {
            digits++;
        }
        return "from " + percent(from, digits) + " to " + percent(to, digits);
    }

    /** A formatted number followed by its measure's unit, if that has one. */
    public static String withUnit(String number, Measure measure) {
        String unit = measure.unit();
        if (unit.isEmpty() || unit.equals("%")) {
            return number + unit;
        }
        // A unit such as "1-10" or "1,000 t" would run into the number.
        return number + (Character.isDigit(unit.charAt(0)) ? " (" + unit + ")" : " " + unit);
    }

    /** "1 plant", "1,200 plants". */
    public static String count(long count, String noun) {
        return exact((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "1st", "22nd", "113th". */
    public static String ordinal(int number) {
        int lastDigit = number / 10 % 10 == 1 ? 0 : number % 10;
        return exact(number)
                + switch (lastDigit) {
                    case 1 -> "st";
                    case 2 -> "nd";
                    case 3 -> "rd";
                    default -> "th";
                };
    }

    /** "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "A, B and 7 more". */
    public static String list(List<String> items, int most) {
        if (items.size() <= most + 1) {
            return list(items);
        }
        return String.join(", ", items.subList(0, most)) + " and " + exact(items.size() - most) + " more";
    }

    private static String percent(double fraction, int digits) {
        double percent = 100 * fraction;
        int wholeDigits = (int) Math.log10(Math.max(1, Math.abs(percent))) + 1;
        return significant(percent, Math.max(digits, wholeDigits)) + "%";
    }

    private static String significant(double value, int digits) {
        return grouped(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    private static String grouped(BigDecimal value) {
        return String.format(
                Locale.ROOT, "%,." + Math.max(0, value.stripTrailingZeros().scale()) + "f", value);
    }
}
