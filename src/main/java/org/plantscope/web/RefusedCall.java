package org.plantscope.web;

import io.javalin.http.HttpStatus;

/** Ends a call with a status, and with a message that tells the caller what to do. */
final class RefusedCall extends RuntimeException {
    private final HttpStatus status;

    RefusedCall(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
