package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckMailCommandTest {
    private static final String ADDRESS = "plantscope@council.test";

    @TempDir
    Path folder;

    private final GreenMail servers = new GreenMail(new ServerSetup[] {onLoopback("imap"), onLoopback("smtp")});

    @BeforeEach
    void writeSettings() throws IOException {
        servers.start();
        servers.setUser(ADDRESS, "made-up-password");
        Files.writeString(folder.resolve("password.txt"), "made-up-password\n");
        Files.writeString(folder.resolve("plantscope.yaml"), """
            mail:
              address: %s
              allow: [council.test]
              imap: {host: 127.0.0.1, port: %s, security: none}
              smtp: {host: 127.0.0.1, port: %s, security: none}
              password: {file: password.txt}
            """.formatted(
                        ADDRESS, servers.getImap().getPort(), servers.getSmtp().getPort()));
    }

    @AfterEach
    void stopServers() {
        servers.stop();
    }

    @Test
    void workingSettingsPassAndCanSendATestMessage() {
        Call call = Call.of("check-mail", "--data", folder, "--send-to", "ann@council.test");

        assertThat(call.exit()).as("%s", call).isZero();
        assertThat(call.out())
                .contains("accepts the sign-in", "No problem was found.")
                .doesNotContain("made-up-password");
        assertThat(servers.getReceivedMessages()).hasSize(1);
    }

    @Test
    void noTestMessageGoesToSomeoneWhoIsNotAllowed() {
        Call call = Call.of("check-mail", "--data", folder, "--send-to", "eve@else.test");

        assertThat(call.exit()).isOne();
        assertThat(call.out()).contains("PROBLEM  eve@else.test is not on the allow list");
        assertThat(servers.getReceivedMessages()).isEmpty();
    }

    @Test
    void itIsAProblemWhenNoRecentMessageWouldBeAnsweredEvenOnceTheServiceHasMovedThem() throws Exception {
        GreenMailUtil.sendTextEmail(
                ADDRESS, "eve@else.test", "Hello", "Hello", servers.getSmtp().getServerSetup());
        Call waiting = Call.of("check-mail", "--data", folder);
        assertThat(waiting.exit()).isOne();
        assertThat(waiting.out()).contains("not on the allow list", "PROBLEM  No recent message would be answered");

        var user = servers.getUserManager().getUserByEmail(ADDRESS);
        var folders = servers.getManagers().getImapHostManager();
        folders.getFolder(user, "Plantscope ignored").store(servers.getReceivedMessages()[0]);
        folders.getInbox(user).deleteAllMessages();
        Call moved = Call.of("check-mail", "--data", folder);
        assertThat(moved.exit()).isOne();
        assertThat(moved.out()).contains("The inbox is empty", "from eve@else.test will get no answer");

        GreenMailUtil.sendTextEmail(
                ADDRESS, "ann@council.test", "Hello", "Hello", servers.getSmtp().getServerSetup());
        assertThat(Call.of("check-mail", "--data", folder).exit()).isZero();
    }

    @Test
    void serversThatAreOffAreEachNamed() {
        servers.stop();

        Call call = Call.of("check-mail", "--data", folder);

        assertThat(call.exit()).isOne();
        assertThat(call.out())
                .containsPattern("IMAP server .* cannot be reached")
                .containsPattern("SMTP server .* cannot be reached");
    }

    @Test
    void settingsWithoutMailAreAWrongCall() {
        Call call = Call.of("check-mail", "--data", folder.resolve("empty"));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("no mail section");
    }

    private static ServerSetup onLoopback(String protocol) {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(60_000);
        return setup;
    }
}
