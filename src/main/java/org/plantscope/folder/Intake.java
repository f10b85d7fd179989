package org.plantscope.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.folder.ResultFiles.Note;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.Sha256;
import org.plantscope.jobs.TryLaterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns files that have arrived whole, and whose content is new, into jobs. */
final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);

    private final Path folder;
    private final JobQueue queue;
    private final Ledger ledger;
    private final Pace pace;

    Intake(Path folder, JobQueue queue, Ledger ledger, Pace pace) {
        this.folder = folder;
        this.queue = queue;
        this.ledger = ledger;
        this.pace = pace;
    }

    void takeIn(List<Sighting> files) {
        Set<String> present = files.stream().map(Sighting::address).collect(Collectors.toSet());
        ledger.miss(present, System.currentTimeMillis()).forEach(this::withdrawNote);
        ledger.owed().stream()
                .filter(entry -> !present.contains(entry.address()))
                .forEach(this::cancelIfRemoved);
        for (Sighting file : files) {
            if (file.isDue() || (file.isAtRest() && ledger.of(file).digest().isEmpty())) {
                // Should anything fail, this holds.
                file.readAgainIn(pace.settle());
                consider(file);
            }
        }
    }

    /** Excel removes a file for a moment whenever it saves it, so only a lasting absence counts. */
    private void cancelIfRemoved(RememberedFile gone) {
        if (Math.abs(System.currentTimeMillis() - gone.goneSince())
                        < pace.settle().toMillis()
                || queue.cancel(gone.job())
                        .filter(job -> job.state() == JobState.CANCELLED)
                        .isEmpty()) {
            return;
        }
        try {
            new ResultFiles(folder, gone).removeNote(Note.WORKING);
            // With no digest, the same content is taken in afresh if it comes back.
            ledger.put(gone.takenIn("", 0, gone.job(), false).missedSince(gone.goneSince()));
        } catch (IOException unwritable) {
            LOG.debug("Cannot remove the note for {}", gone.name(), unwritable);
        }
    }

    private void consider(Sighting file) {
        if (file.stamp().kind() == FileKind.LINK) {
            explain(file, "It is a link to another file. Put a copy of the workbook itself in the folder.");
            return;
        }
        try {
            Optional<byte[]> content = file.read();
            if (content.isPresent() && hasArrived(file, content.get())) {
                take(file, content.get());
                boolean withdrawn = withdrawNote(ledger.of(file));
                // Some drives keep times to two seconds, which can hide a second save. So a fresh file is read twice.
                if (withdrawn && file.isOlderThan(pace.settle())) {
                    file.rest();
                }
            }
        } catch (NoSuchFileException beingSaved) {
            LOG.debug("{} went while it was being read", file.name());
        } catch (IOException unreadable) {
            if (file.isOlderThan(pace.settle())) {
                explain(
                        file,
                        "Another program has it locked, or Plantscope is not allowed to read it."
                                + " Close it, or check who may read it. If it is kept online only, check that OneDrive is running. Plantscope will keep trying.");
            }
        } catch (TryLaterException busy) {
            explain(file, busy.reason() + " You need do nothing: Plantscope will keep trying.");
        }
    }

    private boolean hasArrived(Sighting file, byte[] content) {
        return switch (Wholeness.of(content)) {
            case WHOLE -> true;
            case UNKNOWN -> file.isOlderThan(pace.settle());
            case CUT_SHORT -> {
                boolean givenUp = file.isOlderThan(pace.stall())
                        || Fingerprint.of(content).is(ledger.of(file).digest());
                if (!givenUp && file.isOlderThan(pace.stall().dividedBy(2))) {
                    explain(
                            file,
                            "Only part of it is there. If it is still being copied, just wait. If not, save or copy it again.");
                }
                yield givenUp;
            }
        };
    }

    private void take(Sighting file, byte[] content) throws IOException, TryLaterException {
        RememberedFile entry = ledger.of(file);
        Fingerprint fingerprint = Fingerprint.of(content);
        String digest = fingerprint.digest();
        long modified = file.stamp().modified();
        if (!fingerprint.is(entry.digest())) {
            if (Furnishings.isBlankTemplate(file.name(), content)) {
                new ResultFiles(folder, entry).removeNote(Note.WORKING);
                ledger.put(entry.takenIn(digest, modified, "", false));
                queue.cancel(entry.job());
            } else {
                submit(file, digest, content);
            }
        } else if (entry.goneSince() != 0 || entry.modified() != modified) {
            takeAgain(file, content);
        }
    }

    /** The same content, dropped once more. Its owner wants the answer back, or a failure tried again. */
    private void takeAgain(Sighting file, byte[] content) throws TryLaterException {
        RememberedFile entry = ledger.of(file);
        long modified = file.stamp().modified();
        if (entry.owed() || entry.job().isEmpty() || new ResultFiles(folder, entry).hasWorkbook()) {
            ledger.put(entry.takenIn(entry.digest(), modified, entry.job(), entry.owed()));
        } else if (queue.find(entry.job()).flatMap(Job::answerName).isPresent()) {
            ledger.put(entry.takenIn(entry.digest(), modified, entry.job(), true));
        } else {
            submit(file, entry.digest(), content);
        }
    }

    private void submit(Sighting file, String digest, byte[] content) throws TryLaterException {
        RememberedFile entry = ledger.of(file);
        long modified = file.stamp().modified();
        // First, as the job of the save before may be what fills the queue.
        queue.cancel(entry.job());
        // The same after a crash between the job and its entry, and different for every later save.
        String key = Sha256.of(String.join(" ", entry.address(), digest, entry.job(), "" + modified)
                .getBytes(StandardCharsets.UTF_8));
        Job job = queue.submit(
                Request.of(FolderDoor.NAME, entry.name())
                        .from(file.owner())
                        .replyingTo(entry.address())
                        .once(key),
                content);
        ledger.put(entry.takenIn(digest, modified, job.id(), true));
    }

    private void explain(Sighting file, String why) {
        if (file.isNews(why)) {
            LOG.warn("Cannot take in {} yet. {}", file.name(), why);
        }
        try {
            new ResultFiles(folder, ledger.of(file))
                    .note(
                            Note.WAITING,
                            List.of(
                                    "Plantscope has not taken in " + file.name() + " yet.",
                                    why,
                                    "Any result that you see is from an earlier save."));
        } catch (IOException unwritable) {
            LOG.debug("Cannot leave a note for {}", file.name(), unwritable);
        }
    }

    /** False if the note could not be removed. */
    private boolean withdrawNote(RememberedFile entry) {
        try {
            new ResultFiles(folder, entry).removeNote(Note.WAITING);
            return true;
        } catch (IOException unwritable) {
            LOG.debug("Cannot remove the note for {}", entry.name(), unwritable);
            return false;
        }
    }
}
