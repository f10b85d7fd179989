package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A message to a planner, in plain text so that nothing in it can be taken for markup.
 *
 * @param id the first half of its Message-ID; the same each time it is tried, so that a provider can drop a repeat
 */
record Reply(String id, Letter letter, List<String> paragraphs, Optional<NamedFile> attachment) {
    private static final String NOTE = "plantscope-note.";
    private static final String ANSWER = "plantscope-answer.";
    private static final Pattern NOTE_ID = Pattern.compile("<" + Pattern.quote(NOTE) + "(?:(\\d)\\.)?");
    private static final String LAST_LINE = "This is an automatic reply from Plantscope.";
    private static final String CHARSET = "UTF-8";

    /** The reply that a job ends in. */
    static Reply answer(String jobId, Letter letter, List<String> paragraphs, Optional<NamedFile> attachment) {
        return new Reply(ANSWER + digest(jobId), letter, paragraphs, attachment);
    }

    /** A reply that needed no job. */
    static Reply note(String key, Letter letter, List<String> paragraphs, Optional<NamedFile> attachment) {
        return new Reply(NOTE + digest(key), letter, paragraphs, attachment);
    }

    /** A note in answer to the message. Its id counts the notes in a row, by which a robot's loop is ended. */
    static Reply noteOn(Arrival arrival, Letter letter, List<String> paragraphs, Optional<NamedFile> attachment)
            throws MessagingException {
        int number = Math.min(9, notesBefore(arrival.headers()) + 1);
        return new Reply(NOTE + number + "." + digest(arrival.key()), letter, paragraphs, attachment);
    }

    /** How many notes of ours in a row have led to this message. */
    static int notesBefore(MimeMessage message) throws MessagingException {
        Matcher note = NOTE_ID.matcher(MimeText.header(message, "In-Reply-To"));
        return !note.find() ? 0 : note.group(1) == null ? 1 : Integer.parseInt(note.group(1));
    }

    /** Microsoft may send our reply on under an id of its own, and then only the quoted words give it away. */
    static boolean isAnsweredBy(MimeMessage message, LetterText body) throws MessagingException {
        String thread = MimeText.header(message, "In-Reply-To") + MimeText.header(message, "References");
        return thread.contains("<" + NOTE)
                || thread.contains("<" + ANSWER)
                || (!thread.isEmpty() && body.quotes(LAST_LINE));
    }

    boolean isAnswer() {
        return id.startsWith(ANSWER);
    }

    MimeMessage toMessage(Session session, String ownAddress) throws MessagingException, IOException {
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + id + "@" + Addresses.domain(ownAddress) + ">");
            }
        };
        message.setFrom(new InternetAddress(ownAddress, "Plantscope", CHARSET));
        InternetAddress recipient = new InternetAddress();
        recipient.setAddress(letter.author());
        message.setRecipient(Message.RecipientType.TO, recipient);
        message.setSubject(subject(), CHARSET);
        List<String> thread = letter.thread();
        if (!thread.isEmpty()) {
            message.setHeader("In-Reply-To", thread.get(thread.size() - 1));
            message.setHeader("References", String.join("\r\n ", thread));
        }
        message.setHeader("Auto-Submitted", "auto-replied");
        // Exchange goes by this header instead. Bounces are still wanted, for whoever looks after the mailbox.
        message.setHeader("X-Auto-Response-Suppress", "OOF, AutoReply");
        if (attachment.isPresent()) {
            MimeBodyPart words = new MimeBodyPart();
            words.setText(body(), CHARSET);
            message.setContent(new MimeMultipart(words, part(attachment.get())));
        } else {
            message.setText(body(), CHARSET);
        }
        message.saveChanges();
        return message;
    }

    private String subject() {
        // What looks like an encoded word would be decoded a second time by the reader's program.
        String subject = letter.subject().replace("=?", "= ?");
        if (subject.isEmpty()) {
            return "Re: your message to Plantscope";
        }
        return subject.regionMatches(true, 0, "Re:", 0, 3) ? subject : "Re: " + subject;
    }

    private String body() {
        return Stream.of(paragraphs, letter.remarks(), List.of(LAST_LINE))
                .flatMap(List::stream)
                .map(MimeText::oneLine)
                .collect(Collectors.joining("\r\n\r\n", "", "\r\n"));
    }

    private static MimeBodyPart part(NamedFile file) throws MessagingException {
        String type = file.name().endsWith(".xlsm")
                ? "application/vnd.ms-excel.sheet.macroEnabled.12"
                : "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(new DataHandler(new ByteArrayDataSource(file.content(), type)));
        // Not setFileName, which would use the computer's own character set.
        part.setHeader("Content-Type", type + parameter("name", file.name()));
        part.setHeader("Content-Disposition", Part.ATTACHMENT + parameter("filename", file.name()));
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }

    private static String parameter(String name, String value) {
        ParameterList list = new ParameterList();
        list.set(name, value, CHARSET);
        return list.toString(Integer.MAX_VALUE / 2);
    }

    /** A job's id opens its answer, so it must not travel in a header. */
    private static String digest(String key) {
        return UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString();
    }
}
