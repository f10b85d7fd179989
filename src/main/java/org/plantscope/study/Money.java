package org.plantscope.study;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How money is named and how it counts over time.
 *
 * @param currency such as "EUR" or "£"; empty when the workbook does not say
 * @param discountRate as a fraction, zero or more
 */
public record Money(String currency, double discountRate, double writeOffYears) {
    public static final Money DEFAULTS = new Money("", 0.035, 20);

    /** The share of a one-off cost that is charged in each of the Write-off years. */
    public double yearlyCharge() {
        return yearlyCharge(writeOffYears);
    }

    /** The same for a cost that is written off over so many years. */
    public double yearlyCharge(double years) {
        return discountRate == 0 ? 1 / years : discountRate / -Math.expm1(-years * Math.log1p(discountRate));
    }

    /** What a unit of money is worth in the first year if it is spent so many years later. */
    public double discount(int yearsLater) {
        return Math.pow(1 + discountRate, -yearsLater);
    }

    /** "EUR 1,234,567", "£0.15", or the bare number. */
    public String exactly(double amount) {
        return named(amount, Words.number(Math.abs(amount)));
    }

    /** "EUR 1.23m", "EUR 4,120": three significant digits, for sentences. */
    public String roughly(double amount) {
        double size = new BigDecimal(Math.abs(amount), new MathContext(3)).doubleValue();
        if (size >= 1e9) {
            return named(amount, Words.number(size / 1e9) + "bn");
        }
        return named(amount, size >= 1e6 ? Words.number(size / 1e6) + "m" : Words.number(size));
    }

    private String named(double amount, String size) {
        String sign = amount < 0 ? "-" : "";
        return currency.isEmpty() || currency.matches("\\p{Sc}")
                ? sign + currency + size
                : currency + " " + sign + size;
    }
}
