package org.plantscope.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** The SQLite file, on one connection that threads take turns at. A change is on disk when its call returns. */
final class Database implements AutoCloseable {
    static final String FILE_NAME = "jobs.sqlite";

    /** The resource schema-N.sql takes a store from format N - 1 to N. */
    private static final int FORMAT = 1;

    /** For a write by another process: the service and the cancel command share the file. */
    private static final int PATIENCE_MILLISECONDS = 30_000;

    private final Connection connection;

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private Database(Connection connection) {
        this.connection = connection;
    }

    static Database open(Path folder) throws SetupException {
        return open(folder, migrations());
    }

    static Database open(Path folder, List<String> migrations) throws SetupException {
        SqliteLibrary.load(folder);
        Path file = folder.resolve(FILE_NAME);
        try {
            createPrivately(file);
            SQLiteConfig config = new SQLiteConfig();
            config.setBusyTimeout(PATIENCE_MILLISECONDS);
            // As a URI, because the driver would read a ? in the folder's name as the start of options.
            Database database = new Database(config.createConnection("jdbc:sqlite:" + uri(file)));
            try {
                database.prepare(file, migrations);
                return database;
            } catch (SetupException | StoreException refused) {
                database.close();
                throw refused;
            }
        } catch (IOException | SQLException | StoreException unusable) {
            throw new SetupException(
                    "Cannot open " + file + " (" + unusable.getMessage()
                            + "). Check that the disk has space and that you may"
                            + " write there. If the file is damaged, restore it from a backup, or move it away to start afresh.",
                    unusable);
        }
    }

    static List<String> migrations() {
        return IntStream.rangeClosed(1, FORMAT).mapToObj(Database::migration).toList();
    }

    private static String migration(int format) {
        try (InputStream script =
                Objects.requireNonNull(Database.class.getResourceAsStream("schema-" + format + ".sql"))) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String uri(Path file) {
        return file.toUri().toASCIIString();
    }

    /** It holds everyone's workbooks. SQLite gives its side files the same permissions. */
    private static void createPrivately(Path file) throws IOException {
        if (Files.notExists(file)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
    }

    private void prepare(Path file, List<String> migrations) throws SetupException {
        int found = first("PRAGMA user_version", row -> row.getInt(1)).orElseThrow();
        if (found > migrations.size()) {
            throw new SetupException(file + " was written by a newer Plantscope. Install that release again,"
                    + " or give this one another folder with --data.");
        }
        script("""
                PRAGMA auto_vacuum = FULL;
                PRAGMA journal_mode = WAL;
                PRAGMA journal_size_limit = 8000000;
                PRAGMA synchronous = FULL;
                PRAGMA fullfsync = ON;
                PRAGMA foreign_keys = ON;
                """);
        if (found == migrations.size()) {
            return;
        }
        transaction(() -> {
            for (int format = found + 1; format <= migrations.size(); format++) {
                script(migrations.get(format - 1));
                script("PRAGMA user_version = " + format);
            }
        });
    }

    /** All of the work is kept, or none. */
    synchronized void transaction(Runnable work) {
        script("BEGIN IMMEDIATE");
        try {
            work.run();
            script("COMMIT");
        } catch (RuntimeException | Error failure) {
            try {
                script("ROLLBACK");
            } catch (StoreException alreadyRolledBack) {
                failure.addSuppressed(alreadyRolledBack);
            }
            throw failure;
        }
    }

    /** Returns the number of rows changed. */
    synchronized int update(String sql, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate();
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    synchronized <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) {
        return query(sql, reader, values).stream().findFirst();
    }

    private synchronized void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            throw new StoreException(failure);
        }
    }
}
