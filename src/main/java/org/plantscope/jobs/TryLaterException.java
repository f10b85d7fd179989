package org.plantscope.jobs;

/** The workbook was not taken in, but may be later. The message is for the sender. */
public final class TryLaterException extends Exception {
    TryLaterException(String reason) {
        super(reason + " Please try later.");
    }
}
