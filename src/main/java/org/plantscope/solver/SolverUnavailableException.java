package org.plantscope.solver;

/** A solver cannot be started. The message is for whoever installed Plantscope, and names the remedy. */
public final class SolverUnavailableException extends Exception {
    SolverUnavailableException(String message) {
        super(message);
    }

    SolverUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
