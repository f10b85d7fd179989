package org.plantscope.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadablePathsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @TempDir
    Path disk;

    @ParameterizedTest
    @CsvSource({"Jürgen, windows-1252", "Łucja, windows-1250", "山田, windows-31j", "Łucja 山田, UTF-8"})
    void aProfileThatTheCodePageCanSpellIsUsed(String user, Charset codePage) throws IOException {
        assertThat(new LoadablePaths(codePage, Map.of()).orInPlaceOf(disk.resolve(user)))
                .isEqualTo(disk.resolve(user));
    }

    @Test
    void anyOtherGetsALastingFolderOfItsOwnElsewhere() throws IOException {
        LoadablePaths paths = new LoadablePaths(WESTERN, Map.of("ProgramData", disk.toString()));

        Path folder = paths.orInPlaceOf(disk.resolve("Łucja"));

        assertThat(folder).isEmptyDirectory().hasParent(disk);
        assertThat(folder.getFileName().toString()).matches("Plantscope-\\p{XDigit}{8}");
        assertThat(paths.orInPlaceOf(disk.resolve("Łucja"))).isEqualTo(folder);
        assertThat(paths.orInPlaceOf(disk.resolve("山田"))).isNotEqualTo(folder);
    }

    @Test
    @EnabledOnOs(
            value = {OS.LINUX, OS.MAC},
            disabledReason = "makes a link")
    void aPlaceThatSomeoneHasRedirectedIsPassedOver() throws IOException {
        Path shared = Files.createDirectory(disk.resolve("Public"));
        LoadablePaths paths =
                new LoadablePaths(WESTERN, Map.of("ProgramData", disk.toString(), "PUBLIC", shared.toString()));
        Path first = paths.orInPlaceOf(disk.resolve("Łucja"));
        Files.delete(first);
        Files.createSymbolicLink(first, shared);

        assertThat(paths.orInPlaceOf(disk.resolve("Łucja"))).hasParent(shared);
    }

    @Test
    void withNowhereElseTheLettersAreBlamed() {
        assertThatThrownBy(() -> new LoadablePaths(WESTERN, Map.of()).orInPlaceOf(disk.resolve("Łucja")))
                .hasMessageContaining("path with the letters of");
    }
}
