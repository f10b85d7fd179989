package org.plantscope.selection;

import java.util.List;
import java.util.OptionalDouble;

/** Edits to the workbook that together give an impossible scenario a plan, and the same in a sentence. */
public record Remedy(List<Edit> edits, String sentence) {
    public Remedy {
        edits = List.copyOf(edits);
    }

    /**
     * A change to one rule.
     *
     * @param subject the threshold, plant, source or outlet concerned; empty for the other kinds, and for all waste demand at once
     * @param value the nearest number that works; empty when the rule has to go
     * @param years the rows of a dated scenario in which the number has to change; empty for a number that has no years
     */
    public record Edit(RuleKind kind, String subject, OptionalDouble value, List<Integer> years) {
        public Edit {
            years = List.copyOf(years);
        }

        public Edit(RuleKind kind, String subject, OptionalDouble value) {
            this(kind, subject, value, List.of());
        }
    }
}
