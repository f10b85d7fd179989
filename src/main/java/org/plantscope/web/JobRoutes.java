package org.plantscope.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.Sha256;
import org.plantscope.jobs.TryLaterException;

/** The routes under /api/jobs. None lists jobs, and none reaches a job that came by another door. */
final class JobRoutes {
    private static final String DOOR = "web";

    /** Each is held in memory until it is stored. */
    private static final int UPLOADS_AT_ONCE = 4;

    private static final int SECONDS_TO_WAIT = 20;

    /** A job as callers see it. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Status(
            String id, String state, double progress, String step, String fileName, String submitted, String message) {
        static Status of(Job job) {
            return new Status(
                    job.id(),
                    job.state().label(),
                    job.fraction(),
                    job.step(),
                    job.fileName(),
                    job.submitted().toString(),
                    String.join(" ", job.summary()));
        }
    }

    private final JobQueue queue;
    private final Semaphore uploads = new Semaphore(UPLOADS_AT_ONCE, true);

    JobRoutes(JobQueue queue) {
        this.queue = queue;
    }

    void submit(Context call) throws TryLaterException, InterruptedException {
        if (!uploads.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS)) {
            throw new RefusedCall(
                    HttpStatus.SERVICE_UNAVAILABLE, "Plantscope is busy with other uploads. Please try later.");
        }
        try {
            Upload upload = Upload.read(call);
            accept(call, upload.fileName(), upload.content(), upload::fingerprint);
        } finally {
            uploads.release();
        }
    }

    /** Makes a job. The fingerprint ties an Idempotency-Key to what was sent with it. */
    private void accept(Context call, String fileName, byte[] content, UnaryOperator<String> fingerprint)
            throws TryLaterException {
        Request request = Request.of(DOOR, fileName).from(call.ip());
        String key = call.header("Idempotency-Key");
        Job job = queue.submit(key == null ? request : request.once(fingerprint.apply(key)), content);
        call.status(HttpStatus.ACCEPTED)
                .header(Header.LOCATION, "/api/jobs/" + job.id())
                .json(Status.of(job));
    }

    /** Makes a job from an earlier one's workbook, as the call's body has changed it. */
    void acceptChanged(Context call, Job earlier, byte[] content) throws TryLaterException {
        accept(
                call,
                earlier.fileName(),
                content,
                key -> Sha256.of(
                        String.join("\n", key, earlier.id(), call.body()).getBytes(UTF_8)));
    }

    void status(Context call) {
        call.json(Status.of(job(call)));
    }

    void cancel(Context call) {
        call.json(Status.of(queue.cancel(job(call).id()).orElseThrow(JobRoutes::noSuchJob)));
    }

    void workbook(Context call) {
        Job job = answered(call);
        Download.send(
                call, job.answerName().orElseThrow(), queue.workbook(job.id()).orElseThrow(JobRoutes::noSuchJob));
    }

    void json(Context call) {
        call.contentType(ContentType.JSON)
                .result(queue.json(answered(call).id()).orElseThrow(JobRoutes::noSuchJob));
    }

    Job answered(Context call) {
        Job job = job(call);
        if (!job.state().isFinished()) {
            throw new RefusedCall(HttpStatus.CONFLICT, "The result is not ready. Ask again when the job has finished.");
        }
        if (job.state() == JobState.FAILED || job.state() == JobState.CANCELLED) {
            throw new RefusedCall(HttpStatus.CONFLICT, "This job has no result. " + String.join(" ", job.summary()));
        }
        return job;
    }

    private Job job(Context call) {
        return queue.find(call.pathParam("id"))
                .filter(job -> job.door().equals(DOOR))
                .orElseThrow(JobRoutes::noSuchJob);
    }

    private static RefusedCall noSuchJob() {
        return new RefusedCall(
                HttpStatus.NOT_FOUND,
                "There is no job at this address. Old jobs are removed: check the link, or send the workbook again.");
    }
}
