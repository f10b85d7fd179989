package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plantscope.mail.Mails.ANN;
import static org.plantscope.mail.Mails.from;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.plantscope.jobs.SetupException;
import org.plantscope.mail.MailCheck.Finding;
import org.plantscope.mail.MailCheck.Level;

/** TLS, passwords and tokens, and what the mail check says of each. */
class SignInTest extends DoorFixture {
    private static final String CLIENT_SECRET = "made-up~secret&1";

    private final List<String> tokenRequests = new CopyOnWriteArrayList<>();
    private HttpServer tokenServer;
    private volatile int tokenSeconds = 3600;

    @AfterEach
    void stopTokenServer() {
        if (tokenServer != null) {
            tokenServer.stop(0);
        }
    }

    @Test
    void theCheckPassesOverTlsSaysWhatWouldBeAnsweredAndMovesNothing() throws Exception {
        office.receive(from(ANN, "Fleet", SMALL));
        office.receive(from("eve@else.test", "Offer"));
        List<Finding> findings = new ArrayList<>();

        MailCheck.run(
                office.config(office.overTls("localhost"), TestCertificate.TRUST), Optional.of(ANN), findings::add);

        assertThat(findings)
                .noneMatch(finding -> finding.level() == Level.PROBLEM)
                .map(Finding::text)
                .contains(
                        "\"Fleet\" from ann@council.test may be answered.",
                        "\"Offer\" from eve@else.test will get no answer, because its sender is not on the allow list.");
        assertThat(office.count("INBOX")).isEqualTo(2);
        assertThat(office.mailFor(ANN)).hasSize(1);
    }

    @Test
    void anUntrustedCertificateIsRefusedByBothProtocols() throws Exception {
        assertThat(problems(office.overTls("localhost"))).hasSize(2).allMatch(text -> text.contains("not trusted"));
    }

    @Test
    void aTrustedCertificateForAnotherNameIsRefusedByBothProtocols() throws Exception {
        assertThat(problems(office.overTls("127.0.0.1"), TestCertificate.TRUST))
                .hasSize(2)
                .allMatch(text -> text.contains("for another name"));
    }

    @Test
    void startTlsChecksTheCertificateAndItsNameToo() throws Exception {
        try (LoopbackServer smtp =
                LoopbackServer.startTlsFor(office.servers.getSmtp().getPort())) {
            String rightName = Settings.server("smtp", "localhost", smtp.port(), "starttls");
            String wrongName = Settings.server("smtp", "127.0.0.1", smtp.port(), "starttls");

            assertThat(problems(rightName, TestCertificate.TRUST)).isEmpty();
            assertThat(problems(rightName)).singleElement().asString().contains("not trusted");
            assertThat(problems(wrongName, TestCertificate.TRUST))
                    .singleElement()
                    .asString()
                    .contains("for another name");
        }
    }

    @Test
    void aServerThatDoesNotOfferStartTlsIsNotUsed() throws Exception {
        assertThat(problems(
                        Settings.server(
                                "imap", "127.0.0.1", office.servers.getImap().getPort(), "starttls"),
                        Settings.server(
                                "smtp", "127.0.0.1", office.servers.getSmtp().getPort(), "starttls")))
                .hasSize(2)
                .allMatch(text -> text.contains("did not set up encryption"));
    }

    @Test
    void aWrongPasswordIsNamedAsSuch() throws Exception {
        office.mailbox.setPassword("changed");

        assertThat(problems()).hasSize(2).allMatch(text -> text.contains("refused the sign-in"));
    }

    @Test
    void aMissingSecretOrTrustFileStopsTheStart() {
        assertThatThrownBy(() -> start("password: {env: PLANTSCOPE_NOT_SET}"))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("PLANTSCOPE_NOT_SET");
        assertThatThrownBy(() -> start("trust: '" + folder.resolve("password") + "'"))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("PEM");
    }

    @Test
    void aPasswordThatAServerRepeatsIsHidden() throws Exception {
        UnaryOperator<String> echo = heard -> heard.startsWith("EHLO")
                ? "250-hello\r\n250 AUTH PLAIN"
                : "535 " + heard + " holds " + PostOffice.PASSWORD;
        try (LoopbackServer smtp = LoopbackServer.smtp(echo, message -> {})) {
            assertThat(problems(smtp.as("smtp")))
                    .singleElement()
                    .asString()
                    .contains("AUTH PLAIN (hidden) holds (hidden)");
        }
    }

    @Test
    void serversThatNeverAnswerAreGivenUp() throws Exception {
        try (LoopbackServer silent =
                new LoopbackServer(client -> client.getInputStream().readAllBytes())) {
            Duration patience = Duration.ofMillis(100);
            Connections direct =
                    new Connections(office.config(silent.as("imap"), silent.as("smtp")), patience, patience);
            Connections withTokens =
                    new Connections(office.config(oauth(silent.port(), CLIENT_SECRET, "")), patience, patience);

            assertThatThrownBy(direct::imap).hasMessageContaining("did not answer in time");
            assertThatThrownBy(direct::smtp).hasMessageContaining("did not answer in time");
            assertThatThrownBy(withTokens::imap).hasMessageContainingAll("token server", "did not answer in time");
        }
    }

    @Test
    void oneTokenServesBothProtocolsUntilItIsRevoked() throws Exception {
        office.receive(from(ANN, "x", SMALL));
        start(
                oauth(startTokenServer(), CLIENT_SECRET, ", scope: mail/.default"),
                office.overTls("localhost"),
                TestCertificate.TRUST);
        assertThat(repliesTo(ANN)).hasSize(1);
        assertThat(tokenRequests)
                .singleElement()
                .asString()
                .contains("grant_type=client_credentials", "client_id=app", "scope=mail/.default");

        office.mailbox.setPassword("revoked");
        office.receive(from(ANN, "y", SMALL));

        assertThat(repliesTo(ANN)).hasSize(2);
        assertThat(tokenRequests).hasSize(2);
        assertThat(log()).doesNotContain("access-token", CLIENT_SECRET);
    }

    @Test
    void anExpiredTokenIsRenewedWithTheLatestRefreshToken() throws Exception {
        tokenSeconds = 0;

        assertThat(problems(oauth(
                        startTokenServer(),
                        CLIENT_SECRET,
                        ", refreshToken: " + Settings.secret(folder.resolve("refresh"), "refresh-0"))))
                .isEmpty();

        assertThat(tokenRequests)
                .satisfiesExactly(
                        first -> assertThat(first).contains("grant_type=refresh_token", "refresh_token=refresh-0"),
                        second -> assertThat(second).contains("refresh_token=refresh-1"));
    }

    @Test
    void aRefusedClientSecretIsExplainedAndNotRepeated() throws Exception {
        assertThat(problems(oauth(startTokenServer(), "stale-secret", "")))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(text)
                        .contains("invalid_client", "has not expired")
                        .doesNotContain("stale-secret"));
    }

    private List<String> problems(String... settings) throws IOException {
        List<Finding> findings = new ArrayList<>();
        MailCheck.run(office.config(settings), Optional.empty(), findings::add);
        return findings.stream()
                .filter(finding -> finding.level() == Level.PROBLEM)
                .map(Finding::text)
                .toList();
    }

    private String oauth(int port, String secret, String more) throws IOException {
        return "password:\noauth: {tokenUrl: 'http://127.0.0.1:" + port + "/token', clientId: app, clientSecret: "
                + Settings.secret(folder.resolve("secret"), secret) + more + "}";
    }

    /** GreenMail takes a mailbox's password for its token, so each new token is made the password. */
    private int startTokenServer() throws IOException {
        tokenServer = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        tokenServer.createContext("/token", exchange -> {
            String form = URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
            tokenRequests.add(form);
            int number = tokenRequests.size();
            office.mailbox.setPassword("access-token-" + number);
            boolean known = form.contains("client_secret=" + CLIENT_SECRET);
            Map<String, Object> answer = known
                    ? Map.of(
                            "access_token",
                            "access-token-" + number,
                            "expires_in",
                            tokenSeconds,
                            "refresh_token",
                            "refresh-" + number)
                    : Map.of("error", "invalid_client", "error_description", form);
            exchange.sendResponseHeaders(known ? 200 : 401, 0);
            new ObjectMapper().writeValue(exchange.getResponseBody(), answer);
        });
        tokenServer.start();
        return tokenServer.getAddress().getPort();
    }
}
