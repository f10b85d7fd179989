package org.plantscope.study;

import java.util.Locale;

/**
 * Something the planner must fix or should know. The message is complete in itself and names the remedy.
 *
 * @param sheet empty when the problem belongs to no sheet
 * @param cell such as "D7"; empty when the problem belongs to no cell
 * @param namesItsPlace whether the message itself says the sheet and cell
 */
public record Problem(Severity severity, String sheet, String cell, String message, Kind kind, boolean namesItsPlace) {
    /** An error stops the study; a warning goes out with the answer. */
    public enum Severity implements Choice {
        ERROR,
        WARNING;

        @Override
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** All but the ordinary go on the first page. */
    public enum Kind {
        ORDINARY,
        /** A figure is probably wrong, and could change the answer. */
        LIKELY_SLIP,
        /** The administrator's limit cut the run short. */
        LIMIT_REACHED
    }

    public Problem(Severity severity, String sheet, String cell, String message, Kind kind) {
        this(severity, sheet, cell, message, kind, false);
    }

    public Problem(Severity severity, String sheet, String cell, String message) {
        this(severity, sheet, cell, message, Kind.ORDINARY);
    }

    public static Problem error(String sheet, String cell, String message) {
        return new Problem(Severity.ERROR, sheet, cell, message);
    }

    public static Problem warning(String sheet, String cell, String message) {
        return new Problem(Severity.WARNING, sheet, cell, message);
    }

    public Problem namingItsPlace() {
        return new Problem(severity, sheet, cell, message, kind, true);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public boolean isLikelySlip() {
        return kind == Kind.LIKELY_SLIP;
    }

    public boolean isLimitReached() {
        return kind == Kind.LIMIT_REACHED;
    }
}
