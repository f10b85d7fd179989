package org.plantscope.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.plantscope.jobs.Version;

/** Tells the user of a fault of ours in plain words, and keeps the details in a file. */
final class Fault {
    private static final int DEEPEST_CAUSE = 20;

    private Fault() {}

    static void report(Throwable fault, PrintWriter err) {
        err.println(
                isOutOfMemory(fault)
                        ? "Plantscope ran out of memory. Allow it more, for example by setting PLANTSCOPE_JAVA_OPTS to -Xmx4g."
                        : "Plantscope stopped because of a fault of its own, not of your workbook, which is unchanged.");
        try {
            err.println("The details are in " + log(fault) + ". Please include that file if you report this.");
        } catch (IOException unwritable) {
            err.println("The details could not be saved. In short: " + Terminal.printable(fault.toString()));
        }
        err.flush();
    }

    private static boolean isOutOfMemory(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    private static Path log(Throwable fault) throws IOException {
        Path file = Files.createTempFile("plantscope-fault-", ".log");
        try (PrintWriter log = new PrintWriter(Files.newBufferedWriter(file))) {
            log.println("Plantscope " + Version.number() + ", Java " + Runtime.version() + ", "
                    + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
            fault.printStackTrace(log);
        }
        return file;
    }
}
