package org.plantscope.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.workbook.template.Template;

/** What the folder is given: Results, the template and a how-to. Whatever is there already stays as it is. */
final class Furnishings {
    static final String HOW_TO = "How to use this folder.txt";

    private Furnishings() {}

    static void provide(Path folder) throws IOException {
        ResultFiles.makeIfMissing(folder.resolve(ResultFiles.RESULTS));
        // Beside the workbooks, a recent one may be that of someone's own solve command.
        removeHalfWritten(folder, Instant.now().minusSeconds(60));
        removeHalfWritten(folder.resolve(ResultFiles.RESULTS), Instant.MAX);
        if (Files.notExists(folder.resolve(HOW_TO), LinkOption.NOFOLLOW_LINKS)) {
            try (InputStream text = Objects.requireNonNull(Furnishings.class.getResourceAsStream("how-to.txt"))) {
                AtomicFile.write(
                        folder.resolve(HOW_TO),
                        ResultFiles.text(new String(text.readAllBytes(), StandardCharsets.UTF_8)
                                .lines()
                                .toList()));
            }
        }
        if (Files.notExists(folder.resolve(Template.FILE_NAME), LinkOption.NOFOLLOW_LINKS)) {
            AtomicFile.write(folder.resolve(Template.FILE_NAME), Template.blank());
        }
    }

    /** The template is answered only once someone has filled it in where it lies. */
    static boolean isBlankTemplate(String name, byte[] content) {
        return name.equals(Template.FILE_NAME) && Fingerprint.areAlike(content, Template.blank());
    }

    /** A crash can leave these behind. */
    private static void removeHalfWritten(Path folder, Instant before) throws IOException {
        for (Path file : Inbox.list(folder)) {
            if (AtomicFile.isPartial(file)
                    && Instant.ofEpochMilli(file.toFile().lastModified()).isBefore(before)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
