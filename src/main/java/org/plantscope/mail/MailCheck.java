package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.angus.mail.imap.IMAPMessage;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.plantscope.jobs.SetupException;
import org.plantscope.study.Words;
import org.plantscope.workbook.template.Template;

/** Tries the mail settings against the real servers, without answering or moving any message. */
public final class MailCheck {
    private static final int MOST_EXAMINED = 10;

    /** How much a finding matters. */
    public enum Level {
        OK,
        NOTE,
        PROBLEM
    }

    /** One thing that was tried, and what came of it. */
    public record Finding(Level level, String text) {}

    private final MailConfig config;
    private final Connections connections;
    private final Consumer<Finding> listener;

    private MailCheck(MailConfig config, Connections connections, Consumer<Finding> listener) {
        this.config = config;
        this.connections = connections;
        this.listener = listener;
    }

    /** Tells the listener of each finding as it is made. With a recipient, also sends them a test message. */
    public static void run(MailConfig config, Optional<String> recipient, Consumer<Finding> listener) {
        try {
            MailCheck check = new MailCheck(
                    config, new Connections(config, Connections.PATIENCE, Connections.PATIENCE), listener);
            check.reading();
            check.sending(recipient);
            if (config.senderCheck().isEmpty()) {
                check.tell(
                        Level.NOTE,
                        "senderCheck is not set, so a forged From address is believed. The answer still goes only to that address.");
            }
        } catch (SetupException unusable) {
            listener.accept(new Finding(Level.PROBLEM, String.valueOf(unusable.getMessage())));
        }
    }

    private void reading() {
        try (IMAPStore store = connections.imap();
                MailInbox inbox = new MailInbox(store)) {
            tell(Level.OK, connections.imapName() + " accepts the sign-in of " + config.user() + ".");
            for (Shelf shelf : Shelf.values()) {
                tell(Level.OK, "The folder \"" + inbox.folderFor(shelf).getFullName() + "\" is there.");
            }
            examine(inbox);
        } catch (MailFault fault) {
            tell(Level.PROBLEM, fault.getMessage());
        } catch (MessagingException | IOException failure) {
            tell(Level.PROBLEM, connections.imapFault(failure).getMessage());
        }
    }

    private void examine(MailInbox inbox) throws MessagingException, IOException {
        Map<String, IMAPMessage> waiting = inbox.waiting();
        List<MimeMessage> newest = new ArrayList<>();
        for (String place : waiting.keySet().stream()
                .skip(Math.max(0, waiting.size() - MOST_EXAMINED))
                .toList()) {
            newest.add(new Arrival(place, Objects.requireNonNull(waiting.get(place))).headers());
        }
        if (!newest.isEmpty()) {
            tell(
                    Level.NOTE,
                    "The inbox holds " + Words.count(waiting.size(), "message")
                            + ". The service deals with all of them, read or not. The newest:");
        } else {
            // A running service leaves nothing in the inbox, least of all one that ignores everything.
            newest.addAll(inbox.newestShelved(MOST_EXAMINED));
            tell(
                    Level.NOTE,
                    newest.isEmpty()
                            ? "The inbox is empty, so no sender was tried. Send the mailbox a message, and check again."
                            : "The inbox is empty. Of the messages that the service has moved, the newest would fare like this:");
        }
        judge(newest);
    }

    private void judge(List<MimeMessage> messages) throws MessagingException {
        Screening screening = new Screening(config);
        boolean anyAnswered = false;
        for (MimeMessage headers : messages) {
            Optional<String> objection = screening.objection(headers);
            anyAnswered |= objection.isEmpty();
            tell(
                    Level.NOTE,
                    "\"" + MimeText.subject(headers) + "\" from "
                            + Addresses.author(headers).orElse("an unclear sender")
                            + objection
                                    .map(reason -> " will get no answer, because " + reason + ".")
                                    .orElse(" may be answered."));
        }
        if (!anyAnswered && !messages.isEmpty()) {
            tell(
                    Level.PROBLEM,
                    "No recent message would be answered. If one should be, put allow or senderCheck right."
                            + " Otherwise, send the mailbox a message from an allowed address.");
        }
    }

    private void sending(Optional<String> recipient) {
        try {
            Connections.hangUp(connections.smtp());
            tell(Level.OK, connections.smtpName() + " accepts the connection and sign-in.");
            if (recipient.isEmpty()) {
                tell(Level.NOTE, "No message was sent. To try that too, add --send-to and your own address.");
            } else if (!Addresses.isPlain(recipient.get()) || !new AllowList(config.allow()).allows(recipient.get())) {
                tell(
                        Level.PROBLEM,
                        recipient.get() + " is not on the allow list, so no test message was sent. Add it to allow.");
            } else {
                new Outbox(config, connections, Duration.ZERO, refused -> false)
                        .send(Reply.note(
                                UUID.randomUUID().toString(),
                                Letter.from(recipient.get(), "Plantscope's mail check"),
                                List.of(
                                        "Plantscope can send mail. The template is attached, to show that workbooks get through."),
                                Optional.of(new NamedFile(Template.FILE_NAME, Template.blank()))));
                tell(Level.OK, "A test message to " + recipient.get() + " was accepted. Check that it arrives.");
            }
        } catch (MailFault fault) {
            tell(Level.PROBLEM, fault.getMessage());
        }
    }

    private void tell(Level level, String text) {
        listener.accept(new Finding(level, text));
    }
}
