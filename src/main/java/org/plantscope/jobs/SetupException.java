package org.plantscope.jobs;

/** Something that whoever runs the service must put right. The message names the remedy, and holds no secret. */
public final class SetupException extends Exception {
    public SetupException(String message) {
        super(message);
    }

    public SetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
