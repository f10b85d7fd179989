package org.plantscope.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.plantscope.jobs.AtomicFile;

/** A file that a command is to write, checked beforehand so that no work is wasted. */
final class Destination {
    private static final int MOST_LINKS = 40;

    private final Path given;
    private final Path real;

    private Destination(Path given, Path real) {
        this.given = given;
        this.real = real;
    }

    static Destination checked(Path file) throws WrongCall {
        if (Files.isDirectory(file)) {
            throw new WrongCall(file + " is a folder. Give the name of a file to write.");
        }
        try {
            if (isStream(file)) {
                return new Destination(file, file);
            }
            Path real = followLinks(file.toAbsolutePath());
            if (!Files.notExists(real)) {
                // Changes nothing, but fails on a read-only file and on one that Excel holds open.
                FileChannel.open(real, StandardOpenOption.WRITE).close();
            }
            Path folder = Objects.requireNonNull(real.getParent());
            if (!Files.isDirectory(folder)) {
                throw new WrongCall("Cannot write " + file + ", because there is no folder " + folder
                        + ". Create it, or choose another place.");
            }
            probe(folder);
            return new Destination(file, folder.toRealPath().resolve(real.getFileName()));
        } catch (IOException e) {
            throw WrongCall.cannotWrite(file, e);
        }
    }

    /** Checks that files can be made in a folder, or that the folder itself can be, and leaves nothing behind. */
    static void checkFolder(Path folder) throws WrongCall {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new WrongCall(existing + " is not a folder. Give the name of a folder to write in.");
        }
        try {
            probe(existing);
        } catch (IOException e) {
            throw WrongCall.cannotWrite(folder, e);
        }
    }

    /** Whether the two are one file under any names, links included. */
    boolean isSameAs(Path other) throws WrongCall {
        try {
            return (Files.exists(real) && Files.exists(other)) ? Files.isSameFile(real, other) : real.equals(other);
        } catch (IOException e) {
            throw WrongCall.cannotWrite(given, e);
        }
    }

    boolean wouldReplace(Destination other) throws WrongCall {
        return !isStream(real) && isSameAs(other.real);
    }

    boolean holdsSomething() {
        return real.toFile().length() > 0;
    }

    void write(byte[] content) throws WrongCall {
        try {
            if (isStream(real)) {
                Files.write(real, content, StandardOpenOption.WRITE);
            } else {
                AtomicFile.write(real, content);
            }
        } catch (IOException e) {
            throw WrongCall.cannotWrite(given, e);
        }
    }

    @Override
    public String toString() {
        return given.toString();
    }

    /** A pipe, or a device such as /dev/null, is written to and never replaced. */
    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Permissions can mislead, above all on shared drives; only trying tells. */
    private static void probe(Path folder) throws IOException {
        Files.delete(Files.createTempFile(folder, ".plantscope-", ".tmp"));
    }
}
