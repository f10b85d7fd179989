package org.plantscope.mail;

import jakarta.mail.AuthenticationFailedException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Turns a library's exception into what is wrong and what to do about it. */
final class MailFailure {
    private MailFailure() {}

    /** The server's name, such as "The IMAP server mail.example.org:993", begins the sentence. */
    static MailFault of(String server, Throwable failure, Secrets secrets) {
        List<Throwable> causes = causes(failure);
        String said = secrets.quote(causes.stream()
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse("no reason was given"));
        return new MailFault(server + " " + explanation(causes, said));
    }

    static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
    }

    private static String explanation(List<Throwable> causes, String said) {
        String all = causes.stream().map(Throwable::toString).collect(Collectors.joining(" "));
        Optional<String> known = knownRefusal(all, said);
        if (known.isPresent()) {
            return known.get();
        }
        if (has(causes, AuthenticationFailedException.class)) {
            return "refused the sign-in (" + said
                    + "). Check user, and the password or the application's access to the mailbox."
                    + " Microsoft 365 needs oauth, and Gmail an app password.";
        }
        if (has(causes, UnknownHostException.class, UnresolvedAddressException.class)) {
            return "cannot be found. Check the spelling of its name, and this computer's network.";
        }
        if (all.matches("(?s).*(No subject alternative|No name matching|verify identity of server).*")) {
            return "has a certificate for another name (" + said + "). Use the name that is on the certificate.";
        }
        if (has(causes, CertificateException.class)) {
            return "has a certificate that is not trusted (" + said
                    + "). If your organisation issued it, and it is in date,"
                    + " give the issuer's certificate as trust.";
        }
        if (has(causes, SSLException.class) || all.contains("STARTTLS")) {
            return "did not set up encryption (" + said + "). Check that port and security go together.";
        }
        if (has(causes, SocketTimeoutException.class, HttpTimeoutException.class, TimeoutException.class)) {
            return "did not answer in time. Check the firewall, and that port and security go together.";
        }
        if (has(causes, ConnectException.class)) {
            return "cannot be reached. Check its name and port, the firewall, and that the server is running.";
        }
        if (said.contains("Connection dropped") || said.contains("[EOF]")) {
            return "hung up. If this goes on, check that port and security go together.";
        }
        return "reported a problem (" + said + ").";
    }

    private static Optional<String> knownRefusal(String all, String said) {
        if (all.contains("authenticated but not connected")) {
            return Optional.of("took the sign-in but did not open the mailbox (" + said
                    + "). Check that user is the mailbox's own address, that IMAP is turned on for it (Set-CASMailbox),"
                    + " and that the application has FullAccess to it (Add-MailboxPermission) under the object ID shown"
                    + " in Enterprise applications. If it worked before, Exchange may be busy, and this will pass.");
        }
        if (all.contains("SendAsDenied")) {
            return Optional.of("does not let this sign-in send from the mailbox (" + said
                    + "). Check that address is the mailbox's own, or give user the Send As permission for it.");
        }
        return SmtpRefusal.isQuota(said)
                ? Optional.of("reported a full mailbox or a sending limit (" + said
                        + "). If it is Plantscope's mailbox, empty its sent mail and its two Plantscope folders."
                        + " A daily limit passes by itself.")
                : Optional.empty();
    }

    private static boolean has(List<Throwable> causes, Class<?>... kinds) {
        return Arrays.stream(kinds).anyMatch(kind -> causes.stream().anyMatch(kind::isInstance));
    }
}
