package org.plantscope.mail;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.Records;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the sender of a job that is taking a while that it has arrived, once. It runs between answers, so none overtakes it. */
final class Acknowledgements {
    static final Duration USUAL_WAIT = Duration.ofMinutes(2);

    private static final Logger LOG = LoggerFactory.getLogger(Acknowledgements.class);
    private static final Duration REMEMBERED = Duration.ofDays(90);

    private final JobQueue queue;
    private final Records records;
    private final Outbox outbox;
    private final Duration wait;
    private final Backoff<String> retries;

    /** A full disk must not have them sent again at every round. */
    private final Set<String> told = new HashSet<>();

    Acknowledgements(JobQueue queue, Outbox outbox, Duration wait, Duration firstPause) {
        this.queue = queue;
        this.records = queue.records(MailDoor.NAME);
        this.outbox = outbox;
        this.wait = wait;
        this.retries = new Backoff<>(firstPause);
    }

    void round(BooleanSupplier open) {
        List<Job> unfinished = queue.unfinished(MailDoor.NAME);
        Set<String> ids = unfinished.stream().map(Job::id).collect(Collectors.toSet());
        retries.keepOnly(ids);
        told.retainAll(ids);
        for (Job job : unfinished) {
            String name = "acknowledged " + job.id();
            boolean owed = job.submitted().plus(wait).isBefore(Instant.now())
                    && !told.contains(job.id())
                    && records.get(name).isEmpty();
            if (owed && open.getAsBoolean() && outbox.mayTry() && retries.isDue(job.id()) && send(name, job)) {
                told.add(job.id());
                records.put(name, "", Instant.now().plus(REMEMBERED));
            }
        }
    }

    /** False if it is worth trying again. */
    private boolean send(String name, Job job) {
        try {
            Letter letter = Letter.fromStored(job.replyTo()).remarking(List.of());
            outbox.send(Reply.note(name, letter, Wording.underWay(job), Optional.empty()));
            LOG.info("Told {} that {} is under way", letter.author(), job);
            return true;
        } catch (MailFault | RuntimeException failure) {
            if (retries.failed(job.id(), String.valueOf(failure.getMessage()))) {
                LOG.warn("The sender of {} could not be told that it is under way. {}", job, failure.getMessage());
            }
            return failure instanceof MailFault fault && fault.kind() == MailFault.Kind.UNDELIVERABLE;
        }
    }
}
