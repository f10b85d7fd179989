package org.plantscope.mail;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.plantscope.jobs.Records;

/** Counts each sender's recent workbooks and notes. The count is on disk, so a restart does not clear it. */
final class RateLimit {
    private final Records records;
    private final int most;
    private final Duration window;

    RateLimit(Records records, int most, Duration window) {
        this.records = records;
        this.most = most;
        this.window = window;
    }

    /** A message that was begun is always finished, even if that takes its sender over the limit. */
    boolean admits(String author, String messageKey) {
        Map<String, String> used = records.startingWith(name("used", author));
        return used.containsKey(name("used", author) + messageKey)
                || used.values().stream().mapToInt(Integer::parseInt).sum() < most;
    }

    /** Counting a message again changes nothing. */
    void count(String author, String messageKey, int replies) {
        String name = name("used", author) + messageKey;
        if (records.get(name).isEmpty()) {
            records.put(name, Integer.toString(replies), Instant.now().plus(window));
        }
    }

    boolean wasTold(String author) {
        return records.get(name("told", author)).isPresent();
    }

    void markTold(String author) {
        records.put(name("told", author), "", Instant.now().plus(window));
    }

    private static String name(String kind, String author) {
        return kind + " " + Addresses.person(author) + " ";
    }
}
