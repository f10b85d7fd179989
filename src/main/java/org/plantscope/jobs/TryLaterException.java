package org.plantscope.jobs;

/** The workbook was not taken in, but may be later. The message is for the sender. */
public final class TryLaterException extends Exception {
    private final String reason;

    TryLaterException(String reason) {
        super(reason + " Please try later.");
        this.reason = reason;
    }

    /** The message without its advice, for a door that tries again by itself. */
    public String reason() {
        return reason;
    }
}
