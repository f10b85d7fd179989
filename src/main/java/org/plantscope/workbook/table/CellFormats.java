package org.plantscope.workbook.table;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.plantscope.workbook.table.Entry.Kind;

/** What a cell's format says about its meaning, worked out once for each style. */
final class CellFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");
    private static final Pattern WORDS =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*]|[_*].|\\[[^\\]]*]|General|[#0?.,]");
    private static final Pattern LEADING_ZEROS = Pattern.compile("0{2,15}");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)yy|mmm|d.m|m.d");
    private static final Format GENERAL = new Format(Kind.NUMBER, 0, "", false, false);
    private static final double LAST_DATE = 2_958_465;

    /** The digits are those that a format such as 000 pads a number to. The words are those that it shows. */
    record Format(Kind kind, int digits, String words, boolean bold, boolean struckOut) {}

    private final Map<Long, Format> byStyle = new HashMap<>();
    private final StylesTable styles;
    private final boolean countsFrom1904;

    CellFormats(XSSFWorkbook workbook) {
        styles = workbook.getStylesSource();
        countsFrom1904 = workbook.isDate1904();
    }

    Format of(XSSFCell cell) {
        return of(cell.getCTCell().getS());
    }

    Format of(long style) {
        return byStyle.computeIfAbsent(style, index -> describe(styles.getStyleAt(index.intValue())));
    }

    /** The number as a plain one, a percentage or a date. */
    Entry number(Entry place, XSSFCell cell, double value) {
        return number(place, cell.getCTCell().getS(), value);
    }

    Entry number(Entry place, long style, double value) {
        if (!Double.isFinite(value)) {
            return place.withText(Kind.UNREADABLE, "holds a number that cannot be read");
        }
        Format format = of(style);
        if (format.kind() == Kind.DATE && value >= 0 && value <= LAST_DATE) {
            LocalDateTime date = DateUtil.getLocalDateTime(value, countsFrom1904, true);
            return place.withNumber(Kind.DATE, value)
                    .withText(Kind.DATE, (value < 1 ? date.toLocalTime() : date.toLocalDate()).toString());
        }
        Entry entry = place.withNumber(format.kind() == Kind.PERCENT ? Kind.PERCENT : Kind.NUMBER, value)
                .withFormatWords(format.words());
        if (format.digits() > 0 && value >= 0 && value == Math.rint(value)) {
            String digits = entry.shown();
            return entry.withText(Kind.NUMBER, "0".repeat(Math.max(0, format.digits() - digits.length())) + digits);
        }
        return entry;
    }

    private static Format describe(@Nullable XSSFCellStyle style) {
        if (style == null) {
            return GENERAL;
        }
        int index = style.getDataFormat();
        String pattern = index == 0 || style.getDataFormatString() == null ? "" : style.getDataFormatString();
        String bare = LITERALS.matcher(pattern).replaceAll("");
        Kind kind = Kind.NUMBER;
        if (bare.contains("%")) {
            kind = Kind.PERCENT;
        } else if (index != 0 && (isEastAsianDate(index, pattern) || isDate(index, pattern, bare))) {
            kind = Kind.DATE;
        }
        int digits = LEADING_ZEROS.matcher(pattern).matches() ? pattern.length() : 0;
        return new Format(
                kind,
                digits,
                words(pattern),
                style.getFont().getBold(),
                style.getFont().getStrikeout());
    }

    /** Of the part for positive numbers. Each letter may be quoted or escaped on its own. */
    private static String words(String pattern) {
        String words =
                WORDS.matcher(pattern.split(";", -1)[0]).replaceAll("$1$2$3").strip();
        return words.chars().anyMatch(Character::isLetter) ? words : "";
    }

    private static boolean isDate(int index, String pattern, String bare) {
        boolean hasDigits = bare.contains("#") || bare.startsWith("0");
        return !hasDigits && (DATE_PARTS.matcher(bare).find() || DateUtil.isADateFormat(index, pattern));
    }

    /** Built-in formats that a file names by number alone. */
    private static boolean isEastAsianDate(int index, String pattern) {
        boolean unspelled = pattern.isEmpty() || pattern.startsWith("reserved");
        return unspelled && ((index >= 27 && index <= 36) || (index >= 50 && index <= 58));
    }
}
