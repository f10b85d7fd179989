package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;

/** Fetches OAuth 2 access tokens, and renews each before it runs out. */
final class AccessTokens {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final long USUAL_LIFE_SECONDS = 3600;

    private final MailConfig.OAuth config;
    private final Secrets secrets;
    private final Duration patience;
    private final HttpClient http;

    /** The provider may replace a refresh token each time it is used: the latest, by the one that was configured. */
    private final Map<String, String> refreshTokens = new HashMap<>();

    private String token = "";
    private Instant renewal = Instant.MIN;

    AccessTokens(MailConfig.OAuth config, SSLContext tls, Secrets secrets, Duration patience) {
        this.config = config;
        this.secrets = secrets;
        this.patience = patience;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(tls)
                .connectTimeout(patience)
                .build();
    }

    synchronized String current() throws MailFault {
        if (Instant.now().isAfter(renewal)) {
            renew();
        }
        return token;
    }

    /** For a token that a server refused before its time. The other protocol may have replaced it already. */
    synchronized String inPlaceOf(String refused) throws MailFault {
        if (token.equals(refused)) {
            renewal = Instant.MIN;
        }
        return current();
    }

    private void renew() throws MailFault {
        Map<String, String> form = new LinkedHashMap<>();
        form.put("grant_type", config.refreshToken().isPresent() ? "refresh_token" : "client_credentials");
        form.put("client_id", config.clientId());
        form.put("client_secret", secrets.reveal(config.clientSecret()));
        config.scope().ifPresent(scope -> form.put("scope", scope));
        String configured = config.refreshToken().isPresent()
                ? secrets.reveal(config.refreshToken().get())
                : "";
        if (!configured.isEmpty()) {
            form.put("refresh_token", secrets.remember(refreshTokens.getOrDefault(configured, configured)));
        }
        Instant asked = Instant.now();
        HttpResponse<String> response = post(form);
        JsonNode answer = parse(response.body());
        if (response.statusCode() != 200
                || answer.path("access_token").asText("").isEmpty()) {
            String reason = answer.path("error").asText("") + " "
                    + answer.path("error_description").asText("");
            throw new MailFault(
                    name() + " gave no token (" + secrets.quote("HTTP " + response.statusCode() + " " + reason)
                            + "). Check the settings under oauth, and that the client secret has not expired.");
        }
        token = secrets.remember(answer.path("access_token").asText());
        renewal = asked.plusMillis(answer.path("expires_in").asLong(USUAL_LIFE_SECONDS) * 1000 * 9 / 10);
        if (!answer.path("refresh_token").asText("").isEmpty()) {
            refreshTokens.put(
                    configured, secrets.remember(answer.path("refresh_token").asText()));
        }
    }

    private HttpResponse<String> post(Map<String, String> form) throws MailFault {
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        HttpRequest request = HttpRequest.newBuilder(config.tokenUrl())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        // A request's own time-out would not cover a body that stalls.
        CompletableFuture<HttpResponse<String>> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return response.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException failure) {
            response.cancel(true);
            throw MailFailure.of(name(), failure, secrets);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new MailFault("Plantscope was stopped while it waited for a token.");
        }
    }

    private static JsonNode parse(String body) {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException notJson) {
            return JSON.missingNode();
        }
    }

    private String name() {
        return "The token server " + config.tokenUrl().getHost();
    }
}
