package org.plantscope.report.internal.document;

/** Where a click leads. */
public sealed interface Link {
    record ToSection(Section section) implements Link {}

    /** A place in the planner's own sheets, such as "D7" of Plants. */
    record ToInput(String sheet, String cell) implements Link {}
}
