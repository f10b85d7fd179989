package org.plantscope.jobs;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides which job runs next and which gives way. Nobody knows beforehand how long a job will take, so each is judged
 * by how long it has run already. The oldest running job never gives way, so every job ends.
 */
final class Turns {
    /** Each grade of job has run this many times longer than the grade below, which bounds the work thrown away. */
    private static final int GROWTH = 4;

    private static final int LONG_GRADE = 3;

    private final int workers;
    private final Duration turn;

    /** How much company a job may have. */
    enum Company {
        ANY,
        /** It saw one crash. Should it cause another at once, nobody else will be blamed. */
        NONE_AT_FIRST,
        NONE
    }

    /**
     * A job's claim to a worker.
     *
     * @param order lower for jobs that came earlier
     * @param longest its longest run so far, the present one included
     * @param elapsed its present run; zero while it waits
     */
    record Claim(long order, Duration longest, Duration elapsed, Company company) {}

    Turns(int workers, Duration turn) {
        this.workers = workers;
        this.turn = turn;
    }

    /**
     * The waiting job to start now, if any.
     *
     * @param afterGivingWay a job has just proved long. Those sent with it may be long too, so the newest is tried next.
     */
    Optional<Claim> next(List<Claim> waiting, List<Claim> running, boolean afterGivingWay) {
        if (running.size() >= workers || running.stream().anyMatch(this::keepsOthersOut)) {
            return Optional.empty();
        }
        Optional<Claim> suspect = waiting.stream()
                .filter(claim -> claim.company() != Company.ANY)
                .filter(claim ->
                        claim.company() != Company.NONE || running.stream().allMatch(this::isInFirstTurn))
                .min(Comparator.comparingLong(Claim::order));
        if (suspect.isPresent()) {
            // Short jobs are left to drain away first.
            return running.stream().anyMatch(this::isInFirstTurn) ? Optional.empty() : suspect;
        }
        long longRunning = running.stream().filter(claim -> grade(claim) > 0).count();
        List<Claim> able = waiting.stream()
                .filter(claim -> claim.company() == Company.ANY)
                .filter(claim -> grade(claim) < LONG_GRADE || longRunning < workers - 1)
                .toList();
        return able.stream()
                .min(Comparator.comparingLong(Claim::order))
                .filter(oldest -> !afterGivingWay && running.stream().allMatch(claim -> claim.order() > oldest.order()))
                .or(() -> able.stream()
                        .min(Comparator.comparingInt(this::grade)
                                .thenComparingLong(claim -> afterGivingWay ? -claim.order() : claim.order())));
    }

    /** The running job to put back in the queue for the sake of one that may be shorter, if any. */
    Optional<Claim> givesWay(List<Claim> waiting, List<Claim> running) {
        if (running.size() < workers) {
            return Optional.empty();
        }
        return running.stream()
                .max(Comparator.comparingLong(Claim::order))
                .filter(newest -> waiting.stream()
                        .filter(claim -> claim.company() != Company.NONE)
                        .anyMatch(claim -> grade(claim) < Math.min(grade(newest), LONG_GRADE)));
    }

    private boolean keepsOthersOut(Claim running) {
        return running.company() == Company.NONE
                || (running.company() == Company.NONE_AT_FIRST && isInFirstTurn(running));
    }

    private boolean isInFirstTurn(Claim running) {
        return running.elapsed().compareTo(turn) < 0;
    }

    private int grade(Claim claim) {
        int grade = 0;
        for (Duration limit = turn; claim.longest().compareTo(limit) >= 0; limit = limit.multipliedBy(GROWTH)) {
            grade++;
        }
        return grade;
    }
}
