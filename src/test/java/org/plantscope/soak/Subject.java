package org.plantscope.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobRegister;
import org.plantscope.testing.Programs;

/** The service under test, started through the real launcher. */
final class Subject implements AutoCloseable {
    private final Path root;
    private final ProcessBuilder command;
    private Process process;

    /** In megabytes, but for the counts. */
    record Footprint(long resident, long liveHeap, long threads, long openFiles) {}

    Subject(Path root, int port, String configuration) throws IOException {
        this.root = root;
        Path config = Files.writeString(
                root.resolve("soak.yaml"), "data: data\nfolder: drop\nweb: {port: " + port + "}\n" + configuration);
        command = new ProcessBuilder("scripts/plantscope", "serve", "--config", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(root.resolve("screen.txt").toFile()));
        command.environment().put("SOAK_PASSWORD", MailSender.PASSWORD);
        command.environment()
                .put(
                        "PLANTSCOPE_JAVA_OPTS",
                        "-Xmx512m -XX:TieredStopAtLevel=1 -Djava.io.tmpdir="
                                + Files.createDirectory(root.resolve("temp")));
    }

    void start() throws IOException {
        process = command.start();
    }

    void checkAlive() {
        assertThat(process.isAlive())
                .as("the service is running; see %s", root.resolve("screen.txt"))
                .isTrue();
    }

    void kill() throws InterruptedException, IOException {
        checkAlive();
        assertThat(process.destroyForcibly().waitFor()).as("ended by signal 9").isEqualTo(128 + 9);
        copyStore();
    }

    void stop() throws InterruptedException, IOException {
        process.destroy();
        assertThat(process.waitFor(1, TimeUnit.MINUTES))
                .as("an orderly shutdown")
                .isTrue();
        copyStore();
    }

    /** The unfinished job for the file, once the service has taken it in. */
    Optional<Job> unfinished(String fileName) throws Exception {
        try (JobRegister register = JobRegister.open(root.resolve("data")).orElseThrow()) {
            return register.recent(0).stream()
                    .filter(job -> job.fileName().equals(fileName))
                    .findAny();
        }
    }

    /** As an administrator does it. */
    void cancel(Job job) throws Exception {
        Process cancel = new ProcessBuilder(
                        "scripts/plantscope",
                        "cancel",
                        job.shortId(),
                        "--data",
                        root.resolve("data").toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(cancel.getInputStream().readAllBytes(), UTF_8);
        assertThat(cancel.waitFor()).as(said).isZero();
    }

    /** Reading the store itself after a kill would mend it, and that is for the service to do. */
    private void copyStore() throws IOException {
        Path copy = Files.createDirectories(root.resolve("copy"));
        for (String file : List.of("jobs.sqlite", "jobs.sqlite-wal")) {
            if (Files.exists(root.resolve("data").resolve(file))) {
                Files.copy(root.resolve("data").resolve(file), copy.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** The file names of the jobs that met the condition when the service last ended. */
    List<String> jobsWhere(String condition) throws Exception {
        Path copy = root.resolve("copy");
        List<String> names = new ArrayList<>();
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + copy.resolve("jobs.sqlite"));
                ResultSet rows = store.createStatement().executeQuery("SELECT file_name FROM job WHERE " + condition)) {
            while (rows.next()) {
                names.add(rows.getString(1));
            }
        }
        return names;
    }

    Footprint footprint() throws Exception {
        Path proc = Path.of("/proc", String.valueOf(process.pid()));
        String status = Files.readString(proc.resolve("status"));
        // The histogram collects the garbage first.
        String histogram = Programs.run(root, "jcmd", String.valueOf(process.pid()), "GC.class_histogram");
        try (Stream<Path> open = Files.list(proc.resolve("fd"))) {
            return new Footprint(
                    number("VmRSS:\\s+(\\d+)", status) / 1000,
                    number("Total\\s+\\d+\\s+(\\d+)", histogram) / 1_000_000,
                    number("Threads:\\s+(\\d+)", status),
                    open.count());
        }
    }

    private static long number(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as(pattern).isTrue();
        return Long.parseLong(found.group(1));
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly();
        }
    }
}
