package org.plantscope.study;

import java.util.concurrent.CancellationException;

/** A request to stop a run, which any thread may make. The run ends with a {@link CancellationException}. */
public final class Cancellation {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    public void check() {
        if (requested) {
            throw new CancellationException("The run was stopped.");
        }
    }
}
