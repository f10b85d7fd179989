package org.plantscope.study;

import java.util.Locale;

/**
 * Something the planner must fix or should know. The message is complete in itself and names the remedy.
 *
 * @param sheet empty when the problem belongs to no sheet
 * @param cell such as "D7"; empty when the problem belongs to no cell
 * @param isLikelySlip whether it warns of a figure that is probably wrong and could change the answer
 */
public record Problem(Severity severity, String sheet, String cell, String message, boolean isLikelySlip) {
    /** An error stops the study; a warning goes out with the answer. */
    public enum Severity implements Choice {
        ERROR,
        WARNING;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Problem(Severity severity, String sheet, String cell, String message) {
        this(severity, sheet, cell, message, false);
    }

    public static Problem error(String sheet, String cell, String message) {
        return new Problem(Severity.ERROR, sheet, cell, message);
    }

    public static Problem warning(String sheet, String cell, String message) {
        return new Problem(Severity.WARNING, sheet, cell, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
