package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.plantscope.study.Words;

/** Hands replies to the SMTP server, and tells one kind of refusal from another. */
final class Outbox {
    private static final Pattern TOO_LARGE = Pattern.compile(
            "(?is)^552(?!.5\\.(7|2\\.2))|^5\\d\\d.5\\.(3\\.4|2\\.3)\\b|^5.*(too (large|big)|MessageSize)");

    /** Other refusals, such as "relaying denied", may be put right by an administrator, so the reply is kept. */
    private static final Pattern NO_SUCH_RECIPIENT = Pattern.compile(
            "(?is)^5\\d\\d.5\\.(1\\.(1|2|3|6|10)|2\\.1)\\b|^55[013](?!.5\\.\\d).*(unknown|no such|not exist|not found)");

    private final MailConfig config;
    private final Connections connections;
    private final Outage outage;

    Outbox(MailConfig config, Connections connections, Duration firstPause) {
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
            throw new MailFault(kind(failure), connections.smtpFault(failure).getMessage());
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

    private static MailFault.Kind kind(Exception failure) {
        for (Throwable cause : Diagnosis.causes(failure)) {
            String said = String.valueOf(cause.getMessage());
            if (cause instanceof SMTPAddressFailedException
                    && NO_SUCH_RECIPIENT.matcher(said).find()) {
                return MailFault.Kind.NO_SUCH_RECIPIENT;
            }
            if (cause instanceof SMTPSendFailedException refusal
                    && refusal.getReturnCode() >= 500
                    && refusal.getCommand().equals(".")) {
                return TOO_LARGE.matcher(said).find() ? MailFault.Kind.TOO_LARGE : MailFault.Kind.CONTENT_REFUSED;
            }
        }
        return MailFault.Kind.DEFERRED;
    }
}
