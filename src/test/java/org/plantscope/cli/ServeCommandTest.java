package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.jobs.TestQueue.patiently;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.JavaProcess;
import org.plantscope.testing.Programs;

/** The serve and watch commands, mostly as whole processes. */
class ServeCommandTest {
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path root;

    @TempDir
    Path temp;

    @AfterEach
    void stopAll() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "stands in for xdg-open, and sends a Unix signal")
    void withNoConfigurationItServesAPageAndAFolderRefusesASecondAndStopsInOrder() throws Exception {
        Path opened = root.resolve("opened");
        Path browser = Files.writeString(root.resolve("xdg-open"), "#!/bin/sh\necho \"$1\" >> '" + opened + "'\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        Map<String, String> user =
                Map.of("HOME", root.toString(), "XDG_DATA_HOME", "", "PATH", root + ":" + System.getenv("PATH"));
        Process service = start(user, "serve", "--port", 0, "--open");
        String page = patiently()
                .ignoreExceptions()
                .until(() -> Files.readAllLines(opened).get(0), line -> line.endsWith("/"));
        assertThat(URI.create(page + "api/health").toURL().openStream()).isNotEmpty();

        Path drop = root.resolve("Plantscope drop folder");
        Path data = root.resolve(".local/share/plantscope");
        Files.write(drop.resolve("Two\nlines.xlsx"), FilledTemplates.small());
        patiently().until(() -> Files.exists(drop.resolve("Results/Two\nlines - results.xlsx")));
        assertThat(data.resolve("plantscope.yaml"))
                .hasContent(Call.of("serve", "--print-config").out());

        Call second = Call.of("watch", root.resolve("other"), "--data", data);
        assertThat(second.exit()).isEqualTo(2);
        assertThat(second.err()).contains("already running", "--data").hasLineCount(1);
        assertThat(root.resolve("other")).doesNotExist();
        assertThat(start(user, "serve", "--open").waitFor()).isZero();
        patiently().untilAsserted(() -> assertThat(Files.readAllLines(opened)).containsExactly(page, page));

        service.destroy();
        assertThat(service.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(Files.readAllLines(data.resolve("logs/plantscope-0.log")))
                .allMatch(line -> line.matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d INFO \\p{Upper}.*"))
                .anyMatch(line -> line.contains("Self-test passed"))
                .anyMatch(line -> line.matches(".*Finished job \\w{8} \\(folder, Two lines.xlsx\\) in .* s: done"))
                .last()
                .asString()
                .contains("Stopped");
        assertThat(data.resolve("jobs.sqlite-wal")).doesNotExist();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can a name be any bytes, and the locale hide them")
    void workResumesAfterAKillWithNamesThatTheLocaleCannotSpell() throws Exception {
        Path drop = Files.createDirectory(root.resolve("drop"));
        Files.write(byBytes(drop, "M%C3%BCll%20%E5%B7%A5+%25.xlsx"), FilledTemplates.small());
        Files.write(byBytes(drop, "Caf%E9.xlsx"), FilledTemplates.small());
        Object[] watch = {"watch", drop, "--data", root.resolve("data")};
        Path log = root.resolve("data/logs/plantscope-0.log");

        Process killed = start(Map.of("LC_ALL", "C"), watch);
        patiently().ignoreExceptions().until(() -> Files.readString(log).contains("Took in"));
        killed.destroyForcibly().waitFor();
        start(Map.of("LC_ALL", "C"), watch);
        patiently()
                .until(() -> Files.exists(byBytes(drop, "Results/M%C3%BCll%20%E5%B7%A5+%25%20-%20results.xlsx"))
                        && Files.exists(byBytes(drop, "Results/Caf%C3%A9%20-%20results.xlsx")));
        assertThat(Files.readString(log)).contains("Müll 工+%.xlsx", "Café.xlsx").doesNotContain("ERROR");
        assertThat(temp).as("what a kill leaves in the temp folder").isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs POSIX permissions, and setpriv under root")
    void aFileThatMayNotBeReadGetsANoteUntilItMay() throws Exception {
        Path drop = Files.createDirectory(root.resolve("drop"));
        Path file = Files.setPosixFilePermissions(
                Files.write(drop.resolve("Fleet.xlsx"), FilledTemplates.small()), Set.of());
        ProcessBuilder watch = JavaProcess.brief(temp, Main.class, "watch", drop, "--data", root.resolve("data"));
        if (Files.isReadable(file)) {
            // Root reads any file, unless it gives up the right to.
            String rights = "-dac_override,-dac_read_search";
            watch.command()
                    .addAll(
                            0,
                            List.of(
                                    Programs.find("setpriv").toString(),
                                    "--bounding-set=" + rights,
                                    "--inh-caps=" + rights));
        }
        start(watch);
        Path note = drop.resolve("Results/Fleet - waiting.txt");
        patiently().until(() -> Files.exists(note));
        assertThat(note).content().contains("not allowed to read it");

        assertThat(file.toFile().setReadable(true)).isTrue();
        patiently().until(() -> Files.exists(drop.resolve("Results/Fleet - results.xlsx")) && Files.notExists(note));
    }

    @Test
    void whatStopsTheStartGetsOnePlainLine() throws Exception {
        Path data = root.resolve("data");
        Path file = Files.writeString(root.resolve("file"), "jobs:\n  wrokers: 2");
        Path ownSolver = Files.writeString(root.resolve("own.yaml"), "jscipopt: missing");
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertRefused("Choose another port with --port", "serve", "--data", data, "--port", busy.getLocalPort());
        }
        assertThat(data.resolve("logs/plantscope-0.log")).content().doesNotContain("Self-test", "Stopped");
        assertRefused("--port must be", "serve", "--data", data, "--port", 70_000);
        assertRefused("line 2: There is no setting 'wrokers'", "serve", "--data", data, "--config", file);
        assertRefused("The setting jscipopt cannot be used", "serve", "--data", data, "--config", ownSolver);
        assertRefused("Cannot keep data in", "serve", "--data", file);
        assertRefused("as the drop folder", "watch", file, "--data", data);
    }

    private static void assertRefused(String words, Object... arguments) {
        Call call = Call.of(arguments);
        assertThat(call.err()).contains(words).hasLineCount(1);
        assertThat(call.exit()).isEqualTo(2);
    }

    private static Path byBytes(Path folder, String escaped) {
        return Path.of(URI.create(folder.toUri() + escaped));
    }

    private Process start(Map<String, String> environment, Object... arguments) throws Exception {
        ProcessBuilder command = JavaProcess.brief(temp, Main.class, arguments);
        command.environment().putAll(environment);
        return start(command);
    }

    private Process start(ProcessBuilder command) throws Exception {
        started.add(
                command.redirectOutput(root.resolve("output-" + started.size()).toFile())
                        .start());
        return started.get(started.size() - 1);
    }
}
