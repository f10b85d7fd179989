package org.plantscope.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.TryLaterException;
import org.plantscope.workbook.internal.sheets.tryit.Switching;

/** Takes the plants that were clicked on the page, and sends the job's result back in with them switched on Try it. */
final class TryRoutes {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int SECONDS_TO_WAIT = 60;

    private final JobQueue queue;
    private final JobRoutes jobs;
    /** A workbook that is open takes much memory, which the jobs need. */
    private final Semaphore oneAtATime = new Semaphore(1, true);

    TryRoutes(JobQueue queue, JobRoutes jobs) {
        this.queue = queue;
        this.jobs = jobs;
    }

    void submit(Context call) throws InterruptedException, TryLaterException {
        Job job = jobs.answered(call);
        JsonNode body = parsed(call.bodyAsBytes());
        Set<String> open = body.path("open").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        byte[] content =
                switched(job, open, Optional.ofNullable(body.get("scenario")).map(JsonNode::asText));
        jobs.acceptChanged(call, job, content);
    }

    private byte[] switched(Job job, Set<String> open, Optional<String> scenario) throws InterruptedException {
        if (!oneAtATime.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS)) {
            throw new RefusedCall(
                    HttpStatus.SERVICE_UNAVAILABLE, "Plantscope is busy with other plans. Please try later.");
        }
        try {
            return queue.workbook(job.id())
                    .filter(any -> job.state() == JobState.DONE)
                    .flatMap(result -> Switching.withOpen(result, open, scenario))
                    .orElseThrow(() -> new RefusedCall(
                            HttpStatus.CONFLICT,
                            "This result has no Try it sheet, or one too large to change here. Download the results,"
                                    + " make any switches in Excel, and send that workbook."));
        } catch (IllegalArgumentException unknown) {
            throw new RefusedCall(HttpStatus.BAD_REQUEST, String.valueOf(unknown.getMessage()));
        } finally {
            oneAtATime.release();
        }
    }

    private static JsonNode parsed(byte[] body) {
        JsonNode json;
        try {
            json = JSON.readTree(body);
        } catch (IOException notJson) {
            throw malformed();
        }
        JsonNode names = json.path("open");
        if (!names.isArray()
                || !names.valueStream().allMatch(JsonNode::isTextual)
                || (json.has("scenario") && !json.get("scenario").isTextual())) {
            throw malformed();
        }
        return json;
    }

    private static RefusedCall malformed() {
        return new RefusedCall(
                HttpStatus.BAD_REQUEST,
                "Send a JSON object whose \"open\" lists the names of the open plants, and whose \"scenario\", if any, is a name.");
    }
}
