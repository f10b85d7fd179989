package org.plantscope.workbook.internal.ooxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the sheets that a formula names, and leaves every other character alone. POI's parser refuses much that Excel
 * writes, such as LET, and respells what it accepts.
 */
public final class FormulaText {
    private static final String WORD = "[\\w.\\\\?\\x{80}-\\x{10FFFF}]++";
    private static final String QUOTED = "'(?:[^']++|'')*+'";
    private static final String BRACKETS = "\\[(?:[^\\[\\]']++|'.|\\[(?:[^\\[\\]']++|'.)*+])*+]";
    private static final String CELL_BEFORE_COLON = "[A-Za-z]{1,3}\\d++(?=:)";

    /** A text, an error, a table's columns or another file with its sheet, the end of a range, a sheet, or a name. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|#REF!|" + BRACKETS + "(?:" + WORD + "(?::" + WORD + ")?!)?|\\$" + WORD + "|"
                    + CELL_BEFORE_COLON + "|(?<sheet>" + QUOTED + "|" + WORD + "(?::" + WORD + ")?)!|" + QUOTED
                    + "|(?<name>" + WORD + ")",
            Pattern.DOTALL);

    private FormulaText() {}

    /** How a formula or link names a sheet, such as {@code 'Bob''s plan'!}. */
    public static String reference(String sheetName) {
        return "'" + sheetName.replace("'", "''") + "'!";
    }

    /** Excel tells no two sheets or names apart by case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.codePoints().map(Character::toLowerCase).forEach(key::appendCodePoint);
        return key.toString();
    }

    /** The {@link #key}s of the sheets of this workbook that the formula names. */
    public static Set<String> sheets(String formula) {
        if (formula.indexOf('!') < 0) {
            return Set.of();
        }
        List<String> sheets = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            sheets.addAll(sheetsIn(token));
        }
        return sheets.stream().map(FormulaText::key).collect(Collectors.toSet());
    }

    /** Whether the formula uses a defined name with one of these {@link #key}s. */
    public static boolean usesAny(String formula, Set<String> names) {
        for (Matcher token = TOKEN.matcher(formula); !names.isEmpty() && token.find(); ) {
            if (token.group("name") != null && names.contains(key(token.group("name")))) {
                return true;
            }
        }
        return false;
    }

    public static String renamed(String formula, String old, String name) {
        UnaryOperator<String> renaming = sheet -> sheet.equalsIgnoreCase(old) ? name : sheet;
        StringBuilder text = new StringBuilder();
        Matcher token = TOKEN.matcher(formula);
        while (token.find()) {
            List<String> sheets = sheetsIn(token);
            if (sheets.stream().anyMatch(old::equalsIgnoreCase)) {
                String span = sheets.stream().map(renaming).collect(Collectors.joining(":"));
                token.appendReplacement(text, Matcher.quoteReplacement(reference(span)));
            }
        }
        return token.appendTail(text).toString();
    }

    /** One sheet, the two ends of a span of sheets, or none. */
    private static List<String> sheetsIn(Matcher token) {
        String sheet = token.group("sheet");
        if (sheet == null || sheet.contains("[")) {
            return List.of();
        }
        String plain =
                sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
        return List.of(plain.split(":", -1));
    }
}
