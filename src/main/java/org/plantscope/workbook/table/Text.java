package org.plantscope.workbook.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ever looser forms of a text: to show it, to compare names, and to compare the format's own words. */
public final class Text {
    private static final int LONGEST_QUOTE = 80;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200C\\u200D]]");
    private static final Pattern SPACE = Pattern.compile("\\r\\n|[\\p{Z}\\p{Cc}]");
    private static final Pattern JOINERS = Pattern.compile("[\\u200C\\u200D]|(?<=i)\\u0307");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern APOSTROPHES = Pattern.compile("[‘’ʼ`]");
    private static final Pattern PUNCTUATION = Pattern.compile("[-\\s_.:*/]");

    private Text() {}

    /** As it was typed, but trimmed, on one line, without invisible characters and in one Unicode form. */
    static String trimmed(String text) {
        if (isPlain(text)) {
            return text;
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACE.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Trimmed, and with single spaces between its words. */
    public static String tidy(String text) {
        String trimmed = trimmed(text);
        return trimmed.contains("  ") ? trimmed.replaceAll(" +", " ") : trimmed;
    }

    /** Equal for names that differ only in case, spacing, subscripts, or the kind of dash or apostrophe. */
    public static String key(String text) {
        if (isPlain(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String folded = Normalizer.normalize(tidy(text), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        String dashed = DASHES.matcher(JOINERS.matcher(folded).replaceAll("")).replaceAll("-");
        return APOSTROPHES.matcher(dashed).replaceAll("'");
    }

    /** Equal for "Either-or group", "either/or group:" and "EitherOr_Group". */
    public static String word(String text) {
        return PUNCTUATION.matcher(key(text)).replaceAll("");
    }

    /** The {@link #word} forms of a list such as "at most, max, no more than". */
    public static Set<String> words(String list) {
        return Arrays.stream(list.split(",", -1)).map(Text::word).collect(Collectors.toUnmodifiableSet());
    }

    /** In quotes, and short enough for a message. */
    public static String quote(String text) {
        String tidy = tidy(text);
        boolean fits = tidy.codePointCount(0, tidy.length()) <= LONGEST_QUOTE;
        return "'" + (fits ? tidy : tidy.substring(0, tidy.offsetByCodePoints(0, LONGEST_QUOTE)) + "…") + "'";
    }

    private static boolean isPlain(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '`' || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ' || text.isEmpty();
    }
}
