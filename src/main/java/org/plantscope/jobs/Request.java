package org.plantscope.jobs;

import java.util.Optional;

/**
 * What a door says about a workbook that it hands in.
 *
 * @param door such as "mail"
 * @param fileName as the sender knows it, without its folder
 * @param replyTo whatever the door needs to deliver the answer; empty when the sender fetches it
 * @param key two requests of one door with the same key are one job, for as long as that job is kept
 */
public record Request(String door, String fileName, String replyTo, Optional<String> key) {
    public static Request of(String door, String fileName) {
        return new Request(door, fileName, "", Optional.empty());
    }

    /** The finished job will be listed as undelivered until the door marks it delivered. */
    public Request replyingTo(String address) {
        return new Request(door, fileName, address, key);
    }

    public Request once(String newKey) {
        return new Request(door, fileName, replyTo, Optional.of(newKey));
    }
}
