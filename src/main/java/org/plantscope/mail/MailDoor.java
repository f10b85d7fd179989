package org.plantscope.mail;

import java.time.Duration;
import org.plantscope.jobs.Door;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.Repeater;
import org.plantscope.jobs.SetupException;
import org.plantscope.study.Words;

/** Takes workbooks from a mailbox and replies with their answers. Reading and sending each go on while the other is out. */
public final class MailDoor implements Door {
    static final String NAME = "mail";

    private final MailConfig config;
    private final JobQueue queue;
    private final Duration pause;
    private final Duration rateWindow;
    private final Duration acknowledgeAfter;
    private volatile boolean open;
    private Runnable shutDown = () -> {};

    public MailDoor(MailConfig config, JobQueue queue) {
        this(config, queue, Duration.ofSeconds(config.pollSeconds()), Duration.ofHours(1), Acknowledgements.USUAL_WAIT);
    }

    MailDoor(MailConfig config, JobQueue queue, Duration pause, Duration rateWindow, Duration acknowledgeAfter) {
        this.config = config;
        this.queue = queue;
        this.pause = pause;
        this.rateWindow = rateWindow;
        this.acknowledgeAfter = acknowledgeAfter;
    }

    @Override
    public synchronized void start() throws SetupException {
        Connections connections = new Connections(config);
        Outbox outbox = new Outbox(config, connections, pause, new Patience(queue.records(NAME))::hasRunOut);
        Collector collector = new Collector(
                connections, new MailIntake(config, queue, outbox, rateWindow), queue.records(NAME), pause);
        AnswerSender delivery = new AnswerSender(queue, outbox, pause);
        Acknowledgements acknowledgements = new Acknowledgements(queue, outbox, acknowledgeAfter, pause);
        Repeater reading = new Repeater("Reading mail", pause, () -> collector.round(() -> open));
        Repeater sending = new Repeater("Sending mail", pause, () -> {
            delivery.round(() -> open);
            acknowledgements.round(() -> open);
        });
        queue.onFinished(job -> {
            if (job.door().equals(NAME)) {
                sending.wake();
            }
        });
        shutDown = () -> {
            reading.close();
            sending.close();
            // A server that has stalled must not hold up the shutdown.
            Thread goodbye = new Thread(collector::hangUp, "Leaving the mailbox");
            goodbye.setDaemon(true);
            goodbye.start();
        };
        open = true;
        reading.start();
        sending.start();
    }

    @Override
    public String description() {
        return "Email: " + config.address() + ", for " + Words.list(config.allow(), 3);
    }

    @Override
    public synchronized void close() {
        open = false;
        shutDown.run();
    }
}
