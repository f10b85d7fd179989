package org.plantscope.mail;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.plantscope.jobs.Records;

/** Says when a reply that a server keeps refusing is given up. The first refusal is on disk, so restarts do not prolong it. */
final class Patience {
    /** As long as mail servers try (RFC 5321), which outlasts a long weekend. */
    static final Duration LONGEST = Duration.ofDays(5);

    private static final Duration REMEMBERED = Duration.ofDays(90);

    private final Records records;

    Patience(Records records) {
        this.records = records;
    }

    /** To be asked at each refusal. */
    boolean hasRunOut(Reply refused) {
        String name = "refused " + refused.id();
        Instant now = Instant.now();
        Optional<Instant> first = records.get(name).map(Instant::parse);
        if (first.isEmpty()) {
            records.put(name, now.toString(), now.plus(REMEMBERED));
        }
        return first.filter(time -> time.plus(LONGEST).isBefore(now)).isPresent();
    }
}
