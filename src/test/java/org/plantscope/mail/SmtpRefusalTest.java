package org.plantscope.mail;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.internet.InternetAddress;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpRefusalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TOO_LARGE       | 552 5.3.4 Message size exceeds fixed maximum message size
        TOO_LARGE       | 552-5.2.3 Your message exceeded the size limits
        TOO_LARGE       | 554 5.2.0 STOREDRV.Submission.Exception:MessageSizeExceededException
        TOO_LARGE       | 552 Requested mail action aborted
        CONTENT_REFUSED | 552-5.7.0 This message was blocked for its content
        CONTENT_REFUSED | 554 5.6.1 Media not supported
        CONTENT_REFUSED | 550 5.7.1 That attachment is not allowed
        REFUSED         | 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException
        REFUSED         | 554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException
        REFUSED         | 552 5.2.2 Over its storage
        REFUSED         | 552 Mailbox is full
        REFUSED         | 550 5.4.5 Daily user sending limit exceeded
        REFUSED         | 554 5.2.252 SendAsDenied
        REFUSED         | 550 5.7.1 Rejected by policy
        DEFERRED        | 451 4.7.0 Try again with a smaller attachment
        """)
    void theAttachmentIsBlamedOnlyWhenTheServerBlamesIt(MailFault.Kind kind, String said) {
        assertThat(SmtpRefusal.kind(new SMTPSendFailedException(".", code(said), said, null, null, null, null)))
                .isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        UNDELIVERABLE | 550 5.1.1 User unknown in relay recipient table
        UNDELIVERABLE | 550 5.1.10 RESOLVER.ADR.RecipientNotFound
        UNDELIVERABLE | 550 5.4.1 Recipient address rejected: Access denied
        UNDELIVERABLE | 550 Requested action not taken: mailbox unavailable
        REFUSED       | 550 5.7.54 SMTP; Unable to relay recipient in non-accepted domain
        REFUSED       | 550 Relaying denied
        REFUSED       | 552 5.2.2 Mailbox full
        DEFERRED      | 450 4.2.0 Greylisted
        """)
    void aRecipientIsGivenUpAtOnceOnlyWhenNobodyHereCanMendIt(MailFault.Kind kind, String said) {
        assertThat(SmtpRefusal.kind(new SMTPAddressFailedException(new InternetAddress(), "RCPT", code(said), said)))
                .isEqualTo(kind);
    }

    private static int code(String said) {
        return Integer.parseInt(said.substring(0, 3));
    }
}
