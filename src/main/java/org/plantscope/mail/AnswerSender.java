package org.plantscope.mail;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends each finished job's answer to whoever sent the workbook. One that fails does not hold up the rest. */
final class AnswerSender {
    private static final Logger LOG = LoggerFactory.getLogger(AnswerSender.class);

    private final JobQueue queue;
    private final Outbox outbox;
    private final Backoff<String> retries;

    /** Sent, but not yet recorded. A full disk must not have them sent again at every round. */
    private final Set<String> sent = new HashSet<>();

    AnswerSender(JobQueue queue, Outbox outbox, Duration firstPause) {
        this.queue = queue;
        this.outbox = outbox;
        this.retries = new Backoff<>(firstPause);
    }

    void round(BooleanSupplier open) {
        List<Job> waiting = queue.undelivered(MailDoor.NAME);
        retries.keepOnly(waiting.stream().map(Job::id).toList());
        for (Job job : waiting) {
            if (open.getAsBoolean() && outbox.mayTry() && retries.isDue(job.id())) {
                attempt(job);
            }
        }
    }

    private void attempt(Job job) {
        try {
            if (!sent.contains(job.id())) {
                deliverOrGiveUp(job);
                sent.add(job.id());
            }
            queue.markDelivered(job.id());
            sent.remove(job.id());
        } catch (MailFault | RuntimeException failure) {
            boolean outage = failure instanceof MailFault fault && fault.kind() == MailFault.Kind.OUTAGE;
            if (!outage && retries.failed(job.id(), String.valueOf(failure.getMessage()))) {
                LOG.warn("The answer to {} is kept, and will be tried again. {}", job, failure.getMessage());
            }
        }
    }

    private void deliverOrGiveUp(Job job) throws MailFault {
        Letter letter = Letter.fromStored(job.replyTo());
        try {
            deliver(job, letter);
        } catch (MailFault fault) {
            if (fault.kind() != MailFault.Kind.UNDELIVERABLE) {
                throw fault;
            }
            LOG.warn("The answer to {} can never be delivered to {}. {}", job, letter.author(), fault.getMessage());
        }
    }

    private void deliver(Job job, Letter letter) throws MailFault {
        Optional<NamedFile> workbook =
                job.answerName().flatMap(name -> queue.workbook(job.id()).map(content -> new NamedFile(name, content)));
        try {
            send(job, letter, Wording.opening(job), workbook);
        } catch (MailFault fault) {
            boolean tooLarge = fault.kind() == MailFault.Kind.TOO_LARGE;
            if (workbook.isPresent() && (tooLarge || fault.kind() == MailFault.Kind.CONTENT_REFUSED)) {
                send(job, letter, Wording.openingWithoutAttachment(job, tooLarge), Optional.empty());
                LOG.warn("The answer to {} went without its workbook. {}", job, fault.getMessage());
            } else {
                throw fault;
            }
        }
    }

    private void send(Job job, Letter letter, String opening, Optional<NamedFile> workbook) throws MailFault {
        outbox.send(Reply.answer(
                job.id(), letter, Wording.answer(opening, job.summary(), queue.problems(job.id())), workbook));
        LOG.info("Sent the answer to {} to {}", job, letter.author());
    }
}
