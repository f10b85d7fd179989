package org.plantscope.workbook.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.poi.ss.util.CellReference;

/**
 * What one cell holds. Rows and columns count from 0.
 *
 * @param column negative for a cell of a column that the table lacks
 * @param text see {@link Kind}
 * @param merged whether the cell only continues a merged cell above it
 * @param formatWords what its number format shows beside the digits, such as "£/t"
 * @param isError whether it holds one of Excel's errors, such as #N/A
 */
public record Entry(
        String sheet,
        int row,
        int column,
        Kind kind,
        double number,
        String text,
        boolean merged,
        String formatWords,
        boolean isError) {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    /** The kinds of content. */
    public enum Kind {
        /** The text is empty, or says why a formula counts as blank. */
        BLANK,
        /** The text is empty, or is the number with its leading zeros. */
        NUMBER,
        /** A 0 that a formula was told to give where it finds no figure. The text says so. */
        STAND_IN,
        /** A number formatted as a percentage: 0.85 for 85%. */
        PERCENT,
        /** The text is the ISO date, or the time of day. */
        DATE,
        TEXT,
        /** The text says what is wrong, as in "holds the error #REF!". */
        UNREADABLE
    }

    public Entry(String sheet, int row, int column, Kind kind, double number, String text, boolean merged) {
        this(sheet, row, column, kind, number, text, merged, "", false);
    }

    public static Entry blank(String sheet, int row, int column) {
        return new Entry(sheet, row, column, Kind.BLANK, 0, "", false);
    }

    public Entry withText(Kind newKind, String newText) {
        return new Entry(sheet, row, column, newKind, number, newText, merged, formatWords, false);
    }

    public Entry withNumber(Kind newKind, double newNumber) {
        return new Entry(sheet, row, column, newKind, newNumber, "", merged, formatWords, false);
    }

    /** The same content in another cell. */
    public Entry movedTo(int newRow, int newColumn, boolean nowMerged) {
        return new Entry(sheet, newRow, newColumn, kind, number, text, nowMerged, formatWords, isError);
    }

    Entry withFormatWords(String words) {
        return words.isEmpty() ? this : new Entry(sheet, row, column, kind, number, text, merged, words, isError);
    }

    Entry withError(String whatIsWrong) {
        return new Entry(sheet, row, column, Kind.UNREADABLE, number, whatIsWrong, merged, formatWords, true);
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENT || kind == Kind.STAND_IN;
    }

    /** The content as a name: "12" for the number 12, and empty where there is none. */
    public String shown() {
        return switch (kind) {
            case BLANK, UNREADABLE -> "";
            case TEXT, DATE -> Text.trimmed(text);
            case NUMBER -> text.isEmpty() ? digits(0) : text;
            case STAND_IN -> "0";
            case PERCENT -> digits(2) + "%";
        };
    }

    /** Such as "D7". */
    public String cell() {
        return CellReference.convertNumToColString(column) + (row + 1);
    }

    /** Such as "Plants!D7". */
    public String place() {
        return sheet.strip() + "!" + cell();
    }

    /** The words that follow the place in a message, such as "holds 'n/a'". */
    public String holds() {
        return switch (kind) {
            case BLANK -> text.isEmpty() ? "is blank" : text;
            case UNREADABLE, STAND_IN -> text;
            case DATE -> "holds the date or time " + text;
            case TEXT -> "holds " + Text.quote(text);
            case NUMBER, PERCENT -> "holds " + shown();
        };
    }

    private String digits(int powerOfTen) {
        BigDecimal value = BigDecimal.valueOf(number)
                .round(EXCEL_DIGITS)
                .scaleByPowerOfTen(powerOfTen)
                .stripTrailingZeros();
        return Math.abs(value.scale()) > 2 * EXCEL_DIGITS.getPrecision() ? value.toString() : value.toPlainString();
    }
}
