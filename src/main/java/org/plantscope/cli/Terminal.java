package org.plantscope.cli;

import java.io.Console;
import java.util.regex.Pattern;

/** What we need to know about the screen that we print to. */
final class Terminal {
    private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private Terminal() {}

    /** False when the output goes to a file or another program. */
    @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 says it; later versions are asked below.
    static boolean isPresent() {
        Console console = System.console();
        if (console == null) {
            return false;
        }
        try {
            // From Java 22 on, there may be a console without a terminal.
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Names come from other people's workbooks, and must not be able to command the terminal. */
    static String printable(String text) {
        return CONTROL_CHARACTERS.matcher(text).replaceAll(" ");
    }
}
