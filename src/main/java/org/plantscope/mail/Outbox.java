package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.plantscope.study.Words;

/** Hands replies to the SMTP server. */
final class Outbox {
    private final MailConfig config;
    private final Connections connections;
    private final Outage outage;
    private final Predicate<Reply> isRefusedForTooLong;

    Outbox(MailConfig config, Connections connections, Duration firstPause, Predicate<Reply> isRefusedForTooLong) {
        this.isRefusedForTooLong = isRefusedForTooLong;
        this.config = config;
        this.connections = connections;
        this.outage = new Outage("Sending mail", firstPause);
    }

    boolean mayTry() {
        return outage.mayTry();
    }

    /** The server has accepted the reply when this returns. */
    void send(Reply reply) throws MailFault {
        SMTPTransport transport = connect();
        try {
            MimeMessage message = reply.toMessage(connections.session(), config.address());
            checkSize(message, transport);
            transport.sendMessage(message, message.getAllRecipients());
        } catch (MessagingException | IOException failure) {
            throw refusal(reply, failure);
        } finally {
            Connections.hangUp(transport);
        }
    }

    private SMTPTransport connect() throws MailFault {
        if (!outage.mayTry()) {
            throw new MailFault("Sending mail has stopped.");
        }
        try {
            SMTPTransport transport = connections.smtp();
            outage.end();
            return transport;
        } catch (MailFault fault) {
            outage.note(fault);
            throw fault;
        }
    }

    /** Some servers just hang up on a message that is too large, which would look like an outage for ever. */
    private void checkSize(MimeMessage message, SMTPTransport transport)
            throws MailFault, MessagingException, IOException {
        String announced =
                Objects.toString(transport.getExtensionParameter("SIZE"), "").strip();
        long limit = Math.min(
                config.largestBytes(),
                announced.matches("[1-9]\\d{0,17}") ? Long.parseLong(announced) : Long.MAX_VALUE);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        message.writeTo(written);
        if (written.size() > limit) {
            throw new MailFault(
                    MailFault.Kind.TOO_LARGE, "The reply is over the limit of " + Words.count(limit, "byte") + ".");
        }
    }

    private MailFault refusal(Reply reply, Exception failure) {
        MailFault.Kind kind = SmtpRefusal.kind(failure);
        String said = connections.smtpFault(failure).getMessage();
        boolean couldGoLighter = reply.attachment().isPresent() && reply.isAnswer() && kind != MailFault.Kind.REFUSED;
        if (kind == MailFault.Kind.DEFERRED
                || kind == MailFault.Kind.UNDELIVERABLE
                || couldGoLighter
                || !isRefusedForTooLong.test(reply)) {
            return new MailFault(kind, said);
        }
        return new MailFault(
                MailFault.Kind.UNDELIVERABLE,
                said + " It has been refused for " + Words.count(Patience.LONGEST.toDays(), "day")
                        + ". To try afresh, move the sender's message back to the inbox.");
    }
}
