package org.plantscope.solver;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.plantscope.study.Cancellation;

/** Passes a cancellation on to a running solve, again and again, because SCIP forgets one that comes too early. */
final class Interrupter implements AutoCloseable {
    private static final long POLL_MILLIS = 50;
    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "solver-interrupter");
        thread.setDaemon(true);
        return thread;
    });

    private final Cancellation cancellation;
    private final Runnable interrupt;
    private boolean solving = true;

    private Interrupter(Cancellation cancellation, Runnable interrupt) {
        this.cancellation = cancellation;
        this.interrupt = interrupt;
    }

    /** Runs the solve. A cancelled one ends in an exception, so that it is never mistaken for a time-out. */
    static <T> T run(Deadline deadline, Supplier<T> solve, Runnable interrupt) {
        T result;
        try (Interrupter interrupter = new Interrupter(deadline.cancellation(), interrupt)) {
            Future<?> polling =
                    TIMER.scheduleWithFixedDelay(interrupter::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
            try {
                result = solve.get();
            } finally {
                polling.cancel(false);
            }
        }
        deadline.cancellation().check();
        return result;
    }

    private synchronized void poll() {
        if (solving && cancellation.isRequested()) {
            interrupt.run();
        }
    }

    /** Once this returns, the solver is never touched again and may be freed. */
    @Override
    public synchronized void close() {
        solving = false;
    }
}
