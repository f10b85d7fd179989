package org.plantscope.selection;

import java.util.List;
import java.util.Optional;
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
     * @param scenario the future whose rule has to change; empty for all of them, and for a scenario planned by itself
     */
    public record Edit(
            RuleKind kind, String subject, OptionalDouble value, List<Integer> years, Optional<String> scenario) {
        public Edit {
            years = List.copyOf(years);
        }

        public Edit(RuleKind kind, String subject, OptionalDouble value, List<Integer> years) {
            this(kind, subject, value, years, Optional.empty());
        }

        public Edit(RuleKind kind, String subject, OptionalDouble value) {
            this(kind, subject, value, List.of());
        }
    }
}
