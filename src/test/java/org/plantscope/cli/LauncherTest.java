package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.Programs;

/** Runs scripts/plantscope as a newcomer would: in a fresh copy, through a link, from another folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path link;

    @BeforeEach
    void copyTheProject() throws Exception {
        Programs.find("mvn");
        checkout = folder.resolve("my checkout");
        Path sources = Files.createDirectories(checkout.resolve("src"));
        Programs.run(Path.of("."), "cp", "-R", "pom.xml", "scripts", checkout.toString());
        Programs.run(Path.of("."), "cp", "-R", "src/main", sources.toString());
        link = Files.createSymbolicLink(folder.resolve("plantscope"), Path.of("my checkout/scripts/plantscope"));
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeAndSolvesAnyFileNameUnderTheCLocale() throws Exception {
        Files.write(folder.resolve("plain.xlsx"), FilledTemplates.small());
        // The name passes through a script, so that this test does not depend on its own locale.
        Files.writeString(folder.resolve("try.sh"), """
                mv plain.xlsx 'Łódź 焚烧厂.xlsx'
                ./plantscope solve 'Łódź 焚烧厂.xlsx' && test -s 'Łódź 焚烧厂 - results.xlsx'
                """);

        Call first = run(Map.of("LC_ALL", "C", "LANG", "C"), "sh", "try.sh");
        assertThat(first.exit()).as(first.err()).isZero();
        assertThat(first.err()).startsWith("Building Plantscope").hasLineCount(1);
        assertThat(first.out()).contains("Results: Łódź 焚烧厂 - results.xlsx").doesNotContain("\r", "INFO");

        Call second = launch(Map.of());
        assertThat(second.out()).startsWith("Plantscope ");
        assertThat(second.err()).isEmpty();

        Files.writeString(checkout.resolve("pom.xml"), "no longer a project");
        for (int attempt = 0; attempt < 2; attempt++) {
            Call broken = launch(Map.of());
            assertThat(broken.exit()).isEqualTo(3);
            assertThat(broken.err()).contains("The build failed", "build.log");
        }
    }

    @Test
    void aMissingJavaGetsAPlainMessage() throws Exception {
        assertRefused(launch(Map.of("JAVA_HOME", folder.toString())), "holds no Java. Install");
    }

    @Test
    void anOldJavaGetsAPlainMessage() throws Exception {
        pretend("java", "java version \"1.8.0_392\"");

        assertRefused(launch(Map.of("JAVA_HOME", folder.toString())), "is Java 8, which is too old");
    }

    @Test
    void anOldMavenGetsAPlainMessage() throws Exception {
        pretend("mvn", "Apache Maven 3.5.4");

        assertRefused(
                launch(Map.of("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"))),
                "Maven 3.5.4 is too old");
    }

    private static void assertRefused(Call call, String message) {
        assertThat(call.exit()).isEqualTo(3);
        assertThat(call.err()).contains(message).hasLineCount(1);
    }

    private void pretend(String program, String version) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(program);
        Files.writeString(file, "#!/bin/sh\necho '" + version + "' >&2\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Call launch(Map<String, String> environment) throws Exception {
        return run(environment, link.toString(), "--version");
    }

    private Call run(Map<String, String> environment, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        return Call.ofProcess(builder);
    }
}
