package org.plantscope.report.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;

/** One of the things that follow each other down a {@link Section}. */
public sealed interface Part {
    enum Voice {
        /** The answer in one sentence. */
        HEADLINE,
        PLAIN,
        /** Small print. */
        NOTE,
        /** What must not be missed. */
        CAUTION
    }

    enum Prominence {
        ORDINARY,
        /** What the section is for, near its top, so that its header can stay in view. */
        MAIN,
        /** The same, but too far down for that. */
        LAST
    }

    record Heading(String text) implements Part {}

    record Paragraph(Sentence sentence, Voice voice) implements Part {}

    /** A label or link, and text beside it. */
    record Labelled(TableCell label, String text) implements Part {}

    /** The same, leading to a heading which is yet to come. */
    record LinkAhead(String heading, String text) implements Part {}

    /** Each section that says what it is for. */
    record Contents(List<Section> sections) implements Part {}

    /** Sentences, the weightiest first. On paper, those that would crowd the first sheet go to {@link Overflow}. */
    record Shortlist(List<Sentence> sentences) implements Part {}

    record Overflow(String heading) implements Part {}

    record OfTable(DataTable<?> table, Prominence prominence) implements Part {}

    record OfChart(TableChart chart, boolean fitsFirstSheet) implements Part {}

    /** Drawn only when it is wanted, and no taller than so many points. */
    record OfMap(DoubleFunction<DrawnMap> within) implements Part {
        public DrawnMap atFullSize() {
            return within.apply(Double.POSITIVE_INFINITY);
        }
    }

    /** What comes before this is printed on one sheet of paper, if it fits. */
    record EndOfFirstSheet() implements Part {}

    /** The reader picks one of the options by its title. */
    record Chooser(String label, List<Section> options) implements Part {}

    /**
     * Plants to switch on and off, starting from those that are open in a scenario's plan.
     *
     * @param scenario empty for the one that leads
     * @param switched those that are switched already, as {@code switchedMap} shows
     */
    record WhatIf(
            String scenario,
            List<String> plants,
            Set<String> open,
            Optional<OfMap> map,
            List<String> switched,
            Optional<OfMap> switchedMap,
            String backLabel)
            implements Part {}

    /** The switches and formulas of Try it. */
    record LiveFormulas() implements Part {}

    /** For a later run to read. It is neither shown nor printed. */
    record ForNextRun(String text) implements Part {}

    record Only(Medium medium, Section content) implements Part {}
}
