package org.plantscope.jobs;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The two kinds of answer, and what their workbooks are called. */
public enum Verdict {
    DONE("results"),
    NEEDS_FIXING("needs fixing");

    private static final int LONGEST_NAME_BYTES = 255;

    private final String suffix;

    Verdict(String suffix) {
        this.suffix = suffix;
    }

    /** "X - results.xlsx" for "X.xls". A name too long for a disk is cut, and marked so that it stays its own. */
    public String fileName(String inputName, String extension) {
        String stem = inputName.replaceFirst("(?<=.)\\.\\p{Alpha}\\p{Alnum}{1,3}$", "");
        String ending = " - " + suffix + "." + extension;
        if (fits(stem + ending)) {
            return stem + ending;
        }
        String markedEnding = "~" + HexFormat.of().toHexDigits(stem.hashCode()) + ending;
        int end = stem.offsetByCodePoints(0, Math.min(stem.codePointCount(0, stem.length()), LONGEST_NAME_BYTES));
        while (!fits(stem.substring(0, end) + markedEnding)) {
            end = stem.offsetByCodePoints(end, -1);
        }
        return stem.substring(0, end) + markedEnding;
    }

    private static boolean fits(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME_BYTES;
    }
}
