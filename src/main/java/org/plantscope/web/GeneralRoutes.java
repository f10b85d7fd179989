package org.plantscope.web;

import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.plantscope.jobs.Version;
import org.plantscope.study.Words;
import org.plantscope.workbook.Submission;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;

/** The routes that concern no job. */
final class GeneralRoutes {
    record About(String version, int maxFileBytes, List<Offer> examples) {}

    record Offer(String name, String fileName, String story) {}

    /** By file name. Each takes a moment to make. */
    private final Map<String, byte[]> workbooks = new ConcurrentHashMap<>();

    /** The service opens its doors only once the solver has passed its self-test. */
    void health(Context call) {
        call.json(Map.of("status", "ok"));
    }

    void about(Context call) {
        List<Offer> examples = Arrays.stream(Example.values())
                .map(example -> new Offer(example.label(), example.fileName(), example.story()))
                .toList();
        call.json(new About(Version.number(), Submission.MAX_BYTES, examples));
    }

    void description(Context call) {
        call.contentType(ContentType.JSON)
                .result(Objects.requireNonNull(GeneralRoutes.class.getResourceAsStream("openapi.json")));
    }

    void template(Context call) {
        Download.send(
                call, Template.FILE_NAME, workbooks.computeIfAbsent(Template.FILE_NAME, name -> Template.blank()));
    }

    void example(Context call) {
        Example example = Example.named(call.pathParam("name")).orElseThrow(GeneralRoutes::noSuchExample);
        Download.send(
                call,
                example.fileName(),
                workbooks.computeIfAbsent(example.fileName(), name -> Template.filledWith(example)));
    }

    private static RefusedCall noSuchExample() {
        List<String> names = Arrays.stream(Example.values()).map(Example::label).toList();
        return new RefusedCall(HttpStatus.NOT_FOUND, "The examples are " + Words.list(names) + ".");
    }
}
