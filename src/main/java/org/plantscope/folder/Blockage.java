package org.plantscope.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.study.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** When Results cannot be written, no note can go there either. So this one goes beside the dropped files. */
final class Blockage {
    static final String NAME = "Please read - Results cannot be written.txt";

    private static final Logger LOG = LoggerFactory.getLogger(Blockage.class);

    private final Path note;
    private final Set<String> blocked = new HashSet<>();

    /** The names in the note. Empty until we know, since an earlier run may have left one. */
    private Optional<List<String>> shown = Optional.empty();

    Blockage(Path folder) {
        this.note = folder.resolve(NAME);
    }

    void note(RememberedFile entry) {
        blocked.add(entry.address());
    }

    void clear(RememberedFile entry) {
        blocked.remove(entry.address());
    }

    /** Brings the note up to date, given the files that are still owed an answer. */
    void report(List<RememberedFile> owed) {
        blocked.retainAll(owed.stream().map(RememberedFile::address).collect(Collectors.toSet()));
        List<String> names = owed.stream()
                .filter(entry -> blocked.contains(entry.address()))
                .map(RememberedFile::name)
                .sorted()
                .toList();
        if (shown.equals(Optional.of(names))) {
            return;
        }
        try {
            if (names.isEmpty()) {
                Files.deleteIfExists(note);
            } else {
                AtomicFile.write(
                        note,
                        ResultFiles.text(
                                List.of(
                                        "Plantscope cannot write to the Results folder, so it is holding back its answer to "
                                                + Words.list(names) + ".",
                                        "Any result that you see there for the same file is from an earlier save.",
                                        "Close any results that are open in Excel. If this note stays, ask whoever runs Plantscope for you to check the folder's permissions and free space.",
                                        "Nothing is lost: Plantscope keeps trying, and removes this note once it has succeeded.")));
            }
            shown = Optional.of(names);
        } catch (IOException unwritable) {
            LOG.debug("Cannot keep {} up to date", note, unwritable);
        }
    }
}
