package org.plantscope.workbook.table;

import java.util.stream.Stream;

/** The decimal mark that some numbers typed as text show their writer to use. */
public enum Notation {
    UNKNOWN,
    POINT,
    COMMA,
    MIXED;

    public static Notation of(Stream<Entry> entries) {
        return entries.filter(Entry::isText)
                .flatMap(entry -> NumberText.parse(entry.text()).stream())
                .map(Notation::shownBy)
                .reduce(UNKNOWN, Notation::and);
    }

    boolean isKnown() {
        return this == POINT || this == COMMA;
    }

    private static Notation shownBy(NumberText number) {
        if (Double.isNaN(number.withComma())) {
            return POINT;
        }
        return Double.isNaN(number.withPoint()) ? COMMA : UNKNOWN;
    }

    private Notation and(Notation other) {
        if (this == UNKNOWN || this == other) {
            return other;
        }
        return other == UNKNOWN ? this : MIXED;
    }
}
