package org.plantscope.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.TryLaterException;
import org.plantscope.workbook.internal.owntable.DraftForm;

/** Shows what was made of a planner's own table, and takes the roles for it without a second upload. */
final class DraftRoutes {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int SECONDS_TO_WAIT = 60;
    private static final int LONGEST_ANSWER = 2000;

    private final JobQueue queue;
    private final JobRoutes jobs;
    /** A workbook that is open takes much memory, which the jobs need. */
    private final Semaphore oneAtATime = new Semaphore(1, true);

    DraftRoutes(JobQueue queue, JobRoutes jobs) {
        this.queue = queue;
        this.jobs = jobs;
    }

    void questions(Context call) throws InterruptedException {
        withForm(jobs.answered(call), DraftForm::questions)
                .ifPresentOrElse(call::json, () -> call.status(HttpStatus.NO_CONTENT));
    }

    void answer(Context call) throws InterruptedException, TryLaterException {
        Job job = jobs.answered(call);
        DraftForm.Answers answers = answers(call.bodyAsBytes());
        byte[] content;
        try {
            content = withForm(job, form -> form.answered(answers))
                    .orElseThrow(() -> new RefusedCall(HttpStatus.CONFLICT, "This job has no roles to confirm."));
        } catch (IllegalArgumentException notAsked) {
            throw new RefusedCall(HttpStatus.BAD_REQUEST, String.valueOf(notAsked.getMessage()));
        }
        jobs.acceptChanged(call, job, content);
    }

    private <T> Optional<T> withForm(Job job, Function<DraftForm, T> use) throws InterruptedException {
        if (job.state() != JobState.NEEDS_FIXING) {
            return Optional.empty();
        }
        if (!oneAtATime.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS)) {
            throw new RefusedCall(
                    HttpStatus.SERVICE_UNAVAILABLE, "Plantscope is busy with other tables. Please try later.");
        }
        try (DraftForm form = queue.workbook(job.id()).flatMap(DraftForm::open).orElse(null)) {
            return Optional.ofNullable(form).map(use);
        } finally {
            oneAtATime.release();
        }
    }

    private static DraftForm.Answers answers(byte[] body) {
        JsonNode json;
        try {
            json = JSON.readTree(body);
        } catch (IOException notJson) {
            throw malformed();
        }
        if (!json.isObject() || json.properties().stream().anyMatch(field -> !fits(field.getKey(), field.getValue()))) {
            throw malformed();
        }
        return new DraftForm.Answers(
                texts(json.path("roles")),
                texts(json.path("choices")),
                Optional.ofNullable(json.get("leaveOut")).map(JsonNode::asBoolean),
                json.path("flows").asBoolean());
    }

    private static boolean fits(String field, JsonNode value) {
        return switch (field) {
            case "roles", "choices" ->
                value.isObject()
                        && value.properties().stream()
                                .map(Map.Entry::getValue)
                                .allMatch(text ->
                                        text.isTextual() && text.asText().length() <= LONGEST_ANSWER);
            case "leaveOut", "flows" -> value.isBoolean();
            default -> false;
        };
    }

    private static Map<String, String> texts(JsonNode object) {
        return object.properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().asText()));
    }

    private static RefusedCall malformed() {
        return new RefusedCall(
                HttpStatus.BAD_REQUEST,
                "Send a JSON object with any of \"roles\" and \"choices\", which give a text for each name, and \"leaveOut\" and \"flows\", which are true or false.");
    }
}
