package org.plantscope.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.plantscope.workbook.Submission;

/** A file in the folder for as long as it looks the same, and when it is next worth reading. */
final class Sighting {
    private final Path file;
    private final String name;
    private final String address;
    private final Stamp stamp;
    private final long since = System.nanoTime();
    private Optional<Duration> dueAtAge;
    private String obstacle = "";

    /**
     * All that can be seen to change without reading the file.
     *
     * @param modified when it was last saved or copied here, whatever date the copy kept
     */
    record Stamp(long modified, FileKind kind, List<Object> rest) {
        /** Empty for a folder, a pipe or the like. */
        static Optional<Stamp> of(Path file) throws IOException {
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            FileKind kind = FileKind.of(seen, FileKind.isOnUnix(file));
            if (kind == FileKind.OTHER) {
                return Optional.empty();
            }
            FileTime touched = FileKind.isOnUnix(file)
                    ? (FileTime) Files.getAttribute(file, "unix:ctime", LinkOption.NOFOLLOW_LINKS)
                    : Collections.max(List.of(seen.creationTime(), seen.lastModifiedTime()));
            return Optional.of(new Stamp(
                    touched.toMillis(),
                    kind,
                    Arrays.asList(seen.size(), seen.fileKey(), seen.lastModifiedTime(), seen.creationTime(), touched)));
        }
    }

    Sighting(Path file, Stamp stamp, Duration firstWait) {
        this.file = file;
        this.name = FileNames.of(file);
        this.address = FileNames.address(file);
        this.stamp = stamp;
        this.dueAtAge = Optional.of(firstWait);
    }

    String name() {
        return name;
    }

    String address() {
        return address;
    }

    /** Whose file it is, as far as the disk or share tells. */
    String owner() {
        try {
            return Files.getOwner(file).getName();
        } catch (IOException | UnsupportedOperationException unknown) {
            return "";
        }
    }

    Stamp stamp() {
        return stamp;
    }

    boolean isOlderThan(Duration time) {
        return age().compareTo(time) >= 0;
    }

    boolean isDue() {
        return dueAtAge.filter(this::isOlderThan).isPresent();
    }

    void readAgainIn(Duration pause) {
        dueAtAge = Optional.of(age().plus(pause));
    }

    void rest() {
        dueAtAge = Optional.empty();
    }

    boolean isAtRest() {
        return dueAtAge.isEmpty();
    }

    /** True the first time that this obstacle is met, so that it is logged once. */
    boolean isNews(String newObstacle) {
        boolean news = !newObstacle.equals(obstacle);
        obstacle = newObstacle;
        return news;
    }

    /** Empty if the file changed meanwhile. Of a file that is too large, just enough to have it refused. */
    Optional<byte[]> read() throws IOException {
        byte[] content;
        try (InputStream stream = stamp.kind().open(file)) {
            content = stream.readNBytes(Submission.MAX_BYTES + 1);
        }
        return Stamp.of(file).filter(stamp::equals).map(unchanged -> content);
    }

    private Duration age() {
        return Duration.ofNanos(System.nanoTime() - since);
    }
}
