package org.plantscope.study;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * What can end a run early: a request to stop, which any thread may make, and limits on time and memory. A request ends
 * the run with a {@link CancellationException}. At a limit, searches return the best that they have found.
 */
public final class Cancellation {
    private static final int USUAL_MEGABYTES_PER_CORE = 1000;

    /** As good as no limit, and still far from overflowing a count of nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(366);

    private final Run run;
    private final long beganNanos = System.nanoTime();
    private final Duration time;
    private final int solverMegabytes;
    private final boolean endsOnTime;

    /** What a run's parts share. */
    private static final class Run {
        volatile boolean requested;
        volatile boolean shortOfMemory;
    }

    /** Ends work that has nothing to show until it is finished. */
    public static final class OutOfTime extends CancellationException {
        private OutOfTime() {
            super("The run's time is up.");
        }
    }

    /** With no limit on time, and the usual one on memory. */
    public Cancellation() {
        this(new Run(), LONGEST, usualSolverMegabytes(), false);
    }

    private Cancellation(Run run, Duration time, int solverMegabytes, boolean endsOnTime) {
        this.run = run;
        this.time = time;
        this.solverMegabytes = solverMegabytes;
        this.endsOnTime = endsOnTime;
    }

    public static int usualSolverMegabytes() {
        return USUAL_MEGABYTES_PER_CORE * Parallel.cores();
    }

    /** The same run, with at most this much time from now. */
    public Cancellation within(Duration limit) {
        return new Cancellation(run, Collections.min(List.of(limit, remaining())), solverMegabytes, endsOnTime);
    }

    /** The same run, with this much memory outside the heap for all of its searches together. */
    public Cancellation withSolverMegabytes(int megabytes) {
        return new Cancellation(run, remaining(), megabytes, endsOnTime);
    }

    /** The same run, for which {@link #check} throws {@link OutOfTime} once its time is up. */
    public Cancellation endingOnTime() {
        return new Cancellation(run, remaining(), solverMegabytes, true);
    }

    public void request() {
        run.requested = true;
    }

    public boolean isRequested() {
        return run.requested;
    }

    public void check() {
        if (run.requested) {
            throw new CancellationException("The run was stopped.");
        }
        if (endsOnTime && remaining().isZero()) {
            throw new OutOfTime();
        }
    }

    /** The time that there was at the outset. */
    public Duration time() {
        return time;
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, time.toNanos() - (System.nanoTime() - beganNanos)));
    }

    public int solverMegabytes() {
        return solverMegabytes;
    }

    /** Notes that a search has stopped at the limit on memory. */
    public void noteShortOfMemory() {
        run.shortOfMemory = true;
    }

    public boolean wasShortOfMemory() {
        return run.shortOfMemory;
    }
}
