package org.plantscope.mail;

import com.icegreen.greenmail.store.MailFolder;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Flags;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;

/** GreenMail on loopback, plain and with TLS, holding the door's mailbox. */
final class PostOffice implements AutoCloseable {
    static final String PASSWORD = "made-up-pass-8127";

    final GreenMail servers;
    final GreenMailUser mailbox;
    private final String password;

    PostOffice(Path folder) throws IOException {
        TestCertificate.giveToGreenMail();
        servers = new GreenMail(Stream.of("imap", "smtp", "imaps", "smtps")
                .map(protocol -> {
                    ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
                    setup.setServerStartupTimeout(60_000);
                    return setup;
                })
                .toArray(ServerSetup[]::new));
        servers.start();
        mailbox = servers.setUser(Mails.DOOR, Mails.DOOR, PASSWORD);
        password = "password: " + Settings.secret(folder.resolve("password"), PASSWORD);
    }

    MailConfig config(String... more) throws IOException {
        return Settings.with(settings(more));
    }

    String settings(String... more) throws IOException {
        return Settings.text(
                password,
                Settings.server("imap", "127.0.0.1", servers.getImap().getPort(), "none"),
                Settings.server("smtp", "127.0.0.1", servers.getSmtp().getPort(), "none"),
                String.join("\n", more));
    }

    String overTls(String host) {
        return Settings.server("imap", host, servers.getImaps().getPort(), "tls") + "\n"
                + Settings.server("smtp", host, servers.getSmtps().getPort(), "tls");
    }

    MimeMessage receive(String message, Flags.Flag... flags) throws Exception {
        Flags set = new Flags();
        Stream.of(flags).forEach(set::add);
        MimeMessage parsed = Mails.parsed(message);
        folder(mailbox, "INBOX").appendMessage(parsed, set, new Date());
        return parsed;
    }

    /** The messages in one of the door's folders, leaving out those that were moved away. */
    long count(String folderName) {
        MailFolder folder = folder(mailbox, folderName);
        return folder == null
                ? 0
                : folder.getMessages().stream()
                        .filter(message -> !message.isSet(Flags.Flag.DELETED))
                        .count();
    }

    List<MimeMessage> mailFor(String address) {
        GreenMailUser user = servers.getUserManager().getUserByEmail(address);
        MailFolder inbox = user == null ? null : folder(user, "INBOX");
        return inbox == null
                ? List.of()
                : inbox.getMessages().stream()
                        .map(message -> message.getMimeMessage())
                        .toList();
    }

    private MailFolder folder(GreenMailUser user, String name) {
        return servers.getManagers().getImapHostManager().getFolder(user, name);
    }

    @Override
    public void close() {
        servers.stop();
    }
}
