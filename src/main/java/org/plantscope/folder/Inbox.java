package org.plantscope.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.jobs.Spreadsheets;

/** The spreadsheets in the folder, from one look to the next. */
final class Inbox {
    private final Pace pace;
    private Map<Path, Sighting> sightings = Map.of();

    Inbox(Pace pace) {
        this.pace = pace;
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** The spreadsheets among the files, oldest first. One that has changed is a new sighting. */
    List<Sighting> look(List<Path> files) {
        Map<Path, Sighting> now = new HashMap<>();
        for (Path file : files) {
            if (isSpreadsheet(String.valueOf(file.getFileName()))) {
                sight(file).ifPresent(sighting -> now.put(file, sighting));
            }
        }
        sightings = now;
        return now.values().stream()
                .sorted(Comparator.comparingLong(sighting -> sighting.stamp().modified()))
                .toList();
    }

    /** Excel's owner files begin with ~$, and those of LibreOffice and macOS with a dot. */
    private static boolean isSpreadsheet(String name) {
        return !name.startsWith("~$") && !name.startsWith(".") && Spreadsheets.include(name);
    }

    private Optional<Sighting> sight(Path file) {
        try {
            return Sighting.Stamp.of(file)
                    .map(stamp -> Optional.ofNullable(sightings.get(file))
                            .filter(earlier -> earlier.stamp().equals(stamp))
                            .orElseGet(() -> new Sighting(file, stamp, pace.poll())));
        } catch (IOException goneSinceListed) {
            return Optional.empty();
        }
    }
}
