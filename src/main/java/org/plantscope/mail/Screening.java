package org.plantscope.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.Optional;

/** Decides from its headers alone whether a message may be answered. */
final class Screening {
    private final MailConfig config;
    private final AllowList allowList;

    Screening(MailConfig config) {
        this.config = config;
        this.allowList = new AllowList(config.allow());
    }

    /** Why the message gets no answer; empty if it may have one. */
    Optional<String> objection(MimeMessage message) throws MessagingException {
        Optional<String> found = Addresses.author(message);
        if (found.isEmpty()) {
            return Optional.of("it does not name one sender by a plain address");
        }
        String author = found.get();
        if (author.equalsIgnoreCase(config.address())) {
            return Optional.of("it comes from this mailbox itself");
        }
        if (!allowList.allows(author)) {
            return Optional.of("its sender is not on the allow list");
        }
        if (config.senderCheck().isPresent()
                && !SenderCheck.passes(message, author, config.senderCheck().get())) {
            return Optional.of("its topmost Authentication-Results header does not show that "
                    + config.senderCheck().get() + " confirmed the sender");
        }
        return AutomaticMail.sign(message, author).map(sign -> "it is automatic mail, going by " + sign);
    }
}
