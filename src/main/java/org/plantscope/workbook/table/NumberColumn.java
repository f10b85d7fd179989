package org.plantscope.workbook.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plantscope.study.Words;

/** Reads the numbers of one column, settling what one cell leaves open from the rest of them. */
public final class NumberColumn {
    /** The two readings of 1,234 are 1,000 apart. One must be this near the other figures, and the other this far. */
    private static final double NEAR = 5;

    private static final double FAR = 20;
    private static final double LARGEST = 1e100;
    private static final Pattern BOUND = Pattern.compile("[<>≤≥]=? ?[\\d.,].*");

    private final Notation notation;
    private final Notation sheetNotation;
    private final DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    private final Findings findings;
    private String currency = "";
    private boolean saidHowItReads;

    /**
     * Looks the column over.
     *
     * @param alike whether its numbers are all of one kind, so that their size is evidence
     */
    public NumberColumn(List<Entry> entries, boolean alike, Notation sheetNotation, Findings findings) {
        this.notation = Notation.of(entries.stream());
        this.sheetNotation = sheetNotation;
        this.findings = findings;
        if (alike) {
            entries.stream()
                    .mapToDouble(entry -> Math.abs(plainValue(entry)))
                    .filter(size -> size > 0)
                    .forEach(sizes);
        }
    }

    /** Whether the cell holds a number in any notation or unit. */
    public static boolean looksLikeNumber(Entry entry) {
        return entry.isNumber()
                || (entry.isText() && NumberText.parse(entry.text()).isPresent());
    }

    /** Whether at least half of these cells are figures. Dates and addresses start with digits, but share no unit. */
    public static boolean areFigures(List<Entry> cells) {
        Map<String, Long> byUnit = cells.stream()
                .filter(NumberColumn::looksLikeNumber)
                .collect(Collectors.groupingBy(
                        cell -> cell.isText()
                                ? NumberText.parse(cell.text())
                                        .map(NumberText::unit)
                                        .orElse("")
                                : "",
                        Collectors.counting()));
        long bare = byUnit.getOrDefault("", 0L);
        return byUnit.entrySet().stream()
                .anyMatch(unit -> 2 * (bare + (unit.getKey().isEmpty() ? 0 : unit.getValue())) >= cells.size());
    }

    /** The number of a cell that needs no evidence and carries no unit; otherwise NaN. */
    public static double plainValue(Entry entry) {
        if (!entry.isText()) {
            return entry.isNumber() ? entry.number() : Double.NaN;
        }
        return NumberText.parse(entry.text())
                .filter(number -> !number.isAmbiguous() && number.unit().isEmpty())
                .map(NumberText::value)
                .orElse(Double.NaN);
    }

    /**
     * The cell's number, or nothing once an error has been reported.
     *
     * @param units those that may follow the digits
     * @param remedy such as "Enter NOx for Bristol."
     */
    public Optional<Figure> read(Entry entry, List<String> units, Supplier<String> remedy) {
        Optional<Figure> figure = switch (entry.kind()) {
            case NUMBER -> Optional.of(new Figure(entry, entry.number() + 0.0, false));
            case STAND_IN -> {
                findings.warning(
                        entry, entry.holds() + ". The 0 was used. Enter the real figure, or type 0 if that is right.");
                yield Optional.of(new Figure(entry, 0, false));
            }
            case PERCENT -> Optional.of(new Figure(entry, Figure.shift(entry.number(), 2), true));
            case TEXT -> readText(entry, units, remedy);
            case BLANK, UNREADABLE -> reject(entry, remedy.get());
            case DATE ->
                reject(
                        entry,
                        "Excel may have turned a number into it: set the cell's format to General and type"
                                + " the number again. " + remedy.get());
        };
        double size = Math.abs(figure.map(Figure::shown).orElse(0.0));
        if (size > LARGEST || (size > 0 && size < 1 / LARGEST)) {
            return reject(entry, "That is too " + (size > 1 ? "large" : "small") + " to work with. " + remedy.get());
        }
        return figure;
    }

    private Optional<Figure> readText(Entry entry, List<String> units, Supplier<String> remedy) {
        NumberText number = NumberText.parse(entry.text()).orElse(null);
        if (number == null) {
            String why = BOUND.matcher(entry.shown()).matches()
                    ? "That is a limit, not a figure, so type just the number to use. "
                    : "";
            return reject(entry, why + remedy.get());
        }
        boolean percent = number.unit().equals("%") || Units.same(number.unit(), "%");
        if (!percent && !hasUnit(number, units)) {
            String wanted = units.stream()
                    .filter(unit -> !unit.isEmpty())
                    .findFirst()
                    .map(unit -> "Type the number alone, in " + unit + ". ")
                    .orElse("Type the number alone. ");
            return reject(entry, wanted + remedy.get());
        }
        if (!hasColumnsCurrency(number, units)) {
            return reject(entry, "The rest of its column is in " + currency + ". Give it in the same currency.");
        }
        if (!number.isAmbiguous()) {
            return Optional.of(new Figure(entry, number.value(), percent));
        }
        return settle(entry, number).map(value -> new Figure(entry, value, percent));
    }

    private static boolean hasUnit(NumberText number, List<String> units) {
        return number.unit().isEmpty()
                || units.stream().anyMatch(unit -> Units.same(Units.withoutCurrency(unit), number.unit()));
    }

    private boolean hasColumnsCurrency(NumberText number, List<String> units) {
        if (number.currency().isEmpty()) {
            return true;
        }
        String named = Units.currencyIn(String.join(" ", units));
        if (!named.isEmpty() || currency.isEmpty()) {
            currency = named.isEmpty() ? number.currency() : named;
        }
        return currency.equals(number.currency());
    }

    /** Decides a number such as 1,234, or asks. */
    private Optional<Double> settle(Entry entry, NumberText number) {
        Notation bySize = bySize(number);
        Notation chosen = notation.isKnown() ? notation : bySize;
        if (chosen == Notation.UNKNOWN && notation == Notation.UNKNOWN) {
            boolean ourOwnNotation =
                    sheetNotation == Notation.UNKNOWN && Math.abs(number.withPoint()) < Math.abs(number.withComma());
            chosen = ourOwnNotation ? Notation.POINT : sheetNotation;
        }
        if (!chosen.isKnown() || (bySize.isKnown() && bySize != chosen)) {
            findings.error(
                    entry,
                    entry.holds() + " as text, which could mean " + readings(number)
                            + ". Type it again as a number, with no thousands separator.");
            return Optional.empty();
        }
        double value = chosen == Notation.POINT ? number.withPoint() : number.withComma();
        if (!notation.isKnown() && !saidHowItReads) {
            saidHowItReads = true;
            findings.warning(
                    entry,
                    entry.holds() + " as text. It was read as " + ungrouped(value)
                            + ", and any like it in its column were settled the same way. If that is wrong, type"
                            + " them again as numbers.");
        }
        return Optional.of(value);
    }

    private Notation bySize(NumberText number) {
        if (sizes.getCount() == 0) {
            return Notation.UNKNOWN;
        }
        if (isWithin(number.withPoint(), NEAR) && !isWithin(number.withComma(), FAR)) {
            return Notation.POINT;
        }
        return isWithin(number.withComma(), NEAR) && !isWithin(number.withPoint(), FAR)
                ? Notation.COMMA
                : Notation.UNKNOWN;
    }

    private boolean isWithin(double value, double factor) {
        return Math.abs(value) >= sizes.getMin() / factor && Math.abs(value) <= sizes.getMax() * factor;
    }

    private static String readings(NumberText number) {
        return ungrouped(number.withPoint()) + " or " + ungrouped(number.withComma());
    }

    private static String ungrouped(double value) {
        return Words.exact(value).replace(",", "");
    }

    private Optional<Figure> reject(Entry entry, String remedy) {
        findings.reject(entry, remedy);
        return Optional.empty();
    }
}
