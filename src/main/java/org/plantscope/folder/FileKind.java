package org.plantscope.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What a name in a folder stands for. */
enum FileKind {
    PLAIN,
    /** A file of OneDrive's or a like service's on Windows, which is fetched when it is read. */
    PLACEHOLDER,
    LINK,
    /** A folder, a pipe or the like. */
    OTHER;

    /** Java calls a placeholder "other", as it does a pipe. But only Unix has pipes in folders. */
    static FileKind of(BasicFileAttributes seen, boolean onUnix) {
        if (seen.isSymbolicLink()) {
            return LINK;
        }
        if (seen.isDirectory() || (seen.isOther() && onUnix)) {
            return OTHER;
        }
        return seen.isOther() ? PLACEHOLDER : PLAIN;
    }

    static boolean isOnUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Whether a file is there that has content of its own. */
    static boolean holdsContent(Path file) {
        try {
            FileKind kind = of(
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS), isOnUnix(file));
            return kind == PLAIN || kind == PLACEHOLDER;
        } catch (IOException absent) {
            return false;
        }
    }

    /** Told not to follow links, Windows opens the placeholder itself and not the file that it stands for. */
    InputStream open(Path file) throws IOException {
        return this == PLACEHOLDER ? Files.newInputStream(file) : Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
    }
}
