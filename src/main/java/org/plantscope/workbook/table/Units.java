package org.plantscope.workbook.table;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares units. It never converts one into another. */
public final class Units {
    static final String CURRENCY = "(?:US|A|C|NZ)?\\p{Sc}|GBP|EUR|USD|CHF|SEK|NOK|DKK|PLN|JPY|CNY|INR";

    private static final Pattern CURRENCY_SIGN = Pattern.compile(CURRENCY);
    private static final Pattern FILLER = Pattern.compile("^in |[\\s()\\[\\].^]");
    private static final Map<String, String> SIGNS = Map.of("GBP", "£", "EUR", "€", "USD", "$", "US$", "$");
    private static final Map<String, String> SPELLINGS = Map.of(
            "tonne",
            "t",
            "tonnes",
            "t",
            "percent",
            "%",
            "percentage",
            "%",
            "pct",
            "%",
            "gbp",
            "£",
            "eur",
            "€",
            "usd",
            "$");

    private Units() {}

    public static boolean same(String one, String other) {
        return key(one).equals(key(other));
    }

    public static boolean isPercent(String unit) {
        return key(unit).startsWith("%");
    }

    /** Whether 85% can stand for 0.85 in this unit. */
    public static boolean isFraction(String unit) {
        return Text.words(", fraction, share, ratio, proportion, factor, index, 0-1, 0 to 1, pu")
                .contains(Text.word(key(unit)));
    }

    /** The currency that a text names, as its sign where it has one; empty when it names none. */
    static String currencyIn(String text) {
        Matcher sign = CURRENCY_SIGN.matcher(text);
        return sign.find() ? SIGNS.getOrDefault(sign.group(), sign.group()) : "";
    }

    static String withoutCurrency(String unit) {
        return CURRENCY_SIGN.matcher(unit).replaceAll("");
    }

    private static String key(String unit) {
        String key = FILLER.matcher(Text.key(unit).replace(" per ", "/")).replaceAll("");
        return SPELLINGS.getOrDefault(key, key);
    }
}
