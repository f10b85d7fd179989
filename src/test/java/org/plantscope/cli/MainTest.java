package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.Programs;

class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--help, template",
        "help solve, Exit codes",
        "solve --help, --export-models",
        "template -h, 'emissions, haulage'"
    })
    void helpIsAnAnswer(String arguments, String expected) {
        Call call = Call.of((Object[]) arguments.split(" "));

        assertThat(call.exit()).isZero();
        assertThat(call.out()).contains(expected);
    }

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Call.of("--version").out().strip()).matches("Plantscope \\d+\\.\\d+\\.\\d+.*");
    }

    @ParameterizedTest
    @CsvSource({
        "'', Usage",
        "solve, IN",
        "slove a.xlsx, solve",
        "solve a.xlsx --jsn b, --json",
        "solve a.xlsx b.xlsx, b.xlsx"
    })
    void aWrongCallSaysWhatIsExpected(String arguments, String expected) {
        Call call = Call.of(arguments.isEmpty() ? new Object[0] : arguments.split(" "));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(expected);
        assertThat(call.out()).isEmpty();
    }

    @Test
    void runningOutOfMemoryIsAPlainMessageAndALogFile() throws Exception {
        Files.write(folder.resolve("Fleet.xlsx"), new byte[20_000_000]);

        Call call = Call.ofProcess(new ProcessBuilder(solveInNewProcess("-Xmx16m", "-Djava.io.tmpdir=" + folder))
                .directory(folder.toFile()));

        assertThat(call.exit()).isEqualTo(3);
        assertThat(call.err()).contains("ran out of memory").hasLineCount(2);
        Path log = Path.of(call.err().replaceFirst("(?s).* are in (.*\\.log).*", "$1"));
        assertThat(log).content().contains("OutOfMemoryError", "at org.plantscope");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs the options of util-linux's script")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void onATerminalABarShowsProgressAndCtrlCStopsTheSolverLeavingNoFile() throws Exception {
        Files.write(
                folder.resolve("Fleet.xlsx"),
                FilledTemplates.typedInto(FilledTemplates.endless(), Map.of("Settings!B10", List.of(600))));
        // A build that runs in the background would hand down a Ctrl-C that is ignored.
        String command = solveInNewProcess().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "exec env --default-signal=INT ", ""));
        Process terminal = new ProcessBuilder(Programs.find("script").toString(), "-qefc", command, "/dev/null")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (Reader screen = terminal.inputReader()) {
            assertThat(readUntil(screen, "Planning")).contains("Reading the workbook", "[##", "% Planning");
            // Long enough for the model to be built, so that the key is pressed while SCIP runs.
            Thread.sleep(500);

            terminal.getOutputStream().write(3);
            terminal.getOutputStream().flush();

            assertThat(readUntil(screen, "\n")).contains("Stopped. Nothing was written.");
            assertThat(terminal.waitFor()).isEqualTo(130);
            assertThat(folder.toFile().list()).containsExactly("Fleet.xlsx");
        } finally {
            terminal.descendants().forEach(ProcessHandle::destroyForcibly);
            terminal.destroyForcibly();
        }
    }

    private static String readUntil(Reader screen, String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        for (int next = screen.read(); next >= 0; next = screen.read()) {
            if (seen.append((char) next).toString().endsWith(text)) {
                break;
            }
        }
        return seen.toString();
    }

    private static List<String> solveInNewProcess(String... javaOptions) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(javaOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("solve", "Fleet.xlsx", "--json", "out.json"));
        return command;
    }
}
