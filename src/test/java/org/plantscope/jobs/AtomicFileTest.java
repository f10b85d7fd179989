package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static final byte[] NEW = {4, 5};

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be replaced there")
    void whoeverIsReadingTheOldFileStillGetsAllOfIt() throws IOException {
        Path file = Files.write(folder.resolve("result"), new byte[] {1, 2, 3});
        try (InputStream reader = Files.newInputStream(file)) {
            AtomicFile.write(file, NEW);

            assertThat(reader.readAllBytes()).containsExactly(1, 2, 3);
        }
        assertThat(file).hasBinaryContent(NEW);
        assertThat(folder.toFile().list()).containsExactly("result");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions")
    void aNewFileHasOrdinaryPermissionsAndAReplacedOneKeepsItsOwn() throws IOException {
        Path file = folder.resolve("result");
        AtomicFile.write(file, NEW);
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("ordinary"))));

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.write(file, NEW);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
    }

    @Test
    void aFailedWriteLeavesNothingBehind() throws IOException {
        Files.createDirectories(folder.resolve("taken/inside"));

        assertThatIOException().isThrownBy(() -> AtomicFile.write(folder.resolve("taken"), NEW));

        assertThat(folder.toFile().list()).containsExactly("taken");
    }
}
