package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises mail that no person sent, which must never be answered (RFC 3834). */
final class AutomaticMail {
    private record Sign(String header, Pattern value) {
        Sign(String header, String value) {
            this(header, Pattern.compile(value, Pattern.CASE_INSENSITIVE));
        }
    }

    private static final String ANY = "";
    private static final List<Sign> SIGNS = List.of(
            new Sign("Auto-Submitted", "^(?!no\\b)"),
            new Sign("Precedence", "bulk|list|junk|auto"),
            new Sign("Return-Path", "^<\\s*>$|^<?mailer-daemon\\b"),
            new Sign("Content-Type", "^multipart/report"),
            new Sign("List-Id", ANY),
            new Sign("List-Post", ANY),
            new Sign("List-Unsubscribe", ANY),
            // Exchange writes "DR, OOF, AutoReply" on people's own mail to a group, so only All is a sign.
            new Sign("X-Auto-Response-Suppress", "\\bAll\\b"),
            new Sign("X-Autoreply", ANY),
            new Sign("X-Autorespond", ANY),
            new Sign("X-Failed-Recipients", ANY));

    /** Not names that end in -request: offices have such desks, and a list's robot is known by its headers. */
    private static final Pattern ROBOT = Pattern.compile(
            "(?i)(mailer-daemon|postmaster|(do[-_.]?not|no)[-_.]?reply|owner-.*|.*-bounces)(\\+.*)?@.*");

    private AutomaticMail() {}

    /** What shows the message to be automatic, if anything does. */
    static Optional<String> sign(MimeMessage message, String author) throws MessagingException {
        for (Sign sign : SIGNS) {
            if (MimeText.headers(message, sign.header()).stream()
                    .anyMatch(sign.value().asPredicate())) {
                return Optional.of("its " + sign.header() + " header");
            }
        }
        return ROBOT.matcher(author).matches() ? Optional.of("its sender's address") : Optional.empty();
    }
}
