package org.plantscope.jobs;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;

/** Writes a file so that readers see the old one or the whole new one, even after a crash. */
public final class AtomicFile {
    private static final String PARTIAL_PREFIX = ".plantscope-";
    private static final String PARTIAL_SUFFIX = ".tmp";

    private AtomicFile() {}

    /** Whether this is a file that is being written, or was when a process died. */
    public static boolean isPartial(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(PARTIAL_PREFIX) && name.endsWith(PARTIAL_SUFFIX);
    }

    /** A new file gets the user's usual permissions, and a replaced one keeps its own. A link is not followed. */
    public static void write(Path file, byte[] content) throws IOException {
        // Not Files.createTempFile, whose files only their owner may read.
        Path partial = file.resolveSibling(PARTIAL_PREFIX + UUID.randomUUID() + PARTIAL_SUFFIX);
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(file, partial);
                Channels.newOutputStream(channel).write(content);
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS)) {
            // Some shared drives refuse any change, so ask only where there is a difference.
            Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(from);
            if (!wanted.equals(view.readAttributes().permissions())) {
                view.setPermissions(wanted);
            }
        }
    }
}
