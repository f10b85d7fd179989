package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.FilledTemplates;

/** A real queue and real mail servers for each test, and what was logged meanwhile. */
abstract class DoorFixture {
    static final String SMALL = Mails.file("plants.xlsx", FilledTemplates.small());
    static final Duration PAUSE = Duration.ofMillis(40);

    @TempDir
    Path folder;

    PostOffice office;
    JobQueue queue;
    MailDoor door;
    Duration acknowledgeAfter = Duration.ofHours(1);
    private final PrintStream realLog = System.err;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @BeforeEach
    void openServers() throws Exception {
        System.setErr(new PrintStream(log, true, UTF_8));
        office = new PostOffice(folder);
        queue = TestQueue.open(folder.resolve("data"));
    }

    @AfterEach
    void closeAllAndFindNoSecretInTheLog() {
        try {
            stop();
            office.close();
        } finally {
            System.setErr(realLog);
        }
        assertThat(log()).doesNotContain(PostOffice.PASSWORD);
    }

    void start(String... settings) throws Exception {
        start(Duration.ofHours(1), settings);
    }

    void start(Duration rateWindow, String... settings) throws Exception {
        door = new MailDoor(office.config(settings), queue, PAUSE, rateWindow, acknowledgeAfter);
        door.start();
    }

    /** Stops the door, and reopens the queue from its disk. */
    void reopen(JobsConfig config) throws Exception {
        stop();
        queue = TestQueue.open(folder.resolve("data"), config);
    }

    List<Job> jobs() {
        return TestQueue.jobIds(folder.resolve("data")).stream()
                .map(id -> queue.find(id).orElseThrow())
                .toList();
    }

    String log() {
        return log.toString(UTF_8);
    }

    /** Waits until nothing is left to do, so that a reply too many would be among those returned. */
    List<MimeMessage> repliesTo(String address) {
        await(() -> office.count("INBOX") == 0
                && jobs().stream().allMatch(job -> job.state().isFinished())
                && queue.undelivered(MailDoor.NAME).isEmpty());
        return office.mailFor(address);
    }

    void await(Callable<Boolean> condition) {
        try {
            TestQueue.patiently().until(condition);
        } catch (RuntimeException late) {
            throw new AssertionError("The log says: " + log(), late);
        }
    }

    private void stop() {
        if (door != null) {
            door.close();
        }
        queue.close();
    }
}
