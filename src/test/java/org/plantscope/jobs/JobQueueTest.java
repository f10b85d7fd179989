package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plantscope.jobs.TestQueue.awaitFinished;
import static org.plantscope.jobs.TestQueue.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.study.Problem;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.Submission;

class JobQueueTest {
    private static final byte[] SMALL = FilledTemplates.small();
    private static final byte[] ENDLESS = FilledTemplates.endless();
    private static final Request FLEET = Request.of("test", "Fleet.xlsx");

    @TempDir
    Path data;

    @Test
    void anAnswerIsKeptAcrossARestartUntilItIsDelivered() throws Exception {
        String id;
        List<Job> heard = new CopyOnWriteArrayList<>();
        try (JobQueue queue = TestQueue.open(data)) {
            queue.onFinished(heard::add);
            id = queue.submit(FLEET.replyingTo("ann"), SMALL).id();
            patiently().until(() -> !heard.isEmpty());
        }
        try (JobQueue queue = TestQueue.open(data)) {
            assertThat(queue.undelivered("test"))
                    .isEqualTo(heard)
                    .singleElement()
                    .satisfies(job -> {
                        assertThat(job.id()).isEqualTo(id).matches("[0-9a-f]{32}");
                        assertThat(job.toString()).doesNotContain(id);
                        assertThat(job.state()).isEqualTo(JobState.DONE);
                        assertThat(job.replyTo()).isEqualTo("ann");
                        assertThat(job.answerName()).contains("Fleet - results.xlsx");
                        assertThat(job.summary()).isNotEmpty();
                    });
            assertThat(new ObjectMapper().readTree(queue.json(id).orElseThrow()).at("/scenarios/0/open"))
                    .extracting(JsonNode::asText)
                    .containsExactlyInAnyOrder("Strong", "Middling");
            assertThat(queue.undelivered("other")).isEmpty();
            queue.markDelivered(id);
            assertThat(queue.undelivered("test")).isEmpty();
        }
    }

    @Test
    void aWorkbookThatNeedsFixingKeepsItsProblems() throws Exception {
        try (JobQueue queue = TestQueue.open(data)) {
            Job job = awaitFinished(
                    queue, queue.submit(FLEET, FilledTemplates.broken()).id());
            assertThat(job.state().label()).isEqualTo("needs fixing");
            assertThat(queue.problems(job.id()))
                    .filteredOn(Problem::isError)
                    .extracting(Problem::cell)
                    .contains("B2");
            assertThat(awaitFinished(queue, queue.submit(FLEET, new byte[0]).id())
                            .state())
                    .isEqualTo(JobState.NEEDS_FIXING);
        }
    }

    @Test
    void aFullQueueSaysTryLaterButStillKnowsAKeyThatItHasSeen() throws Exception {
        try (JobQueue queue = TestQueue.open(data, new JobsConfig(2, 1, 30, 0))) {
            String id = queue.submit(FLEET.once("message 1"), ENDLESS).id();
            assertThatThrownBy(() -> queue.submit(FLEET.once("message 2"), SMALL))
                    .isInstanceOf(TryLaterException.class)
                    .hasMessageContainingAll("queue is full", "try later");
            assertThat(queue.submit(FLEET.once("message 1"), SMALL).id()).isEqualTo(id);
            queue.cancel(id);
            patiently()
                    .ignoreException(TryLaterException.class)
                    .until(
                            () -> queue.submit(Request.of("other", "B.xlsx").once("message 1"), SMALL),
                            job -> !job.id().equals(id));
        }
    }

    @Test
    void aNearlyFullDiskSaysTryLater() {
        try (JobQueue queue = TestQueue.open(data, new JobsConfig(2, 9, 30, Integer.MAX_VALUE))) {
            assertThatThrownBy(() -> queue.submit(FLEET, SMALL))
                    .hasMessageContainingAll("disk is nearly full", "try later");
        }
    }

    @Test
    void aRunningSolveShowsProgressAndCanBeCancelled() throws Exception {
        try (JobQueue queue = TestQueue.open(data)) {
            String id = queue.submit(FLEET.replyingTo("ann"), ENDLESS).id();
            Job running = patiently().until(() -> queue.find(id).orElseThrow(), job -> job.fraction() > 0.1);
            assertThat(running.state()).isEqualTo(JobState.RUNNING);
            assertThat(running.step()).isNotBlank();
            assertThat(queue.cancel(id).orElseThrow().state()).isEqualTo(JobState.CANCELLED);
            assertThat(queue.workbook(id)).isEmpty();
            assertThat(queue.undelivered("test").get(0).summary().get(0)).contains("cancelled");

            String done = awaitFinished(queue, queue.submit(FLEET, SMALL).id()).id();
            assertThat(queue.cancel(done).orElseThrow().state()).isEqualTo(JobState.DONE);
            assertThat(queue.cancel("unknown")).isEmpty();
        }
    }

    @Test
    void shortJobsPassManyLongOnesWithinTheBoundOnWorkers() throws Exception {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Answerer counted = (content, name, progress, cancellation) -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            try {
                return TestQueue.PIPELINE.answer(content, name, progress, cancellation);
            } finally {
                running.decrementAndGet();
            }
        };
        try (JobQueue queue = TestQueue.open(data, new JobsConfig(2, 99, 30, 0), counted, Duration.ofMillis(400))) {
            List<String> slow = new ArrayList<>();
            for (int count = 0; count < 4; count++) {
                slow.add(queue.submit(FLEET, ENDLESS).id());
            }
            assertThat(awaitFinished(queue, queue.submit(FLEET, SMALL).id()).state())
                    .isEqualTo(JobState.DONE);
            assertThat(slow)
                    .noneMatch(id -> queue.find(id).orElseThrow().state().isFinished());
            assertThat(most).hasValue(2);
        }
    }

    @Test
    void orderlyShutdownsAreNeverHeldAgainstAJob() throws Exception {
        String id;
        try (JobQueue queue = TestQueue.open(data)) {
            id = queue.submit(FLEET, ENDLESS).id();
        }
        for (int restart = 0; restart < 4; restart++) {
            JobQueue queue = TestQueue.open(data);
            try (queue) {
                Job job = patiently()
                        .until(() -> queue.find(id).orElseThrow(), found -> found.state() != JobState.QUEUED);
                assertThat(job.state()).isEqualTo(JobState.RUNNING);
            }
            assertThatThrownBy(() -> queue.submit(FLEET, SMALL)).hasMessageContaining("shutting down");
        }
    }

    @Test
    void aFaultOrTooLittleMemoryEndsOneJobWithPlainWords() throws Exception {
        try (JobQueue queue = TestQueue.open(data, JobsConfig.DEFAULT, name -> {
            if (name.equals("greedy.xlsx")) {
                assertThat(new long[Integer.MAX_VALUE]).isEmpty();
            }
            if (name.equals("unlucky.xlsx")) {
                throw new StackOverflowError("inner detail");
            }
        })) {
            Job greedy = awaitFinished(
                    queue,
                    queue.submit(Request.of("test", "greedy.xlsx"), SMALL).id());
            Job unlucky = awaitFinished(
                    queue,
                    queue.submit(Request.of("test", "unlucky.xlsx"), SMALL).id());
            assertThat(List.of(greedy.state(), unlucky.state())).containsOnly(JobState.FAILED);
            assertThat(greedy.summary().get(0)).contains("more memory");
            assertThat(String.join(" ", unlucky.summary()))
                    .contains("fault of its own")
                    .doesNotContain("inner detail");
            assertThat(awaitFinished(queue, queue.submit(FLEET, SMALL).id()).state())
                    .isEqualTo(JobState.DONE);
        }
    }

    @Test
    void aJobThatRanOutOfMemoryBesideAnotherIsTriedAgainAlone() throws Exception {
        Semaphore hogMayEnd = new Semaphore(0);
        AtomicInteger hogs = new AtomicInteger();
        AtomicInteger attempts = new AtomicInteger();
        try (JobQueue queue = TestQueue.open(data, JobsConfig.DEFAULT, name -> {
            if (name.equals("hog.xlsx")) {
                hogs.incrementAndGet();
                hogMayEnd.acquireUninterruptibly();
                hogs.decrementAndGet();
            } else if (attempts.incrementAndGet() == 1 || hogs.get() > 0) {
                throw new IllegalStateException(new OutOfMemoryError());
            }
        })) {
            queue.submit(Request.of("test", "hog.xlsx"), SMALL);
            patiently().until(() -> hogs.get() == 1);
            String id = queue.submit(FLEET, SMALL).id();
            patiently()
                    .until(() ->
                            attempts.get() == 1 && queue.find(id).orElseThrow().state() == JobState.QUEUED);
            hogMayEnd.release();
            assertThat(awaitFinished(queue, id).state()).isEqualTo(JobState.DONE);
        }
    }

    @Test
    void aFileIsCalledTooLargeForMemoryOnlyOnceItHasBeenReadAlone() throws Exception {
        AtomicInteger attempts = new AtomicInteger();
        Answerer squeezed = (content, name, progress, cancellation) -> attempts.incrementAndGet() == 1
                        || name.equals("huge.xlsx")
                ? new Answer(content, "xlsx", content, List.of(), List.of(Submission.OUT_OF_MEMORY), Optional.empty())
                : TestQueue.PIPELINE.answer(content, name, progress, cancellation);
        try (JobQueue queue = TestQueue.open(data, JobsConfig.DEFAULT, squeezed, Duration.ofMinutes(1))) {
            assertThat(awaitFinished(queue, queue.submit(FLEET, SMALL).id()).state())
                    .isEqualTo(JobState.DONE);
            Job huge = awaitFinished(
                    queue, queue.submit(Request.of("test", "huge.xlsx"), SMALL).id());
            assertThat(queue.problems(huge.id())).containsExactly(Submission.OUT_OF_MEMORY);
        }
    }

    @Test
    void aJobThatSawACrashWaitsForTheWarmUpAndOthersDoNot() throws Exception {
        String suspect;
        try (Database database = Database.open(data)) {
            JobStore store = new JobStore(database);
            suspect = store.add(FLEET, SMALL).id();
            store.markRunning(suspect);
        }
        AtomicBoolean warm = new AtomicBoolean();
        try (JobQueue queue = JobQueue.open(data, JobsConfig.DEFAULT, TestQueue.PIPELINE)) {
            queue.start(warm::get);
            awaitFinished(queue, queue.submit(FLEET, SMALL).id());
            assertThat(queue.find(suspect).orElseThrow().state()).isEqualTo(JobState.QUEUED);
            warm.set(true);
            assertThat(awaitFinished(queue, suspect).state()).isEqualTo(JobState.DONE);
        }
    }

    @Test
    void oldJobsGoButAnUndeliveredAnswerStays() throws Exception {
        try (JobQueue queue = TestQueue.open(data)) {
            String fetched =
                    awaitFinished(queue, queue.submit(FLEET, SMALL).id()).id();
            String sent = awaitFinished(
                            queue, queue.submit(FLEET.replyingTo("ann"), SMALL).id())
                    .id();
            String owed = awaitFinished(
                            queue, queue.submit(FLEET.replyingTo("bob"), SMALL).id())
                    .id();
            String unfinished = queue.submit(FLEET, ENDLESS).id();
            queue.markDelivered(sent);
            queue.tidy(Instant.now().plus(Duration.ofDays(29)));
            assertThat(queue.workbook(fetched)).isPresent();
            queue.tidy(Instant.now().plus(Duration.ofDays(31)));
            assertThat(List.of(fetched, sent))
                    .allMatch(
                            id -> queue.find(id).isEmpty() && queue.workbook(id).isEmpty());
            assertThat(queue.workbook(owed)).isPresent();
            assertThat(queue.find(unfinished)).isPresent();
        }
    }

    @Test
    void recordsBelongToTheirDoorAndCanExpire() {
        try (JobQueue queue = TestQueue.open(data)) {
            Records records = queue.records("mail");
            records.put("rate ann", "1");
            records.put("rate ann", "2");
            records.put("rate bob", "3", Instant.now().minusSeconds(1));
            records.put("rate 😀", "4", Instant.now().plusSeconds(600));
            records.put("RATE cy", "5");
            queue.records("folder").put("rate dee", "6");
            assertThat(records.startingWith("rate ")).isEqualTo(Map.of("rate ann", "2", "rate 😀", "4"));
            assertThat(records.startingWith("%")).isEmpty();
            records.remove("rate ann");
            assertThat(records.get("rate ann")).isEmpty();
            assertThat(records.get("rate 😀")).contains("4");
        }
    }

    @Test
    void aSecondQueueOnTheSameDataIsRefused() {
        try (JobQueue first = TestQueue.open(data)) {
            assertThatThrownBy(() -> JobQueue.open(data.resolve("."), JobsConfig.DEFAULT, TestQueue.PIPELINE))
                    .isInstanceOf(SetupException.class)
                    .hasMessageContaining("already running");
            assertThat(first.find("unknown")).isEmpty();
        }
    }
}
