package org.plantscope.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.Secret;
import org.plantscope.jobs.SetupException;
import org.plantscope.jobs.TestQueue;
import org.plantscope.jobs.TestSecrets;

/** A real queue behind a real door on loopback, and a client for it. */
final class Site implements AutoCloseable {
    static final String KEY = "a made-up key for tests";
    static final String FORM = "multipart/form-data; boundary=made-up-boundary";
    static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Reply(int status, HttpResponse<byte[]> response) {
        JsonNode json() throws IOException {
            assertThat(header("Content-Type")).startsWith("application/json");
            return JSON.readTree(bytes());
        }

        String text(String field) throws IOException {
            return json().required(field).asText();
        }

        byte[] bytes() {
            return response.body();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        void assertRefused(int expected, String words) throws IOException {
            assertThat(status).isEqualTo(expected);
            assertThat(json().size()).isOne();
            assertThat(text("error")).contains(words).doesNotContain("Exception");
        }
    }

    private final Supplier<JobQueue> queues;
    private WebConfig config;
    JobQueue queue;
    WebDoor door;
    final URI address;

    Site(Path data) throws SetupException {
        this(WebConfig.DEFAULT, () -> TestQueue.open(data));
    }

    Site(WebConfig config, Supplier<JobQueue> queues) throws SetupException {
        this.queues = queues;
        this.config = config.withPort(0);
        start();
        address = door.address();
        this.config = config.withPort(address.getPort());
    }

    static WebConfig withKey(Path folder, String key, String... hostNames) throws IOException {
        Secret secret = TestSecrets.inFile(Files.writeString(folder.resolve("key"), key + "\n"));
        return new WebConfig("127.0.0.1", 0, Optional.of(secret), List.of(hostNames));
    }

    /** After a close, on the same port and data. */
    void start() throws SetupException {
        queue = queues.get();
        door = new WebDoor(config, queue);
        door.start();
    }

    Reply get(String path, String... headers) throws Exception {
        return call("GET", path, BodyPublishers.noBody(), headers);
    }

    Reply post(String path, String... headers) throws Exception {
        return call("POST", path, BodyPublishers.noBody(), headers);
    }

    Reply upload(String fileName, byte[] content, String... headers) throws Exception {
        String[] all = Arrays.copyOf(headers, headers.length + 2);
        all[headers.length] = "Content-Type";
        all[headers.length + 1] = FORM;
        return call("POST", "/api/jobs", BodyPublishers.ofByteArray(form("file", content, fileName)), all);
    }

    /** The path of the job, once it has finished. */
    String finished(String fileName, byte[] content) throws Exception {
        Reply accepted = upload(fileName, content);
        assertThat(accepted.status()).isEqualTo(202);
        return awaitEnd(accepted.text("id"));
    }

    String awaitEnd(String id) throws Exception {
        return "/api/jobs/" + TestQueue.awaitFinished(queue, id).id();
    }

    Reply call(String method, String path, BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).method(method, body);
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        return new Reply(response.statusCode(), response);
    }

    /** The whole reply to a request that Java's client would not send. */
    String raw(String... lines) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    static byte[] form(String field, byte[] content, String... fileNames) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (String fileName : fileNames) {
            body.writeBytes("--made-up-boundary\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n"
                    .formatted(field, fileName)
                    .getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes("--made-up-boundary--\r\n".getBytes(UTF_8));
        return body.toByteArray();
    }

    @Override
    public void close() {
        door.close();
        queue.close();
    }
}
