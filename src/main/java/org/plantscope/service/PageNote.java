package org.plantscope.service;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.jobs.SetupException;

/** Says in the data folder where the running service's page is, so that a second double-click can open it. */
final class PageNote implements AutoCloseable {
    private static final String NAME = "page.txt";
    private static final Pattern NOTE = Pattern.compile("(\\d{1,18}) (http://[\\w.:\\[\\]-]+/)");

    private final Path file;

    private PageNote(Path file) {
        this.file = file;
    }

    static PageNote write(Path data, URI page) throws SetupException {
        Path file = data.resolve(NAME);
        try {
            AtomicFile.write(file, (ProcessHandle.current().pid() + " " + page).getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritable) {
            throw new SetupException("Cannot write " + file + ". Check that its disk has space.", unwritable);
        }
        return new PageNote(file);
    }

    /** Empty unless the process that wrote the note is alive. */
    static Optional<URI> read(Path data) {
        try {
            Matcher note = NOTE.matcher(Files.readString(data.resolve(NAME)));
            return note.matches()
                    ? ProcessHandle.of(Long.parseLong(note.group(1))).map(alive -> URI.create(note.group(2)))
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException none) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
