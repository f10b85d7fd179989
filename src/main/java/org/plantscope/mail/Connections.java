package org.plantscope.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Service;
import jakarta.mail.Session;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.SetupException;
import org.slf4j.LoggerFactory;

/** Signs in to the mail servers, with certificate and host checks, and a time-out on every socket. */
final class Connections {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    /** How much of a message is fetched at a time. */
    static final int FETCH_BYTES = 256 * 1024;

    /** A server may be slow to say that it has accepted a message. Giving up sooner would send it twice. */
    private static final Duration SMTP_PATIENCE = Duration.ofMinutes(5);

    private final MailConfig config;
    private final Secrets secrets = new Secrets();
    private final SSLContext tls;
    private final Duration patience;
    private final Optional<AccessTokens> tokens;
    private final Session session;

    /** Fails for what will not mend itself: a missing secret, or certificates that cannot be read. */
    Connections(MailConfig config) throws SetupException {
        this(config, PATIENCE, SMTP_PATIENCE);
    }

    Connections(MailConfig config, Duration patience, Duration smtpPatience) throws SetupException {
        this.config = config;
        this.patience = patience;
        this.tls = tls(config.trust());
        for (Optional<Secret> secret : List.of(
                config.password(),
                config.oauth().map(MailConfig.OAuth::clientSecret),
                config.oauth().flatMap(MailConfig.OAuth::refreshToken))) {
            if (secret.isPresent()) {
                secrets.remember(secret.get().reveal());
            }
        }
        this.tokens = config.oauth().map(oauth -> new AccessTokens(oauth, tls, secrets, patience));
        Properties properties = new Properties();
        configure(properties, "mail.imap.", config.imap(), imapPort());
        configure(properties, "mail.smtp.", config.smtp(), smtpPort());
        properties.put("mail.imap.peek", "true");
        properties.put("mail.imap.fetchsize", FETCH_BYTES);
        properties.put("mail.smtp.auth", "true");
        properties.put("mail.smtp.quitwait", "false");
        properties.put("mail.smtp.timeout", (int) smtpPatience.toMillis());
        properties.put("mail.smtp.localhost", Addresses.domain(config.address()));
        this.session = Session.getInstance(properties);
    }

    Session session() {
        return session;
    }

    IMAPStore imap() throws MailFault {
        try {
            return signIn((IMAPStore) session.getStore("imap"));
        } catch (MessagingException failure) {
            throw imapFault(failure);
        }
    }

    SMTPTransport smtp() throws MailFault {
        try {
            return signIn((SMTPTransport) session.getTransport("smtp"));
        } catch (MessagingException failure) {
            throw smtpFault(failure);
        }
    }

    MailFault imapFault(Throwable failure) {
        return MailFailure.of(imapName(), failure, secrets);
    }

    MailFault smtpFault(Throwable failure) {
        return MailFailure.of(smtpName(), failure, secrets);
    }

    String imapName() {
        return "The IMAP server " + config.imap().host() + ":" + imapPort();
    }

    String smtpName() {
        return "The SMTP server " + config.smtp().host() + ":" + smtpPort();
    }

    /** The work is done or has failed by now, and a failure to say goodbye changes neither. */
    static void hangUp(Service service) {
        try {
            service.close();
        } catch (MessagingException alreadyGone) {
            LoggerFactory.getLogger(Connections.class).debug("The mail server had already hung up");
        }
    }

    private <S extends Service> S signIn(S service) throws MailFault, MessagingException {
        if (tokens.isEmpty()) {
            service.connect(config.user(), secrets.reveal(config.password().orElseThrow()));
            return service;
        }
        String token = tokens.get().current();
        try {
            service.connect(config.user(), token);
        } catch (AuthenticationFailedException perhapsRevoked) {
            service.connect(config.user(), tokens.get().inPlaceOf(token));
        }
        return service;
    }

    private int imapPort() {
        return config.imap().port().orElse(config.imap().security() == MailConfig.Security.TLS ? 993 : 143);
    }

    private int smtpPort() {
        return config.smtp().port().orElse(config.smtp().security() == MailConfig.Security.TLS ? 465 : 587);
    }

    private void configure(Properties properties, String prefix, MailConfig.Server server, int port) {
        properties.put(prefix + "host", server.host());
        properties.put(prefix + "port", port);
        for (String timeout : List.of("connectiontimeout", "timeout", "writetimeout")) {
            properties.put(prefix + timeout, (int) patience.toMillis());
        }
        properties.put(prefix + "ssl.enable", server.security() == MailConfig.Security.TLS);
        properties.put(prefix + "starttls.enable", server.security() == MailConfig.Security.STARTTLS);
        properties.put(prefix + "starttls.required", server.security() == MailConfig.Security.STARTTLS);
        properties.put(prefix + "ssl.checkserveridentity", true);
        properties.put(prefix + "ssl.socketFactory", tls.getSocketFactory());
        // Otherwise a refused certificate is tried again with Java's own trust.
        properties.put(prefix + "socketFactory.fallback", false);
        if (config.oauth().isPresent()) {
            properties.put(prefix + "auth.mechanisms", "XOAUTH2");
        }
    }

    private static SSLContext tls(Optional<Path> trust) throws SetupException {
        try {
            if (trust.isEmpty()) {
                return SSLContext.getDefault();
            }
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            try (InputStream file = Files.newInputStream(trust.get())) {
                for (Certificate certificate :
                        CertificateFactory.getInstance("X.509").generateCertificates(file)) {
                    trusted.setCertificateEntry("trusted-" + trusted.size(), certificate);
                }
            }
            if (trusted.size() == 0) {
                throw new CertificateException("empty");
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(trusted);
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, managers.getTrustManagers(), null);
            return tls;
        } catch (IOException | GeneralSecurityException unreadable) {
            throw new SetupException(
                    "Cannot read the certificates to trust in "
                            + trust.map(Path::toString).orElse("Java's own store")
                            + ". The mail setting trust must name a file of certificates in PEM form.",
                    unreadable);
        }
    }
}
