package org.plantscope.solver;

import java.time.Duration;
import org.plantscope.study.Cancellation;

/** When solving has to stop: at a time, or when the run is cancelled. */
public final class Deadline {
    /** As good as no limit, and still far from overflowing a count of nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(365);

    private final long endNanos;
    private final Cancellation cancellation;

    private Deadline(long endNanos, Cancellation cancellation) {
        this.endNanos = endNanos;
        this.cancellation = cancellation;
    }

    public static Deadline after(Duration limit, Cancellation cancellation) {
        return new Deadline(
                System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos(), cancellation);
    }

    public static Deadline whenCancelled(Cancellation cancellation) {
        return after(LONGEST, cancellation);
    }

    /** This deadline, or the given time from now if that comes first. */
    public Deadline within(Duration limit) {
        return limit.compareTo(remaining()) < 0 ? after(limit, cancellation) : this;
    }

    /** Another allowance for the same run, whatever is left of this one. */
    public Deadline renewed(Duration limit) {
        return after(limit, cancellation);
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
    }

    /** Whether time is up. A cancelled run does not come back from here. */
    public boolean hasPassed() {
        cancellation.check();
        return remaining().toMillis() == 0;
    }

    Cancellation cancellation() {
        return cancellation;
    }
}
