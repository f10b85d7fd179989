package org.plantscope.workbook.internal.owntable.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Heading;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** One column of a table. Its cells keep their places on the planner's sheets, wherever a step moves them. */
public final class OwnColumn {
    private static final double NEARLY_ALL = 0.9;
    private static final int FEWEST_IN_A_SERIES = 5;
    private static final int POLE = 90;

    /** What a column holds. */
    public enum Content {
        TEXT,
        YEARS,
        CODES,
        LATITUDES,
        LONGITUDES,
        MEASURE
    }

    private final Entry header;
    private final List<String> tiers;
    private final String statedUnit;
    private final Heading heading;
    private final List<Entry> cells;
    private @Nullable List<String> keys;
    private @Nullable Content content;

    /**
     * A column under its header.
     *
     * @param tiers what each row of the header says of it, from the top; some may be empty
     * @param statedUnit from a row or column of units
     */
    OwnColumn(Entry header, List<String> tiers, String statedUnit, List<Entry> cells) {
        this.header = header;
        this.tiers = tiers;
        this.statedUnit = statedUnit;
        this.cells = cells;
        heading = heading(tiers.stream().filter(tier -> !tier.isBlank()).toList(), statedUnit);
    }

    /** A column that a step adds. */
    static OwnColumn added(String name, List<Entry> cells) {
        return new OwnColumn(cells.get(0), List.of(name), "", cells);
    }

    public Entry header() {
        return header;
    }

    /** Its full name, without the unit. Empty under no header. */
    public String name() {
        return heading.name();
    }

    public String unit() {
        return heading.unit();
    }

    public String nameAndUnit() {
        return unit().isEmpty() || name().isEmpty() ? name() : name() + " (" + unit() + ")";
    }

    /** What to call it to the planner. */
    public String title() {
        return name().isEmpty() ? "Column " + letter() : nameAndUnit();
    }

    public List<Entry> cells() {
        return cells;
    }

    public Content content() {
        if (content == null) {
            content = classify();
        }
        return content;
    }

    public boolean isMeasure() {
        return content() == Content.MEASURE;
    }

    /** How many of its cells hold no number. */
    public long gaps() {
        return cells.stream()
                .filter(cell -> !NumberColumn.looksLikeNumber(cell))
                .count();
    }

    boolean isText() {
        return content() == Content.TEXT;
    }

    String letter() {
        return header.cell().replaceAll("\\d", "");
    }

    List<String> tiers() {
        return tiers;
    }

    String statedUnit() {
        return statedUnit;
    }

    /** The cells, equal where they say the same, a full stop aside. */
    List<String> keys() {
        if (keys == null) {
            keys = cells.stream()
                    .map(cell -> Text.key(cell.shown()))
                    .map(key -> key.length() > 1 && key.endsWith(".") ? key.substring(0, key.length() - 1) : key)
                    .toList();
        }
        return keys;
    }

    /** Its different texts. */
    List<String> values() {
        return keys().stream().filter(key -> !key.isEmpty()).distinct().toList();
    }

    /** The share of its different texts that pass, judged by the first few hundred. */
    double share(Predicate<String> test) {
        return values().stream()
                .limit(300)
                .mapToInt(value -> test.test(value) ? 1 : 0)
                .average()
                .orElse(0);
    }

    OwnColumn with(List<Entry> newCells) {
        return new OwnColumn(header, tiers, statedUnit, newCells);
    }

    OwnColumn under(List<String> newTiers) {
        return new OwnColumn(header, newTiers, statedUnit, cells);
    }

    OwnColumn rows(List<Integer> indexes) {
        return with(indexes.stream().map(cells::get).toList());
    }

    private static Heading heading(List<String> parts, String statedUnit) {
        String unit = "";
        StringBuilder name = new StringBuilder();
        for (String part : parts) {
            Heading split = Heading.of(part);
            boolean splits = split.unit().isEmpty()
                    || CellText.isUnit(split.unit())
                    || (parts.size() == 1
                            && statedUnit.isEmpty()
                            && YearLabel.in(split.unit()).isEmpty());
            String words = splits ? split.name() : Text.tidy(part);
            unit = splits && !split.unit().isEmpty() ? split.unit() : unit;
            name.append(name.isEmpty() ? words : " " + runningOn(words));
        }
        return new Heading(name.toString(), statedUnit.isEmpty() ? unit : statedUnit);
    }

    /** "Made" follows "Power" as "made", while "NOx" and "Hg" stay as they are. */
    private static String runningOn(String words) {
        return words.matches("\\p{Lu}\\p{Ll}{2}\\P{Lu}*") ? words.toLowerCase(Locale.ROOT) : words;
    }

    private Content classify() {
        List<Entry> filled =
                cells.stream().filter(cell -> !CellText.standsForNoFigure(cell)).toList();
        boolean measured = HeaderClue.namesAMeasure(name()) || CellText.isUnit(unit()) || CellText.isUnit(name());
        if ((!measured || HeaderClue.TIME.isIn(name()) || HeaderClue.LIFE.isIn(name())) && areYears(filled)) {
            return Content.YEARS;
        }
        if (!NumberColumn.areFigures(filled)) {
            return Content.TEXT;
        }
        return classifyNumbers(filled, measured);
    }

    private Content classifyNumbers(List<Entry> filled, boolean measured) {
        double[] numbers = filled.stream()
                .mapToDouble(NumberColumn::plainValue)
                .filter(Double::isFinite)
                .toArray();
        if (!measured && HeaderClue.LATITUDE.isIn(nameAndUnit()) && areWithin(numbers, POLE)) {
            return Content.LATITUDES;
        }
        if (!measured && HeaderClue.LONGITUDE.isIn(nameAndUnit()) && areWithin(numbers, 2 * POLE)) {
            return Content.LONGITUDES;
        }
        if (HeaderClue.TIME.isIn(name())
                && HeaderClue.areAllOf(name(), HeaderClue.TIME, HeaderClue.LIFE)
                && Arrays.stream(numbers).allMatch(year -> year == 0 || year > 1000)) {
            // A year of closing may lie centuries ahead.
            return Content.YEARS;
        }
        return areCodes(filled, numbers, measured) ? Content.CODES : Content.MEASURE;
    }

    /** Registers give 0 for a year that is not known. */
    private static boolean areYears(List<Entry> filled) {
        long years = 0;
        long others = 0;
        for (Entry cell : filled) {
            if (YearLabel.fills(cell)) {
                years++;
            } else if (!cell.shown().equals("0") && ++others > (1 - NEARLY_ALL) * filled.size() + 1) {
                return false;
            }
        }
        return years > 2 * others;
    }

    private static boolean areWithin(double[] numbers, int most) {
        boolean areCounts =
                numbers.length > 0 && Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
        return !areCounts
                && Arrays.stream(numbers)
                                .filter(number -> Math.abs(number) <= most)
                                .count()
                        >= NEARLY_ALL * numbers.length;
    }

    private boolean areCodes(List<Entry> filled, double[] numbers, boolean measured) {
        if (CellText.isUnit(unit())
                || HeaderClue.COUNT.isIn(name())
                || !Arrays.stream(numbers).allMatch(n -> n == Math.rint(n))) {
            return false;
        }
        if (measured) {
            // "Staff number" is a count, and "Waste code" is not.
            return Text.key(name()).matches(".*(?:code|[ _]id)");
        }
        return HeaderClue.CODE.isIn(name())
                || HeaderClue.TIME.isAllOf(name())
                || name().matches("#|№|N[°º]|CAP")
                || filled.stream().anyMatch(cell -> cell.shown().matches("0\\d{3,}"))
                || countUp(Arrays.stream(numbers).distinct().toArray());
    }

    private static boolean countUp(double[] numbers) {
        return numbers.length >= FEWEST_IN_A_SERIES
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
    }
}
