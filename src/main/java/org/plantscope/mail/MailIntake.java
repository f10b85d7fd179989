package org.plantscope.mail;

import jakarta.mail.MessagingException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.TryLaterException;
import org.plantscope.workbook.template.Template;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does what one message asks for. Doing it again, after a crash part of the way through, makes no second job. */
final class MailIntake {
    private static final Logger LOG = LoggerFactory.getLogger(MailIntake.class);
    private static final int MOST_WORKBOOKS = 20;

    /** Otherwise a robot that does not mark its mail would trade notes with us for ever. */
    private static final int MOST_NOTES_IN_A_ROW = 3;

    private final MailConfig config;
    private final JobQueue queue;
    private final Outbox outbox;
    private final Screening screening;
    private final RateLimit rateLimit;

    MailIntake(MailConfig config, JobQueue queue, Outbox outbox, Duration rateWindow) {
        this.config = config;
        this.queue = queue;
        this.outbox = outbox;
        this.screening = new Screening(config);
        this.rateLimit = new RateLimit(queue.records(MailDoor.NAME), config.workbooksPerHour(), rateWindow);
    }

    /** Returns only once the message's jobs are on disk or its reply has left. A message that must wait throws. */
    Shelf take(Arrival arrival) throws MessagingException, IOException, MailFault, TryLaterException {
        Optional<String> objection = screening.objection(arrival.headers());
        if (objection.isPresent()) {
            return ignore(arrival, objection.get());
        }
        Letter letter = Letter.of(arrival.headers());
        checkRate(arrival.key(), letter);
        Optional<byte[]> whole = arrival.whole(config.largestBytes());
        if (whole.isEmpty()) {
            return note(arrival, letter, Wording.tooLarge(config.largestMegabytes()), Optional.empty());
        }
        Attachments attachments = Attachments.in(whole.get());
        List<NamedFile> workbooks = attachments.workbooks();
        if (workbooks.size() > MOST_WORKBOOKS) {
            return note(arrival, letter, Wording.tooMany(workbooks.size(), MOST_WORKBOOKS), Optional.empty());
        }
        Letter remarked = letter.remarking(Wording.remarks(attachments));
        if (workbooks.isEmpty()) {
            return withoutWorkbook(arrival, remarked, attachments);
        }
        rateLimit.count(letter.author(), arrival.key(), workbooks.size());
        for (int index = 0; index < workbooks.size(); index++) {
            NamedFile workbook = workbooks.get(index);
            queue.submit(
                    Request.of(MailDoor.NAME, workbook.name())
                            .from(Addresses.person(letter.author()))
                            .replyingTo(remarked.stored())
                            .once(arrival.key() + " " + index),
                    workbook.content());
        }
        return Shelf.HANDLED;
    }

    private Shelf withoutWorkbook(Arrival arrival, Letter letter, Attachments attachments)
            throws MessagingException, MailFault {
        LetterText body = attachments.body();
        if (Reply.notesBefore(arrival.headers()) >= MOST_NOTES_IN_A_ROW) {
            return ignore(arrival, "it answers several notes of ours in a row, and still holds no workbook");
        }
        if (body.linksToAFile()) {
            return note(arrival, letter, Wording.onlyALink(), Optional.empty());
        }
        if (!Reply.isAnsweredBy(arrival.headers(), body)) {
            return note(
                    arrival,
                    letter,
                    Wording.noWorkbook(),
                    Optional.of(new NamedFile(Template.FILE_NAME, Template.blank())));
        }
        return attachments.damaged() || !attachments.passedOver().isEmpty() || body.expectsAnAnswer()
                ? note(arrival, letter, Wording.noWorkbookInReply(), Optional.empty())
                : ignore(arrival, "it only answers a reply of ours, and holds no workbook");
    }

    private void checkRate(String key, Letter letter) throws MailFault {
        if (rateLimit.admits(letter.author(), key)) {
            return;
        }
        if (!rateLimit.wasTold(letter.author())) {
            send(Reply.note("waiting " + key, letter, Wording.waiting(config.workbooksPerHour()), Optional.empty()));
            rateLimit.markTold(letter.author());
        }
        throw new MailFault(MailFault.Kind.DEFERRED, letter.author() + " has reached workbooksPerHour.");
    }

    private Shelf note(Arrival arrival, Letter letter, List<String> paragraphs, Optional<NamedFile> attachment)
            throws MessagingException, MailFault {
        rateLimit.count(letter.author(), arrival.key(), 1);
        send(Reply.noteOn(arrival, letter, paragraphs, attachment));
        return Shelf.HANDLED;
    }

    private void send(Reply note) throws MailFault {
        try {
            outbox.send(note);
            LOG.info("Told {}: {}", note.letter().author(), note.paragraphs().get(0));
        } catch (MailFault fault) {
            if (fault.kind() != MailFault.Kind.UNDELIVERABLE) {
                throw fault;
            }
            LOG.warn("A reply can never be delivered to {}. {}", note.letter().author(), fault.getMessage());
        }
    }

    private static Shelf ignore(Arrival arrival, String reason) throws MessagingException {
        LOG.info(
                "No answer to a message from {}, because {}. It goes to the folder \"{}\"",
                Addresses.author(arrival.headers()).orElse("an unclear sender"),
                reason,
                Shelf.IGNORED.folderName());
        return Shelf.IGNORED;
    }
}
