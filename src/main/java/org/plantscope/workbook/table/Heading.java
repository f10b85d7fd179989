package org.plantscope.workbook.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A header such as "NOx (t)*", split into its name and its unit, without the footnote mark. */
public record Heading(String name, String unit) {
    private static final int LONGEST = 300;
    private static final Pattern FOOTNOTE_MARK = Pattern.compile(" ?[*†‡¹²³⁴⁵:]+$");
    private static final Pattern BRACKETED = Pattern.compile("(.+?) ?[(（\\[]([^()（）\\[\\]]*)[)）\\]]");
    private static final Pattern APPENDED = Pattern.compile("(.+?)(?:, |\\s*\\R)([^,\\r\\n]{1,12})");

    public static Heading of(String header) {
        if (header.length() > LONGEST) {
            return new Heading(Text.tidy(header), "");
        }
        String unmarked = FOOTNOTE_MARK.matcher(Text.tidy(header)).replaceFirst("");
        Matcher parts = BRACKETED.matcher(unmarked);
        if (!parts.matches()) {
            parts = APPENDED.matcher(header.strip());
        }
        return parts.matches()
                ? new Heading(Text.tidy(parts.group(1)), Text.tidy(parts.group(2)))
                : new Heading(unmarked, "");
    }
}
