package org.plantscope.jobs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plantscope.study.Cancellation;

/**
 * The queue's limits.
 *
 * @param workers the most jobs that run at once
 * @param queueLimit the most jobs that may be unfinished at once
 * @param keepDays how long a finished job is kept
 * @param freeMegabytes disk space that new workbooks must leave free, for the answers to those already taken
 * @param limitMinutes how long one job may run, whatever its workbook asks for
 * @param solverMegabytes the memory, outside Java's heap, that one job's searches may take together
 */
public record JobsConfig(
        int workers, int queueLimit, int keepDays, int freeMegabytes, int limitMinutes, int solverMegabytes) {
    private static final int USUAL_MINUTES = 240;

    public static final JobsConfig DEFAULT = new JobsConfig(3, 500, 30, 200);

    public JobsConfig {
        require(workers >= 2 && workers <= 64, "workers must be from 2 to 64: one is kept for short jobs.");
        require(queueLimit >= 1, "queueLimit must be 1 or more.");
        require(keepDays >= 1, "keepDays must be 1 or more.");
        require(freeMegabytes >= 0, "freeMegabytes must be 0 or more.");
        require(limitMinutes >= 1, "limitMinutes must be 1 or more.");
        require(solverMegabytes >= 1, "solverMegabytes must be 1 or more.");
    }

    public JobsConfig(int workers, int queueLimit, int keepDays, int freeMegabytes) {
        this(workers, queueLimit, keepDays, freeMegabytes, USUAL_MINUTES, Cancellation.usualSolverMegabytes());
    }

    @JsonCreator
    static JobsConfig withDefaults(
            @JsonProperty("workers") @Nullable Integer workers,
            @JsonProperty("queueLimit") @Nullable Integer queueLimit,
            @JsonProperty("keepDays") @Nullable Integer keepDays,
            @JsonProperty("freeMegabytes") @Nullable Integer freeMegabytes,
            @JsonProperty("limitMinutes") @Nullable Integer limitMinutes,
            @JsonProperty("solverMegabytes") @Nullable Integer solverMegabytes) {
        return new JobsConfig(
                Objects.requireNonNullElse(workers, DEFAULT.workers),
                Objects.requireNonNullElse(queueLimit, DEFAULT.queueLimit),
                Objects.requireNonNullElse(keepDays, DEFAULT.keepDays),
                Objects.requireNonNullElse(freeMegabytes, DEFAULT.freeMegabytes),
                Objects.requireNonNullElse(limitMinutes, DEFAULT.limitMinutes),
                Objects.requireNonNullElse(solverMegabytes, DEFAULT.solverMegabytes));
    }

    /** The run, held to these limits from now on. */
    Cancellation limited(Cancellation run) {
        return run.within(Duration.ofMinutes(limitMinutes)).withSolverMegabytes(solverMegabytes);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
