package org.plantscope.mail;

/** Mail could not be read or sent. The message is for an administrator, and holds no secret, so no cause is kept. */
final class MailFault extends Exception {
    /** What the fault concerns, which decides what is tried next. */
    enum Kind {
        /** The server or the sign-in: no message will do better. */
        OUTAGE,
        /** This message, for now. */
        DEFERRED,
        TOO_LARGE,
        /** What this message holds. */
        CONTENT_REFUSED,
        /** This message, until an administrator puts something right, such as a full mailbox. */
        REFUSED,
        /** The address does not exist, or the message has been refused for too long. */
        UNDELIVERABLE
    }

    private final Kind kind;

    MailFault(String message) {
        this(Kind.OUTAGE, message);
    }

    MailFault(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
