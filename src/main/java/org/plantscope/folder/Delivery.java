package org.plantscope.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plantscope.folder.ResultFiles.Note;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.Verdict;
import org.plantscope.study.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps Results in step with the jobs that are owed to it. Any step may be repeated after a crash. */
final class Delivery {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);

    private final Path folder;
    private final JobQueue queue;
    private final Ledger ledger;
    private final Pace pace;
    private final Blockage blockage;
    private final Map<String, Instant> notedAt = new HashMap<>();
    private final Map<String, Instant> failedAt = new HashMap<>();

    Delivery(Path folder, JobQueue queue, Ledger ledger, Pace pace) {
        this.folder = folder;
        this.queue = queue;
        this.ledger = ledger;
        this.pace = pace;
        this.blockage = new Blockage(folder);
    }

    void deliver() {
        for (RememberedFile entry : ledger.owed()) {
            // A job that is no longer kept leaves the file to be taken in afresh.
            queue.find(entry.job())
                    .ifPresentOrElse(job -> attend(entry, job), () -> ledger.put(entry.takenIn("", 0, "", false)));
        }
        // Those just delivered, and those that a later save of their file has overtaken.
        for (Job job : queue.undelivered(FolderDoor.NAME)) {
            boolean owed = ledger.find(job.replyTo())
                    .filter(entry -> entry.owed() && entry.job().equals(job.id()))
                    .isPresent();
            if (ledger.covers(job.replyTo()) && !owed) {
                queue.markDelivered(job.id());
                notedAt.remove(job.id());
                failedAt.remove(job.id());
            }
        }
        blockage.report(ledger.owed());
    }

    private void attend(RememberedFile entry, Job job) {
        if (isRecent(failedAt.get(job.id()))) {
            return;
        }
        try {
            if (!job.state().isFinished()) {
                showProgress(new ResultFiles(folder, entry), job);
            } else if (!deliver(entry, job)) {
                failedAt.put(job.id(), Instant.now());
            }
            blockage.clear(entry);
        } catch (IOException failure) {
            blockage.note(entry);
            if (failedAt.put(job.id(), Instant.now()) == null) {
                LOG.warn(
                        "Cannot write to {} for {}, and will keep trying. Check its permissions and free space",
                        folder.resolve(ResultFiles.RESULTS),
                        job,
                        failure);
            }
        }
    }

    private boolean isRecent(@Nullable Instant time) {
        return time != null && Duration.between(time, Instant.now()).abs().compareTo(pace.settle()) < 0;
    }

    private void showProgress(ResultFiles slot, Job job) throws IOException {
        if (isRecent(notedAt.getOrDefault(job.id(), job.submitted()))) {
            return;
        }
        notedAt.put(job.id(), Instant.now());
        slot.removeNote(Note.PLEASE_READ);
        slot.note(
                Note.WORKING,
                List.of(
                        "Plantscope is working on " + job.fileName() + ".",
                        job.step()
                                + (job.state() == JobState.RUNNING
                                        ? ": " + (int) (100 * job.fraction()) + "% done."
                                        : "."),
                        "This note will go when the answer is here. Until then, any result that you see is from an earlier save."));
    }

    /** False while someone holds an earlier answer open. */
    private boolean deliver(RememberedFile entry, Job job) throws IOException {
        ResultFiles slot = new ResultFiles(folder, entry);
        byte[] workbook = queue.workbook(job.id()).orElse(new byte[0]);
        Optional<String> name = job.answerName()
                .map(answer -> slot.name(
                        job.state() == JobState.DONE ? Verdict.DONE : Verdict.NEEDS_FIXING,
                        FileNames.extension(answer)));
        // The other verdict goes first, so that the two are never seen side by side.
        slot.removeWorkbooks(name.map(slot::withSpares).orElse(List.of()), workbook);
        slot.removeNote(Note.WORKING);
        Optional<String> placed = name.isPresent() ? Optional.of(slot.place(name.get(), workbook)) : Optional.empty();
        List<String> held = new ArrayList<>(slot.removeWorkbooks(
                Stream.concat(name.stream(), placed.stream()).toList(), workbook));
        if (!placed.equals(name)) {
            held.add(name.orElseThrow());
        }
        if (placed.isPresent() && held.isEmpty()) {
            slot.removeNote(Note.PLEASE_READ);
        } else {
            slot.note(Note.PLEASE_READ, explanation(job, placed, held));
        }
        ledger.put(entry.delivered(
                placed.isPresent() ? Optional.of(Fingerprint.of(workbook).digest()) : Optional.empty(),
                held.isEmpty()));
        if (held.isEmpty()) {
            LOG.info("Delivered {} to {}", job, ResultFiles.RESULTS);
        }
        return held.isEmpty();
    }

    private static List<String> explanation(Job job, Optional<String> placed, List<String> held) {
        List<String> sentences = new ArrayList<>();
        placed.ifPresentOrElse(
                name -> sentences.add("The newest answer to " + job.fileName() + " is " + name + "."), () -> {
                    sentences.add("There is no answer to " + job.fileName() + ".");
                    sentences.addAll(job.summary());
                });
        if (!held.isEmpty()) {
            sentences.add("Out of date, but open or read-only: " + Words.list(held) + ".");
            sentences.add(
                    "If you or a colleague has it open in Excel, close it. Plantscope will then replace it and remove this note.");
        }
        return sentences;
    }
}
