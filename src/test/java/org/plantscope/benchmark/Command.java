package org.plantscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the real launcher, and the bare program that its start-up is measured against, each as a new process. */
final class Command {
    private final Path folder;
    private final Path root;
    private long peakKilobytes;

    Command(Path folder) {
        this(folder, Path.of(""));
    }

    private Command(Path folder, Path root) {
        this.folder = folder;
        this.root = root;
    }

    /** The copy of Plantscope that --beside names. */
    static Optional<Command> beside(Path folder) {
        return Optional.ofNullable(System.getenv("BENCHMARK_BESIDE"))
                .filter(root -> !root.isEmpty())
                .map(root -> new Command(folder, Path.of(root)));
    }

    void solve(Path workbook, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                root.resolve("scripts/plantscope").toString(),
                "solve",
                workbook.toString(),
                "-o",
                folder.resolve("out.xlsx").toString(),
                "--json",
                folder.resolve("out.json").toString());
        command.environment().put("PLANTSCOPE_JAVA_OPTS", javaOptions);
        run(command);
    }

    /** How many scenarios of the last solve ended in each way. */
    Map<String, Long> statuses() throws IOException {
        return scenarios()
                .valueStream()
                .collect(Collectors.groupingBy(
                        scenario -> scenario.get("status").asText(), TreeMap::new, Collectors.counting()));
    }

    JsonNode scenarios() throws IOException {
        return result().get("scenarios");
    }

    JsonNode result() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out.json").toFile());
    }

    /** The most memory that the last run held at once, heap and solver together. Only Linux tells. */
    OptionalInt peakMegabytes() {
        return peakKilobytes == 0 ? OptionalInt.empty() : OptionalInt.of((int) (peakKilobytes / 1024));
    }

    void runBareProgram(Path workbook) throws IOException, InterruptedException {
        run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "target/test-classes" + File.pathSeparator + "target/lib/*",
                BareProgram.class.getName(),
                workbook.toString(),
                folder.resolve("bare.xlsx").toString()));
    }

    private void run(ProcessBuilder command) throws IOException, InterruptedException {
        Path printed = folder.resolve("printed.txt");
        Process process = command.redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        peakKilobytes = 0;
        while (!process.waitFor(500, TimeUnit.MILLISECONDS)) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants()).forEach(this::notePeak);
        }
        assertThat(process.exitValue()).as(Files.readString(printed)).isZero();
    }

    private void notePeak(ProcessHandle process) {
        try {
            Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line ->
                            peakKilobytes = Math.max(peakKilobytes, Long.parseLong(line.replaceAll("\\D", ""))));
        } catch (IOException endedOrNotLinux) {
            // The peak so far stands.
        }
    }
}
