package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CppRuntimeTest {
    @TempDir
    Path java;

    @TempDir
    Path windows;

    @ParameterizedTest
    @CsvSource({"29, true", "36, true", "39, true", "40, false", "44, false"})
    void javasOwnCopyCountsHoweverNewTheSystemsIs(int minor, boolean refused) throws IOException {
        library(java.resolve("bin"), minor);
        library(windows.resolve("System32"), refused ? 44 : 29);

        Optional<String> objection = CppRuntime.objection(java, Optional.of(windows));

        assertThat(objection.isPresent()).isEqualTo(refused);
        objection.ifPresent(
                words -> assertThat(words).contains(java.toString(), "version 14." + minor, "with-java.zip"));
    }

    @Test
    void withoutOneTheSystemsCountsAndOneThatCannotBeReadIsLetThrough() throws IOException {
        assertThat(CppRuntime.objection(java, Optional.of(windows))).isEmpty();

        Path library = library(windows.resolve("System32"), 29);
        assertThat(CppRuntime.objection(java, Optional.of(windows)).orElseThrow())
                .contains("Visual C++ Redistributable");

        Files.writeString(library, "MZ");
        assertThat(CppRuntime.objection(java, Optional.of(windows))).isEmpty();
    }

    /** A real Windows library, whose version of 1.3 is known. */
    @Test
    void theVersionIsReadFromARealLibrary() throws IOException {
        try (InputStream zlib = getClass().getResourceAsStream("/ortools-win32-x86-64/zlib1.dll")) {
            Files.copy(zlib, Files.createDirectory(java.resolve("bin")).resolve("msvcp140.dll"));
        }

        assertThat(CppRuntime.objection(java, Optional.empty()).orElseThrow()).contains("is version 1.3,");
    }

    private static Path library(Path folder, int minor) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(1001).order(ByteOrder.LITTLE_ENDIAN).position(500);
        bytes.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) 14);
        return Files.write(Files.createDirectories(folder).resolve("msvcp140.dll"), bytes.array());
    }
}
