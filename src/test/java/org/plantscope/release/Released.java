package org.plantscope.release;

import java.nio.file.Path;

/** Files that each release wrote or read, all with made-up data. Never make them again. */
final class Released {
    static final Path FOLDER = Path.of("src/test/resources/org/plantscope/release");

    private Released() {}

    static Path file(String release, String name) {
        return FOLDER.resolve(release).resolve(name);
    }
}
