package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.BodyPart;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Made-up messages, written as they travel so that a test controls every byte. */
final class Mails {
    static final String ANN = "ann@council.test";
    static final String BOB = "bob@council.test";
    static final String DOOR = "plantscope@council.test";

    private Mails() {}

    /** A whole message. Headers beyond From and Subject may follow the subject, on lines of their own. */
    static String from(String author, String subject, String... parts) {
        return "From: " + author + "\nMessage-ID: <" + UUID.randomUUID() + "@council.test>\nSubject: " + subject + "\n"
                + multipart("mixed", parts);
    }

    static String multipart(String kind, String... parts) {
        String boundary = UUID.randomUUID().toString();
        return "Content-Type: multipart/" + kind + "; boundary=" + boundary + "\n\n"
                + Stream.concat(Stream.of("Content-Type: text/plain\n\nHello"), Stream.of(parts))
                        .map(part -> "--" + boundary + "\n" + part + "\n")
                        .collect(Collectors.joining())
                + "--" + boundary + "--\n";
    }

    static String file(String name, byte[] content) {
        return part(
                "Content-Type: application/octet-stream\nContent-Disposition: attachment; filename=\"" + name + "\"",
                content);
    }

    static String part(String headers, byte[] content) {
        return headers + "\nContent-Transfer-Encoding: base64\n\n"
                + Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(content);
    }

    static byte[] zip(Charset names, Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static String forwarded(String message) {
        return "Content-Type: message/rfc822\n\n" + message;
    }

    static byte[] bytes(String message) {
        return message.replace("\n", "\r\n").getBytes(UTF_8);
    }

    static MimeMessage parsed(String message) throws MessagingException {
        return Attachments.parse(bytes(message));
    }

    static String text(Part reply) throws IOException, MessagingException {
        return reply.getContent() instanceof Multipart parts ? text(parts.getBodyPart(0)) : (String) reply.getContent();
    }

    static BodyPart attachment(Part reply) throws IOException, MessagingException {
        return ((Multipart) reply.getContent()).getBodyPart(1);
    }
}
