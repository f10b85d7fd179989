package org.plantscope.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.staticfiles.Location;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plantscope.jobs.Door;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.SetupException;

/** Serves the page and its routes. Start it only once the solver works, for its health route says so. */
public final class WebDoor implements Door {
    private final WebConfig config;
    private final JobQueue queue;
    private volatile @Nullable Javalin server;

    public WebDoor(WebConfig config, JobQueue queue) {
        this.config = config;
        this.queue = queue;
    }

    @Override
    public void start() throws SetupException {
        Optional<AccessKey> key = config.accessKey().isEmpty()
                ? Optional.empty()
                : Optional.of(new AccessKey(config.accessKey().get()));
        Javalin made = Javalin.create(javalin -> configure(javalin, new Guard(config, key)));
        try {
            server = made.start(config.address(), config.port());
        } catch (JavalinException failure) {
            throw new SetupException(
                    "The page cannot be served on port " + config.port() + " of " + config.address()
                            + ". The port may be in use or reserved, or the address may not be this computer's."
                            + " Choose another port with --port, or change the configuration.",
                    failure);
        }
    }

    private void configure(JavalinConfig javalin, Guard guard) {
        javalin.startup.showJavalinBanner = false;
        javalin.startup.showOldJavalinVersionWarning = false;
        javalin.startup.startupWatcherEnabled = false;
        // Workbooks are compressed already, and must go out at the length that is announced.
        javalin.http.compressionStrategy = CompressionStrategy.NONE;
        javalin.http.prefer405over404 = true;
        // Jetty would take a key for one sent earlier on the connection that differs only in case.
        javalin.jetty.modifyHttpConfiguration(http -> http.setHeaderCacheCaseSensitive(true));
        javalin.staticFiles.add(files -> {
            files.directory = "/org/plantscope/web/page";
            files.location = Location.CLASSPATH;
            // Leaves the guard's headers as they are.
            files.headers = Map.of();
        });
        Errors.addTo(javalin);
        addRoutes(javalin.routes, guard);
    }

    private void addRoutes(RoutesConfig routes, Guard guard) {
        GeneralRoutes general = new GeneralRoutes();
        JobRoutes jobs = new JobRoutes(queue);
        DraftRoutes drafts = new DraftRoutes(queue, jobs);
        routes.before(guard);
        get(routes, "/api/health", general::health);
        get(routes, "/api/openapi.json", general::description);
        routes.post("/api/sign-in", guard.locked(guard::signIn));
        get(routes, "/api/about", guard.locked(general::about));
        get(routes, "/api/template.xlsx", guard.locked(general::template));
        get(routes, "/api/examples/{name}.xlsx", guard.locked(general::example));
        routes.post("/api/jobs", guard.locked(jobs::submit));
        get(routes, "/api/jobs/{id}", guard.locked(jobs::status));
        get(routes, "/api/jobs/{id}/result.xlsx", guard.locked(jobs::workbook));
        get(routes, "/api/jobs/{id}/result.json", guard.locked(jobs::json));
        get(routes, "/api/jobs/{id}/draft", guard.locked(drafts::questions));
        routes.post("/api/jobs/{id}/draft", guard.locked(drafts::answer));
        routes.post("/api/jobs/{id}/try", guard.locked(new TryRoutes(queue, jobs)::submit));
        routes.post("/api/jobs/{id}/cancel", guard.locked(jobs::cancel));
    }

    /** Left to itself, Javalin answers HEAD with 200 whatever GET would say. */
    private static void get(RoutesConfig routes, String path, Handler route) {
        routes.get(path, route);
        routes.head(path, route);
    }

    /** Where a browser on this computer finds the page, once the door has started. */
    public URI address() {
        String host = config.address();
        if (host.matches("[0.:]+")) {
            host = "localhost";
        }
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + started().port() + "/");
    }

    /** Such as "GET /api/health", to hold the OpenAPI description against. */
    List<String> routes() {
        return started().unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod() && !endpoint.method.equals(HandlerType.HEAD))
                .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
                .toList();
    }

    private Javalin started() {
        return Objects.requireNonNull(server, "The door has not started");
    }

    @Override
    public String description() {
        return "Page: " + address() + (config.accessKey().isPresent() ? " (with an access key)" : "");
    }

    @Override
    public void close() {
        Javalin running = server;
        server = null;
        if (running != null) {
            running.stop();
        }
    }
}
