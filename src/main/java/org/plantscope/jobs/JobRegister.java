package org.plantscope.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The jobs of a data folder, for a process other than the service, which may be running or not. */
public final class JobRegister implements AutoCloseable {
    private final Database database;
    private final JobStore store;

    private JobRegister(Database database) {
        this.database = database;
        this.store = new JobStore(database);
    }

    /** Empty, and nothing is made, if no service has used the folder. */
    public static Optional<JobRegister> open(Path data) throws SetupException {
        return Files.notExists(data.resolve(Database.FILE_NAME))
                ? Optional.empty()
                : Optional.of(new JobRegister(Database.open(data)));
    }

    /** Every unfinished job, and those that finished last, oldest first. */
    public List<Job> recent(int mostFinished) {
        return store.recent(mostFinished);
    }

    public List<Job> startingWith(String idStart) {
        return store.startingWith(idStart);
    }

    /** Returns the job as it then stands. A running service notices within a second, stops it and tells its sender. */
    public Optional<Job> cancel(String id) {
        store.finish(id, Ending.CANCELLED_BY_ADMINISTRATOR);
        return store.find(id);
    }

    @Override
    public void close() {
        database.close();
    }
}
