package org.plantscope.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class CommittedTemplatesTest {
    private static final Path FOLDER = Path.of("excel-templates");
    private static final String REMEDY = "Regenerate it: mvn test -Dtest=CommittedTemplatesTest -Dregenerate";

    @Test
    void theCommittedFilesAreWhatTheCodeMakesToday() throws IOException {
        Map<String, byte[]> made = new TreeMap<>(Map.of(Template.FILE_NAME, Template.blank()));
        for (Example example : Example.values()) {
            made.put(example.fileName(), Template.filledWith(example));
        }
        for (Map.Entry<String, byte[]> entry : made.entrySet()) {
            Path file = FOLDER.resolve(entry.getKey());
            if (Boolean.getBoolean("regenerate")) {
                Files.write(file, entry.getValue());
            }
            assertThat(file).as(REMEDY).exists();
            assertThat(parts(Files.readAllBytes(file)).equals(parts(entry.getValue())))
                    .withFailMessage("%s is out of date. %s", file, REMEDY)
                    .isTrue();
        }
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.matches("[\\w-]+\\.xlsx")))
                    .containsExactlyInAnyOrderElementsOf(made.keySet());
        }
    }

    /** The XML of every part, without the time of making and this system's line ends. */
    private static Map<String, String> parts(byte[] workbook) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
            }
        }
        parts.remove("docProps/core.xml");
        return parts;
    }
}
