package org.plantscope.mail;

import jakarta.mail.MessagingException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.angus.mail.imap.IMAPMessage;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.Records;
import org.plantscope.jobs.TryLaterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works through the inbox. A message leaves it only when it has been dealt with, and one that fails waits alone. */
final class Collector {
    private static final Logger LOG = LoggerFactory.getLogger(Collector.class);
    private static final Duration REMEMBERED = Duration.ofDays(90);

    private final Connections connections;
    private final MailIntake intake;
    private final Records records;
    private final Outage outage;
    private final Backoff<String> retries;

    /** Dealt with, but not yet recorded. A full disk must not have their replies sent again. */
    private final Map<String, Shelf> unrecorded = new HashMap<>();

    private volatile @Nullable IMAPStore store;

    Collector(Connections connections, MailIntake intake, Records records, Duration firstPause) {
        this.connections = connections;
        this.intake = intake;
        this.records = records;
        this.outage = new Outage("Reading mail", firstPause);
        this.retries = new Backoff<>(firstPause);
    }

    void round(BooleanSupplier open) {
        if (!outage.mayTry()) {
            return;
        }
        try (MailInbox inbox = new MailInbox(connected())) {
            Map<String, IMAPMessage> waiting = inbox.waiting();
            outage.end();
            retries.keepOnly(waiting.keySet());
            for (Map.Entry<String, IMAPMessage> entry : waiting.entrySet()) {
                if (!open.getAsBoolean()
                        || (retries.isDue(entry.getKey()) && !attempt(inbox, entry.getKey(), entry.getValue()))) {
                    break;
                }
            }
        } catch (MessagingException failure) {
            hangUp();
            outage.note(connections.imapFault(failure));
        } catch (MailFault fault) {
            outage.note(fault);
        }
    }

    void hangUp() {
        IMAPStore last = store;
        store = null;
        if (last != null) {
            Connections.hangUp(last);
        }
    }

    /** The connection is kept between rounds, since providers limit how often one may sign in. */
    private IMAPStore connected() throws MailFault {
        IMAPStore current = store;
        if (current == null || !current.isConnected()) {
            hangUp();
            current = connections.imap();
            store = current;
        }
        return current;
    }

    /** False if the messages after this one would fare no better in this round. */
    private boolean attempt(MailInbox inbox, String place, IMAPMessage message) {
        try {
            inbox.move(message, settle(new Arrival(place, message)));
            return true;
        } catch (TryLaterException busy) {
            postpone(place, busy.reason());
            return false;
        } catch (MailFault fault) {
            postpone(place, fault.getMessage());
        } catch (MessagingException | IOException failure) {
            postpone(place, connections.imapFault(failure).getMessage());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            postpone(place, MimeText.oneLine(failure.toString()));
        }
        return inbox.isOpen();
    }

    /** The record covers the time between dealing with a message and moving it, which a crash can make long. */
    private Shelf settle(Arrival arrival) throws MessagingException, IOException, MailFault, TryLaterException {
        String name = "settled " + arrival.key();
        Optional<Shelf> earlier =
                records.get(name).map(Shelf::valueOf).or(() -> Optional.ofNullable(unrecorded.get(name)));
        Shelf shelf = earlier.isPresent() ? earlier.get() : intake.take(arrival);
        unrecorded.put(name, shelf);
        records.put(name, shelf.name(), Instant.now().plus(REMEMBERED));
        unrecorded.remove(name);
        return shelf;
    }

    private void postpone(String place, String reason) {
        if (retries.failed(place, reason)) {
            LOG.warn("Message {} stays in the inbox, and will be tried again. {}", place, reason);
        }
    }
}
