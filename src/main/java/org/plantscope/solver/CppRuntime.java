package org.plantscope.solver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Microsoft's C++ library on Windows. Java brings its own copy, which the solver then has to use, and one older than
 * 14.40 ends the whole process when code built by a newer compiler takes a lock.
 */
final class CppRuntime {
    private static final String FILE = "msvcp140.dll";
    private static final int LEAST_VERSION = 14 << 16 | 40;

    /** A file's version record begins with these two numbers, and goes on with its major and minor version. */
    private static final long VERSION_RECORD = 0x00010000_FEEF04BDL;

    private CppRuntime() {}

    /** For scripts/package, which must not hand out such a Java. Takes the folder of a Java runtime. */
    public static void main(String[] arguments) {
        Optional<String> objection = objection(Path.of(arguments[0]), Optional.empty());
        objection.ifPresent(System.err::println);
        System.exit(objection.isPresent() ? 1 : 0);
    }

    /** Why the solver must not be loaded, with the remedy. Windows takes Java's copy before its own. */
    static Optional<String> objection(Path javaHome, Optional<Path> systemRoot) {
        Path javas = javaHome.resolve("bin").resolve(FILE);
        if (Files.exists(javas)) {
            return tooOld(javas)
                    .map(
                            why -> why + " Use the Plantscope package whose name ends in with-java.zip, or the"
                                    + " newest update of Java. Or install the newest Microsoft Visual C++ Redistributable (x64) and rename that file.");
        }
        return systemRoot
                .flatMap(root -> tooOld(root.resolve("System32").resolve(FILE)))
                .map(why -> why + " Install the newest Microsoft Visual C++ Redistributable (x64).");
    }

    private static Optional<String> tooOld(Path library) {
        return version(library)
                .filter(version -> version < LEAST_VERSION)
                .map(version -> library + " is version " + (version >>> 16) + "." + (version & 0xffff)
                        + ", and the solver crashes with any before 14.40.");
    }

    /** Empty if it cannot be told, which is no reason to refuse. */
    private static Optional<Integer> version(Path library) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
            // Resources come after the code, and their records begin at multiples of four.
            for (int at = bytes.limit() / 4 * 4 - 12; at >= 0; at -= 4) {
                if (bytes.getLong(at) == VERSION_RECORD) {
                    return Optional.of(bytes.getInt(at + Long.BYTES));
                }
            }
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
