package org.plantscope.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Stands before every call: keeps other web sites out, and asks for the access key if there is one. */
final class Guard implements Handler {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                    + " require-trusted-types-for 'script'; trusted-types 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            Header.CACHE_CONTROL,
            "no-store");

    private final WebConfig config;
    private final Optional<AccessKey> key;

    Guard(WebConfig config, Optional<AccessKey> key) {
        this.config = config;
        this.key = key;
    }

    @Override
    public void handle(Context call) {
        HEADERS.forEach(call::header);
        String host = Objects.requireNonNullElse(call.header(Header.HOST), "");
        if (!Hosts.isOurs(host, config)) {
            throw new RefusedCall(
                    HttpStatus.FORBIDDEN,
                    "Plantscope does not answer to this name. Use the address that it gave when it started,"
                            + " or have the name added to hostNames in its configuration.");
        }
        String origin = call.header(Header.ORIGIN);
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw new RefusedCall(
                    HttpStatus.FORBIDDEN,
                    "Only Plantscope's own page may call it from a browser."
                            + " If there is a proxy, it must pass the Host header on unchanged.");
        }
    }

    /** The route, for those who have the key. */
    Handler locked(Handler route) {
        return call -> {
            key.ifPresent(present -> present.check(call));
            route.handle(call);
        };
    }

    /** Lets the browser in from now on. It must itself be {@link #locked}. */
    void signIn(Context call) {
        key.ifPresent(present -> present.giveCookie(call));
        call.status(HttpStatus.NO_CONTENT);
    }
}
