package org.plantscope.jobs;

import java.util.regex.Pattern;

/** Which files the folder and the mailbox take in. */
public final class Spreadsheets {
    /** Also kinds that cannot be read, whose owner is better served by being told how to save them. */
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(xls[xmb]?|xlt[xm]?|ods|numbers|csv|tsv)");

    private Spreadsheets() {}

    public static boolean include(String fileName) {
        return NAME.matcher(fileName).matches();
    }
}
