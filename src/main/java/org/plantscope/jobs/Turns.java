package org.plantscope.jobs;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides which job runs next and which gives way. Nobody knows beforehand how long a job will take, so each is judged
 * by how long it has run already. Senders take turns. The running job that is first in line never gives way, so every
 * job ends.
 */
final class Turns {
    /** Each grade of job has run this many times longer than the grade below, which bounds the work thrown away. */
    private static final int GROWTH = 4;

    private static final int LONG_GRADE = 3;

    private static final Comparator<Claim> IN_LINE = Comparator.<Claim>comparingLong(
                    claim -> claim.place().round())
            .thenComparingLong(claim -> claim.place().arrival());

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
     * A job's place in line: by round, and within a round by arrival.
     *
     * @param arrival lower for jobs that came earlier
     */
    record Place(long round, long arrival, String sender) {}

    /**
     * A job's claim to a worker.
     *
     * @param longest its longest run so far, the present one included
     * @param elapsed its present run; zero while it waits
     */
    record Claim(Place place, Duration longest, Duration elapsed, Company company) {}

    Turns(int workers, Duration turn) {
        this.workers = workers;
        this.turn = turn;
    }

    /** One sender's jobs stand two rounds apart, which leaves a newcomer room right behind the front of the line. */
    static Place place(long arrival, String sender, List<Claim> unfinished) {
        long front = unfinished.stream()
                .mapToLong(claim -> claim.place().round())
                .min()
                .orElse(0);
        long round = unfinished.stream()
                .map(Claim::place)
                .filter(place -> place.sender().equals(sender))
                .mapToLong(place -> place.round() + 2)
                .max()
                .orElse(front + 1);
        return new Place(round, arrival, sender);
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
                .min(IN_LINE);
        if (suspect.isPresent()) {
            // Short jobs are left to drain away first.
            return running.stream().anyMatch(this::isInFirstTurn) ? Optional.empty() : suspect;
        }
        List<Claim> able = waiting.stream()
                .filter(claim -> claim.company() == Company.ANY && hasRoom(claim, running))
                .toList();
        Comparator<Claim> tieBreak = afterGivingWay
                ? Comparator.comparingLong(claim -> -claim.place().arrival())
                : IN_LINE;
        return able.stream()
                .min(IN_LINE)
                .filter(first ->
                        !afterGivingWay && running.stream().allMatch(claim -> IN_LINE.compare(first, claim) < 0))
                .or(() -> able.stream().min(byDesert(running).thenComparing(tieBreak)));
    }

    /** The running job to put back in the queue, for one that may be shorter or whose sender has had less, if any. */
    Optional<Claim> givesWay(List<Claim> waiting, List<Claim> running) {
        if (running.size() < workers) {
            return Optional.empty();
        }
        // The last in line, but a long job only if all are long: it has the most to lose.
        return running.stream()
                .sorted(IN_LINE)
                .skip(1)
                .max(Comparator.<Claim, Boolean>comparing(claim -> !isLong(claim))
                        .thenComparing(IN_LINE))
                .filter(last -> grade(last) > 0)
                .filter(last -> isOutranked(
                        last,
                        waiting,
                        running.stream().filter(claim -> !claim.equals(last)).toList()));
    }

    private boolean isOutranked(Claim last, List<Claim> waiting, List<Claim> others) {
        return waiting.stream()
                .filter(claim -> claim.company() != Company.NONE && !isLong(claim))
                .anyMatch(claim -> !hasRoom(last, others) || byDesert(others).compare(claim, last) < 0);
    }

    /** First the senders who hold the fewest workers, then the jobs that may be shortest. */
    private Comparator<Claim> byDesert(List<Claim> running) {
        return Comparator.<Claim>comparingLong(claim -> running.stream()
                        .filter(other ->
                                other.place().sender().equals(claim.place().sender()))
                        .count())
                .thenComparingInt(this::grade);
    }

    /** One worker is kept for jobs that are not known to be long. Those further back in line can be made to give it up. */
    private boolean hasRoom(Claim claim, List<Claim> running) {
        return !isLong(claim)
                || running.stream()
                                .filter(other -> grade(other) > 0 && IN_LINE.compare(other, claim) < 0)
                                .count()
                        < workers - 1;
    }

    private boolean isLong(Claim claim) {
        return grade(claim) >= LONG_GRADE;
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
