package org.plantscope.workbook.internal.owntable.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plantscope.workbook.table.Entry;

/**
 * The one year, financial year or quarter that a header or a sheet's name holds.
 *
 * @param period spelt as the Period column takes it
 * @param rest the text without it
 */
public record YearLabel(String period, String rest) {
    private static final int LONGEST = 200;
    private static final Pattern YEAR = Pattern.compile("(?i)(?<!\\d)(?<!\\d[.,])(?:(?:(?<![a-z])(?:fy|cy) ?)?"
            + "(?<period>(?:[QH][1-4][ -])?(?:18[5-9]\\d|19\\d\\d|20\\d\\d)"
            + "(?:-\\d\\d-\\d\\d|[-/–_](?:\\d{4}|\\d\\d)|[ -]?[QH][1-4])?)"
            + "|(?<![a-z])fy ?(?<short>\\d\\d)|(?<era>令和|平成)(?<reign>\\d{1,2}|元))(?![.,]?\\d)(?:年度?|년도?| ?г\\.)?");
    private static final Pattern LEFT_OVER = Pattern.compile("\\(\\s*\\)|\\[\\s*]|^[-\\s_,:/]+|[-\\s_,:/.]+$");
    private static final Pattern BESIDE_BRACKET = Pattern.compile("(?<=\\()[\\s,;]+|[\\s,;]+(?=\\))");
    private static final int BEFORE_REIWA = 2018;
    private static final int BEFORE_HEISEI = 1988;

    public static Optional<YearLabel> in(String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(c -> Character.isDigit(c) || c == '元')) {
            return Optional.empty();
        }
        // Only digits are made plain, so that the rest stays as it was typed.
        String plain = text.chars()
                .mapToObj(c -> Character.isDigit(c) ? String.valueOf(Character.digit(c, 10)) : String.valueOf((char) c))
                .collect(Collectors.joining());
        Matcher year = YEAR.matcher(plain);
        if (!year.find()) {
            return Optional.empty();
        }
        String period = period(year);
        String rest = text.substring(0, year.start()) + " " + text.substring(year.end());
        rest = LEFT_OVER.matcher(BESIDE_BRACKET.matcher(rest).replaceAll("")).replaceAll("");
        return year.find() ? Optional.empty() : Optional.of(new YearLabel(period, rest.strip()));
    }

    /** Whether the cell holds a year and nothing else of weight, as in "Jahr 2024" or "2024*". */
    public static boolean fills(Entry cell) {
        if (cell.isNumber() && (cell.number() < 1000 || cell.number() >= 10_000)) {
            return false;
        }
        return in(cell.shown()).filter(YearLabel::isAlone).isPresent();
    }

    boolean isAlone() {
        return rest.matches("[^\\p{L}\\d%]*|\\([a-z]\\)") || HeaderClue.TIME.isAllOf(rest);
    }

    private static String period(Matcher year) {
        if (year.group("era") != null) {
            String reign = year.group("reign");
            return String.valueOf((year.group("era").equals("令和") ? BEFORE_REIWA : BEFORE_HEISEI)
                    + (reign.equals("元") ? 1 : Integer.parseInt(reign)));
        }
        return year.group("short") != null
                ? "20" + year.group("short")
                : year.group("period").replaceFirst("^(\\d{4})[-–_](\\d+)$", "$1-$2");
    }
}
