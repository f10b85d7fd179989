package org.plantscope.report.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.NumberStyle;

/**
 * A spreadsheet formula together with its result, so that the two cannot part. It is written out only once the cells
 * that it uses have their places. Every function here is in Excel 2016, and none depends on the reader's language.
 */
public sealed class Formula permits Slot {
    public static final Formula ZERO = of(0);
    public static final Formula ONE = of(1);
    public static final Formula BLANK = words("");

    /** Loosest first. */
    private enum Binding {
        COMPARISON,
        JOIN,
        SUM,
        PRODUCT,
        WHOLE
    }

    /** A Double, a String or a Boolean. */
    final Object result;

    final boolean isConstant;
    private final Binding binding;
    private final Supplier<String> text;

    private Formula(Object result, boolean isConstant, Binding binding, Supplier<String> text) {
        this.result = result;
        this.isConstant = isConstant;
        this.binding = binding;
        this.text = text;
    }

    Formula(Object result, Supplier<String> text) {
        this(result, false, Binding.WHOLE, text);
    }

    public static Formula of(double number) {
        double size = Math.abs(number);
        return new Formula(
                number + 0.0,
                true,
                number < 0 ? Binding.SUM : Binding.WHOLE,
                () -> size == 0 || (size >= 1e-4 && size < 1e15)
                        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                        : Double.toString(number));
    }

    /** Only for our own words. A user's go in a {@link Slot}, to which a formula can point. */
    public static Formula words(String ours) {
        return new Formula(ours, true, Binding.WHOLE, () -> '"' + ours.replace("\"", "\"\"") + '"');
    }

    public static Formula when(Formula test, Formula then, Formula otherwise) {
        return then.isConstant && otherwise.isConstant && then.result.equals(otherwise.result)
                ? then
                : call("IF", (test.result.equals(true) ? then : otherwise).result, List.of(test, then, otherwise));
    }

    public static Formula max(Formula first, Formula second) {
        return call("MAX", Math.max(first.number(), second.number()), List.of(first, second));
    }

    public static Formula min(Formula first, Formula second) {
        return call("MIN", Math.min(first.number(), second.number()), List.of(first, second));
    }

    /** The option at a position counted from 1. */
    public static Formula choose(Formula position, List<Formula> options) {
        return call(
                "CHOOSE",
                options.get((int) position.number() - 1).result,
                Stream.concat(Stream.of(position), options.stream()).toList());
    }

    public Formula plus(Formula other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return infix("+", Binding.SUM, other, number() + other.number());
    }

    public Formula minus(Formula other) {
        return other.is(0) ? this : infix("-", Binding.SUM, other, number() - other.number());
    }

    public Formula times(Formula other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return is(1) || other.is(0) ? other : infix("*", Binding.PRODUCT, other, number() * other.number());
    }

    public Formula over(Formula other) {
        return infix("/", Binding.PRODUCT, other, number() / other.number());
    }

    public Formula abs() {
        return call("ABS", Math.abs(number()), List.of(this));
    }

    public Formula isAbove(Formula other) {
        return infix(">", Binding.COMPARISON, other, number() > other.number());
    }

    public Formula isAtLeast(Formula other) {
        return infix(">=", Binding.COMPARISON, other, number() >= other.number());
    }

    public Formula isSameAs(Formula other) {
        return infix("=", Binding.COMPARISON, other, result.equals(other.result));
    }

    public Formula isNumber() {
        return call("ISNUMBER", result instanceof Double, List.of(this));
    }

    /** Zero unless it is above a size that can only be rounding. */
    public Formula beyond(double rounding) {
        return when(isAbove(of(new BigDecimal(rounding, new MathContext(1)).doubleValue())), this, ZERO);
    }

    /** The number as text, for a sentence. */
    public Formula shown(Figures figures) {
        return shown(figures.shown);
    }

    public Formula shown(NumberStyle figures) {
        int decimals = figures.decimals();
        return call("FIXED", String.format(Locale.US, "%,." + decimals + "f", number()), List.of(this, of(decimals)));
    }

    /** This text and then another. */
    public Formula then(Formula other) {
        return infix("&", Binding.JOIN, other, asText() + other.asText());
    }

    public Formula then(String ours) {
        return then(words(ours));
    }

    /** Zero for text, which is how sums treat it. */
    public double number() {
        return result instanceof Double number ? number : 0;
    }

    public boolean is(double constant) {
        return isConstant && result.equals(constant);
    }

    String text() {
        return text.get();
    }

    static Formula call(String function, Object result, List<Formula> arguments) {
        return new Formula(
                result,
                () -> arguments.stream().map(Formula::text).collect(Collectors.joining(",", function + "(", ")")));
    }

    private Formula infix(String sign, Binding strength, Formula right, Object value) {
        return new Formula(
                value,
                false,
                strength,
                () -> bracketedIf(binding.compareTo(strength) < 0)
                        + sign
                        + right.bracketedIf(right.binding.compareTo(strength) <= 0));
    }

    /** Right for words and whole numbers. Other numbers are first {@link #shown}. */
    private String asText() {
        return result instanceof Double number ? Long.toString(Math.round(number)) : result.toString();
    }

    private String bracketedIf(boolean needed) {
        return needed ? "(" + text() + ")" : text();
    }
}
