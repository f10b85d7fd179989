package org.plantscope.jobs;

import java.util.Optional;

/**
 * What a door says about a workbook that it hands in.
 *
 * @param door such as "mail"
 * @param fileName as the sender knows it, without its folder
 * @param replyTo whatever the door needs to deliver the answer; empty when the sender fetches it
 * @param key two requests of one door with the same key are one job, for as long as that job is kept
 * @param sender tells one person's jobs from another's, so that they take turns; empty when the door cannot
 */
public record Request(String door, String fileName, String replyTo, Optional<String> key, String sender) {
    public Request(String door, String fileName, String replyTo, Optional<String> key) {
        this(door, fileName, replyTo, key, "");
    }

    public static Request of(String door, String fileName) {
        return new Request(door, fileName, "", Optional.empty());
    }

    /** The finished job will be listed as undelivered until the door marks it delivered. */
    public Request replyingTo(String address) {
        return new Request(door, fileName, address, key, sender);
    }

    public Request once(String newKey) {
        return new Request(door, fileName, replyTo, Optional.of(newKey), sender);
    }

    public Request from(String newSender) {
        return new Request(door, fileName, replyTo, key, newSender);
    }
}
