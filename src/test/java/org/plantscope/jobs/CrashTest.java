package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.testing.JavaProcess;

/** Real processes that die without warning, and who gets the blame. */
class CrashTest {
    private static final int DIED = 99;

    @TempDir
    Path data;

    @TempDir
    Path temp;

    @Test
    void aJobThatTwiceBringsTheProcessDownIsSetAsideWithAMessage() throws Exception {
        submit("poison");
        assertThat(List.of(live(1), live(0), live(0))).containsExactly(DIED, DIED, 0);
        Job poison = outcomes().get(0);
        assertThat(poison.state()).isEqualTo(JobState.FAILED);
        assertThat(poison.summary().get(0)).contains("stopped twice", "set aside");
        assertThat(temp).as("copies of SQLite's library").isEmptyDirectory();
    }

    @Test
    void jobsThatRanBesideItAreStillAnswered() throws Exception {
        submit("before", "poison", "after");
        assertThat(List.of(live(3), live(0), live(0), live(0))).containsExactly(DIED, DIED, DIED, 0);
        assertThat(outcomes())
                .extracting(Job::state)
                .containsExactly(JobState.NEEDS_FIXING, JobState.FAILED, JobState.NEEDS_FIXING);
    }

    @Test
    void twoUnrelatedDeathsDoNotCondemnAJob() throws Exception {
        submit("first", "second");
        assertThat(List.of(live(2), live(1), live(0))).containsExactly(DIED, DIED, 0);
        assertThat(outcomes()).extracting(Job::state).containsExactly(JobState.NEEDS_FIXING, JobState.NEEDS_FIXING);
    }

    private void submit(String... names) throws Exception {
        try (Database database = Database.open(data)) {
            for (String name : names) {
                new JobStore(database).add(Request.of("test", name).replyingTo("ann"), new byte[1]);
            }
        }
        Files.writeString(data.resolve("count"), String.valueOf(names.length));
    }

    private List<Job> outcomes() throws Exception {
        try (Database database = Database.open(data)) {
            return new JobStore(database).undelivered("test");
        }
    }

    /** One life of a queue, which dies when that many jobs are running, or else at the poison. */
    private int live(int diesWithRunning) throws Exception {
        Process process = JavaProcess.brief(temp, Life.class, data, diesWithRunning)
                .redirectOutput(data.resolve("output").toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    static final class Life {
        private Life() {}

        public static void main(String[] arguments) throws Exception {
            Path data = Path.of(arguments[0]);
            CountDownLatch running = new CountDownLatch(Integer.parseInt(arguments[1]));
            boolean doomed = running.getCount() > 0;
            Answerer answerer = (content, name, progress, cancellation) -> {
                running.countDown();
                if (doomed ? running.getCount() == 0 : name.equals("poison")) {
                    Runtime.getRuntime().halt(DIED);
                }
                new Semaphore(doomed ? 0 : 1).acquireUninterruptibly();
                return new Answer(content, "xlsx", content, List.of(), List.of(), Optional.empty());
            };
            int count = Integer.parseInt(Files.readString(data.resolve("count")));
            try (JobQueue queue = JobQueue.open(data, JobsConfig.DEFAULT, answerer, Duration.ofMinutes(1))) {
                Semaphore finished = new Semaphore(0);
                queue.onFinished(job -> finished.release());
                queue.start(() -> true);
                while (queue.undelivered("test").size() < count) {
                    finished.acquire();
                }
            }
        }
    }
}
