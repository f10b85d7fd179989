package org.plantscope.workbook.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number typed as text, read under both notations.
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be
 * @param withComma its value if the decimal mark is a comma; NaN if it cannot be
 * @param unit whatever follows the digits, currency aside
 */
record NumberText(double withPoint, double withComma, String currency, String unit) {
    private static final int LONGEST = 80;
    private static final Pattern SHAPE = Pattern.compile("'?(?<sign>[-+]?) ?(?<currency>" + Units.CURRENCY + ")? ?"
            + "(?<lateSign>[-+]?)(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?\\.?)(?<exponent>[eE][-+]?\\d{1,3})?"
            + " ?(?<unit>[\\p{L}\\p{Sc}%/°].*)?");
    private static final Pattern WITH_POINT = notation("\\.", ",");
    private static final Pattern WITH_COMMA = notation(",", "\\.");

    static Optional<NumberText> parse(String typed) {
        String text = Text.tidy(typed);
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        text = inAscii(text);
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        }
        Matcher shape = SHAPE.matcher(text);
        if (!shape.matches()) {
            return Optional.empty();
        }
        String sign = shape.group("sign") + shape.group("lateSign");
        String exponent = part(shape, "exponent");
        String digits = shape.group("digits");
        double withPoint = WITH_POINT.matcher(digits).matches() ? value(sign, digits, '.', exponent) : Double.NaN;
        double withComma = WITH_COMMA.matcher(digits).matches() ? value(sign, digits, ',', exponent) : Double.NaN;
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return Optional.empty();
        }
        if (!exponent.isEmpty() && !Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
            // Nobody groups thousands in 1.234E+05, so its one mark is the decimal mark.
            withPoint = digits.contains(",") ? Double.NaN : withPoint;
            withComma = digits.contains(".") ? Double.NaN : withComma;
        }
        String unit = part(shape, "unit");
        String currency = Units.currencyIn(part(shape, "currency") + unit);
        return Optional.of(new NumberText(
                withPoint, withComma, currency, Units.withoutCurrency(unit).strip()));
    }

    /** True of 1,234 and 1.234. */
    boolean isAmbiguous() {
        return Math.abs(withPoint - withComma) > 0;
    }

    /** The value of a number that is not ambiguous. */
    double value() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    private static Pattern notation(String decimalMark, String groupMark) {
        String grouped = "[1-9]\\d{0,2}(?<mark>[ '" + groupMark + "])\\d{3}(?:\\k<mark>\\d{3})*";
        String lakhs = "[1-9]\\d?(?:" + groupMark + "\\d{2})+" + groupMark + "\\d{3}";
        String whole = groupMark.equals(",") ? grouped + "|" + lakhs : grouped;
        return Pattern.compile("(?:\\d*|" + whole + ")(?:" + decimalMark + "\\d*)?");
    }

    private static double value(String sign, String digits, char decimalMark, String exponent) {
        StringBuilder plain = new StringBuilder(sign);
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == decimalMark) {
                plain.append('.');
            } else if (Character.isDigit(c)) {
                plain.append(c);
            }
        }
        double value = sign.length() > 1 ? Double.NaN : Double.parseDouble(plain + exponent);
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** Not NFKC, which would turn the footnote mark of 12¹ into a digit. */
    private static String inAscii(String text) {
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            ascii.append(
                    switch (c) {
                        case '−', '–', '－' -> '-';
                        case '’', '٬' -> '\'';
                        case '．', '٫' -> '.';
                        case '，' -> ',';
                        case '％', '٪' -> '%';
                        default -> Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c;
                    });
        }
        return ascii.toString();
    }

    private static String part(Matcher shape, String group) {
        String part = shape.group(group);
        return part == null ? "" : part;
    }
}
