package org.plantscope.folder;

import java.time.Duration;

/**
 * How long the folder waits for things.
 *
 * @param poll between looks at the folder; change notices would miss saves made from other computers
 * @param settle until a file with no clear end counts as whole, a job as long, and a failed step is tried again
 * @param stall until a file that stops half-way counts as damaged
 */
record Pace(Duration poll, Duration settle, Duration stall) {
    static final Pace USUAL = new Pace(Duration.ofMillis(200), Duration.ofSeconds(2), Duration.ofSeconds(20));
}
