package org.plantscope.workbook.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A period's place in time. Only labels of one kind can be put in order.
 *
 * @param order equal for two spellings of one period
 */
public record PeriodLabel(String kind, long order) {
    private static final String YEAR = "(?:fy|cy)? ?(?<year>[12]\\d{3})";
    private static final String YEARS = YEAR + "(?:[-/](?<next>\\d{2}|\\d{4}))?";
    private static final String GAP = "[-/., ]*";
    private static final String PART = "(?<part>q|quarter|qtr|h|half|s|m|w|week|p|t) ?(?<number>\\d{1,2})";
    private static final String MONTH = "(?<month>[a-z]{3,9})";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";

    private static final Pattern WHOLE_YEAR = Pattern.compile(YEARS);
    private static final Pattern YEAR_MONTH = Pattern.compile(YEAR + "[-/.]?(?<month>\\d{1,2})");
    private static final Pattern SLASHED = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?) ?(\\d{1,9})(\\D*)");
    private static final Pattern[] PARTS =
            patterns(YEARS + GAP + PART, PART + "[-/., ]+" + YEARS, "(?<number>[1-4])(?<part>q|h)" + GAP + YEARS);
    private static final Pattern[] MONTHS =
            patterns(MONTH + GAP + YEAR, YEAR + GAP + MONTH, "(?<month>\\d{1,2})[-/.]" + YEAR);
    private static final Pattern[] DAYS = patterns(
            YEAR + "[-/.](?<month>\\d{1,2})[-/.]" + DAY + "(?:[ t]00:00.*)?",
            DAY + GAP + MONTH + GAP + YEAR,
            MONTH + GAP + DAY + "[-/., ]+" + YEAR);

    /** The ways to read the labels that can be read in two: 03/04/2024, and 2011-12. */
    public enum Convention {
        DAY_FIRST_AND_SPANS,
        MONTH_FIRST_AND_MONTHS
    }

    public static Optional<PeriodLabel> parse(String label, Convention convention) {
        String text = Text.key(label);
        boolean dayFirst = convention == Convention.DAY_FIRST_AND_SPANS;
        try {
            Matcher slashed = SLASHED.matcher(text);
            if (slashed.matches()) {
                return Optional.of(
                        day(slashed.group(3), slashed.group(dayFirst ? 2 : 1), slashed.group(dayFirst ? 1 : 2)));
            }
            return (dayFirst
                            ? year(text).or(() -> yearMonth(text))
                            : yearMonth(text).or(() -> year(text)))
                    .or(() -> match(PARTS, text).map(PeriodLabel::part))
                    .or(() -> match(DAYS, text).map(m -> day(m.group("year"), m.group("month"), m.group("day"))))
                    .or(() -> match(MONTHS, text)
                            .filter(m -> month(m.group("month")) > 0)
                            .map(PeriodLabel::monthOfYear))
                    .or(() -> numbered(text));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<PeriodLabel> year(String text) {
        Matcher years = WHOLE_YEAR.matcher(text);
        if (!years.matches()) {
            return Optional.empty();
        }
        int year = Integer.parseInt(years.group("year"));
        String next = years.group("next");
        if (next == null) {
            return Optional.of(new PeriodLabel("year", year));
        }
        boolean isSpan = next.length() == 4 || Integer.parseInt(next) == (year + 1) % 100;
        return isSpan
                ? Optional.of(new PeriodLabel("span", year * 10_000L + Integer.parseInt(next) % 100))
                : Optional.empty();
    }

    private static Optional<PeriodLabel> yearMonth(String text) {
        Matcher match = YEAR_MONTH.matcher(text);
        return match.matches() && month(match.group("month")) > 0 ? Optional.of(monthOfYear(match)) : Optional.empty();
    }

    private static PeriodLabel monthOfYear(Matcher match) {
        return new PeriodLabel("month", Long.parseLong(match.group("year")) * 100 + month(match.group("month")));
    }

    private static PeriodLabel part(Matcher match) {
        return new PeriodLabel(
                match.group("part").substring(0, 1),
                Long.parseLong(match.group("year")) * 100 + Long.parseLong(match.group("number")));
    }

    private static PeriodLabel day(String year, String month, String day) {
        return new PeriodLabel(
                "day",
                LocalDate.of(Integer.parseInt(year), month(month), Integer.parseInt(day))
                        .toEpochDay());
    }

    /** "Year 2" and "Year 10": the same words around one number. */
    private static Optional<PeriodLabel> numbered(String text) {
        Matcher match = NUMBERED.matcher(text);
        if (!match.matches() || match.group(1).equals("-") || match.group(1).matches("\\p{L}-")) {
            // The minus of "t-1" would turn the order round.
            return Optional.empty();
        }
        return Optional.of(new PeriodLabel(match.group(1) + "#" + match.group(3), Long.parseLong(match.group(2))));
    }

    /** From 1 to 12, or 0 when the text is no month. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text) <= Month.values().length ? Integer.parseInt(text) : 0;
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(text))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static Optional<Matcher> match(Pattern[] patterns, String text) {
        return Arrays.stream(patterns)
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static Pattern[] patterns(String... expressions) {
        return Arrays.stream(expressions).map(Pattern::compile).toArray(Pattern[]::new);
    }
}
