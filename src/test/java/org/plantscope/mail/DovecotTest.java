package org.plantscope.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.mail.Mails.ANN;
import static org.plantscope.mail.Mails.from;

import jakarta.mail.Flags;
import jakarta.mail.Message;
import jakarta.mail.internet.MimeMessage;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.eclipse.angus.mail.imap.IMAPStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.testing.Programs;

/** The door against a production IMAP server: a Dovecot of the test's own, with STARTTLS and folders under INBOX. */
class DovecotTest extends DoorFixture {
    private static final String UNTIL_2_3 = """
        mail_location = maildir:%1$s/mail/box
        ssl_cert = <%5$s
        ssl_key = <%6$s
        passdb {
          driver = static
          args = password=%7$s
        }
        userdb {
          driver = static
          args = uid=%2$s gid=%3$s home=%1$s/mail
        }
        """;

    /** The same settings under their later names, which have not been tried. */
    private static final String SINCE_2_4 = """
        dovecot_config_version = 2.4.0
        dovecot_storage_version = 2.4.0
        mail_driver = maildir
        mail_path = %1$s/mail/box
        ssl_server_cert_file = %5$s
        ssl_server_key_file = %6$s
        passdb static {
          password = %7$s
        }
        userdb static {
          fields {
            uid = %2$s
            gid = %3$s
            home = %1$s/mail
          }
        }
        """;

    private Process dovecot;

    @AfterEach
    void stopDovecot() throws InterruptedException {
        if (dovecot != null) {
            dovecot.destroy();
            dovecot.waitFor();
        }
    }

    @ParameterizedTest(name = "offering {0}")
    @ValueSource(strings = {"MOVE UIDPLUS", "UIDPLUS", "IDLE"})
    void mailIsAnsweredOnceAndShelved(String extensions) throws Exception {
        String imap = Settings.server("imap", "localhost", startDovecot(extensions), "starttls");
        start(imap, TestCertificate.TRUST);
        Connections connections = new Connections(office.config(imap, TestCertificate.TRUST));
        try (IMAPStore store = connections.imap()) {
            MimeMessage opened = Mails.parsed(from(ANN, "x", Mails.file("photo.jpg", new byte[600_000]), SMALL));
            opened.setFlag(Flags.Flag.SEEN, true);
            store.getFolder("INBOX")
                    .appendMessages(new Message[] {Mails.parsed(from("eve@else.test", "x", SMALL)), opened});
            await(() -> {
                try (MailInbox inbox = new MailInbox(store)) {
                    return !office.mailFor(ANN).isEmpty() && inbox.waiting().isEmpty();
                }
            });

            assertThat(repliesTo(ANN))
                    .singleElement()
                    .satisfies(reply ->
                            assertThat(Mails.attachment(reply).getFileName()).isEqualTo("plants - results.xlsx"));
            assertThat(store.getFolder("INBOX.Plantscope handled").getMessageCount())
                    .isOne();
            assertThat(store.getFolder("INBOX.Plantscope ignored").getMessageCount())
                    .isOne();
        }
    }

    private int startDovecot(String extensions) throws Exception {
        String version = Programs.run(folder, "dovecot", "--version");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        // Dovecot will not serve mail as root.
        String user = System.getProperty("user.name").equals("root") ? "nobody" : System.getProperty("user.name");
        String group = Programs.run(folder, "id", "-gn", user).strip();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(
                Files.createDirectory(folder.resolve("mail")), PosixFilePermissions.fromString("rwxrwxrwx"));
        Path config = Files.writeString(
                folder.resolve("dovecot.conf"),
                ((version.startsWith("2.3") ? UNTIL_2_3 : SINCE_2_4) + """
            base_dir = %1$s/run
            state_dir = %1$s/state
            log_path = %1$s/dovecot.log
            default_login_user = %2$s
            default_internal_user = %2$s
            default_internal_group = %3$s
            first_valid_uid = 1
            protocols = imap
            listen = 127.0.0.1
            imap_capability = IMAP4rev1 NAMESPACE %4$s
            ssl = required
            namespace inbox {
              inbox = yes
              prefix = INBOX.
            }
            service anvil {
              chroot =
            }
            service imap-login {
              chroot =
              inet_listener imap {
                port = %8$s
              }
              inet_listener imaps {
                port = 0
              }
            }
            """)
                        .formatted(
                                folder,
                                user,
                                group,
                                extensions,
                                TestCertificate.PEM,
                                TestCertificate.KEY,
                                PostOffice.PASSWORD,
                                port));
        dovecot = new ProcessBuilder(Programs.find("dovecot").toString(), "-F", "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        await(() -> {
            assertThat(dovecot.isAlive())
                    .as("%s", Files.readString(folder.resolve("output")))
                    .isTrue();
            return Files.exists(folder.resolve("dovecot.log"))
                    && Files.readString(folder.resolve("dovecot.log")).contains("starting up");
        });
        return port;
    }
}
