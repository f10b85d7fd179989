package org.plantscope.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.plantscope.study.Cancellation;

/** When solving has to stop: at a time, or when the run is cancelled. */
public final class Deadline {
    /** As good as no limit, and still far from overflowing a count of nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(365);

    /** What a last step may take beyond the run's own limit, so that a plan that was found can be given whole. */
    private static final Duration LAST_STEP = Duration.ofSeconds(5);

    private final long endNanos;
    private final Cancellation cancellation;

    private Deadline(long endNanos, Cancellation cancellation) {
        this.endNanos = endNanos;
        this.cancellation = cancellation;
    }

    /** After the given time, or when the run's own time is up if that comes first. */
    public static Deadline after(Duration limit, Cancellation cancellation) {
        return exactly(Collections.min(List.of(limit, cancellation.remaining())), cancellation);
    }

    public static Deadline whenCancelled(Cancellation cancellation) {
        return exactly(LONGEST, cancellation);
    }

    private static Deadline exactly(Duration limit, Cancellation cancellation) {
        return new Deadline(
                System.nanoTime() + Collections.min(List.of(limit, LONGEST)).toNanos(), cancellation);
    }

    /** This deadline, or the given time from now if that comes first. */
    public Deadline within(Duration limit) {
        return limit.compareTo(remaining()) < 0 ? exactly(limit, cancellation) : this;
    }

    /** Another allowance for the same run, whatever is left of this one. */
    public Deadline renewed(Duration limit) {
        Duration most = Collections.max(List.of(cancellation.remaining(), LAST_STEP));
        return exactly(Collections.min(List.of(limit, most)), cancellation);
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
