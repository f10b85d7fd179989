package org.plantscope.jobs.internal;

import java.util.regex.Pattern;

/** Sees through the names that answers are given, so that one sent in again is not called "results - results". */
public final class AnswerNames {
    /** Browsers number a second download, and the folder marks a spare. */
    private static final Pattern ENDINGS = Pattern.compile(
            "(?i)(?<=.)( - (results|needs fixing)( ?\\((new( \\d)?|\\d+)\\))?)+(?=( - .*| v?\\d.*)?\\.\\w+$)");

    private AnswerNames() {}

    /** "X.xlsx" for "X - results.xlsx", and "X v2.xlsx" for "X - results v2.xlsx". Other names stay as they are. */
    public static String original(String fileName) {
        return ENDINGS.matcher(fileName).replaceAll("");
    }
}
