package org.plantscope.service;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.plantscope.folder.FolderDoor;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.jobs.Door;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.Pipeline;
import org.plantscope.jobs.SetupException;
import org.plantscope.jobs.StoreException;
import org.plantscope.jobs.Version;
import org.plantscope.mail.MailDoor;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;
import org.plantscope.web.WebDoor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the queue and the doors in order, and closes them in reverse. It may be closed from any thread, at any time. */
public final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    private final ServiceConfig config;
    private final Doors doors;
    private final Path data;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final List<String> description = new ArrayList<>();
    private Optional<URI> page = Optional.empty();
    private boolean started;

    /** Which doors to open. */
    public enum Doors {
        ALL,
        FOLDER_ALONE
    }

    public Service(ServiceConfig config, Doors doors) {
        this.config = config;
        this.doors = doors;
        this.data = config.dataFolder();
    }

    /** Returns once every door is open. Close the service even if this fails. */
    public synchronized void start() throws SetupException, SolverUnavailableException {
        Solvers solvers = solvers();
        Pipeline pipeline = Pipeline.start(solvers);
        JobQueue queue = JobQueue.open(data, config.jobs(), pipeline);
        try {
            // Only the service that holds the data folder may write its log, which is the last thing to close.
            opened.push(ServiceLog.open(data));
            opened.push(this::logStop);
        } finally {
            opened.push(queue);
        }
        pipeline.awaitSolvers();
        WarmUp warmUp = WarmUp.start(pipeline);
        opened.push(warmUp);
        try {
            queue.start(warmUp::isOver);
            openDoors(queue);
        } catch (StoreException unwritable) {
            throw new SetupException(
                    unwritable.getMessage() + ". Check that the disk of " + data + " has space.", unwritable);
        }
        started = true;
        LOG.info(
                "Plantscope {} on Java {}. Self-test passed: {}",
                Version.number(),
                Runtime.version().feature(),
                solvers.description());
        description.add("Data: " + data);
        description.add("Log: " + ServiceLog.newest(data));
        offerSettings();
    }

    /** Where the doors and files are, a line each. */
    public synchronized List<String> description() {
        return List.copyOf(description);
    }

    public synchronized Optional<URI> page() {
        return page;
    }

    /** Once this service has been refused and closed: the page of the one that is running on its data, if any. */
    public Optional<URI> pageOfAnother() {
        return PageNote.read(data);
    }

    /** A start that fails is left to say why, in its one line. */
    private void logStop() {
        if (started) {
            LOG.info("Stopped. Unfinished jobs will resume at the next start");
        }
    }

    private Solvers solvers() throws SetupException {
        try {
            return config.jscipopt().isPresent()
                    ? Solvers.withJscipopt(config.jscipopt().get())
                    : Solvers.carried();
        } catch (SolverUnavailableException unavailable) {
            throw new SetupException("The setting jscipopt cannot be used. " + unavailable.getMessage(), unavailable);
        }
    }

    private void openDoors(JobQueue queue) throws SetupException {
        if (doors == Doors.ALL) {
            WebDoor web = new WebDoor(config.web(), queue);
            open(web);
            page = Optional.of(web.address());
            opened.push(PageNote.write(data, web.address()));
        }
        open(config.folder()
                .map(folder -> FolderDoor.shared(folder, queue))
                .orElseGet(() -> FolderDoor.local(Places.dropFolder(config.data()), queue)));
        if (doors == Doors.ALL && config.mail().isPresent()) {
            open(new MailDoor(config.mail().get(), queue));
        }
    }

    private void open(Door door) throws SetupException {
        opened.push(door);
        door.start();
        description.add(door.description());
    }

    /** The commented file changes nothing until it is edited. */
    private void offerSettings() {
        Path file = data.resolve(ConfigFile.NAME);
        try {
            if (Files.notExists(file)) {
                AtomicFile.write(file, ConfigFile.commented().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException unwritable) {
            LOG.warn("Cannot write {}", file);
        }
    }

    @Override
    public synchronized void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception failure) {
                LOG.error("Part of the service did not close cleanly", failure);
            }
        }
    }
}
