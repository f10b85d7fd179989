package org.plantscope.jobs;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Jobs and their files, as rows. Files are in the database too, so that a job and its file arrive as one. */
final class JobStore {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String UNFINISHED = "state IN ('QUEUED', 'RUNNING')";
    private static final String OWED = "finished IS NOT NULL AND delivered = 0 AND reply_to <> ''";
    private static final String JOBS_WHERE = "SELECT *, coalesce((SELECT CAST(content AS TEXT) FROM part"
            + " WHERE part.job = job.id AND kind = 'SENDER'), '') AS sender FROM job WHERE ";

    private final Database database;

    /** The names are kept in the store. */
    enum Part {
        INPUT,
        /** A part and not a column, so that every release of format 1 can still use the store. */
        SENDER,
        WORKBOOK,
        JSON,
        PROBLEMS
    }

    /**
     * An unfinished job, and its history.
     *
     * @param crashes how often the process has died while it ran
     * @param crashesAlone how often no other job was running then
     */
    record Pending(Job job, int crashes, int crashesAlone) {}

    JobStore(Database database) {
        this.database = database;
    }

    Job add(Request request, byte[] content) {
        byte[] random = new byte[16];
        RANDOM.nextBytes(random);
        String id = HexFormat.of().formatHex(random);
        database.transaction(() -> {
            database.update(
                    "INSERT INTO job (id, door, once_key, file_name, reply_to, state, submitted) VALUES (?, ?, ?, ?, ?, 'QUEUED', ?)",
                    id,
                    request.door(),
                    request.key().orElse(null),
                    request.fileName(),
                    request.replyTo(),
                    System.currentTimeMillis());
            addPart(id, Part.INPUT, content);
            addPart(id, Part.SENDER, request.sender().getBytes(StandardCharsets.UTF_8));
        });
        return find(id).orElseThrow();
    }

    Optional<Job> find(String id) {
        return database.first(JOBS_WHERE + "id = ?", JobStore::job, id);
    }

    Optional<Job> find(String door, String key) {
        return database.first(JOBS_WHERE + "door = ? AND once_key = ?", JobStore::job, door, key);
    }

    List<Job> startingWith(String idStart) {
        return database.query(JOBS_WHERE + "substr(id, 1, length(?)) = ?", JobStore::job, idStart, idStart);
    }

    /** Every unfinished job, and those that finished last, oldest first. */
    List<Job> recent(int mostFinished) {
        return database.query(
                JOBS_WHERE + UNFINISHED + " OR number IN (SELECT number FROM job WHERE finished IS NOT NULL"
                        + " ORDER BY finished DESC LIMIT ?) ORDER BY number",
                JobStore::job,
                mostFinished);
    }

    List<Job> unfinished(String door) {
        return database.query(JOBS_WHERE + UNFINISHED + " AND door = ? ORDER BY number", JobStore::job, door);
    }

    Set<String> unfinishedIds() {
        return Set.copyOf(database.query("SELECT id FROM job WHERE " + UNFINISHED, row -> row.getString(1)));
    }

    List<Job> undelivered(String door) {
        return database.query(JOBS_WHERE + "door = ? AND " + OWED + " ORDER BY number", JobStore::job, door);
    }

    List<Job> undeliveredSince(Instant time) {
        return database.query(JOBS_WHERE + OWED + " AND finished < ?", JobStore::job, time.toEpochMilli());
    }

    Optional<byte[]> part(String id, Part part) {
        return database.first(
                "SELECT content FROM part WHERE job = ? AND kind = ?",
                row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]),
                id,
                part.name());
    }

    void markRunning(String id) {
        database.update("UPDATE job SET state = 'RUNNING' WHERE id = ? AND " + UNFINISHED, id);
    }

    void markQueued(String id) {
        database.update("UPDATE job SET state = 'QUEUED' WHERE id = ? AND " + UNFINISHED, id);
    }

    void markDelivered(String id) {
        database.update("UPDATE job SET delivered = 1 WHERE id = ? AND finished IS NOT NULL", id);
    }

    /** The first ending of a job stands. */
    void finish(String id, Ending ending) {
        database.transaction(() -> {
            int changed = database.update(
                    "UPDATE job SET state = ?, finished = ?, summary = ?, answer_name = ? WHERE id = ? AND "
                            + UNFINISHED,
                    ending.state().name(),
                    System.currentTimeMillis(),
                    StoredJson.ofSentences(ending.summary()),
                    ending.answerName().orElse(null),
                    id);
            if (changed > 0) {
                ending.parts().forEach((part, content) -> addPart(id, part, content));
            }
        });
    }

    /** Every unfinished job, oldest first and queued again. Any still marked as running saw the process die. */
    List<Pending> recover() {
        database.transaction(() -> {
            database.update("UPDATE job SET crashes_alone = crashes_alone + 1"
                    + " WHERE state = 'RUNNING' AND (SELECT count(*) FROM job WHERE state = 'RUNNING') = 1");
            database.update("UPDATE job SET crashes = crashes + 1, state = 'QUEUED' WHERE state = 'RUNNING'");
        });
        return database.query(
                JOBS_WHERE + UNFINISHED + " ORDER BY number",
                row -> new Pending(job(row), row.getInt("crashes"), row.getInt("crashes_alone")));
    }

    /** Leaves any whose answer is still owed, and returns how many went. */
    int removeFinishedBefore(Instant time) {
        List<String> old = database.query(
                "SELECT id FROM job WHERE finished < ? AND NOT (" + OWED + ")",
                row -> row.getString(1),
                time.toEpochMilli());
        // One at a time, which needs little disk space and lets others in between.
        old.forEach(id -> database.update("DELETE FROM job WHERE id = ?", id));
        return old.size();
    }

    private void addPart(String id, Part part, byte[] content) {
        database.update("INSERT INTO part VALUES (?, ?, ?)", id, part.name(), content);
    }

    private static Job job(ResultSet row) throws SQLException {
        JobState state = JobState.valueOf(row.getString("state"));
        return new Job(
                row.getString("id"),
                row.getString("door"),
                row.getString("file_name"),
                row.getString("reply_to"),
                state,
                state.isFinished() ? "" : "Waiting its turn",
                state.isFinished() ? 1 : 0,
                Instant.ofEpochMilli(row.getLong("submitted")),
                StoredJson.sentences(row.getString("summary")),
                Optional.ofNullable(row.getString("answer_name")),
                row.getString("sender"));
    }
}
