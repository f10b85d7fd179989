package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.awaitility.Awaitility;

/** The real service on loopback, and a client that asks it as the page does. */
final class RunningService implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI api;
    private final Process process;

    RunningService(Path folder) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        api = URI.create("http://127.0.0.1:" + port + "/api/");
        process = new ProcessBuilder(
                        "scripts/plantscope",
                        "serve",
                        "--port",
                        String.valueOf(port),
                        "--data",
                        Files.createTempDirectory(folder, "data").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.txt").toFile())
                .start();
        try {
            Awaitility.await().atMost(Duration.ofMinutes(1)).ignoreExceptions().until(() -> get("health").length > 0);
        } catch (RuntimeException neverCameUp) {
            close();
            throw neverCameUp;
        }
    }

    void solve(Path workbook) throws IOException, InterruptedException {
        List<byte[]> form = List.of(
                "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"study.xlsx\"\r\n\r\n"
                        .getBytes(StandardCharsets.UTF_8),
                Files.readAllBytes(workbook),
                "\r\n--edge--\r\n".getBytes(StandardCharsets.UTF_8));
        String job = "jobs/"
                + JSON.readTree(send(HttpRequest.newBuilder(api.resolve("jobs"))
                                .header("Content-Type", "multipart/form-data; boundary=edge")
                                .POST(HttpRequest.BodyPublishers.ofByteArrays(form))))
                        .get("id")
                        .asText();
        Awaitility.await()
                .atMost(Duration.ofMinutes(30))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> !Set.of("queued", "running")
                        .contains(JSON.readTree(get(job)).get("state").asText()));
        assertThat(get(job + "/result.xlsx")).isNotEmpty();
    }

    private byte[] get(String route) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(api.resolve(route)));
    }

    private byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() / 100 != 2) {
            throw new IOException(response + " " + new String(response.body(), StandardCharsets.UTF_8));
        }
        return response.body();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
