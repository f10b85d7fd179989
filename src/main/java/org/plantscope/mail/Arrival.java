package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.angus.mail.imap.IMAPMessage;

/**
 * A message in the inbox. It is fetched as plain bytes and parsed here, since servers differ over malformed mail, and
 * only its beginning is fetched until it is known to deserve an answer.
 */
final class Arrival {
    private final InputStream rest;
    private final byte[] beginning;
    private final long announcedSize;
    private final MimeMessage headers;
    private final String key;

    Arrival(String place, IMAPMessage message) throws MessagingException, IOException {
        this.announcedSize = message.getSizeLong();
        this.rest = message.getMimeStream();
        this.beginning = rest.readNBytes(Connections.FETCH_BYTES);
        if (beginning.length == 0 && announcedSize > 0) {
            throw new IOException("it sent nothing of a message that it holds");
        }
        this.headers = Attachments.parse(beginning);
        // The place alone could be that of an earlier message, in a mailbox that was replaced or restored.
        String identity = MimeText.header(headers, "Message-ID")
                + MimeText.header(headers, "From")
                + MimeText.header(headers, "Date");
        this.key = place + "/" + UUID.nameUUIDFromBytes(identity.getBytes(UTF_8));
    }

    /** The same for as long as the message stays in the inbox, and new if someone moves it back there. */
    String key() {
        return key;
    }

    MimeMessage headers() {
        return headers;
    }

    /** Empty if the message is larger than the limit. To be called once. */
    Optional<byte[]> whole(int limit) throws IOException {
        if (announcedSize > limit) {
            return Optional.empty();
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(beginning);
        // Exchange only estimates the size.
        whole.writeBytes(rest.readNBytes(limit + 1 - beginning.length));
        if (whole.size() > limit) {
            return Optional.empty();
        }
        byte[] message = whole.toByteArray();
        if (stopsAtAnEmptyPiece(message)) {
            throw new IOException("it sent only part of a message that it holds");
        }
        return Optional.of(message);
    }

    /** A busy server may send an empty piece, which the library takes for the end. */
    private boolean stopsAtAnEmptyPiece(byte[] message) {
        if (message.length % Connections.FETCH_BYTES != 0 || message.length == announcedSize) {
            return false;
        }
        int tail = Math.min(message.length, 100);
        return !new String(message, message.length - tail, tail, UTF_8).strip().endsWith("--");
    }
}
