package org.plantscope.workbook.internal.owntable.layout;

/** The planner's answer to a {@link LayoutQuestion} does not fit the table. The message gives the remedy. */
public final class BadChoice extends Exception {
    private final LayoutQuestion question;

    public BadChoice(LayoutQuestion question, String remedy) {
        super(remedy);
        this.question = question;
    }

    public LayoutQuestion question() {
        return question;
    }
}
