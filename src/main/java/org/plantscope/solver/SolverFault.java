package org.plantscope.solver;

/** A solver failed, or gave an answer that does not hold up. No result may be reported from such a solve. */
public final class SolverFault extends RuntimeException {
    public SolverFault(String message) {
        super(message);
    }

    public SolverFault(String message, Throwable cause) {
        super(message, cause);
    }
}
