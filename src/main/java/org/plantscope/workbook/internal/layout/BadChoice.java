package org.plantscope.workbook.internal.layout;

/** The planner's answer to a {@link Question} does not fit the table. The message gives the remedy. */
public final class BadChoice extends Exception {
    private final Question question;

    public BadChoice(Question question, String remedy) {
        super(remedy);
        this.question = question;
    }

    public Question question() {
        return question;
    }
}
