package org.plantscope.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Uploads until it is given an id, and never again after that. */
final class PageSender implements Sender {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<Integer, String> ids = new ConcurrentHashMap<>();
    private final URI page;

    PageSender(int port) {
        page = URI.create("http://127.0.0.1:" + port + "/api/");
    }

    boolean isUp() throws InterruptedException {
        return call(request("health")).isPresent();
    }

    @Override
    public void send(Parcel parcel) throws Exception {
        String head = "--edge-of-part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + parcel.fileName()
                + "\"\r\n\r\n";
        HttpRequest.Builder upload = request("jobs")
                .header("Idempotency-Key", "parcel-" + parcel.number())
                .header("Content-Type", "multipart/form-data; boundary=edge-of-part")
                .POST(HttpRequest.BodyPublishers.ofByteArrays(
                        List.of(head.getBytes(UTF_8), parcel.content(), "\r\n--edge-of-part--\r\n".getBytes(UTF_8))));
        Optional<byte[]> accepted = call(upload);
        while (accepted.isEmpty()) {
            Thread.sleep(300);
            accepted = call(upload);
        }
        ids.put(parcel.number(), JSON.readTree(accepted.get()).get("id").asText());
    }

    @Override
    public Optional<byte[]> collect(Parcel parcel) throws Exception {
        String job = "jobs/" + ids.get(parcel.number());
        Optional<byte[]> status = call(request(job));
        String state = status.isEmpty()
                ? "queued"
                : JSON.readTree(status.get()).get("state").asText();
        if (state.equals("queued") || state.equals("running")) {
            return Optional.empty();
        }
        assertThat(state).as(parcel.fileName()).isEqualTo(parcel.isGood() ? "done" : "needs fixing");
        return call(request(job + "/result.xlsx"));
    }

    @Override
    public boolean withdraw(Parcel parcel) throws Exception {
        return call(request("jobs/" + ids.get(parcel.number()) + "/cancel").POST(HttpRequest.BodyPublishers.noBody()))
                .isPresent();
    }

    @Override
    public boolean showsCancelled(Parcel parcel) throws Exception {
        Optional<byte[]> status = call(request("jobs/" + ids.get(parcel.number())));
        return status.isPresent()
                && JSON.readTree(status.get()).get("state").asText().equals("cancelled");
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(page.resolve(route)).timeout(Duration.ofMinutes(1));
    }

    /** Empty while the service is down. Any refusal, such as of an id that it gave out, fails the soak. */
    private Optional<byte[]> call(HttpRequest.Builder request) throws InterruptedException {
        try {
            HttpResponse<byte[]> response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            assertThat(response.statusCode()).as("%s", response.request()).isBetween(200, 202);
            return Optional.of(response.body());
        } catch (IOException down) {
            return Optional.empty();
        }
    }
}
