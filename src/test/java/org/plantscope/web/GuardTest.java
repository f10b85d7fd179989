package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.jobs.SetupException;
import org.plantscope.jobs.TestQueue;
import org.plantscope.web.Site.Reply;

class GuardTest {
    private static final String BEARER = "Bearer " + Site.KEY;
    private static Site site;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        site = new Site(
                Site.withKey(folder, Site.KEY, "Plantscope.example"), () -> TestQueue.open(folder.resolve("data")));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void everyRouteButHealthAndTheDescriptionNeedsTheKey() throws Exception {
        for (String route : site.door.routes()) {
            String[] parts = route.replaceAll("[{}]", "").split(" ");
            boolean open = List.of("/api/health", "/api/openapi.json").contains(parts[1]);

            assertThat(site.call(parts[0], parts[1], BodyPublishers.noBody()).status())
                    .as(route)
                    .isEqualTo(open ? 200 : 401);
            assertThat(site.call(parts[0], parts[1], BodyPublishers.noBody(), "Authorization", BEARER)
                            .status())
                    .as(route)
                    .isIn(200, 204, 400, 404);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a made-up key for test", "a made-up key for tests!", "A MADE-UP KEY FOR TESTS"})
    void aNearlyRightKeyGetsNoCookie(String key) throws Exception {
        Reply refused = site.post("/api/sign-in", "Authorization", "Bearer " + key);

        refused.assertRefused(401, "not the access key");
        assertThat(refused.header("Set-Cookie")).isEmpty();
        assertThat(refused.header("WWW-Authenticate")).startsWith("Bearer");
    }

    @ParameterizedTest
    @CsvSource({"false, 204", "true, 401"})
    void aKeyIsNotMistakenForAnEarlierOneInOtherCaseOnTheSameConnection(boolean rightFirst, String lastStatus)
            throws Exception {
        String request = "POST /api/sign-in HTTP/1.1\r\nHost: localhost\r\nAuthorization: ";
        String capsLock = BEARER.toUpperCase(Locale.ROOT);
        String earlier = request + (rightFirst ? BEARER : capsLock) + "\r\n";
        String replies = site.raw(earlier, earlier, request + (rightFirst ? capsLock : BEARER));

        assertThat(replies.substring(replies.lastIndexOf("HTTP/1.1 "))).startsWith("HTTP/1.1 " + lastStatus);
    }

    @Test
    void theCookieStandsForTheKeyWithoutHoldingItAndEndsWithIt(@TempDir Path folder) throws Exception {
        String given = site.post("/api/sign-in", "Authorization", BEARER).header("Set-Cookie");
        String cookie = given.split(";")[0];

        assertThat(given).contains("HttpOnly", "SameSite=Strict").doesNotContain("made-up", "Secure");
        assertThat(site.get("/api/about", "Cookie", cookie).status()).isEqualTo(200);
        assertThat(site.get("/api/about", "Cookie", cookie + "0").status()).isEqualTo(401);
        try (Site rekeyed =
                new Site(Site.withKey(folder, "another " + Site.KEY), () -> TestQueue.open(folder.resolve("data")))) {
            assertThat(rekeyed.get("/api/about", "Cookie", cookie).status()).isEqualTo(401);
        }
    }

    @Test
    void behindTlsTheCookieIsSecure() throws Exception {
        assertThat(site.raw(
                        "POST /api/sign-in HTTP/1.1",
                        "Host: plantscope.example",
                        "Origin: https://plantscope.example",
                        "Authorization: " + BEARER))
                .startsWith("HTTP/1.1 204")
                .contains("; Secure");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "LOCALHOST, 200",
        "[::1]:8080, 200",
        "plantscope.example, 200",
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example, 403"
    })
    void onlyOurOwnNamesAreAnswered(String host, int status) throws Exception {
        for (String path : List.of("/", "/api/health")) {
            assertThat(site.raw("GET " + path + " HTTP/1.1", "Host: " + host)).startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", "http://127.0.0.1:1", "null"})
    void anotherSitesPageIsRefusedEvenWithTheKey(String origin) throws Exception {
        site.upload("A.xlsx", new byte[1], "Authorization", BEARER, "Origin", origin)
                .assertRefused(403, "own page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/scripts/main.js", "/icon.svg", "/api/health", "/api/about", "/missing"})
    void everyReplyHasThePolicyAndIsNotKept(String path) throws Exception {
        Reply reply = site.get(path);

        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(reply.header("Server")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"too short", "long enough but with ü"})
    void aPoorKeyIsRefusedAtTheStartWithoutBeingShown(String key, @TempDir Path folder) throws Exception {
        try (WebDoor door = new WebDoor(Site.withKey(folder, key), site.queue)) {
            assertThatExceptionOfType(SetupException.class)
                    .isThrownBy(door::start)
                    .withMessageContaining("at least 16 characters")
                    .withMessageNotContaining(key);
        }
    }

    @Test
    void aBusyPortIsAPlainMessage() {
        int port = site.address.getPort();
        try (WebDoor second = new WebDoor(WebConfig.DEFAULT.withPort(port), site.queue)) {
            assertThatExceptionOfType(SetupException.class)
                    .isThrownBy(second::start)
                    .withMessageContainingAll("port " + port, "in use", "--port");
        }
    }
}
