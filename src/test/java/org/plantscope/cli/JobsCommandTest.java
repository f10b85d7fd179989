package org.plantscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.jobs.TestQueue.patiently;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.TestQueue;
import org.plantscope.jobs.TryLaterException;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.JavaProcess;

/** The jobs and cancel commands. */
class JobsCommandTest {
    @TempDir
    Path data;

    @TempDir
    Path temp;

    @Test
    void anotherProcessListsEveryDoorAndCancelsARunningJobWhichFreesItsWorker() throws Exception {
        try (JobQueue queue = TestQueue.open(data, new JobsConfig(2, 1, 30, 0))) {
            Job done = TestQueue.awaitFinished(
                    queue,
                    queue.submit(Request.of("web", "Two\nlines.xlsx"), FilledTemplates.small())
                            .id());
            List<Job> heard = new CopyOnWriteArrayList<>();
            queue.onFinished(heard::add);
            Job slow = submitWhenThereIsRoom(
                    queue,
                    Request.of("mail", "Long.xlsx").from("ann@council.test").replyingTo("ann"),
                    FilledTemplates.endless());
            patiently().until(() -> queue.find(slow.id()).orElseThrow().fraction() > 0.1);

            assertThat(Call.of("jobs", "--data", data).out().lines())
                    .satisfiesExactly(
                            line -> assertThat(line)
                                    .matches(done.id() + " +done +[\\d-]+ [\\d:]+ +web +Two lines.xlsx"),
                            line -> assertThat(line)
                                    .matches(slow.id() + " +running .* mail +Long.xlsx +from ann@council.test"));
            Call cancel = Call.ofProcess(JavaProcess.brief(temp, Main.class, "cancel", slow.shortId(), "--data", data));

            assertThat(cancel.exit()).as("%s", cancel).isZero();
            patiently().until(() -> heard.stream().anyMatch(job -> job.state() == JobState.CANCELLED));
            assertThat(queue.undelivered("mail").get(0).summary().get(0))
                    .contains("cancelled by whoever runs Plantscope");
            submitWhenThereIsRoom(queue, Request.of("web", "Next.xlsx"), FilledTemplates.small());
            Call late = Call.of("cancel", done.id(), "--data", data);
            assertThat(late.exit()).isOne();
            assertThat(late.err()).contains("already ended: done");
            assertThat(queue.workbook(done.id())).isPresent();
        }
    }

    @Test
    void aJobThatIsCancelledWhileTheServiceIsOffIsNotResumed() throws Exception {
        String id;
        try (JobQueue queue = TestQueue.open(data)) {
            id = queue.submit(Request.of("folder", "Long.xlsx"), FilledTemplates.endless())
                    .id();
        }
        for (String wrong : List.of("", "%", id.substring(0, 3), "z".repeat(32))) {
            Call call = Call.of("cancel", wrong, "--data", data);
            assertThat(call.exit()).isEqualTo(2);
            assertThat(call.err()).contains("There is no job", "plantscope jobs");
        }

        assertThat(Call.of("cancel", id, "--data", data).exit()).isZero();

        try (JobQueue queue = TestQueue.open(data)) {
            assertThat(queue.find(id).orElseThrow().state()).isEqualTo(JobState.CANCELLED);
        }
    }

    @Test
    void aFolderThatNoServiceHasUsedIsNamedAndLeftAsItIs() {
        Call jobs = Call.of("jobs", "--data", data);

        assertThat(jobs.exit()).isZero();
        assertThat(jobs.out()).isEmpty();
        assertThat(jobs.err()).contains("no jobs in " + data, "--data");
        assertThat(Call.of("cancel", "0".repeat(32), "--data", data).exit()).isEqualTo(2);
        assertThat(data).isEmptyDirectory();
    }

    private static Job submitWhenThereIsRoom(JobQueue queue, Request request, byte[] content) {
        return patiently()
                .ignoreException(TryLaterException.class)
                .until(() -> queue.submit(request, content), Objects::nonNull);
    }
}
