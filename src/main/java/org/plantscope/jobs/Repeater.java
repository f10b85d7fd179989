package org.plantscope.jobs;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does a chore again and again on a thread of its own. No failure ends it, and one that repeats is logged once. */
public final class Repeater implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Repeater.class);
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(5);

    private final Duration pause;
    private final Runnable chore;
    private final Thread thread;
    private final Semaphore alarm = new Semaphore(0);
    private volatile boolean closed;
    private String lastFailure = "";

    /** The name, such as "Watching the folder", begins the log line of a failure. */
    public Repeater(String name, Duration pause, Runnable chore) {
        this.pause = pause;
        this.chore = chore;
        this.thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Cuts the present or next pause short. */
    public void wake() {
        alarm.release();
    }

    private void repeat() {
        while (!closed) {
            try {
                once();
                if (alarm.tryAcquire(pause.toNanos(), TimeUnit.NANOSECONDS)) {
                    alarm.drainPermits();
                }
            } catch (InterruptedException interrupted) {
                return;
            } catch (OutOfMemoryError tooShortEvenToLog) {
                // The job that took the memory is about to lose it.
                lastFailure = "";
            }
        }
    }

    private void once() {
        try {
            chore.run();
            lastFailure = "";
        } catch (RuntimeException | Error failure) {
            if (!failure.toString().equals(lastFailure)) {
                lastFailure = failure.toString();
                LOG.error("{} failed, and will be tried again", thread.getName(), failure);
            }
        }
    }

    /** Waits a few seconds at most for a chore that is under way. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(PATIENCE_AT_CLOSE.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
