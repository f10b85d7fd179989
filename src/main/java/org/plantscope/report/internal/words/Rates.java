package org.plantscope.report.internal.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.plantscope.study.Measure;

/** Tells rates and percentages, which make no sense added up over plants, from amounts, which do. */
final class Rates {
    private static final Pattern PER_TIME =
            Pattern.compile("(/|\\bper\\b) ?(a|y|yr|year|annum|quarter|month|week|d|day|h|hr|hour|s)\\b");
    private static final Pattern RATIO = Pattern.compile(
            "[%‰°/]|\\b(per|percent|percentage|pct|ppm|ppb|ppmv|ratio|index|years?|out of)\\b|[a-z]3?[-−][13]\\b");
    private static final Pattern AMOUNT_UNIT = Pattern.compile(
            "[£$€]|\\b([km]?t|kg|(ton|tonne)s?|[kmgt]wh?|mwe|mwth|[mgtp]j|mmbtu|gbp|eur|usd|tpa|ktpa|people|staff|jobs)\\b");
    private static final Pattern RATE_NAME = Pattern.compile(
            "\\b(rate|ratio|factor|share|availability|utili[sz]ation|efficiency|intensity|concentration|average|mean"
                    + "|age|score|rating|satisfaction|price|temperature|latitude|longitude|year built)\\b");

    private Rates() {}

    /** The unit decides where it can, and the name otherwise. "t/year" is an amount; "kg/t" is a rate. */
    static boolean isRate(Measure measure) {
        String unit = withoutTime(measure.unit());
        if (RATIO.matcher(unit).find()) {
            return true;
        }
        String name = withoutTime(measure.name());
        boolean namesARatio = name.contains("%") || name.contains(" per ") || name.matches(".*\\(.*/.*\\).*");
        return namesARatio
                || (!AMOUNT_UNIT.matcher(unit).find() && RATE_NAME.matcher(name).find());
    }

    private static String withoutTime(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return PER_TIME.matcher(plain).replaceAll("").replaceAll("\\b(a|each) year\\b", "");
    }
}
