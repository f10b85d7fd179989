package org.plantscope.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The cases and data kept beside the checkout. Tests that need them skip where they are absent. */
public final class Shared {
    private static final Path FOLDER = Path.of("..", "shared");

    private Shared() {}

    /** A file such as "cases/transport.xlsx". */
    public static Path file(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "needs the cases and data in ../shared");
        return FOLDER.resolve(name);
    }
}
