package org.plantscope.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.plantscope.jobs.JobStore.Part;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The durable queue that all doors share. Any thread may call it. Apart from {@link #submit}, a call throws
 * {@link StoreException} when the disk fails it.
 */
public final class JobQueue implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(JobQueue.class);

    /** How long a job may run before it counts as longer than those that have not been tried. */
    private static final Duration TURN = Duration.ofSeconds(4);

    /** A workbook is written to the journal, then to the store, and its answer is larger still. */
    private static final int ROOM_PER_BYTE = 4;

    private final DataFolder folder;
    private final Database database;
    private final JobStore store;
    private final JobsConfig config;
    private final Scheduler scheduler;
    private final Repeater tidier = new Repeater("Removing old jobs", Duration.ofHours(6), () -> tidy(Instant.now()));
    private final Repeater cancels =
            new Repeater("Looking for cancelled jobs", Duration.ofMillis(500), this::noticeCancels);
    private final List<Consumer<Job>> listeners = new CopyOnWriteArrayList<>();
    private boolean closed;

    private JobQueue(DataFolder folder, Database database, JobsConfig config, Answerer answerer, Duration turn) {
        this.folder = folder;
        this.database = database;
        this.store = new JobStore(database);
        this.config = config;
        Answerer limited =
                (content, name, progress, run) -> answerer.answer(content, name, progress, config.limited(run));
        this.scheduler = new Scheduler(store, limited, config.workers(), turn, this::announce);
    }

    /**
     * Claims the data folder and opens its store, making both if need be. Nothing runs until {@link #start}.
     *
     * @throws SetupException if another service has the folder, or it cannot be used
     */
    public static JobQueue open(Path data, JobsConfig config, Pipeline pipeline) throws SetupException {
        return open(data, config, pipeline::answer, TURN);
    }

    static JobQueue open(Path data, JobsConfig config, Answerer answerer, Duration turn) throws SetupException {
        DataFolder folder = DataFolder.claim(data);
        try {
            return new JobQueue(folder, Database.open(folder.path()), config, answerer, turn);
        } catch (SetupException refused) {
            folder.close();
            throw refused;
        }
    }

    /**
     * Begins work, first on whatever was left unfinished. Call it once, before any door starts.
     *
     * @param isWarm until this holds no job is judged long, and those that saw a crash wait. Their run is then brief,
     *     and unlikely to meet another crash by chance.
     */
    public void start(BooleanSupplier isWarm) {
        scheduler.start(isWarm);
        tidier.start();
        cancels.start();
    }

    /** The workbook is on disk when this returns. A key seen before gives the earlier job, even if the queue is full. */
    public synchronized Job submit(Request request, byte[] content) throws TryLaterException {
        if (closed) {
            throw new TryLaterException("Plantscope is shutting down.");
        }
        try {
            Optional<Job> earlier = request.key().flatMap(key -> store.find(request.door(), key));
            if (earlier.isPresent()) {
                return scheduler.withProgress(earlier.get());
            }
            checkRoom(content.length);
            Job job = store.add(request, content);
            scheduler.add(job);
            LOG.info("Took in {}", job);
            return job;
        } catch (StoreException failure) {
            LOG.error("Could not take in {}. {}", request.fileName(), failure.getMessage());
            throw new TryLaterException("Plantscope could not save the workbook, perhaps because its disk is full.");
        }
    }

    private void checkRoom(long bytes) throws TryLaterException {
        if (scheduler.unfinished() >= config.queueLimit()) {
            throw new TryLaterException("Plantscope is busy, and its queue is full.");
        }
        if (folder.freeBytes() < config.freeMegabytes() * 1_000_000L + ROOM_PER_BYTE * bytes) {
            throw new TryLaterException("Plantscope's disk is nearly full, and whoever runs it needs to make space.");
        }
    }

    public Optional<Job> find(String id) {
        return store.find(id).map(scheduler::withProgress);
    }

    /** Cancels a job unless it has finished, and returns it as it then stands. */
    public Optional<Job> cancel(String id) {
        if (store.find(id).filter(job -> !job.state().isFinished()).isPresent()) {
            store.finish(id, Ending.CANCELLED);
            stopIfCancelled(id);
        }
        return find(id);
    }

    /** {@link JobRegister} cancels from another process, and can tell only the store. */
    private void noticeCancels() {
        List<String> scheduled = scheduler.ids();
        if (!scheduled.isEmpty()) {
            Set<String> unfinished = store.unfinishedIds();
            scheduled.stream().filter(id -> !unfinished.contains(id)).forEach(this::stopIfCancelled);
        }
    }

    private void stopIfCancelled(String id) {
        Optional<Job> cancelled = store.find(id).filter(job -> job.state() == JobState.CANCELLED);
        if (cancelled.isPresent() && scheduler.drop(id)) {
            LOG.info("Cancelled {}", cancelled.get());
            announce(cancelled.get());
        }
    }

    /** The door's jobs that are queued or running, oldest first. */
    public List<Job> unfinished(String door) {
        return store.unfinished(door);
    }

    /** Present for a job that is done or needs fixing. {@link Job#answerName} says what to call it. */
    public Optional<byte[]> workbook(String id) {
        return store.part(id, Part.WORKBOOK);
    }

    /** Present for a job that is done or needs fixing. */
    public Optional<byte[]> json(String id) {
        return store.part(id, Part.JSON);
    }

    /** The answer's errors and warnings. */
    public List<Problem> problems(String id) {
        return store.part(id, Part.PROBLEMS).map(StoredJson::problems).orElse(List.of());
    }

    /** Finished jobs with a reply address, failed and cancelled ones too, oldest first. These are never removed. */
    public List<Job> undelivered(String door) {
        return store.undelivered(door);
    }

    /** Call it once the answer has safely left, or can never be delivered. */
    public void markDelivered(String id) {
        store.markDelivered(id);
    }

    /**
     * The listener hears of each job that finishes from now on, on that job's thread, and must return at once. It is
     * only a prompt: after a restart, {@link #undelivered} is what counts.
     */
    public void onFinished(Consumer<Job> listener) {
        listeners.add(listener);
    }

    public Records records(String door) {
        return new Records(database, door);
    }

    private void announce(Job job) {
        for (Consumer<Job> listener : listeners) {
            try {
                listener.accept(job);
            } catch (RuntimeException failure) {
                LOG.error("A door could not be told of {}", job, failure);
            }
        }
    }

    void tidy(Instant now) {
        Records.removeExpired(database, now);
        int removed = store.removeFinishedBefore(now.minus(Duration.ofDays(config.keepDays())));
        if (removed > 0) {
            LOG.info("Removed {} older than {}", Words.count(removed, "job"), Words.count(config.keepDays(), "day"));
        }
        for (Job job : store.undeliveredSince(now.minus(Duration.ofDays(1)))) {
            LOG.warn("The answer to {} has waited over a day for delivery, and is being kept", job);
        }
    }

    /** Stops running jobs. They start again when the queue is next opened. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        try (folder;
                database;
                scheduler) {
            tidier.close();
            cancels.close();
        }
    }
}
