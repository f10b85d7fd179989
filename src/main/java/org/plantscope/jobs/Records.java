package org.plantscope.jobs;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A door's own small notes, each on disk before the call returns. Any call may throw {@link StoreException}. */
public final class Records {
    private static final String LIVE =
            "SELECT name, value FROM record WHERE door = ? AND (expires IS NULL OR expires > ?)";

    private final Database database;
    private final String door;

    Records(Database database, String door) {
        this.database = database;
        this.door = door;
    }

    public Optional<String> get(String name) {
        return database.first(
                LIVE + " AND name = ?", row -> row.getString("value"), door, System.currentTimeMillis(), name);
    }

    /** Every record whose name begins with the prefix, by its whole name. */
    public Map<String, String> startingWith(String prefix) {
        return database
                .query(
                        LIVE + " AND substr(name, 1, length(?)) = ?",
                        row -> Map.entry(row.getString("name"), row.getString("value")),
                        door,
                        System.currentTimeMillis(),
                        prefix,
                        prefix)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Keeps the value until it is removed or replaced. */
    public void put(String name, String value) {
        database.update("REPLACE INTO record VALUES (?, ?, ?, NULL)", door, name, value);
    }

    /** Keeps the value until the given time. */
    public void put(String name, String value, Instant expires) {
        database.update("REPLACE INTO record VALUES (?, ?, ?, ?)", door, name, value, expires.toEpochMilli());
    }

    public void remove(String name) {
        database.update("DELETE FROM record WHERE door = ? AND name = ?", door, name);
    }

    static void removeExpired(Database database, Instant now) {
        database.update("DELETE FROM record WHERE expires <= ?", now.toEpochMilli());
    }
}
