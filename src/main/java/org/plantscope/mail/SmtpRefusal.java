package org.plantscope.mail;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/** Tells one refusal of an SMTP server from another: by its status code (RFC 3463), and by its words where that is vague. */
final class SmtpRefusal {
    private static final Pattern STATUS = Pattern.compile("^5\\d\\d[ -]#?(5\\.\\d+\\.\\d+)");
    private static final Pattern QUOTA =
            Pattern.compile("(?i)^5\\d\\d.5\\.2\\.2\\b|quota|mailbox (is )?full|sending limit");
    private static final Pattern TOO_LARGE = Pattern.compile("(?i)too (large|big)|message ?size");
    private static final Pattern ATTACHMENT = Pattern.compile("(?i)attachment|file ?type|virus|malware");

    /** What an administrator can put right. Servers give these under the same codes as an unknown address. */
    private static final Pattern ON_OUR_SIDE = Pattern.compile("(?i)relay|authenticat|sender|not permitted|block|spam");

    private SmtpRefusal() {}

    static MailFault.Kind kind(Exception failure) {
        for (Throwable cause : MailFailure.causes(failure)) {
            String said = String.valueOf(cause.getMessage());
            if (cause instanceof SMTPAddressFailedException refusal && refusal.getReturnCode() >= 500) {
                return ofRecipient(said);
            }
            if (cause instanceof SMTPSendFailedException refusal && refusal.getReturnCode() >= 500) {
                return refusal.getCommand().equals(".") ? ofMessage(said) : MailFault.Kind.REFUSED;
            }
        }
        return MailFault.Kind.DEFERRED;
    }

    static boolean isQuota(String said) {
        return QUOTA.matcher(said).find();
    }

    private static MailFault.Kind ofRecipient(String said) {
        String status = status(said);
        boolean unknown = status.matches("5\\.(1\\.(1|2|3|6|10)|2\\.1|4\\.1)")
                || (status.matches("|5\\.[015]\\.0") && said.matches("(?s)55[013].*") && !isQuota(said));
        boolean mendable =
                !status.matches("5\\.1\\.(1|10)") && ON_OUR_SIDE.matcher(said).find();
        return unknown && !mendable ? MailFault.Kind.UNDELIVERABLE : MailFault.Kind.REFUSED;
    }

    private static MailFault.Kind ofMessage(String said) {
        String status = status(said);
        if (isQuota(said)) {
            return MailFault.Kind.REFUSED;
        }
        if (status.matches("5\\.(3\\.4|2\\.3)")
                || TOO_LARGE.matcher(said).find()
                || (status.isEmpty() && said.startsWith("552"))) {
            return MailFault.Kind.TOO_LARGE;
        }
        // Gmail refuses an attachment with 552 5.7.0.
        boolean content = status.startsWith("5.6.") || (said.startsWith("552") && status.equals("5.7.0"));
        return content || ATTACHMENT.matcher(said).find() ? MailFault.Kind.CONTENT_REFUSED : MailFault.Kind.REFUSED;
    }

    private static String status(String said) {
        Matcher status = STATUS.matcher(said);
        return status.find() ? status.group(1) : "";
    }
}
