package org.plantscope.release;

import java.nio.file.Path;

/** Files that release 1.0.0 wrote or read, all with made-up data. Never make them again. */
final class Released {
    private static final Path FOLDER = Path.of("src/test/resources/org/plantscope/release/1.0.0");

    private Released() {}

    static Path file(String name) {
        return FOLDER.resolve(name);
    }
}
