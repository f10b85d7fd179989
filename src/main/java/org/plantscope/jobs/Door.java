package org.plantscope.jobs;

/** A way for workbooks to come in and answers to go out. Doors open after the queue, and close before it. */
public interface Door extends AutoCloseable {
    /**
     * Begins work on threads of its own, and returns.
     *
     * @throws SetupException for what will not mend itself, such as a busy port; an outage is waited out instead
     */
    void start() throws SetupException;

    /** One line for whoever started the service, such as "Page: http://localhost:8080/". Asked after the start. */
    String description();

    /** Finishes what is in hand, within a few seconds. Safe on a door that never started. */
    @Override
    void close();
}
