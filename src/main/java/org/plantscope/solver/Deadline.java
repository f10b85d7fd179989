package org.plantscope.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;
import org.plantscope.study.Cancellation;

/** When solving has to stop: at a time, or when the run is cancelled. */
public final class Deadline {
    /** As good as no limit, and still far from overflowing a count of nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(365);

    /** What a last step may take beyond the run's own limit, so that a plan that was found can be given whole. */
    private static final Duration LAST_STEP = Duration.ofSeconds(5);

    private final LongSupplier clock;
    private final long endNanos;
    private final Cancellation cancellation;

    /** The clock gives nanoseconds. */
    Deadline(Duration limit, LongSupplier clock, Cancellation cancellation) {
        this.clock = clock;
        this.cancellation = cancellation;
        endNanos = clock.getAsLong() + Collections.min(List.of(limit, LONGEST)).toNanos();
    }

    /** After the given time, or when the run's own time is up if that comes first. */
    public static Deadline after(Duration limit, Cancellation cancellation) {
        return new Deadline(Collections.min(List.of(limit, cancellation.remaining())), System::nanoTime, cancellation);
    }

    public static Deadline whenCancelled(Cancellation cancellation) {
        return new Deadline(LONGEST, System::nanoTime, cancellation);
    }

    /** This deadline, or the given time from now if that comes first. */
    public Deadline within(Duration limit) {
        return limit.compareTo(remaining()) < 0 ? new Deadline(limit, clock, cancellation) : this;
    }

    /** This deadline brought forward, to leave only a share of the time that is left. */
    public Deadline share(double share) {
        return within(Duration.ofNanos((long) (remaining().toNanos() * share)));
    }

    /** Another allowance for the same run, whatever is left of this one. */
    public Deadline renewed(Duration limit) {
        Duration most = Collections.max(List.of(cancellation.remaining(), LAST_STEP));
        return new Deadline(Collections.min(List.of(limit, most)), clock, cancellation);
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, endNanos - clock.getAsLong()));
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
