package org.plantscope.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.store.StoredMessage;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A mail server on loopback, with a mailbox of its own for the sender of each workbook. */
final class MailSender implements Sender, AutoCloseable {
    static final String PASSWORD = "made-up-soak-password";

    private static final String MAILBOX = "plantscope@example.org";

    private final GreenMail server = new GreenMail(new ServerSetup[] {loopback("smtp"), loopback("imap")});

    MailSender() {
        // The server's threads throw whenever a kill cuts their connection.
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            if (!thread.getName().matches("(smtp|imap):.*")) {
                fault.printStackTrace();
            }
        });
        server.start();
        server.setUser(MAILBOX, MAILBOX, PASSWORD);
    }

    private static ServerSetup loopback(String protocol) {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(60_000);
        return setup;
    }

    String configuration() {
        return """
                mail:
                  address: %s
                  allow: [example.org]
                  imap: {host: 127.0.0.1, port: %d, security: none}
                  smtp: {host: 127.0.0.1, port: %d, security: none}
                  password: {env: SOAK_PASSWORD}
                  pollSeconds: 1
                """.formatted(
                        MAILBOX, server.getImap().getPort(), server.getSmtp().getPort());
    }

    @Override
    public void send(Parcel parcel) throws Exception {
        MimeBodyPart attachment = new MimeBodyPart();
        attachment.setDataHandler(
                new DataHandler(new ByteArrayDataSource(parcel.content(), "application/octet-stream")));
        attachment.setFileName(parcel.fileName());
        attachment.setHeader("Content-Transfer-Encoding", "base64");
        MimeMessage message = new MimeMessage(server.getSmtp().createSession());
        message.setFrom(owner(parcel));
        message.setRecipients(Message.RecipientType.TO, MAILBOX);
        message.setSubject("Study " + parcel.number());
        message.setContent(new MimeMultipart(attachment));
        Transport.send(message);
    }

    @Override
    public Optional<byte[]> collect(Parcel parcel) throws Exception {
        return answers(parcel).stream().findFirst();
    }

    @Override
    public boolean withdraw(Parcel parcel) {
        return false;
    }

    @Override
    public boolean showsCancelled(Parcel parcel) throws Exception {
        return !answers(parcel).isEmpty();
    }

    /** The attachment of every answer in the sender's mailbox, or its words if the job was cancelled. */
    List<byte[]> answers(Parcel parcel) throws Exception {
        List<byte[]> answers = new ArrayList<>();
        for (MimeMessage reply : replies(parcel, "<plantscope-answer.")) {
            if (parcel.isEndless()) {
                assertThat((String) reply.getContent()).contains("cancelled", parcel.fileName());
                answers.add(((String) reply.getContent()).getBytes(UTF_8));
                continue;
            }
            assertThat(reply.getContent())
                    .as("the reply about %s", parcel.fileName())
                    .isInstanceOf(Multipart.class);
            Multipart parts = (Multipart) reply.getContent();
            Part attachment = parts.getBodyPart(parts.getCount() - 1);
            assertThat(attachment.getFileName()).isEqualTo(parcel.answerName());
            answers.add(attachment.getInputStream().readAllBytes());
        }
        return answers;
    }

    int acknowledgements(Parcel parcel) throws Exception {
        List<MimeMessage> notes = replies(parcel, "<plantscope-note.");
        for (MimeMessage note : notes) {
            assertThat((String) note.getContent()).contains("The answer will follow");
            assertThat(note.getMessageID()).isEqualTo(notes.get(0).getMessageID());
        }
        return notes.size();
    }

    private List<MimeMessage> replies(Parcel parcel, String idStart) throws Exception {
        GreenMailUser owner = server.getUserManager().getUserByEmail(owner(parcel));
        List<MimeMessage> replies = new ArrayList<>();
        for (StoredMessage stored : owner == null
                ? List.<StoredMessage>of()
                : List.copyOf(server.getManagers()
                        .getImapHostManager()
                        .getInbox(owner)
                        .getMessages())) {
            MimeMessage reply = stored.getMimeMessage();
            assertThat(reply.getSubject()).endsWith("Study " + parcel.number());
            if (reply.getMessageID().startsWith(idStart)) {
                replies.add(reply);
            }
        }
        return replies;
    }

    /** Every message that the service has sent, to anyone. */
    long replies() throws Exception {
        long count = 0;
        for (MimeMessage message : server.getReceivedMessages()) {
            count += Arrays.toString(message.getFrom()).contains(MAILBOX) ? 1 : 0;
        }
        return count;
    }

    private static String owner(Parcel parcel) {
        return "planner" + parcel.number() + "@example.org";
    }

    @Override
    public void close() {
        server.stop();
    }
}
