package org.plantscope.jobs;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.awaitility.core.ConditionFactory;
import org.plantscope.solver.Solvers;

/** A real, started queue with the real solvers. Close it before its folder goes. */
public final class TestQueue {
    static final Pipeline PIPELINE = Pipeline.start(Solvers.carried());

    private TestQueue() {}

    public static JobQueue open(Path data) {
        return open(data, JobsConfig.DEFAULT);
    }

    public static JobQueue open(Path data, JobsConfig config) {
        return open(data, config, PIPELINE::answer, Duration.ofMinutes(1));
    }

    /** Runs the step before each job is answered, with its file's name. It may block or throw. */
    public static JobQueue open(Path data, JobsConfig config, Consumer<String> beforeEachJob) {
        Answerer answerer = (content, name, progress, cancellation) -> {
            beforeEachJob.accept(name);
            return PIPELINE.answer(content, name, progress, cancellation);
        };
        return open(data, config, answerer, Duration.ofMinutes(1));
    }

    static JobQueue open(Path data, JobsConfig config, Answerer answerer, Duration turn) {
        try {
            JobQueue queue = JobQueue.open(data, config, answerer, turn);
            queue.start(() -> true);
            return queue;
        } catch (SetupException refused) {
            throw new IllegalStateException(refused);
        }
    }

    /** The id of every job in the store, oldest first. */
    public static List<String> jobIds(Path data) {
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + data.resolve(Database.FILE_NAME));
                Statement statement = store.createStatement();
                ResultSet rows = statement.executeQuery("SELECT id FROM job ORDER BY number")) {
            List<String> ids = new ArrayList<>();
            while (rows.next()) {
                ids.add(rows.getString(1));
            }
            return ids;
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    public static Job awaitFinished(JobQueue queue, String id) {
        return patiently()
                .until(() -> queue.find(id).orElseThrow(), job -> job.state().isFinished());
    }

    /** Long enough for a busy machine, and over as soon as the condition holds. */
    public static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(25))
                .dontCatchUncaughtExceptions();
    }
}
