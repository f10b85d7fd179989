package org.plantscope.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.workbook.Submission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** People fix an answer and save it where it lies. Nothing in Results is taken in, so a note beside it tells them. */
final class Strays {
    private static final Logger LOG = LoggerFactory.getLogger(Strays.class);
    private static final String ENDING = " - not sent.txt";

    private final Path results;
    private final Ledger ledger;
    private final Pace pace;
    private final Inbox inbox;
    private long nextLook = System.nanoTime();
    private boolean begun;

    Strays(Path folder, Ledger ledger, Pace pace) {
        this.results = folder.resolve(ResultFiles.RESULTS);
        this.ledger = ledger;
        this.pace = pace;
        this.inbox = new Inbox(pace);
    }

    void look() {
        if (System.nanoTime() - nextLook < 0) {
            return;
        }
        try {
            List<Path> files = Inbox.list(results);
            List<Sighting> workbooks = inbox.look(files);
            // Those there at the start may be answers that we no longer remember.
            if (!begun) {
                workbooks.forEach(Sighting::rest);
            }
            workbooks.stream().filter(Sighting::isDue).forEach(this::check);
            removeNotesOfTheGone(files, workbooks);
        } catch (IOException unreachable) {
            LOG.debug("Cannot look through {}", results, unreachable);
        }
        begun = true;
        nextLook = System.nanoTime() + pace.settle().toNanos();
    }

    private void check(Sighting workbook) {
        workbook.rest();
        try {
            Optional<byte[]> content = workbook.read();
            Path note = FileNames.resolve(results, workbook.name() + ENDING);
            // Of a very large file only the beginning is read, so it cannot be told from ours.
            if (content.filter(bytes -> bytes.length > Submission.MAX_BYTES || ledger.wrote(Fingerprint.of(bytes)))
                    .isPresent()) {
                Files.deleteIfExists(note);
            } else if (content.isPresent()) {
                AtomicFile.write(
                        note,
                        ResultFiles.text(
                                List.of(
                                        workbook.name() + " was saved in Results, where Plantscope takes nothing in.",
                                        "For a new answer, save it in the folder above this one. Otherwise, delete this note.")));
            }
        } catch (IOException held) {
            workbook.readAgainIn(pace.stall());
            LOG.debug("Cannot check {}", workbook.name(), held);
        }
    }

    private static void removeNotesOfTheGone(List<Path> files, List<Sighting> workbooks) throws IOException {
        Set<String> wanted =
                workbooks.stream().map(workbook -> workbook.name() + ENDING).collect(Collectors.toSet());
        for (Path file : files) {
            String name = FileNames.of(file);
            if (name.endsWith(ENDING) && !wanted.contains(name)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
