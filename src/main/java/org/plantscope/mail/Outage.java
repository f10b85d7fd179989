package org.plantscope.mail;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Backs off from a server that is out, and logs when that begins and ends. */
final class Outage {
    private static final Logger LOG = LoggerFactory.getLogger(Outage.class);

    private final String activity;
    private final Backoff<String> backoff;

    /** The activity, such as "Reading mail", begins the log lines. */
    Outage(String activity, Duration firstPause) {
        this.activity = activity;
        this.backoff = new Backoff<>(firstPause);
    }

    boolean mayTry() {
        return backoff.isDue(activity);
    }

    void note(MailFault fault) {
        if (backoff.failed(activity, fault.getMessage())) {
            LOG.warn("{} has stopped and will be tried again; nothing is lost. {}", activity, fault.getMessage());
        }
    }

    void end() {
        if (backoff.succeeded(activity)) {
            LOG.info("{} works again", activity);
        }
    }
}
