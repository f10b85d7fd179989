package org.plantscope.jobs;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plantscope.jobs.Task.Run;
import org.plantscope.jobs.Turns.Claim;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;
import org.plantscope.workbook.Submission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs unfinished jobs, each on a thread of its own, in the order that {@link Turns} chooses. */
final class Scheduler implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);
    private static final int MOST_CRASHES = 2;
    private static final int DEEPEST_CAUSE = 20;
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(5);
    private static final Duration STORE_RETRY = Duration.ofSeconds(5);

    private final JobStore store;
    private final Answerer answerer;
    private final Turns turns;
    private final Consumer<Job> finished;
    private final Repeater dispatcher;
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private BooleanSupplier warm = () -> false;
    private long nextOrder;
    private boolean afterGivingWay;
    private boolean closed;

    Scheduler(JobStore store, Answerer answerer, int workers, Duration turn, Consumer<Job> finished) {
        this.store = store;
        this.answerer = answerer;
        this.turns = new Turns(workers, turn);
        this.finished = finished;
        this.dispatcher = new Repeater("Starting jobs", turn.dividedBy(8), this::dispatch);
    }

    /** Takes up whatever the last process left. */
    synchronized void start(BooleanSupplier isWarm) {
        warm = isWarm;
        for (JobStore.Pending pending : store.recover()) {
            Job job = pending.job();
            if (pending.crashesAlone() >= MOST_CRASHES) {
                LOG.warn("Set aside {}: the service died twice while running it alone", job);
                store.finish(job.id(), Ending.SET_ASIDE);
            } else {
                enter(job, pending.crashes());
            }
        }
        if (!tasks.isEmpty()) {
            LOG.info("Resuming {}", Words.count(tasks.size(), "unfinished job"));
        }
        dispatcher.start();
    }

    synchronized void add(Job job) {
        enter(job, 0);
        dispatcher.wake();
    }

    private void enter(Job job, int crashes) {
        List<Claim> others = tasks.values().stream().map(Task::claim).toList();
        tasks.put(job.id(), new Task(job, Turns.place(nextOrder++, job.door() + " " + job.sender(), others), crashes));
    }

    synchronized List<String> ids() {
        return List.copyOf(tasks.keySet());
    }

    synchronized int unfinished() {
        return tasks.size();
    }

    synchronized Job withProgress(Job stored) {
        return Optional.ofNullable(tasks.get(stored.id()))
                .filter(task -> stored.state() == JobState.RUNNING)
                .flatMap(Task::run)
                .map(run -> run.shownOn(stored))
                .orElse(stored);
    }

    /** For a job that the store now shows as cancelled. False if that was known already. */
    synchronized boolean drop(String id) {
        Task task = tasks.get(id);
        if (task == null || !task.drop()) {
            return false;
        }
        task.run().ifPresentOrElse(run -> run.cancellation.request(), () -> tasks.remove(id));
        return true;
    }

    private synchronized void dispatch() {
        while (!closed) {
            Optional<Claim> next = turns.next(claims(false), claims(true), afterGivingWay);
            if (next.isEmpty()) {
                break;
            }
            afterGivingWay = false;
            begin(task(next.get()));
        }
        // In a cold process, every job looks long.
        turns.givesWay(claims(false), claims(true))
                .filter(claim -> warm.getAsBoolean())
                .flatMap(claim -> task(claim).run())
                .ifPresent(run -> run.cancellation.request());
    }

    private List<Claim> claims(boolean running) {
        return tasks.values().stream()
                .filter(task -> task.run().isPresent() == running)
                .map(Task::claim)
                .filter(claim -> running || claim.company() == Turns.Company.ANY || warm.getAsBoolean())
                .toList();
    }

    private Task task(Claim claim) {
        return tasks.values().stream()
                .filter(task -> task.place().equals(claim.place()))
                .findAny()
                .orElseThrow();
    }

    private void begin(Task task) {
        store.markRunning(task.job().id());
        Run run = task.begin();
        try {
            Thread thread = new Thread(() -> work(task, run), "job");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, tooShortOfMemoryToLog) -> abandon(task, run));
            thread.start();
        } catch (OutOfMemoryError noThread) {
            task.pause();
            store.markQueued(task.job().id());
            throw noThread;
        }
    }

    /** The job waits again, so that a thread that dies cannot keep its worker. */
    private synchronized void abandon(Task task, Run run) {
        if (task.run().equals(Optional.of(run))) {
            task.isolate();
            task.pause();
        }
    }

    private void work(Task task, Run run) {
        Optional<Ending> ending = attempt(task, run);
        boolean told = false;
        while (true) {
            try {
                settle(task, run, ending);
                return;
            } catch (RuntimeException | OutOfMemoryError failure) {
                if (!told) {
                    LOG.error(
                            "Cannot save {}, and will keep trying. Is the disk full? {}",
                            task.job(),
                            failure.toString());
                    told = true;
                }
            }
            if (!awaitRetry(task)) {
                return;
            }
        }
    }

    /** Empty when the job was stopped, or is to be tried again. */
    private Optional<Ending> attempt(Task task, Run run) {
        Job job = task.job();
        try {
            byte[] content = store.part(job.id(), JobStore.Part.INPUT).orElseThrow();
            Answer answer = answerer.answer(content, job.fileName(), run, run.cancellation);
            if (answer.problems().stream().anyMatch(Problem::isLimitReached)) {
                LOG.warn("Stopped the search of {} at limitMinutes or solverMegabytes. Its answer says which", job);
            }
            Ending ending = Ending.of(answer, job.fileName());
            return answer.problems().contains(Submission.OUT_OF_MEMORY)
                    ? afterOutOfMemory(task, ending)
                    : Optional.of(ending);
        } catch (SolverUnavailableException | RuntimeException | Error failure) {
            if (run.cancellation.isRequested()) {
                return Optional.empty();
            }
            if (failure instanceof Cancellation.OutOfTime) {
                LOG.warn("There was no time to score the plants of {}. To allow more, raise limitMinutes", job);
                return Optional.of(Ending.OUT_OF_TIME);
            }
            if (isOutOfMemory(failure)) {
                return afterOutOfMemory(task, Ending.OUT_OF_MEMORY);
            }
            LOG.error("A fault of ours ended {}", job, failure);
            return Optional.of(Ending.FAULT);
        }
    }

    /** Memory is shared, so the job that runs out need not be the one that took it. */
    private synchronized Optional<Ending> afterOutOfMemory(Task task, Ending ifAlone) {
        if (task.isolate()) {
            LOG.warn("Ran out of memory in {}, which will be tried again alone", task.job());
            return Optional.empty();
        }
        LOG.error(
                "There is too little memory for {}. Allow more, for example with PLANTSCOPE_JAVA_OPTS=-Xmx4g",
                task.job());
        return Optional.of(ifAlone);
    }

    private static boolean isOutOfMemory(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    private void settle(Task task, Run run, Optional<Ending> ending) {
        String id = task.job().id();
        ending.ifPresentOrElse(end -> store.finish(id, end), () -> store.markQueued(id));
        Optional<Job> ended = release(task, run);
        dispatcher.wake();
        if (ended.isPresent() && ended.get().state() == JobState.CANCELLED && isNews(task)) {
            finished.accept(ended.get());
        } else if (ending.isPresent() && ended.isPresent() && ended.get().state() != JobState.CANCELLED) {
            LOG.info(
                    "Finished {} in {} s: {}",
                    task.job(),
                    Words.number(run.elapsed().toMillis() / 1000.0),
                    ended.get().state().label());
            finished.accept(ended.get());
        }
    }

    /** A job may end by itself between its cancellation and our hearing of that. */
    private synchronized boolean isNews(Task cancelled) {
        return cancelled.drop();
    }

    /** Frees the job's worker, and returns the job if it has ended. */
    private synchronized Optional<Job> release(Task task, Run run) {
        Optional<Job> ended =
                store.find(task.job().id()).filter(job -> job.state().isFinished());
        if (ended.isPresent() || closed) {
            tasks.remove(task.job().id());
        } else {
            task.pause();
            if (run.cancellation.isRequested()) {
                afterGivingWay = true;
                LOG.info("Put back {} to let other jobs through; it will start again", task.job());
            }
        }
        notifyAll();
        return ended;
    }

    private synchronized boolean awaitRetry(Task task) {
        awaitUntil(() -> closed, STORE_RETRY);
        if (closed) {
            tasks.remove(task.job().id());
            notifyAll();
        }
        return !closed;
    }

    private synchronized void awaitUntil(BooleanSupplier condition, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Running jobs go back to the queue first, so that they take no blame if the process is then cut short. */
    @Override
    public void close() {
        dispatcher.close();
        synchronized (this) {
            closed = true;
            notifyAll();
            List<Task> running = tasks.values().stream()
                    .filter(task -> task.run().isPresent())
                    .toList();
            running.forEach(task -> task.run().ifPresent(run -> run.cancellation.request()));
            running.forEach(task -> store.markQueued(task.job().id()));
            awaitUntil(() -> claims(true).isEmpty(), PATIENCE_AT_CLOSE);
        }
    }
}
