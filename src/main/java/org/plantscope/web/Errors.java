package org.plantscope.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Objects;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.plantscope.jobs.StoreException;
import org.plantscope.jobs.TryLaterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever goes wrong into {@code {"error": "plain words"}}. The details of a fault go only to the log. */
final class Errors {
    private static final Logger LOG = LoggerFactory.getLogger(Errors.class);
    private static final String SECONDS_UNTIL_RETRY = "30";

    private Errors() {}

    static void addTo(JavalinConfig javalin) {
        javalin.routes.exception(RefusedCall.class, (refusal, call) -> reply(call, refusal.status(), refusal));
        javalin.routes.exception(
                TryLaterException.class, (busy, call) -> reply(call, HttpStatus.SERVICE_UNAVAILABLE, busy));
        javalin.routes.exception(StoreException.class, (failure, call) -> {
            LOG.error("The page could not answer. {}", failure.getMessage());
            reply(call, HttpStatus.SERVICE_UNAVAILABLE, "Plantscope cannot reach its stored jobs. Please try later.");
        });
        javalin.routes.exception(
                HttpResponseException.class,
                (unrouted, call) ->
                        reply(call, HttpStatus.forStatus(unrouted.getStatus()), generalWords(unrouted.getStatus())));
        javalin.routes.exception(Exception.class, (fault, call) -> {
            LOG.error("The page met a fault", fault);
            reply(call, HttpStatus.INTERNAL_SERVER_ERROR, generalWords(HttpStatus.INTERNAL_SERVER_ERROR.getCode()));
        });
        javalin.router.javaLangErrorHandler((response, fault) -> {
            LOG.error("The page met a fault", fault);
            response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
            response.setContentType(ContentType.JSON);
            try {
                response.getOutputStream().print(json(generalWords(response.getStatus())));
            } catch (IOException callerGone) {
                LOG.debug("Its caller could not be told", callerGone);
            }
        });
        javalin.jetty.modifyServer(server -> server.setErrorHandler(Errors::replyBeforeRouting));
    }

    /** For what Jetty itself refuses, such as an address that is not well formed. */
    private static boolean replyBeforeRouting(Request request, Response response, Callback sent) {
        response.getHeaders().put(Header.CONTENT_TYPE, ContentType.JSON);
        Content.Sink.write(response, true, json(generalWords(response.getStatus())), sent);
        return true;
    }

    private static String generalWords(int code) {
        return switch (HttpStatus.forStatus(code)) {
            case NOT_FOUND -> "There is nothing at this address. The routes are listed at /api/openapi.json.";
            case METHOD_NOT_ALLOWED -> "This address takes another method. The routes are listed at /api/openapi.json.";
            default ->
                code < HttpStatus.INTERNAL_SERVER_ERROR.getCode()
                        ? "The request could not be understood. Check its address and headers."
                        : "Plantscope met a fault of its own. Try again, and tell whoever runs it: the log has the details.";
        };
    }

    private static void reply(Context call, HttpStatus status, Exception inPlainWords) {
        reply(call, status, Objects.requireNonNull(inPlainWords.getMessage()));
    }

    private static void reply(Context call, HttpStatus status, String message) {
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            call.header(Header.RETRY_AFTER, SECONDS_UNTIL_RETRY);
        }
        call.status(status).json(json(message));
    }

    private static String json(String message) {
        return JsonNodeFactory.instance.objectNode().put("error", message).toString();
    }
}
