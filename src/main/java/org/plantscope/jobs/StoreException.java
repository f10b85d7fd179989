package org.plantscope.jobs;

/** The job store could not be read or written, as on a full disk. Nothing was changed, so the call may be repeated. */
public final class StoreException extends RuntimeException {
    StoreException(Exception cause) {
        super("The job store could not be used: " + cause.getMessage(), cause);
    }
}
