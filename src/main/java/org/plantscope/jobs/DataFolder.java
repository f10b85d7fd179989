package org.plantscope.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** The data folder, held against any second service. The system lets go of it when the process ends, however it ends. */
final class DataFolder implements AutoCloseable {
    /** On Unix, merely closing a second channel to the lock file would release this process's lock. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder claim(Path folder) throws SetupException {
        try {
            Path real = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            synchronized (HELD) {
                if (!HELD.contains(real)) {
                    FileChannel lock =
                            FileChannel.open(real.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    if (lock.tryLock() != null) {
                        HELD.add(real);
                        return new DataFolder(real, lock);
                    }
                    lock.close();
                }
            }
        } catch (IOException unusable) {
            throw new SetupException(
                    "Cannot keep data in " + folder
                            + ". Choose a folder on a local disk that you may write to, with --data.",
                    unusable);
        }
        throw new SetupException("Plantscope is already running with the data folder " + folder
                + ". Use that one or stop it, or give this one another folder with --data.");
    }

    Path path() {
        return path;
    }

    long freeBytes() {
        return path.toFile().getUsableSpace();
    }

    @Override
    public void close() {
        synchronized (HELD) {
            try {
                if (lock.isOpen()) {
                    HELD.remove(path);
                    lock.close();
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
