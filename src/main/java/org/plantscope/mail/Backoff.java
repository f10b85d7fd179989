package org.plantscope.mail;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** When each thing that has failed may be tried again: after a pause that doubles, up to five minutes. */
final class Backoff<K> {
    private static final Duration LONGEST = Duration.ofMinutes(5);

    private record Wait(Duration pause, long endNanos, String reason) {}

    private final Duration first;
    private final Map<K, Wait> waits = new ConcurrentHashMap<>();

    Backoff(Duration first) {
        this.first = first;
    }

    boolean isDue(K key) {
        Wait wait = waits.get(key);
        return wait == null || System.nanoTime() - wait.endNanos() >= 0;
    }

    /** True if the reason is news, and so worth a line in the log. */
    boolean failed(K key, String reason) {
        Wait last = waits.get(key);
        Duration pause =
                Collections.min(List.of(last == null ? first : last.pause().multipliedBy(2), LONGEST));
        waits.put(key, new Wait(pause, System.nanoTime() + pause.toNanos(), reason));
        return last == null || !last.reason().equals(reason);
    }

    /** True if it had been failing. */
    boolean succeeded(K key) {
        return waits.remove(key) != null;
    }

    void keepOnly(Collection<K> keys) {
        waits.keySet().retainAll(Set.copyOf(keys));
    }
}
