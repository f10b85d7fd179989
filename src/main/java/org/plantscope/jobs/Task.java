package org.plantscope.jobs;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.Turns.Claim;
import org.plantscope.jobs.Turns.Company;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Progress;

/** What the scheduler knows of an unfinished job. It is used under the scheduler's lock. */
final class Task {
    private final Job job;
    private final Turns.Place place;
    private Company company;
    private Duration longest = Duration.ZERO;
    private @Nullable Run run;
    private boolean dropped;

    /** One attempt at the job. Any thread may report progress or ask it to stop. */
    static final class Run implements Progress {
        final Cancellation cancellation = new Cancellation();
        private final long began = System.nanoTime();
        private String step = "Starting";
        private double fraction;

        @Override
        public synchronized void report(String newStep, double newFraction) {
            step = newStep;
            // Threads report out of order, and a bar must not go backwards.
            fraction = newFraction > fraction ? Math.min(1, newFraction) : fraction;
        }

        synchronized Job shownOn(Job stored) {
            return stored.at(step, fraction);
        }

        Duration elapsed() {
            return Duration.ofNanos(System.nanoTime() - began);
        }
    }

    Task(Job job, Turns.Place place, int crashes) {
        this.job = job;
        this.place = place;
        this.company = crashes == 0 ? Company.ANY : crashes == 1 ? Company.NONE_AT_FIRST : Company.NONE;
    }

    Job job() {
        return job;
    }

    Turns.Place place() {
        return place;
    }

    /** Notes that the job is cancelled. False if that was noted already. */
    boolean drop() {
        boolean news = !dropped;
        dropped = true;
        return news;
    }

    Optional<Run> run() {
        return Optional.ofNullable(run);
    }

    Run begin() {
        run = new Run();
        return run;
    }

    /** Back to waiting, with the time it has run held against it. */
    void pause() {
        longest = claim().longest();
        company = company == Company.NONE_AT_FIRST ? Company.ANY : company;
        run = null;
    }

    /** False if it was alone already. */
    boolean isolate() {
        boolean hadCompany = company != Company.NONE;
        company = Company.NONE;
        return hadCompany;
    }

    Claim claim() {
        Duration elapsed = run().map(Run::elapsed).orElse(Duration.ZERO);
        return new Claim(place, elapsed.compareTo(longest) > 0 ? elapsed : longest, elapsed, company);
    }
}
